BEGIN TRANSACTION;
CREATE TABLE accounts (
	trial_id INTEGER NOT NULL, 
	entry INTEGER NOT NULL, 
	name TEXT NOT NULL, 
	role TEXT NOT NULL, 
	token_hash TEXT NOT NULL, 
	site TEXT, 
	revoked BOOLEAN NOT NULL, expires TEXT, 
	PRIMARY KEY (trial_id, entry), 
	CONSTRAINT accounts_token UNIQUE (token_hash), 
	FOREIGN KEY(trial_id) REFERENCES trials (id)
);
INSERT INTO "accounts" VALUES(1,9,'lon-nurse','coordinator','84cdd3993300672251b47c2d07807596c8315e85164800fed575759eb8afd397','LON',0,NULL);
INSERT INTO "accounts" VALUES(1,10,'watcher','monitor','c1bfba9768aa48857f24bb3eed342186a939bdfe5962966c209f6f3fbc6436d0',NULL,1,NULL);
INSERT INTO "accounts" VALUES(3,22,'night','on-call','3a370ccdceb20a634ee6abd5ac173d4965518f4f380d279b45fe148ca353f728',NULL,0,'2999-12-31');
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL, 
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('0003');
CREATE TABLE failures (
	name_hash TEXT NOT NULL, 
	count INTEGER NOT NULL, 
	at TEXT NOT NULL, 
	PRIMARY KEY (name_hash)
);
CREATE TABLE kits (
	trial_id INTEGER NOT NULL, 
	kit TEXT NOT NULL, 
	site TEXT NOT NULL, 
	shipment TEXT NOT NULL, 
	arm TEXT NOT NULL, 
	state TEXT NOT NULL, 
	entry INTEGER NOT NULL, 
	sequence INTEGER, reason TEXT, 
	PRIMARY KEY (trial_id, kit), 
	FOREIGN KEY(trial_id) REFERENCES trials (id)
);
INSERT INTO "kits" VALUES(1,'K076-8457','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K199-7441','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K246-9318','LON','S1','control','used',3,2,NULL);
INSERT INTO "kits" VALUES(1,'K279-3758','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K614-2412','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K622-9882','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K661-0323','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K688-3781','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K775-8776','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K785-2312','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K827-3404','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K996-5553','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K013-7609','LON','S1','treatment','used',3,6,NULL);
INSERT INTO "kits" VALUES(1,'K068-5598','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K205-5271','LON','S1','treatment','used',3,4,NULL);
INSERT INTO "kits" VALUES(1,'K235-9438','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K320-7718','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K385-1258','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K397-9809','LON','S1','treatment','used',3,8,NULL);
INSERT INTO "kits" VALUES(1,'K575-2134','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K610-2427','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K631-4961','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K750-9918','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K811-0523','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K034-3802','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K036-5243','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K172-5750','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K234-4405','MAN','S2','control','used',6,5,NULL);
INSERT INTO "kits" VALUES(1,'K458-8621','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K551-9856','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K561-2292','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K734-0574','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K854-3737','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K887-3217','MAN','S2','control','used',6,1,NULL);
INSERT INTO "kits" VALUES(1,'K917-9132','MAN','S2','control','damaged',6,1,'Vial cracked');
INSERT INTO "kits" VALUES(1,'K927-3184','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K004-7866','MAN','S2','treatment','damaged',6,NULL,'Crushed');
INSERT INTO "kits" VALUES(1,'K096-8612','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K166-3722','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K178-2521','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K198-7708','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K313-4308','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K553-1197','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K620-7738','MAN','S2','treatment','used',6,3,NULL);
INSERT INTO "kits" VALUES(1,'K636-3094','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K670-6150','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K925-1932','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K959-4373','MAN','S2','treatment','used',6,7,NULL);
INSERT INTO "kits" VALUES(3,'K166-3813','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K236-7602','LON','S1','control','used',3,2,NULL);
INSERT INTO "kits" VALUES(3,'K283-6955','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K336-7442','LON','S1','control','used',3,5,NULL);
INSERT INTO "kits" VALUES(3,'K442-0769','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K668-9379','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K824-1280','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K830-2043','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K888-0578','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K066-8698','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K338-1479','LON','S1','treatment','used',3,4,NULL);
INSERT INTO "kits" VALUES(3,'K423-8901','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K432-7516','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K775-5702','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K859-5138','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K864-1037','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K915-5531','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K985-8964','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K094-6943','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K256-5829','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K466-8573','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K525-9168','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K551-2732','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K638-3669','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K675-1148','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K898-5666','MAN','S2','control','used',5,1,NULL);
INSERT INTO "kits" VALUES(3,'K958-3795','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K037-7178','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K083-6687','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K116-4845','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K153-3243','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K154-4187','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K343-0211','MAN','S2','treatment','used',5,3,NULL);
INSERT INTO "kits" VALUES(3,'K490-7239','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K700-4771','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K901-6607','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K080-6622','LON','S3','control','unblinded',16,NULL,'Unblinded: Wrong kit taken');
INSERT INTO "kits" VALUES(3,'K347-2646','LON','S3','treatment','discarded',16,NULL,'Fridge failed');
CREATE TABLE ledger (
	trial_id INTEGER NOT NULL, 
	number INTEGER NOT NULL, 
	version INTEGER NOT NULL, 
	at TEXT NOT NULL, 
	actor TEXT NOT NULL, 
	login TEXT NOT NULL, 
	kind TEXT NOT NULL, 
	payload TEXT NOT NULL, 
	previous TEXT NOT NULL, 
	salt TEXT NOT NULL, 
	hash TEXT NOT NULL, 
	PRIMARY KEY (trial_id, number), 
	FOREIGN KEY(trial_id) REFERENCES trials (id)
);
INSERT INTO "ledger" VALUES(1,1,1,'2026-12-21T14:32:44.599676Z','trials-unit','trials-unit','create','{"design":{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"double","name":"BLIND","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20},"rehearsal":true,"rule_version":1,"seed_commitment":"1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e"}','0000000000000000000000000000000000000000000000000000000000000000','cdd063b200f3e9be6fa93943c2076962','70feb69b827075324c180104bac8c33eafbde4c5f2bf3e21a21c545fdcac853f');
INSERT INTO "ledger" VALUES(1,2,1,'2026-12-21T14:32:44.611811Z','trials-unit','trials-unit','site','{"site":"LON"}','70feb69b827075324c180104bac8c33eafbde4c5f2bf3e21a21c545fdcac853f','822edb146f60257e5cf2c3f4de09d6d3','33cce3f57ae9acbcf9b07d6b50dbf87b7e4f5c5647126d70de498de29fff0f1f');
INSERT INTO "ledger" VALUES(1,3,1,'2026-12-21T14:32:44.621651Z','trials-unit','trials-unit','kits','{"control":["K076-8457","K199-7441","K246-9318","K279-3758","K614-2412","K622-9882","K661-0323","K688-3781","K775-8776","K785-2312","K827-3404","K996-5553"],"held":true,"shipment":"S1","site":"LON","treatment":["K013-7609","K068-5598","K205-5271","K235-9438","K320-7718","K385-1258","K397-9809","K575-2134","K610-2427","K631-4961","K750-9918","K811-0523"]}','33cce3f57ae9acbcf9b07d6b50dbf87b7e4f5c5647126d70de498de29fff0f1f','405c20a4661930518ef496c25b26aa10','afdbf1cb36e26e41f70a9618fe0631ff447491b2ff1b3f6efa0437b840a48147');
INSERT INTO "ledger" VALUES(1,4,1,'2026-12-21T14:32:44.634942Z','trials-unit','trials-unit','release','{"shipment":"S1","site":"LON"}','afdbf1cb36e26e41f70a9618fe0631ff447491b2ff1b3f6efa0437b840a48147','c98f69ce1f455aa2efc3635becf340ee','0a691f4d0af4af7e93675e8176a0bcdcef357cdd42c19e44780170d60445e674');
INSERT INTO "ledger" VALUES(1,5,1,'2026-12-21T14:32:44.645538Z','trials-unit','trials-unit','site','{"site":"MAN"}','0a691f4d0af4af7e93675e8176a0bcdcef357cdd42c19e44780170d60445e674','af7dab48a5370e644d8a3ece335c1c97','5a16a0b889be0015910a3674674b3c99119ecea7f136d0f318b22b3e5dbfdf41');
INSERT INTO "ledger" VALUES(1,6,1,'2026-12-21T14:32:44.650786Z','trials-unit','trials-unit','kits','{"control":["K034-3802","K036-5243","K172-5750","K234-4405","K458-8621","K551-9856","K561-2292","K734-0574","K854-3737","K887-3217","K917-9132","K927-3184"],"held":true,"shipment":"S2","site":"MAN","treatment":["K004-7866","K096-8612","K166-3722","K178-2521","K198-7708","K313-4308","K553-1197","K620-7738","K636-3094","K670-6150","K925-1932","K959-4373"]}','5a16a0b889be0015910a3674674b3c99119ecea7f136d0f318b22b3e5dbfdf41','ada6034637c343b22c5efb4b35255add','8b49569a7701077bc21ec76d28d4c14b5ff949f756f067707b8bff96f09afd15');
INSERT INTO "ledger" VALUES(1,7,1,'2026-12-21T14:32:44.657357Z','trials-unit','trials-unit','release','{"shipment":"S2","site":"MAN"}','8b49569a7701077bc21ec76d28d4c14b5ff949f756f067707b8bff96f09afd15','344e714f2e228721ecf82228e523e7a5','f40c13ad167fcb1975a445c0fa61cde57e5a7eb2c942b4b2b8f85a682326fb31');
INSERT INTO "ledger" VALUES(1,8,1,'2026-12-21T14:32:44.667122Z','trials-unit','trials-unit','discard','{"kit":"K004-7866","reason":"Crushed"}','f40c13ad167fcb1975a445c0fa61cde57e5a7eb2c942b4b2b8f85a682326fb31','0dd39416ceb13b7d344d372504dd1ee8','7af0712437b658edaf0427fecb579b95e1bf2e83fcca0a07311615b31240bf1a');
INSERT INTO "ledger" VALUES(1,9,1,'2026-12-21T14:32:44.674183Z','trials-unit','trials-unit','user','{"name":"lon-nurse","role":"coordinator","site":"LON","token_hash":"84cdd3993300672251b47c2d07807596c8315e85164800fed575759eb8afd397"}','7af0712437b658edaf0427fecb579b95e1bf2e83fcca0a07311615b31240bf1a','122ffc28e8395d6bb192b6fb88714cc3','ff47582b9df11ffaa715ab461d780d4468ec690bb440ecbf32224afe38994436');
INSERT INTO "ledger" VALUES(1,10,1,'2026-12-21T14:32:44.683037Z','trials-unit','trials-unit','user','{"name":"watcher","role":"monitor","site":null,"token_hash":"c1bfba9768aa48857f24bb3eed342186a939bdfe5962966c209f6f3fbc6436d0"}','ff47582b9df11ffaa715ab461d780d4468ec690bb440ecbf32224afe38994436','a4c07cc1677104934c7bb43626eb5ee1','3dcb31babbfab2d52391cee90da098c62f5b4899598b2fc5594e8239302c400f');
INSERT INTO "ledger" VALUES(1,11,1,'2026-12-21T14:32:44.689679Z','trials-unit','trials-unit','revoke','{"account":10,"name":"watcher","reason":"Left"}','3dcb31babbfab2d52391cee90da098c62f5b4899598b2fc5594e8239302c400f','08b3409e0a8134a44b85bd2413669904','f0294a081a2fd808bbcae8192dfc051d9ef1bafa655106e72c916afa1d8e5a1a');
INSERT INTO "ledger" VALUES(1,12,1,'2026-12-21T14:32:44.697914Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.9714328588182618,"kit":"K917-9132","m0":0,"m1":0,"n0":0,"n1":0,"p0":null,"p1":null,"patient":"P1","probability":0.5,"reason":null,"s0":0,"s1":0,"sequence":1,"site":"MAN","target":0.5}','f0294a081a2fd808bbcae8192dfc051d9ef1bafa655106e72c916afa1d8e5a1a','08557326c78e50fa1c4be900ebeb4c63','960f69d8971771a6fde88a906e33176d483ef03c368f723c71bc14401b75d9eb');
INSERT INTO "ledger" VALUES(1,13,1,'2026-12-21T14:32:44.708139Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P1","reason":null,"sequence":1}','960f69d8971771a6fde88a906e33176d483ef03c368f723c71bc14401b75d9eb','050eb35f30b177b3baa275d09e954416','1534819bb587108541f064c93eec69197e0bc34dbd089bb2ba0c26a46dab3b29');
INSERT INTO "ledger" VALUES(1,14,1,'2026-12-21T14:32:44.717256Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7783567109848305,"kit":"K246-9318","m0":1,"m1":0,"n0":1,"n1":0,"p0":1.0,"p1":null,"patient":"P2","probability":0.6666666666666666,"reason":null,"s0":1,"s1":0,"sequence":2,"site":"LON","target":0.5}','1534819bb587108541f064c93eec69197e0bc34dbd089bb2ba0c26a46dab3b29','48f8f51ff25ee07cc9b896f87a41b347','e73227f3d65be1cdf281a6b060769316b6470cb638e50bb9afd4092d05944568');
INSERT INTO "ledger" VALUES(1,15,1,'2026-12-21T14:32:44.722619Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P2","reason":null,"sequence":2}','e73227f3d65be1cdf281a6b060769316b6470cb638e50bb9afd4092d05944568','337b8f086dcb9f48916b14b3b5a7f4eb','eb279548360bec87b55f5facf03dfd2003dd31568a3fba987f8eda45f1753db2');
INSERT INTO "ledger" VALUES(1,16,1,'2026-12-21T14:32:44.726621Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.3445784773532339,"kit":"K620-7738","m0":2,"m1":0,"n0":2,"n1":0,"p0":1.0,"p1":null,"patient":"P3","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":3,"site":"MAN","target":0.5}','eb279548360bec87b55f5facf03dfd2003dd31568a3fba987f8eda45f1753db2','8f20e8efb640a5a4d9b5fd8cb3e03546','66041eef45cf6d207561618c1578e4261d69e215676dc793cb37c6016e17e15c');
INSERT INTO "ledger" VALUES(1,17,1,'2026-12-21T14:32:44.732298Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P3","reason":null,"sequence":3}','66041eef45cf6d207561618c1578e4261d69e215676dc793cb37c6016e17e15c','542b5aa447cc0ff1dd53c706db3dc7a3','1d1ace9fcd8ab13cbfc5a0aa6991a04f4c32de29419d7060c9b087ff179642c6');
INSERT INTO "ledger" VALUES(1,18,1,'2026-12-21T14:32:44.736049Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.15979494966093255,"kit":"K205-5271","m0":2,"m1":1,"n0":2,"n1":1,"p0":1.0,"p1":0.0,"patient":"P4","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":4,"site":"LON","target":0.5}','1d1ace9fcd8ab13cbfc5a0aa6991a04f4c32de29419d7060c9b087ff179642c6','19ef2a873e8719bb2a3bd7b9bdb0725f','9641b09a4c854762d12fae9071f4771a96787d2f28d6f33997044cecff0c41a5');
INSERT INTO "ledger" VALUES(1,19,1,'2026-12-21T14:32:44.740520Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P4","reason":null,"sequence":4}','9641b09a4c854762d12fae9071f4771a96787d2f28d6f33997044cecff0c41a5','2c588acf59d074437dfff2f0e4e9fd71','75f1caa1c0068328160a4b318782cd6e139c250c449c7145067146e4b23cd3b7');
INSERT INTO "ledger" VALUES(1,20,1,'2026-12-21T14:32:44.746864Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.8875034922190197,"kit":"K234-4405","m0":2,"m1":2,"n0":2,"n1":2,"p0":1.0,"p1":0.5,"patient":"P5","probability":0.5,"reason":null,"s0":2,"s1":1,"sequence":5,"site":"MAN","target":0.5}','75f1caa1c0068328160a4b318782cd6e139c250c449c7145067146e4b23cd3b7','c9eb8c64d581cef66e6c8fceda0e5cc3','8c412edc35254293e8859f99bb2850724d445469c8ca4c0058d4cf05e6d5ba0f');
INSERT INTO "ledger" VALUES(1,21,1,'2026-12-21T14:32:44.757017Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P5","reason":null,"sequence":5}','8c412edc35254293e8859f99bb2850724d445469c8ca4c0058d4cf05e6d5ba0f','762f89ca02c3b2627a1b25b9df4868d8','96577c6498ed6570b996c74845c39e92764135903ce378130e996db86076a4ed');
INSERT INTO "ledger" VALUES(1,22,1,'2026-12-21T14:32:44.763893Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.5141470040827997,"kit":"K013-7609","m0":3,"m1":2,"n0":3,"n1":2,"p0":1.0,"p1":0.5,"patient":"P6","probability":0.75,"reason":null,"s0":3,"s1":1,"sequence":6,"site":"LON","target":0.5}','96577c6498ed6570b996c74845c39e92764135903ce378130e996db86076a4ed','6c1d57a6f0c1ed14dfd12b1237eefb7b','3e250a4f2a9bd7310f9620d258e52626b690fd6116cfe4c4951696c8626f3ecd');
INSERT INTO "ledger" VALUES(1,23,1,'2026-12-21T14:32:44.769320Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P6","reason":null,"sequence":6}','3e250a4f2a9bd7310f9620d258e52626b690fd6116cfe4c4951696c8626f3ecd','33c1971e665e4b05ed304414a0ef14ca','7c390d54c76a2974b79668dfcf983b2bc9d8cf3b2c19bab4f25dbcf09271168d');
INSERT INTO "ledger" VALUES(1,24,1,'2026-12-21T14:32:44.772902Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.048722444885207716,"kit":"K959-4373","m0":3,"m1":3,"n0":3,"n1":3,"p0":1.0,"p1":0.3333333333333333,"patient":"P7","probability":0.5,"reason":null,"s0":3,"s1":1,"sequence":7,"site":"MAN","target":0.5}','7c390d54c76a2974b79668dfcf983b2bc9d8cf3b2c19bab4f25dbcf09271168d','1683a76fa81cb9c203e63ab65c793625','9b5d34ae3e6aafb9e620848f3e8267db435b166c0fddde854b0fd0d2c11d8b3b');
INSERT INTO "ledger" VALUES(1,25,1,'2026-12-21T14:32:44.777718Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P7","reason":null,"sequence":7}','9b5d34ae3e6aafb9e620848f3e8267db435b166c0fddde854b0fd0d2c11d8b3b','fe7b57107292f8292d8555e560e271ba','c00db2b5b5edcc8e0a8beaeef92e5f64d331110a5e63f2577db451a5037c21b7');
INSERT INTO "ledger" VALUES(1,26,1,'2026-12-21T14:32:44.781694Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.10088994215821989,"kit":"K397-9809","m0":3,"m1":4,"n0":3,"n1":4,"p0":1.0,"p1":0.5,"patient":"P8","probability":0.25,"reason":null,"s0":3,"s1":2,"sequence":8,"site":"LON","target":0.5}','c00db2b5b5edcc8e0a8beaeef92e5f64d331110a5e63f2577db451a5037c21b7','2397a2e0aaa55a58932c2d6766d82428','8a7aa9af43f5b3a45836fb317925efb406d07736637144624c9bab51adf590b0');
INSERT INTO "ledger" VALUES(1,27,1,'2026-12-21T14:32:44.787902Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P8","reason":null,"sequence":8}','8a7aa9af43f5b3a45836fb317925efb406d07736637144624c9bab51adf590b0','7729da401d8cd60517161f93056b7d3c','9082281d7ae6c49ea41dc9fe037ec1702913823ac7a304040b9a8cf28c95ccf7');
INSERT INTO "ledger" VALUES(1,28,1,'2026-12-21T14:32:44.792385Z','trials-unit','trials-unit','replace','{"new":"K887-3217","old":"K917-9132","patient":"P1","reason":"Vial cracked","sequence":1}','9082281d7ae6c49ea41dc9fe037ec1702913823ac7a304040b9a8cf28c95ccf7','e4a55d63cc69300c8d38297a891327e6','9fadcf764efb0295d42ad546e1d17ecfb38b0180728bb771a0c2f653da7a1cc0');
INSERT INTO "ledger" VALUES(1,29,1,'2026-12-21T14:32:44.799992Z','trials-unit','trials-unit','pause','{"new":"paused","old":"open","reason":"Outage"}','9fadcf764efb0295d42ad546e1d17ecfb38b0180728bb771a0c2f653da7a1cc0','03ba5278c8d4f1d6c1fa3ca3bb89ebf0','1aa21edeef268aab50640d4d207d47724bb4c61cd185ad32f73f3a0756b33488');
INSERT INTO "ledger" VALUES(1,30,1,'2026-12-21T14:32:44.805221Z','trials-unit','trials-unit','manual','{"arm":"control","draw":0.0009559067858352366,"kit":null,"m0":3,"m1":5,"n0":3,"n1":5,"p0":1.0,"p1":0.6,"patient":"Pé9","probability":0.25,"reason":"By envelope","s0":3,"s1":3,"sequence":9,"site":"LON","target":0.5}','1aa21edeef268aab50640d4d207d47724bb4c61cd185ad32f73f3a0756b33488','d886c585ab29e248bc558b95ef8f1de9','234194e024df85a33367b8b4c63e3c7142495e1805cb0442eb9dd8e6ca799df7');
INSERT INTO "ledger" VALUES(1,31,1,'2026-12-21T14:32:44.811905Z','trials-unit','trials-unit','resume','{"new":"open","old":"paused","reason":"Back"}','234194e024df85a33367b8b4c63e3c7142495e1805cb0442eb9dd8e6ca799df7','d05d7c91dd4e3c19a128b2c92457ae71','ba1a5d9dedf8ee1541f816d43a184ac5984fb5f4e4071f8e539902e7976978d2');
INSERT INTO "ledger" VALUES(1,32,1,'2026-12-21T14:32:44.816029Z','trials-unit','trials-unit','amend','{"new":{"patient":"P9","site":"LON"},"old":{"patient":"Pé9","site":"LON"},"patient":"P9","reason":"Typo","sequence":9}','ba1a5d9dedf8ee1541f816d43a184ac5984fb5f4e4071f8e539902e7976978d2','bf59317162aec89afe24a55e02a5c9ed','2770bdea5c3010126aab7cb5459a8c166edccc60f83ba9f63efce6dc40e3c378');
INSERT INTO "ledger" VALUES(1,33,1,'2026-12-21T14:32:44.825489Z','trials-unit','trials-unit','import','{"events":[],"file":"standard input","id_column":"id","outcome_column":"outcome","reason":"Query","sha256":"2af87de1364c1fae6df4e1863cbea26b94f494fd465e5c815c6ed4146a29f130","sheet":null}','2770bdea5c3010126aab7cb5459a8c166edccc60f83ba9f63efce6dc40e3c378','b07bb496174e279195c09640a70b04ae','b407ea2c83985d786812e0a47141529596873f10213d0f8b1007725685aa945c');
INSERT INTO "ledger" VALUES(1,34,1,'2026-12-21T14:32:44.825489Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P9","reason":null,"sequence":9}','b407ea2c83985d786812e0a47141529596873f10213d0f8b1007725685aa945c','611836ff9f8a82eb525a0338edb6619d','d05bf29cea151516edf38bed1f3f31f4895231a3d98aea487a36c36e3e7a639a');
INSERT INTO "ledger" VALUES(1,35,1,'2026-12-21T14:32:44.825489Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"success","patient":"P1","reason":"Query","sequence":1}','d05bf29cea151516edf38bed1f3f31f4895231a3d98aea487a36c36e3e7a639a','4ce3edd7e8ca8b6ea96af69bc964bcbc','b124a62aabc935c9b78ddd45cc0181369d4d341f284f22fabbceb30cba45c751');
INSERT INTO "ledger" VALUES(1,36,1,'2026-12-21T14:32:44.832671Z','trials-unit','trials-unit','withdraw','{"new":true,"old":false,"patient":"P2","reason":"Moved","sequence":2}','b124a62aabc935c9b78ddd45cc0181369d4d341f284f22fabbceb30cba45c751','49c30d7d7d94ef6d247101250bb1000b','a48dd00ac1bc04b8b69578e92dd0cacd7d2cdcd53780e6c5e810cee2e7424c2d');
INSERT INTO "ledger" VALUES(1,37,1,'2026-12-21T14:32:44.837119Z','trials-unit','trials-unit','flag','{"new":true,"old":false,"patient":"P3","reason":"Too young","sequence":3}','a48dd00ac1bc04b8b69578e92dd0cacd7d2cdcd53780e6c5e810cee2e7424c2d','ebe0d8a36281cbb347671ab03417ca74','ffe82e2b034a5f26466c7a39ec6428653e58d5bf7ab22b8722f9e7cb6c7c20e1');
INSERT INTO "ledger" VALUES(1,38,1,'2026-12-21T14:32:44.841078Z','trials-unit','trials-unit','unblind','{"patient":"P4","reason":"Anaphylaxis","sequence":4}','ffe82e2b034a5f26466c7a39ec6428653e58d5bf7ab22b8722f9e7cb6c7c20e1','2a216f3333f2eb6d762a6bd615a80d60','d9d1d675390789b26d9c6cf837e270dae2063d520b782309cf4325c9350df5f6');
INSERT INTO "ledger" VALUES(1,39,1,'2026-12-21T14:32:46.060303Z','trials-unit','trials-unit','look','{"reason":"Committee","what":"interim"}','d9d1d675390789b26d9c6cf837e270dae2063d520b782309cf4325c9350df5f6','86dc17572d753a7a53b40d2949ec1f34','10a4dff4e10c194a0c4122d192d2c3f9e54c555d9ad381863bca17b47df0a0cf');
INSERT INTO "ledger" VALUES(2,1,1,'2026-12-21T14:32:46.091789Z','trials-unit','trials-unit','create','{"design":{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"open","name":"DONE","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20},"rehearsal":true,"rule_version":1,"seed_commitment":"1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e"}','0000000000000000000000000000000000000000000000000000000000000000','3cb805513f1b36726343013d12b05d91','b6fd30f43fe6e300aa4934884340f1d3cacfb5fc9b870eca92c6bba1106d4ff7');
INSERT INTO "ledger" VALUES(2,2,1,'2026-12-21T14:32:46.105281Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.9714328588182618,"kit":null,"m0":0,"m1":0,"n0":0,"n1":0,"p0":null,"p1":null,"patient":"P1","probability":0.5,"reason":null,"s0":0,"s1":0,"sequence":1,"site":"MAN","target":0.5}','b6fd30f43fe6e300aa4934884340f1d3cacfb5fc9b870eca92c6bba1106d4ff7','406396c289fd8bc97a2116386a275bc9','6b3811cb54838384cc3213e3c5da6803a0307c389ac27514c4cbad8f317102a5');
INSERT INTO "ledger" VALUES(2,3,1,'2026-12-21T14:32:46.117147Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P1","reason":null,"sequence":1}','6b3811cb54838384cc3213e3c5da6803a0307c389ac27514c4cbad8f317102a5','f47463608587eb4aaf9f485eed5e5dd7','d4200e0d11523dcd93c8adff6a60acee7a123a27c9da6aca53bdb15ab64c9746');
INSERT INTO "ledger" VALUES(2,4,1,'2026-12-21T14:32:46.125668Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7783567109848305,"kit":null,"m0":1,"m1":0,"n0":1,"n1":0,"p0":1.0,"p1":null,"patient":"P2","probability":0.6666666666666666,"reason":null,"s0":1,"s1":0,"sequence":2,"site":"LON","target":0.5}','d4200e0d11523dcd93c8adff6a60acee7a123a27c9da6aca53bdb15ab64c9746','b8e71d9de42e460ea3b8d04e3deb75ad','6cd34e45926b4cf10712087064bdf90d320c3f98c9b9eca924df225ae5644093');
INSERT INTO "ledger" VALUES(2,5,1,'2026-12-21T14:32:46.132421Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P2","reason":null,"sequence":2}','6cd34e45926b4cf10712087064bdf90d320c3f98c9b9eca924df225ae5644093','f8624cf55dcd654b656d696256240aab','08d8f8a2623a01dc297e61d2b75fb11823499f0c74076ffe0bfb6380a19e9824');
INSERT INTO "ledger" VALUES(2,6,1,'2026-12-21T14:32:46.140451Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.3445784773532339,"kit":null,"m0":2,"m1":0,"n0":2,"n1":0,"p0":1.0,"p1":null,"patient":"P3","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":3,"site":"MAN","target":0.5}','08d8f8a2623a01dc297e61d2b75fb11823499f0c74076ffe0bfb6380a19e9824','41d07bac9b68a87898756ad5f76a7008','d1e7b3a4d0cb25938032c940280471802e1c3f49a9f9cbf6ed3d9845d46d35d5');
INSERT INTO "ledger" VALUES(2,7,1,'2026-12-21T14:32:46.150074Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P3","reason":null,"sequence":3}','d1e7b3a4d0cb25938032c940280471802e1c3f49a9f9cbf6ed3d9845d46d35d5','bcb9a40acd707a89ab972587dd394399','eb93c31e8a0078ee53ce89f45f891adb7caab739f1a777d174909de135a0c765');
INSERT INTO "ledger" VALUES(2,8,1,'2026-12-21T14:32:46.155248Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.15979494966093255,"kit":null,"m0":2,"m1":1,"n0":2,"n1":1,"p0":1.0,"p1":0.0,"patient":"P4","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":4,"site":"LON","target":0.5}','eb93c31e8a0078ee53ce89f45f891adb7caab739f1a777d174909de135a0c765','9a46fc125653b97bfb632be8709b2866','ff88958928f71c7d02bb694a0ca80a39bc59de90813d2c1dc7630f270be61b45');
INSERT INTO "ledger" VALUES(2,9,1,'2026-12-21T14:32:46.161033Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P4","reason":null,"sequence":4}','ff88958928f71c7d02bb694a0ca80a39bc59de90813d2c1dc7630f270be61b45','d2c09cc4384a62214c24c3e90faf852f','606dda74ad0f9a40e659fdf8b6c988900d1c94146498cb111df387d41565f791');
INSERT INTO "ledger" VALUES(2,10,1,'2026-12-21T14:32:46.166831Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.8875034922190197,"kit":null,"m0":2,"m1":2,"n0":2,"n1":2,"p0":1.0,"p1":0.5,"patient":"P5","probability":0.5,"reason":null,"s0":2,"s1":1,"sequence":5,"site":"MAN","target":0.5}','606dda74ad0f9a40e659fdf8b6c988900d1c94146498cb111df387d41565f791','408fbef6669be372753ce14e7a755681','8d192fd388523801be47b3264150c46da415ab61d54187a9c75f0c3e74c7dd22');
INSERT INTO "ledger" VALUES(2,11,1,'2026-12-21T14:32:46.175271Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P5","reason":null,"sequence":5}','8d192fd388523801be47b3264150c46da415ab61d54187a9c75f0c3e74c7dd22','d4b1adb20b20d3df9b2c77ba1b434824','c68c26e126c9205f0633e696e0ea266f42d66b53395fd997066e487f1e123be9');
INSERT INTO "ledger" VALUES(2,12,1,'2026-12-21T14:32:46.180459Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.5141470040827997,"kit":null,"m0":3,"m1":2,"n0":3,"n1":2,"p0":1.0,"p1":0.5,"patient":"P6","probability":0.75,"reason":null,"s0":3,"s1":1,"sequence":6,"site":"LON","target":0.5}','c68c26e126c9205f0633e696e0ea266f42d66b53395fd997066e487f1e123be9','aaba815381a0a332b19fb53766224a93','00a80671f72992d55ea605bd84c8c13d59f7eeff312a3657d8547609fa1e9a18');
INSERT INTO "ledger" VALUES(2,13,1,'2026-12-21T14:32:46.186859Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P6","reason":null,"sequence":6}','00a80671f72992d55ea605bd84c8c13d59f7eeff312a3657d8547609fa1e9a18','f03b09a2b662d79d32497b531ccb97ff','6da1ff24299791836ee9e69f9254fefe3a28becbba26ac1a8e8f1f5025453c00');
INSERT INTO "ledger" VALUES(2,14,1,'2026-12-21T14:32:46.191945Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.048722444885207716,"kit":null,"m0":3,"m1":3,"n0":3,"n1":3,"p0":1.0,"p1":0.3333333333333333,"patient":"P7","probability":0.5,"reason":null,"s0":3,"s1":1,"sequence":7,"site":"MAN","target":0.5}','6da1ff24299791836ee9e69f9254fefe3a28becbba26ac1a8e8f1f5025453c00','7737f751f0af2304aa1b22362a5564df','529ae8357ff8b4367941112701e654dfc1bf19aa60584de15bcd0afc379ed4da');
INSERT INTO "ledger" VALUES(2,15,1,'2026-12-21T14:32:46.196309Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P7","reason":null,"sequence":7}','529ae8357ff8b4367941112701e654dfc1bf19aa60584de15bcd0afc379ed4da','b6a7f85b9346e6f90dc286ec0d2c7170','0eb3e10cc48327bccee57a134d6a94cd7495ebf5bf7f35f1aa2dfb1aa765ee8b');
INSERT INTO "ledger" VALUES(2,16,1,'2026-12-21T14:32:46.203227Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.10088994215821989,"kit":null,"m0":3,"m1":4,"n0":3,"n1":4,"p0":1.0,"p1":0.5,"patient":"P8","probability":0.25,"reason":null,"s0":3,"s1":2,"sequence":8,"site":"LON","target":0.5}','0eb3e10cc48327bccee57a134d6a94cd7495ebf5bf7f35f1aa2dfb1aa765ee8b','54d3f3313a54a83af252285ab42ddde4','02c423ffed598f48c6a276f98d30de430aa8cc435fa02ee6a4b0dd860a71b567');
INSERT INTO "ledger" VALUES(2,17,1,'2026-12-21T14:32:46.208161Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P8","reason":null,"sequence":8}','02c423ffed598f48c6a276f98d30de430aa8cc435fa02ee6a4b0dd860a71b567','38c67a4b64fccda8dd2f2095e0062e2c','15581ee2066df3b807e44c85ed0f826a151eb2eeb71cf2544cdc23216e432e08');
INSERT INTO "ledger" VALUES(2,18,1,'2026-12-21T14:32:46.212537Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.0009559067858352366,"kit":null,"m0":3,"m1":5,"n0":3,"n1":5,"p0":1.0,"p1":0.6,"patient":"P9","probability":0.25,"reason":null,"s0":3,"s1":3,"sequence":9,"site":"MAN","target":0.5}','15581ee2066df3b807e44c85ed0f826a151eb2eeb71cf2544cdc23216e432e08','860a21dd823eefe9076ea9bb00f9fd09','7bd459181b55f55e482908d0303a687235ed0aa72bcd261f5d89472346dbe70d');
INSERT INTO "ledger" VALUES(2,19,1,'2026-12-21T14:32:46.218222Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P9","reason":null,"sequence":9}','7bd459181b55f55e482908d0303a687235ed0aa72bcd261f5d89472346dbe70d','73308b5b205125be7188cad386849596','8ed0be7fc256ee8864b0f63b0f4fb5038870eeee3bdfb1a5bb6c6f45c9f2a48e');
INSERT INTO "ledger" VALUES(2,20,1,'2026-12-21T14:32:46.221909Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.4033383546106496,"kit":null,"m0":3,"m1":6,"n0":3,"n1":6,"p0":1.0,"p1":0.5,"patient":"P10","probability":0.25,"reason":null,"s0":3,"s1":3,"sequence":10,"site":"LON","target":0.5}','8ed0be7fc256ee8864b0f63b0f4fb5038870eeee3bdfb1a5bb6c6f45c9f2a48e','e1f98cff4a0f82071d696d9d93935000','1af5c3c78a3d38ffbf84704df617c073d651acc8c41804b031ed5b0aa4637dd2');
INSERT INTO "ledger" VALUES(2,21,1,'2026-12-21T14:32:46.226892Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P10","reason":null,"sequence":10}','1af5c3c78a3d38ffbf84704df617c073d651acc8c41804b031ed5b0aa4637dd2','683df7fb8b101ca1c1306dc1622a8e3b','7510ca9f842cd2c68bc336d757de5377f7c2799f3f3b77a114638e94c63e9da4');
INSERT INTO "ledger" VALUES(2,22,1,'2026-12-21T14:32:46.231679Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.15848549204424955,"kit":null,"m0":4,"m1":6,"n0":4,"n1":6,"p0":1.0,"p1":0.5,"patient":"P11","probability":0.25,"reason":null,"s0":4,"s1":3,"sequence":11,"site":"MAN","target":0.5}','7510ca9f842cd2c68bc336d757de5377f7c2799f3f3b77a114638e94c63e9da4','89b0d6e22733d8226a81fa71688edd88','66311ac8a115189c96ff8eb10e5dae25500abcf36efdae2bdd754d2c6c54e379');
INSERT INTO "ledger" VALUES(2,23,1,'2026-12-21T14:32:46.236461Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P11","reason":null,"sequence":11}','66311ac8a115189c96ff8eb10e5dae25500abcf36efdae2bdd754d2c6c54e379','0626b55c2fc3fad72e849f8834fb6025','0548c4314cf5802a6b5bff6d90d3b075d0658d52f17840d08d1603ed70305201');
INSERT INTO "ledger" VALUES(2,24,1,'2026-12-21T14:32:46.241188Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7113361172330508,"kit":null,"m0":4,"m1":7,"n0":4,"n1":7,"p0":1.0,"p1":0.5714285714285714,"patient":"P12","probability":0.25,"reason":null,"s0":4,"s1":4,"sequence":12,"site":"LON","target":0.5}','0548c4314cf5802a6b5bff6d90d3b075d0658d52f17840d08d1603ed70305201','0d744566df33caf1f230cb1d14f4aca9','4ab3718fca8b8aa2bb8d56ea091137adec06109339d3dd9db36ad2eabce38693');
INSERT INTO "ledger" VALUES(2,25,1,'2026-12-21T14:32:46.248051Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P12","reason":null,"sequence":12}','4ab3718fca8b8aa2bb8d56ea091137adec06109339d3dd9db36ad2eabce38693','610980f42ad37b8064f405966b19f1fb','745759fd27d245b78c72002f38c1cd18c913f6f64ec9adbffc4f261c7227cf00');
INSERT INTO "ledger" VALUES(2,26,1,'2026-12-21T14:32:46.256040Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.11208874968342164,"kit":null,"m0":5,"m1":7,"n0":5,"n1":7,"p0":0.8,"p1":0.5714285714285714,"patient":"P13","probability":0.1751919028056561,"reason":null,"s0":4,"s1":4,"sequence":13,"site":"MAN","target":0.3503838056113122}','745759fd27d245b78c72002f38c1cd18c913f6f64ec9adbffc4f261c7227cf00','4165c864440889021b08420c8e41d313','e47c80c236948c26bdc5d133eb77085523cda9849f4c6376a788f1576dd65f4e');
INSERT INTO "ledger" VALUES(2,27,1,'2026-12-21T14:32:46.265507Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P13","reason":null,"sequence":13}','e47c80c236948c26bdc5d133eb77085523cda9849f4c6376a788f1576dd65f4e','68197e7138092519803e2da12b5a1676','9f7747ec85f519bbe6b29f4633567446a25039db5d2f7de66e4005f2c94504b1');
INSERT INTO "ledger" VALUES(2,28,1,'2026-12-21T14:32:46.275504Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.18973578767267607,"kit":null,"m0":5,"m1":8,"n0":5,"n1":8,"p0":0.8,"p1":0.625,"patient":"P14","probability":0.186776693700784,"reason":null,"s0":4,"s1":5,"sequence":14,"site":"LON","target":0.373553387401568}','9f7747ec85f519bbe6b29f4633567446a25039db5d2f7de66e4005f2c94504b1','1d639d0ca44df21864c5bed06f24491f','5b97c1dde10d33950e849be388ece8e24f09a4adc49e8d59be8723a357515b41');
INSERT INTO "ledger" VALUES(2,29,1,'2026-12-21T14:32:46.281016Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P14","reason":null,"sequence":14}','5b97c1dde10d33950e849be388ece8e24f09a4adc49e8d59be8723a357515b41','dc11fc2de4cffd34c3b168f9674d4cb4','db48745ee6a31fc87f94b0ee812b36ffd97f689296f57657bc1946f0089b3b9f');
INSERT INTO "ledger" VALUES(2,30,1,'2026-12-21T14:32:46.286116Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7054928928340722,"kit":null,"m0":6,"m1":8,"n0":6,"n1":8,"p0":0.8333333333333334,"p1":0.625,"patient":"P15","probability":0.16708444844431686,"reason":null,"s0":5,"s1":5,"sequence":15,"site":null,"target":0.3341688968886337}','db48745ee6a31fc87f94b0ee812b36ffd97f689296f57657bc1946f0089b3b9f','99ad850d9954021697e87cd5a6b4c564','56af242c09dda01a533961e942fc30e41d579c038414ab3a2c19f41ff5a49521');
INSERT INTO "ledger" VALUES(2,31,1,'2026-12-21T14:32:46.291183Z','trials-unit','trials-unit','close','{"new":"closed","old":"open","reason":"Funding"}','56af242c09dda01a533961e942fc30e41d579c038414ab3a2c19f41ff5a49521','690531fe15402429f29033631b21bf3f','b70307a00203d106a123ad7eb6ca868a257604f1818321fac3fe658789c854d1');
INSERT INTO "ledger" VALUES(2,32,1,'2026-12-21T14:32:46.301850Z','trials-unit','trials-unit','unverified','{"problem":"Entry 30: the table ''patients'' gives a different site for ''P15''.","reason":"Known edit","what":"lock"}','b70307a00203d106a123ad7eb6ca868a257604f1818321fac3fe658789c854d1','e741264382393e43b203d5c88a01f6f8','99374b5812c007360e3b6630f075c892ab72c66c31db381fad23007a150105f3');
INSERT INTO "ledger" VALUES(2,33,1,'2026-12-21T14:32:46.301850Z','trials-unit','trials-unit','outcome','{"new":"missing","old":"pending","patient":"P15","reason":"Known edit","sequence":15}','99374b5812c007360e3b6630f075c892ab72c66c31db381fad23007a150105f3','88de7e0e908a6be24cac6068cfa894ce','6d8b806f7cfc74f86638da86187b1ccdc64e7000670568cc0b03eb21e344feba');
INSERT INTO "ledger" VALUES(2,34,1,'2026-12-21T14:32:46.301850Z','trials-unit','trials-unit','lock','{"new":"locked","old":"closed","reason":"Known edit"}','6d8b806f7cfc74f86638da86187b1ccdc64e7000670568cc0b03eb21e344feba','860416c55bb3f5dddf5c7cd56985bd07','6b99f3ba4c63f042f7f3d1c5f9e55a0c3feb6afdcaa35d007ff9988012337758');
INSERT INTO "ledger" VALUES(2,35,1,'2026-12-21T14:32:46.324073Z','trials-unit','trials-unit','look','{"reason":null,"what":"analysis"}','6b99f3ba4c63f042f7f3d1c5f9e55a0c3feb6afdcaa35d007ff9988012337758','00a87be9f097e1fca4238db7ee7a027a','60f0aaf3497ccb49cffc61897199fd9b1e5efe5569a15f9374b8bc9e16eb96ae');
INSERT INTO "ledger" VALUES(2,36,1,'2026-12-21T14:32:46.780215Z','trials-unit','trials-unit','unlock','{"new":"closed","old":"locked","reason":"Late certificate"}','60f0aaf3497ccb49cffc61897199fd9b1e5efe5569a15f9374b8bc9e16eb96ae','5422ea7c74aa62bea6dbcdae938ca4f1','e13c65dcac7c61482b1dc2bebb089f2481540dd203e7d2d6b15d3bda6198231f');
INSERT INTO "ledger" VALUES(2,37,1,'2026-12-21T14:32:46.785008Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"missing","patient":"P15","reason":"Certificate","sequence":15}','e13c65dcac7c61482b1dc2bebb089f2481540dd203e7d2d6b15d3bda6198231f','c7e9ccec0f31d005722ae14db1af0db9','b7e14f88591a8e88eaa079041bb866cac39cd8d65861d5bda196b5535296d77b');
INSERT INTO "ledger" VALUES(2,38,1,'2026-12-21T14:32:46.789917Z','trials-unit','trials-unit','lock','{"new":"locked","old":"closed","reason":null}','b7e14f88591a8e88eaa079041bb866cac39cd8d65861d5bda196b5535296d77b','0fa4906882bbc546d811ac6103d0419b','f4713678f61e0dc4c206cabb54b5c9d7235e9c60d38b2068649eeecbba342312');
INSERT INTO "ledger" VALUES(2,39,1,'2026-12-21T14:32:46.798241Z','trials-unit','trials-unit','look','{"reason":null,"what":"archive"}','f4713678f61e0dc4c206cabb54b5c9d7235e9c60d38b2068649eeecbba342312','87d3b4ae7a4db7a38fd241755e707fc5','db344cdebcf94848280a8e618206c7cf84e2c712a38e7fba508228a84ee95447');
INSERT INTO "ledger" VALUES(2,40,1,'2026-12-21T14:32:46.802046Z','trials-unit','trials-unit','look','{"reason":null,"what":"analysis"}','db344cdebcf94848280a8e618206c7cf84e2c712a38e7fba508228a84ee95447','b977457f39aa4fdc022eb75fd8f451fc','807ae0376cffc0a79533686da8cbaa7fb7dc37f2490297cd24635842e46483f8');
INSERT INTO "ledger" VALUES(3,1,1,'2026-12-21T14:32:46.839584Z','trials-unit','trials-unit','create','{"design":{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"double","name":"SLIPS","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20},"rehearsal":true,"rule_version":1,"seed_commitment":"1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e"}','0000000000000000000000000000000000000000000000000000000000000000','2711f8e1c888bcc0e0b7143a8b8924af','8d90545cc7a2034eb91756b5cde849d4ed43eef3041e6cdc329e957542e1753d');
INSERT INTO "ledger" VALUES(3,2,1,'2026-12-21T14:32:46.851938Z','trials-unit','trials-unit','site','{"site":"LON"}','8d90545cc7a2034eb91756b5cde849d4ed43eef3041e6cdc329e957542e1753d','d8c3ebdc4aa957b1e413aeeaa451a63f','67344c386330077d5d558be0a41af285aeb3e6c00fc465f3b107e7c11399c14e');
INSERT INTO "ledger" VALUES(3,3,2,'2026-12-21T14:32:46.860881Z','trials-unit','trials-unit','kits','{"control":["K166-3813","K236-7602","K283-6955","K336-7442","K442-0769","K668-9379","K824-1280","K830-2043","K888-0578"],"expires":"2999-12-31","held":false,"lot":"L1","shipment":"S1","site":"LON","treatment":["K066-8698","K338-1479","K423-8901","K432-7516","K775-5702","K859-5138","K864-1037","K915-5531","K985-8964"]}','67344c386330077d5d558be0a41af285aeb3e6c00fc465f3b107e7c11399c14e','93269c4f50236c17c15b07f08cd03756','a47aca2d4d56b2cdb96a4c098482ccb189181e92304a082ef91e6b46b4ffe7cd');
INSERT INTO "ledger" VALUES(3,4,1,'2026-12-21T14:32:46.883614Z','trials-unit','trials-unit','site','{"site":"MAN"}','a47aca2d4d56b2cdb96a4c098482ccb189181e92304a082ef91e6b46b4ffe7cd','1e7a6009c622a745b9d75aad9ccc613f','f23042faec1e8f113ff866454f1d2cb0fb8cc6fd969840f01feb5d49ca7693ed');
INSERT INTO "ledger" VALUES(3,5,2,'2026-12-21T14:32:46.889213Z','trials-unit','trials-unit','kits','{"control":["K094-6943","K256-5829","K466-8573","K525-9168","K551-2732","K638-3669","K675-1148","K898-5666","K958-3795"],"expires":"2999-12-31","held":false,"lot":"L1","shipment":"S2","site":"MAN","treatment":["K037-7178","K083-6687","K116-4845","K153-3243","K154-4187","K343-0211","K490-7239","K700-4771","K901-6607"]}','f23042faec1e8f113ff866454f1d2cb0fb8cc6fd969840f01feb5d49ca7693ed','e737b3ec428379fbe5d620bd407f4b71','776554f71c0e1b3956144aa8c19748c4d008914f5f723207830890f647837015');
INSERT INTO "ledger" VALUES(3,6,1,'2026-12-21T14:32:46.897868Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.9714328588182618,"kit":"K898-5666","m0":0,"m1":0,"n0":0,"n1":0,"p0":null,"p1":null,"patient":"P1","probability":0.5,"reason":null,"s0":0,"s1":0,"sequence":1,"site":"MAN","target":0.5}','776554f71c0e1b3956144aa8c19748c4d008914f5f723207830890f647837015','5a35a79d1a46c866dc1607003c43703d','e5cc417b394cb54d647aea7f5b701fd7ac419552f7e86e2e0291bc8dfd3f1269');
INSERT INTO "ledger" VALUES(3,7,1,'2026-12-21T14:32:46.909011Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P1","reason":null,"sequence":1}','e5cc417b394cb54d647aea7f5b701fd7ac419552f7e86e2e0291bc8dfd3f1269','f52388be7e783a2fd9472af9838e488d','c01dbcc61c482f61e84002b5cb09550e6ac8930e547feba4ec77dc15f9784d6f');
INSERT INTO "ledger" VALUES(3,8,1,'2026-12-21T14:32:46.917777Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7783567109848305,"kit":"K236-7602","m0":1,"m1":0,"n0":1,"n1":0,"p0":1.0,"p1":null,"patient":"P2","probability":0.6666666666666666,"reason":null,"s0":1,"s1":0,"sequence":2,"site":"LON","target":0.5}','c01dbcc61c482f61e84002b5cb09550e6ac8930e547feba4ec77dc15f9784d6f','58b374d47147e660be8ecc4424c1a74b','965a6a289d6d1480b5913627e9face243c357b5f4e1abc9652a86ca3de428a1d');
INSERT INTO "ledger" VALUES(3,9,1,'2026-12-21T14:32:46.929731Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P2","reason":null,"sequence":2}','965a6a289d6d1480b5913627e9face243c357b5f4e1abc9652a86ca3de428a1d','ffbff61a0d2b855f261869ae5a8a549a','e8b846db32067bdd652d2195d91002f4ab9feaf8200f3deb3085af4720cffe5c');
INSERT INTO "ledger" VALUES(3,10,1,'2026-12-21T14:32:46.937287Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.3445784773532339,"kit":"K343-0211","m0":2,"m1":0,"n0":2,"n1":0,"p0":1.0,"p1":null,"patient":"P3","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":3,"site":"MAN","target":0.5}','e8b846db32067bdd652d2195d91002f4ab9feaf8200f3deb3085af4720cffe5c','6a6eee9dbd868e760e2c475a31de701d','de15be68096e488cd054e3c526bd02cee71123e1b6aebf4f98772b39922fcfd1');
INSERT INTO "ledger" VALUES(3,11,1,'2026-12-21T14:32:46.946827Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P3","reason":null,"sequence":3}','de15be68096e488cd054e3c526bd02cee71123e1b6aebf4f98772b39922fcfd1','1e9f9c5432c186911bd12e988c035387','c444e0364052348fce834f771affd1b300c8e08f8a0ebb187faf60ff78b00195');
INSERT INTO "ledger" VALUES(3,12,1,'2026-12-21T14:32:46.953030Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.15979494966093255,"kit":"K338-1479","m0":2,"m1":1,"n0":2,"n1":1,"p0":1.0,"p1":0.0,"patient":"P4","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":4,"site":"LON","target":0.5}','c444e0364052348fce834f771affd1b300c8e08f8a0ebb187faf60ff78b00195','64086b4b1a8dfb44c4dbc9b3d2ac961b','3147c604c7af1adf16e4c92f63b8cd8e14c3ebe9f94fe52e58f46702698bc325');
INSERT INTO "ledger" VALUES(3,13,1,'2026-12-21T14:32:46.958165Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P4","reason":null,"sequence":4}','3147c604c7af1adf16e4c92f63b8cd8e14c3ebe9f94fe52e58f46702698bc325','be8938264b93f2b9cba60fc2e899151b','9be8d863d08250eedcd256d1445a8ae6ef789eefcf8dec7b978607f485a9c4a1');
INSERT INTO "ledger" VALUES(3,14,1,'2026-12-21T14:32:46.962065Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.8875034922190197,"kit":"K336-7442","m0":2,"m1":2,"n0":2,"n1":2,"p0":1.0,"p1":0.5,"patient":"P5","probability":0.5,"reason":null,"s0":2,"s1":1,"sequence":5,"site":"LON","target":0.5}','9be8d863d08250eedcd256d1445a8ae6ef789eefcf8dec7b978607f485a9c4a1','b7d06506c96bf91708f70eaafca3062f','a3d3e0e7fa2611cad672e0e2ddce50fca2ea22c7c878f471b8a385c1f16eb256');
INSERT INTO "ledger" VALUES(3,15,1,'2026-12-21T14:32:46.967083Z','trials-unit','trials-unit','swap','{"other":"P3","other_sequence":3,"patient":"P1","reason":"Forms mixed up","sequence":1}','a3d3e0e7fa2611cad672e0e2ddce50fca2ea22c7c878f471b8a385c1f16eb256','1e344325cd22e0f56c645fe286950975','01734d8c254918b7c7ab6f0ee4d084d4d57b88ba5d2f93556386c90f18e9b7e1');
INSERT INTO "ledger" VALUES(3,16,1,'2026-12-21T14:32:46.972417Z','trials-unit','trials-unit','kits','{"control":["K080-6622"],"held":false,"shipment":"S3","site":"LON","treatment":["K347-2646"]}','01734d8c254918b7c7ab6f0ee4d084d4d57b88ba5d2f93556386c90f18e9b7e1','1ca6f03cca6c058258c92f3a0e05763c','d5e48dd2e9559f0d18c267d1a992167587ff5c25e9343c6ccc1b4acbf429c9b7');
INSERT INTO "ledger" VALUES(3,17,2,'2026-12-21T14:32:46.982520Z','trials-unit','trials-unit','unblind','{"kit":"K080-6622","patient":null,"reason":"Wrong kit taken","sequence":null}','d5e48dd2e9559f0d18c267d1a992167587ff5c25e9343c6ccc1b4acbf429c9b7','25c5b90d25f7ef54c19644306eba8826','03ac68805f30ea1f73f58961770d559320e08a66dd5a507f799a020a8e83dc4b');
INSERT INTO "ledger" VALUES(3,18,1,'2026-12-21T14:32:46.988307Z','trials-unit','trials-unit','hold','{"reason":"Fridge alarm","shipment":"S3","site":"LON"}','03ac68805f30ea1f73f58961770d559320e08a66dd5a507f799a020a8e83dc4b','86592e65c49cc533a58163333a98b0fa','200724e7e794d0958ee8111e99d8c38ba53ef53ec3fb9af16b968aed4e89a127');
INSERT INTO "ledger" VALUES(3,19,1,'2026-12-21T14:32:46.993696Z','trials-unit','trials-unit','write-off','{"reason":"Fridge failed","shipment":"S3","site":"LON"}','200724e7e794d0958ee8111e99d8c38ba53ef53ec3fb9af16b968aed4e89a127','d19e4c9410e8bcd6ecd6543d4d2fac6a','1bd86edf199878852e187d9d8de4b6e16f4829b381f16e3c28490491df0a197f');
INSERT INTO "ledger" VALUES(3,20,1,'2026-12-21T14:32:46.998542Z','trials-unit','trials-unit','site-close','{"reason":"No investigator","site":"MAN"}','1bd86edf199878852e187d9d8de4b6e16f4829b381f16e3c28490491df0a197f','c47177f208674ebc0f94b0976d8b7a30','18a0f95b0e7ec20981868049e6c8818c757ac33f1cccd605fd9e00c536678db1');
INSERT INTO "ledger" VALUES(3,21,1,'2026-12-21T14:32:47.003948Z','trials-unit','trials-unit','site-open','{"reason":"Trained","site":"MAN"}','18a0f95b0e7ec20981868049e6c8818c757ac33f1cccd605fd9e00c536678db1','cb9e002cfd99eafaec54e16a2b609e3c','16c8a1069e73629ffe8e6a51496461c3cc519e7b33cd7882c0b5e39f7319f808');
INSERT INTO "ledger" VALUES(3,22,2,'2026-12-21T14:32:47.008311Z','trials-unit','trials-unit','user','{"expires":"2999-12-31","name":"night","role":"on-call","site":null,"token_hash":"3a370ccdceb20a634ee6abd5ac173d4965518f4f380d279b45fe148ca353f728"}','16c8a1069e73629ffe8e6a51496461c3cc519e7b33cd7882c0b5e39f7319f808','4f36e0add173c089a7c9b90c3e935a77','65847cdef32914abd977e1ab5ab7aea895171c1037ab243a115d567b8964e725');
INSERT INTO "ledger" VALUES(3,23,1,'2026-12-21T14:32:47.017567Z','trials-unit','trials-unit','invite','{"account":22,"name":"night","password_only":false}','65847cdef32914abd977e1ab5ab7aea895171c1037ab243a115d567b8964e725','0195e2ac44d0009d2e7db0771382fb92','8c1f3f952dd1f8021366e1cb1ac6968469b6f7d90f8561cc5d6b5700603ba3b8');
INSERT INTO "ledger" VALUES(3,24,1,'2026-12-21T14:32:47.024178Z','trials-unit','trials-unit','close','{"new":"closed","old":"open","reason":"Data freeze"}','8c1f3f952dd1f8021366e1cb1ac6968469b6f7d90f8561cc5d6b5700603ba3b8','ba380ed63a8932e6b2480818f57216f0','24c5dc3268653868ec726e9c91e6c85255a32d35fd51256ccc7625e5d2317805');
INSERT INTO "ledger" VALUES(3,25,1,'2026-12-21T14:32:47.027390Z','trials-unit','trials-unit','outcome','{"new":"missing","old":"pending","patient":"P5","reason":"Data freeze","sequence":5}','24c5dc3268653868ec726e9c91e6c85255a32d35fd51256ccc7625e5d2317805','7c2412d71d2c49775ba878a804248a92','283570cd6d21d8efa04e91ad0b1547fdfdc643421b8250e6a0e2b4e84b46e987');
INSERT INTO "ledger" VALUES(3,26,1,'2026-12-21T14:32:47.027390Z','trials-unit','trials-unit','lock','{"new":"locked","old":"closed","reason":"Data freeze"}','283570cd6d21d8efa04e91ad0b1547fdfdc643421b8250e6a0e2b4e84b46e987','fc395e315f32530663d1ff02952303f3','c45de337406c5dd56a4cda7e6c50867f5b5df6ad1f2a990d83fac98c7932046e');
INSERT INTO "ledger" VALUES(3,27,2,'2026-12-21T14:32:47.038693Z','trials-unit','trials-unit','unlock','{"new":"closed","old":"locked","reason":"Locked by mistake","undo":"lock"}','c45de337406c5dd56a4cda7e6c50867f5b5df6ad1f2a990d83fac98c7932046e','726759e3b305407eb54325775529aa8c','1ea32d92c7d6e0780faf1e6d7fba70244bc8cb105aef7dafbe3e7f8c3cc8ab84');
INSERT INTO "ledger" VALUES(3,28,1,'2026-12-21T14:32:47.038693Z','trials-unit','trials-unit','outcome','{"new":"pending","old":"missing","patient":"P5","reason":"Locked by mistake","sequence":5}','1ea32d92c7d6e0780faf1e6d7fba70244bc8cb105aef7dafbe3e7f8c3cc8ab84','9d74252bff0c20888bf1b1435d356088','47817d59dd4b7bdcb294f84c0d97d9b404e808c1170c1bad5bec026190a61da8');
INSERT INTO "ledger" VALUES(3,29,1,'2026-12-21T14:32:47.045479Z','trials-unit','trials-unit','outcome','{"new":"missing","old":"pending","patient":"P5","reason":"Lost","sequence":5}','47817d59dd4b7bdcb294f84c0d97d9b404e808c1170c1bad5bec026190a61da8','cc89a2be95c13487ad9a63f4668160d6','8b202149c7a59068d9f161cc6518ddee579d80bc1cb25b01347e3043610d9c95');
INSERT INTO "ledger" VALUES(3,30,2,'2026-12-21T14:32:47.051440Z','trials-unit','trials-unit','lock','{"declared":0,"new":"locked","old":"closed","reason":"Lost"}','8b202149c7a59068d9f161cc6518ddee579d80bc1cb25b01347e3043610d9c95','740b3920ded1ac47af1c0ef23e9e2770','be102c39f1e95ad1b7c574375a4513394a0313b549240c6c55b200b85be1945b');
INSERT INTO "ledger" VALUES(3,31,2,'2026-12-21T14:32:47.062516Z','trials-unit','trials-unit','unlock','{"new":"closed","old":"locked","reason":"Locked by mistake again","undo":"lock"}','be102c39f1e95ad1b7c574375a4513394a0313b549240c6c55b200b85be1945b','aeab3a9583502136033513af8e5950d7','625be75dee9bd76825d41e498318fe53189f22426406ec4f95514bd0630d793f');
INSERT INTO "ledger" VALUES(3,32,1,'2026-12-21T14:32:47.067477Z','trials-unit','trials-unit','resize','{"after_look":false,"new":24,"old":20,"reason":"Amendment"}','625be75dee9bd76825d41e498318fe53189f22426406ec4f95514bd0630d793f','25d9dc903389ce6201112de60ba2242c','f5944c070dd06711385e22c73046f57bdd670110a7755db32be4fb893fede35e');
INSERT INTO "ledger" VALUES(4,1,1,'2026-12-21T14:32:47.077763Z','trials-unit','trials-unit','create','{"design":{"allocation":{"balance":["site","severity"],"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","smoothing":2,"target":"rshir-score","update_every":4,"zero_variance":"equal"},"analysis":{"adjust_for":["severity"],"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"open","eligibility":["Adult"],"factors":{"severity":["mild","severe"]},"name":"FACTORS","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20},"rehearsal":true,"rule_version":2,"seed_commitment":"1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e"}','0000000000000000000000000000000000000000000000000000000000000000','bcc0c6c1f1cfb0b5d7296b848fe9b735','15914d4f998860b78007be6f0c4af0245ef7af67f32c4a06178f58d6ad8c18cd');
INSERT INTO "ledger" VALUES(4,2,2,'2026-12-21T14:32:47.086340Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.9714328588182618,"eligible":true,"factors":{"severity":"mild"},"kit":null,"m0":0,"m1":0,"n0":0,"n1":0,"p0":null,"p1":null,"patient":"P0","probability":0.5,"reason":null,"s0":0,"s1":0,"sequence":1,"site":"LON","target":0.5}','15914d4f998860b78007be6f0c4af0245ef7af67f32c4a06178f58d6ad8c18cd','629857851a12b0e1e07c89e8ad9f3bf2','f127163b28d7b81cc4c4f63191597d3bd8a265996122e43a277ea2f456462348');
INSERT INTO "ledger" VALUES(4,3,1,'2026-12-21T14:32:47.102044Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P0","reason":null,"sequence":1}','f127163b28d7b81cc4c4f63191597d3bd8a265996122e43a277ea2f456462348','7a37a29bf592b2634f287e955530e4e7','f5ba6c841a6acde1e842eec495cca281a339feeb61e23e1b0b66bf06de26feef');
INSERT INTO "ledger" VALUES(4,4,2,'2026-12-21T14:32:47.109661Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7783567109848305,"eligible":true,"factors":{"severity":"severe"},"kit":null,"m0":1,"m1":0,"n0":1,"n1":0,"p0":0.0,"p1":null,"patient":"P1","probability":0.75,"reason":null,"s0":0,"s1":0,"sequence":2,"site":"MAN","target":0.5}','f5ba6c841a6acde1e842eec495cca281a339feeb61e23e1b0b66bf06de26feef','6ff2b02f83e4d3c44dbee92469a45d8a','7d5e34fd4248620fb5c422cf004c16e3ccbfd3acab2668415d32df7e733c2a11');
INSERT INTO "ledger" VALUES(4,5,1,'2026-12-21T14:32:47.116658Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P1","reason":null,"sequence":2}','7d5e34fd4248620fb5c422cf004c16e3ccbfd3acab2668415d32df7e733c2a11','f3bc43d9858ae272a5e968ae43af99bc','2f4df4bd50bf4b7a5b8d4eee936eca1231eafebf52c4c14596604aa1fa067327');
INSERT INTO "ledger" VALUES(4,6,2,'2026-12-21T14:32:47.123270Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.3445784773532339,"eligible":true,"factors":{"severity":"mild"},"kit":null,"m0":2,"m1":0,"n0":2,"n1":0,"p0":0.5,"p1":null,"patient":"P2","probability":0.75,"reason":null,"s0":1,"s1":0,"sequence":3,"site":"MAN","target":0.5}','2f4df4bd50bf4b7a5b8d4eee936eca1231eafebf52c4c14596604aa1fa067327','0bc15e758f75809eb6d290211ae1e301','a2648c5300ca970e39b04654abe0c8975304a5bf3ba5eb586adbc3568a96a0b1');
INSERT INTO "ledger" VALUES(4,7,1,'2026-12-21T14:32:47.134399Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P2","reason":null,"sequence":3}','a2648c5300ca970e39b04654abe0c8975304a5bf3ba5eb586adbc3568a96a0b1','9dff135fe727c3577f8d5d39184f3d03','f5614c14b31968b7ad4f5a35979cda2039910f8ca71bfd81b858b2937e229d41');
INSERT INTO "ledger" VALUES(4,8,2,'2026-12-21T14:32:47.140967Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.15979494966093255,"eligible":true,"factors":{"severity":"severe"},"kit":null,"m0":2,"m1":1,"n0":2,"n1":1,"p0":0.5,"p1":1.0,"patient":"P3","probability":0.75,"reason":null,"s0":1,"s1":1,"sequence":4,"site":"LON","target":0.5}','f5614c14b31968b7ad4f5a35979cda2039910f8ca71bfd81b858b2937e229d41','fc6232c97f6be709341d7cc6252370d2','2151939e393ae2a532b982b2da5befd3545b9f636109b6cfd0db1f204119e65b');
INSERT INTO "ledger" VALUES(4,9,1,'2026-12-21T14:32:47.149329Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P3","reason":null,"sequence":4}','2151939e393ae2a532b982b2da5befd3545b9f636109b6cfd0db1f204119e65b','599c9cd5e43cdf68b7fe471e2e42d10b','a4445af0b9176680bc3857fe38389a3fa505dc4ddb93a5d08e9c210e9cfc5e4c');
INSERT INTO "ledger" VALUES(4,10,2,'2026-12-21T14:32:47.157192Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.8875034922190197,"eligible":true,"factors":{"severity":"mild"},"kit":null,"m0":2,"m1":2,"n0":2,"n1":2,"p0":0.5,"p1":0.5,"patient":"P4","probability":0.5,"reason":null,"s0":1,"s1":1,"sequence":5,"site":"MAN","target":0.5}','a4445af0b9176680bc3857fe38389a3fa505dc4ddb93a5d08e9c210e9cfc5e4c','17d7350ebd2a200d446cd58f28943217','2d962b3e2cf8d4a4dfdd442d64deacd8c6fe457ffe6cbd611649819ddb5dad5f');
INSERT INTO "ledger" VALUES(4,11,1,'2026-12-21T14:32:47.169403Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P4","reason":null,"sequence":5}','2d962b3e2cf8d4a4dfdd442d64deacd8c6fe457ffe6cbd611649819ddb5dad5f','42b787818759d079578cd98436934653','791e01a2f5f01cf8da6b68847196bc70643d52f3dda64a0d28f9ee3157f1f57b');
INSERT INTO "ledger" VALUES(4,12,2,'2026-12-21T14:32:47.176174Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.5141470040827997,"eligible":true,"factors":{"severity":"severe"},"kit":null,"m0":3,"m1":2,"n0":3,"n1":2,"p0":0.6666666666666666,"p1":0.5,"patient":"P5","probability":0.75,"reason":null,"s0":2,"s1":1,"sequence":6,"site":"MAN","target":0.5}','791e01a2f5f01cf8da6b68847196bc70643d52f3dda64a0d28f9ee3157f1f57b','c8583c89b394d4a928b4e50a31f3abe7','efad34e126d1939a01d1a92c5d92d656771b336d4076c1b6d7ae42885e76b9c8');
INSERT INTO "ledger" VALUES(4,13,1,'2026-12-21T14:32:47.181133Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P5","reason":null,"sequence":6}','efad34e126d1939a01d1a92c5d92d656771b336d4076c1b6d7ae42885e76b9c8','53f090a474660ffc59529edbb043a4f1','9fba44bce085298ac6fa60d67d703f9ab0d8dd5afa008c05b5ac352621f9184a');
INSERT INTO "ledger" VALUES(4,14,2,'2026-12-21T14:32:47.186011Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.048722444885207716,"eligible":true,"factors":{"severity":"mild"},"kit":null,"m0":3,"m1":3,"n0":3,"n1":3,"p0":0.6666666666666666,"p1":0.6666666666666666,"patient":"P6","probability":0.75,"reason":null,"s0":2,"s1":2,"sequence":7,"site":"LON","target":0.5}','9fba44bce085298ac6fa60d67d703f9ab0d8dd5afa008c05b5ac352621f9184a','663370ac46b97442d51b5f576dc3cb24','1d6cf887030d415d9388d4b18817d70f72e2f2e6fcce9752630c8beddff951ed');
INSERT INTO "ledger" VALUES(4,15,1,'2026-12-21T14:32:47.194347Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P6","reason":null,"sequence":7}','1d6cf887030d415d9388d4b18817d70f72e2f2e6fcce9752630c8beddff951ed','cffc6f44736e19e456feba7f0f978e71','91e00406a3e8860001601467c85aff567e57f9c2dd44271ab6b9c4ab0520968f');
INSERT INTO "ledger" VALUES(4,16,2,'2026-12-21T14:32:47.199695Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.10088994215821989,"eligible":true,"factors":{"severity":"severe"},"kit":null,"m0":3,"m1":4,"n0":3,"n1":4,"p0":0.6666666666666666,"p1":0.5,"patient":"P7","probability":0.25,"reason":null,"s0":2,"s1":2,"sequence":8,"site":"MAN","target":0.5}','91e00406a3e8860001601467c85aff567e57f9c2dd44271ab6b9c4ab0520968f','db8633150a7210e80880add4a0500ecb','b4ccca3989ccd79e9b798d07efc84c43cb92c1eb69be268443d63a6e1b2af671');
INSERT INTO "ledger" VALUES(4,17,1,'2026-12-21T14:32:47.209202Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P7","reason":null,"sequence":8}','b4ccca3989ccd79e9b798d07efc84c43cb92c1eb69be268443d63a6e1b2af671','c6dcc0c78d3e2bf02330676e4c29adaa','96b32bca311fd543d8654555602c2716ce101241eb74d900937c8a0fb12dfb6c');
INSERT INTO "ledger" VALUES(4,18,2,'2026-12-21T14:32:47.216043Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.0009559067858352366,"eligible":true,"factors":{"severity":"mild"},"kit":null,"m0":3,"m1":5,"n0":3,"n1":5,"p0":0.6666666666666666,"p1":0.6,"patient":"P8","probability":0.24721425741328054,"reason":null,"s0":2,"s1":3,"sequence":9,"site":"MAN","target":0.4944285148265611}','96b32bca311fd543d8654555602c2716ce101241eb74d900937c8a0fb12dfb6c','b5b7fec362cee77d5e77bce9ecc2119a','11728795b07d30a92a8bdc8a2c104dc9015c74154f03e42cc91c33245cf71fae');
INSERT INTO "ledger" VALUES(4,19,1,'2026-12-21T14:32:47.226053Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P8","reason":null,"sequence":9}','11728795b07d30a92a8bdc8a2c104dc9015c74154f03e42cc91c33245cf71fae','f3aa720a7f1257a9c9598df977d02a9a','cd1b94e7315b25c90b3e4fd327316d8df45aed87d810f3c9aa3b6ce1c25a439f');
INSERT INTO "ledger" VALUES(4,20,2,'2026-12-21T14:32:47.234674Z','trials-unit','trials-unit','manual','{"arm":"control","draw":0.4033383546106496,"eligible":true,"factors":{"severity":"mild"},"kit":null,"m0":3,"m1":6,"n0":3,"n1":6,"p0":0.6666666666666666,"p1":0.6666666666666666,"patient":"M1","probability":0.24721425741328054,"reason":"Outage","s0":2,"s1":4,"sequence":10,"site":"LON","target":0.4944285148265611}','cd1b94e7315b25c90b3e4fd327316d8df45aed87d810f3c9aa3b6ce1c25a439f','285a038732afa64b3968721735559f0c','b3ce2e86ff66ed32cc639ef56e5e18096c7db0fd6810362ff5f23eff4e0e357c');
INSERT INTO "ledger" VALUES(4,21,2,'2026-12-21T14:32:47.244004Z','trials-unit','trials-unit','amend','{"new":{"severity":"mild"},"old":{"severity":"severe"},"patient":"P1","reason":"Misread","sequence":2}','b3ce2e86ff66ed32cc639ef56e5e18096c7db0fd6810362ff5f23eff4e0e357c','0af889485efc196879e6a6386aa9c470','3aa4ebc0debde15b3fadf36279dab8af70d7e5685543b79e42188a5838df3089');
INSERT INTO "ledger" VALUES(5,1,1,'2026-12-21T14:32:47.259179Z','trials-unit','trials-unit','create','{"design":{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":999,"test":"rerandomization"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"open","monitoring":{"futility":0.1,"looks":[6,12],"spending":"pocock"},"name":"LOOKS","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20},"rehearsal":true,"rule_version":2,"seed_commitment":"1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e"}','0000000000000000000000000000000000000000000000000000000000000000','064762aba743f977f44bf77107d4d2ff','c7921ee903ecf1234f2a41fe2c8696436441242ae575ab724a4582a5675bbc08');
INSERT INTO "ledger" VALUES(5,2,1,'2026-12-21T14:32:47.267932Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.9714328588182618,"kit":null,"m0":0,"m1":0,"n0":0,"n1":0,"p0":null,"p1":null,"patient":"P1","probability":0.5,"reason":null,"s0":0,"s1":0,"sequence":1,"site":"MAN","target":0.5}','c7921ee903ecf1234f2a41fe2c8696436441242ae575ab724a4582a5675bbc08','48b4a049e79fa06edc91a478e972b993','642a6e2ddacad8e09b83bed935d2b862416d04acc8ef795f21b5c212e857bdff');
INSERT INTO "ledger" VALUES(5,3,1,'2026-12-21T14:32:47.278654Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P1","reason":null,"sequence":1}','642a6e2ddacad8e09b83bed935d2b862416d04acc8ef795f21b5c212e857bdff','601f86de8e8c6312c3aa5b483773cb4d','fe18deda6fb2a8bf4c21e7caa49d633e492ad3095fb00748eae856912ffe114a');
INSERT INTO "ledger" VALUES(5,4,1,'2026-12-21T14:32:47.286847Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7783567109848305,"kit":null,"m0":1,"m1":0,"n0":1,"n1":0,"p0":1.0,"p1":null,"patient":"P2","probability":0.6666666666666666,"reason":null,"s0":1,"s1":0,"sequence":2,"site":"LON","target":0.5}','fe18deda6fb2a8bf4c21e7caa49d633e492ad3095fb00748eae856912ffe114a','3ff529a30bb3ba70e019930954ef0855','e7fdb921ee9a5a8fdd3a9ffb84a3b93c32c7c7ba4b72041042fb2a22ee1413b3');
INSERT INTO "ledger" VALUES(5,5,1,'2026-12-21T14:32:47.295000Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P2","reason":null,"sequence":2}','e7fdb921ee9a5a8fdd3a9ffb84a3b93c32c7c7ba4b72041042fb2a22ee1413b3','4e62f2a9a64191bef7ee077b27ab26b5','033e8b4205e8ecc6e150ffcbb6c0c882d6f7842c48da38598cd6c152534b1dc7');
INSERT INTO "ledger" VALUES(5,6,1,'2026-12-21T14:32:47.306918Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.3445784773532339,"kit":null,"m0":2,"m1":0,"n0":2,"n1":0,"p0":1.0,"p1":null,"patient":"P3","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":3,"site":"MAN","target":0.5}','033e8b4205e8ecc6e150ffcbb6c0c882d6f7842c48da38598cd6c152534b1dc7','6c219a0a2753dd5fb9019ce8214aa4b1','6d85bd28f4e17afca625bdd0d9c705c7ee10ade547113942b304421384969855');
INSERT INTO "ledger" VALUES(5,7,1,'2026-12-21T14:32:47.317824Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P3","reason":null,"sequence":3}','6d85bd28f4e17afca625bdd0d9c705c7ee10ade547113942b304421384969855','33ba418c8e84dc2812df9649f47f9361','1b5bc0feac5a1c03b3e9c3173955c683d7d02c17149b6fb8a192b789e3c29621');
INSERT INTO "ledger" VALUES(5,8,1,'2026-12-21T14:32:47.326891Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.15979494966093255,"kit":null,"m0":2,"m1":1,"n0":2,"n1":1,"p0":1.0,"p1":0.0,"patient":"P4","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":4,"site":"LON","target":0.5}','1b5bc0feac5a1c03b3e9c3173955c683d7d02c17149b6fb8a192b789e3c29621','b549686e7507ce19545d136bc673c677','5c86fb70c2c18b1785edbb2f2923a421ca0da1bc2f0492546c6baddb364cd6e5');
INSERT INTO "ledger" VALUES(5,9,1,'2026-12-21T14:32:47.334769Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P4","reason":null,"sequence":4}','5c86fb70c2c18b1785edbb2f2923a421ca0da1bc2f0492546c6baddb364cd6e5','1ddbf61cc753cd7371820169d68a0df5','4b12b7197d6ae514371907b10e96c22556d8bb062dbd645fe2300f1d512827e0');
INSERT INTO "ledger" VALUES(5,10,1,'2026-12-21T14:32:47.345290Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.8875034922190197,"kit":null,"m0":2,"m1":2,"n0":2,"n1":2,"p0":1.0,"p1":0.5,"patient":"P5","probability":0.5,"reason":null,"s0":2,"s1":1,"sequence":5,"site":"MAN","target":0.5}','4b12b7197d6ae514371907b10e96c22556d8bb062dbd645fe2300f1d512827e0','1a41fbf3f94c057a94c69e258c9d75e4','d17e47d1a9d518a48bdf208617a502980061f2c6be420025581ec612b3342591');
INSERT INTO "ledger" VALUES(5,11,1,'2026-12-21T14:32:47.354095Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P5","reason":null,"sequence":5}','d17e47d1a9d518a48bdf208617a502980061f2c6be420025581ec612b3342591','edf71d5c3f6ff00573ceea6edd3be83a','9d18b77bdca2c62ca25d566082c2f7055fcd32bc2ddfea68e6d326fe54ebad9e');
INSERT INTO "ledger" VALUES(5,12,1,'2026-12-21T14:32:47.361512Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.5141470040827997,"kit":null,"m0":3,"m1":2,"n0":3,"n1":2,"p0":1.0,"p1":0.5,"patient":"P6","probability":0.75,"reason":null,"s0":3,"s1":1,"sequence":6,"site":"LON","target":0.5}','9d18b77bdca2c62ca25d566082c2f7055fcd32bc2ddfea68e6d326fe54ebad9e','112d89aa61afdbf5a16a455fcdeb81fa','9cbdc7910c3a3b82a995b8aba80fbad57f91b7e7c9883b97e66349dd1e5633ea');
INSERT INTO "ledger" VALUES(5,13,1,'2026-12-21T14:32:47.366273Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P6","reason":null,"sequence":6}','9cbdc7910c3a3b82a995b8aba80fbad57f91b7e7c9883b97e66349dd1e5633ea','827fd5a8dedece29a481f666ff38da3f','1eaa703f89a48eb62554c960322b79a29fe93188d43505c5ec0c809403f215d5');
INSERT INTO "ledger" VALUES(5,14,1,'2026-12-21T14:32:47.370242Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.048722444885207716,"kit":null,"m0":3,"m1":3,"n0":3,"n1":3,"p0":1.0,"p1":0.3333333333333333,"patient":"P7","probability":0.5,"reason":null,"s0":3,"s1":1,"sequence":7,"site":"MAN","target":0.5}','1eaa703f89a48eb62554c960322b79a29fe93188d43505c5ec0c809403f215d5','d4ec49f8b7d04e5721feab3870b65d3f','a82c5327f16fdf49266aee83e892706fbcedac1a32abadd0de5b6b6fa62d3523');
INSERT INTO "ledger" VALUES(5,15,1,'2026-12-21T14:32:47.374844Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P7","reason":null,"sequence":7}','a82c5327f16fdf49266aee83e892706fbcedac1a32abadd0de5b6b6fa62d3523','6ab608d1e7ad4beeb8e4a33a2d4c2790','6095deaf5d6f8f59d339eecc3501b4421305efc700036c3e5fe90c6ab7727b2f');
INSERT INTO "ledger" VALUES(5,16,1,'2026-12-21T14:32:47.397630Z','trials-unit','trials-unit','planned-look','{"advice":"futility","alpha_spent":0.023543869868728657,"boundary":1.932183566158592,"conditional_power":2.2596656096771774e-8,"look":1,"m0":3,"m1":4,"n0":3,"n1":4,"s0":3,"s1":2,"size":20,"statistic":-1.4491376746189437,"through":15}','6095deaf5d6f8f59d339eecc3501b4421305efc700036c3e5fe90c6ab7727b2f','fd43702d31c4fe142d6046800168d51d','146ae1c9708363d299cdd7bf4801ea371ac5fcbcbdf99d601300a51302960c5b');
INSERT INTO "ledger" VALUES(5,17,1,'2026-12-21T14:32:47.397630Z','trials-unit','trials-unit','look','{"reason":null,"what":"planned"}','146ae1c9708363d299cdd7bf4801ea371ac5fcbcbdf99d601300a51302960c5b','1c0fab4af02c5c0b8558233a4cb2c204','6dbae42faeacd19fd102d2a0c3bdba5fef1ea8eac017468ecd9a36cb60a04c49');
INSERT INTO "ledger" VALUES(5,18,1,'2026-12-21T14:32:47.403041Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.10088994215821989,"kit":null,"m0":3,"m1":4,"n0":3,"n1":4,"p0":1.0,"p1":0.5,"patient":"P8","probability":0.25,"reason":null,"s0":3,"s1":2,"sequence":8,"site":"LON","target":0.5}','6dbae42faeacd19fd102d2a0c3bdba5fef1ea8eac017468ecd9a36cb60a04c49','a5ada38920de514c087708c2e6089908','327d8be113b23fb21ac4eee83f282e5918e5fa5dcec6f225f2b6541b837b74d0');
INSERT INTO "ledger" VALUES(5,19,1,'2026-12-21T14:32:47.410169Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P8","reason":null,"sequence":8}','327d8be113b23fb21ac4eee83f282e5918e5fa5dcec6f225f2b6541b837b74d0','91ece721cb9c5f7341e260fab7f092fc','f2fb23bafb1a41f0186e4b067222b766e934742e501d42987255e929c8666c2d');
INSERT INTO "ledger" VALUES(5,20,1,'2026-12-21T14:32:47.413882Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.0009559067858352366,"kit":null,"m0":3,"m1":5,"n0":3,"n1":5,"p0":1.0,"p1":0.6,"patient":"P9","probability":0.25,"reason":null,"s0":3,"s1":3,"sequence":9,"site":"MAN","target":0.5}','f2fb23bafb1a41f0186e4b067222b766e934742e501d42987255e929c8666c2d','c1690cf7a7c14afa78a9272e97ddd0a6','7d177dc98826ca092d355fce48449cca45ca2ae4d05b9e4ced8b4c97c810c286');
INSERT INTO "ledger" VALUES(5,21,1,'2026-12-21T14:32:47.418127Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P9","reason":null,"sequence":9}','7d177dc98826ca092d355fce48449cca45ca2ae4d05b9e4ced8b4c97c810c286','63142f11947433394accd7442c7f0c26','039f3ac1cd109747420f2b89b6909f95b759b6cae818691585d24c627d87633d');
INSERT INTO "ledger" VALUES(5,22,1,'2026-12-21T14:32:47.424278Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.4033383546106496,"kit":null,"m0":3,"m1":6,"n0":3,"n1":6,"p0":1.0,"p1":0.5,"patient":"P10","probability":0.25,"reason":null,"s0":3,"s1":3,"sequence":10,"site":"LON","target":0.5}','039f3ac1cd109747420f2b89b6909f95b759b6cae818691585d24c627d87633d','8e89fd5d03acd50546db9494982d3c84','1e07ce453adda39b645406ecf9d7dd2f2677fe10bc720bd6955f12692fcc054d');
INSERT INTO "ledger" VALUES(5,23,1,'2026-12-21T14:32:47.429095Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P10","reason":null,"sequence":10}','1e07ce453adda39b645406ecf9d7dd2f2677fe10bc720bd6955f12692fcc054d','d66e47846cda01f3fdac3f58501d0b04','499a78be86c912c43d6636bd2c2afff6a9afdb5c11aeeb8b840c51c425e61cfd');
INSERT INTO "ledger" VALUES(5,24,1,'2026-12-21T14:32:47.433848Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.15848549204424955,"kit":null,"m0":4,"m1":6,"n0":4,"n1":6,"p0":1.0,"p1":0.5,"patient":"P11","probability":0.25,"reason":null,"s0":4,"s1":3,"sequence":11,"site":"MAN","target":0.5}','499a78be86c912c43d6636bd2c2afff6a9afdb5c11aeeb8b840c51c425e61cfd','905d9b6e12437e78f35ac7c455102c14','ea9afe9af27744374e964a18c8d0c1316a3809925145d4e264821f29667b9008');
INSERT INTO "ledger" VALUES(5,25,1,'2026-12-21T14:32:47.439044Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P11","reason":null,"sequence":11}','ea9afe9af27744374e964a18c8d0c1316a3809925145d4e264821f29667b9008','3d13190293d6b171af724807a04802d5','c4c389059a1f9afef15b8671d8a6f63b3e01dd4d8740315a598399371c97f102');
INSERT INTO "ledger" VALUES(5,26,1,'2026-12-21T14:32:47.444354Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7113361172330508,"kit":null,"m0":4,"m1":7,"n0":4,"n1":7,"p0":1.0,"p1":0.5714285714285714,"patient":"P12","probability":0.25,"reason":null,"s0":4,"s1":4,"sequence":12,"site":"LON","target":0.5}','c4c389059a1f9afef15b8671d8a6f63b3e01dd4d8740315a598399371c97f102','07fee3669ac225a672b6e6885aaef788','95f08f37cbfab8256b4ec7ddcbc32b90afdcdeb8dc1f41241df530804b9b6612');
INSERT INTO "ledger" VALUES(5,27,1,'2026-12-21T14:32:47.448512Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P12","reason":null,"sequence":12}','95f08f37cbfab8256b4ec7ddcbc32b90afdcdeb8dc1f41241df530804b9b6612','bb3a7791514f0ada4cbbff56beb4ff2a','87d4384b4ba7341d80721a7dd99857a480b679e548c84cb2126a270d2fcbcfd5');
INSERT INTO "ledger" VALUES(5,28,1,'2026-12-21T14:32:47.453871Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.11208874968342164,"kit":null,"m0":5,"m1":7,"n0":5,"n1":7,"p0":0.8,"p1":0.5714285714285714,"patient":"P13","probability":0.1751919028056561,"reason":null,"s0":4,"s1":4,"sequence":13,"site":"MAN","target":0.3503838056113122}','87d4384b4ba7341d80721a7dd99857a480b679e548c84cb2126a270d2fcbcfd5','8faf753a2ae812352143d590a01ec505','8be4172ee35c3ce80d438c601a77a8ba128190ce5e4821105ca9044ff8a0b016');
INSERT INTO "ledger" VALUES(5,29,1,'2026-12-21T14:32:47.459492Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P13","reason":null,"sequence":13}','8be4172ee35c3ce80d438c601a77a8ba128190ce5e4821105ca9044ff8a0b016','d904b23bf45f1e6e96217032bc48487b','fa2cc02bc5db05e985d84ef9dd2a4ce5b0da4271c19adb8fa15f4ad53f30749f');
INSERT INTO "ledger" VALUES(5,30,1,'2026-12-21T14:32:47.464217Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.18973578767267607,"kit":null,"m0":5,"m1":8,"n0":5,"n1":8,"p0":0.8,"p1":0.625,"patient":"P14","probability":0.186776693700784,"reason":null,"s0":4,"s1":5,"sequence":14,"site":"LON","target":0.373553387401568}','fa2cc02bc5db05e985d84ef9dd2a4ce5b0da4271c19adb8fa15f4ad53f30749f','dbf603d70111a20094274c706e4d4b83','17c13d3b5f67a7167122c1ba89122d445f76ac0a0fcdb7c86de230b42a6b4ffc');
INSERT INTO "ledger" VALUES(5,31,1,'2026-12-21T14:32:47.468933Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P14","reason":null,"sequence":14}','17c13d3b5f67a7167122c1ba89122d445f76ac0a0fcdb7c86de230b42a6b4ffc','8455989f16e1f2000428ebb16b8e805a','954ef3ad09f796d1bdcb21552e2f27685250409c03f27813035c5ea01c466a27');
INSERT INTO "ledger" VALUES(5,32,1,'2026-12-21T14:32:47.484620Z','trials-unit','trials-unit','planned-look','{"advice":"futility","alpha_spent":0.039486402178881566,"boundary":2.3664319132398464,"conditional_power":2.637565523840555e-8,"look":2,"m0":6,"m1":8,"n0":6,"n1":8,"s0":5,"s1":5,"size":20,"statistic":-0.8539125638299666,"through":31}','954ef3ad09f796d1bdcb21552e2f27685250409c03f27813035c5ea01c466a27','b39b8451136dd66272380757c4245542','edebb82fba5f5160f66ad2d33732451c2aa780be40f8bd07142d058975a305f0');
INSERT INTO "ledger" VALUES(5,33,1,'2026-12-21T14:32:47.484620Z','trials-unit','trials-unit','look','{"reason":null,"what":"planned"}','edebb82fba5f5160f66ad2d33732451c2aa780be40f8bd07142d058975a305f0','3c8bb70460f47c1c728acad50349142e','eed5be7be84e5c7ad8c4774b84624cf2fa8c9923218228da6177725f9344ba26');
INSERT INTO "ledger" VALUES(5,34,1,'2026-12-21T14:32:47.491428Z','trials-unit','trials-unit','stop','{"look":2,"reason":"Futility"}','eed5be7be84e5c7ad8c4774b84624cf2fa8c9923218228da6177725f9344ba26','a7ecf5596842b38000aba3d5bdb5dd5d','b7b5b7b8b47d2dcce390302680b00a8409d0f285f3130f0427cd304383451eec');
INSERT INTO "ledger" VALUES(1,40,1,'2026-12-21T14:32:47.630973Z','trials-unit','trials-unit','restore','{"backup_ends":"2026-12-21T14:32:46.060303Z","file":"first.db","reason":"New disk"}','10a4dff4e10c194a0c4122d192d2c3f9e54c555d9ad381863bca17b47df0a0cf','d61d3a785184a5d6dec099f5519fc9f8','8372a45735f87358b0ac86773705618484eac88d90c41785606ea68a87b4a2f8');
INSERT INTO "ledger" VALUES(2,41,1,'2026-12-21T14:32:47.633371Z','trials-unit','trials-unit','restore','{"backup_ends":"2026-12-21T14:32:46.802046Z","file":"first.db","reason":"New disk"}','807ae0376cffc0a79533686da8cbaa7fb7dc37f2490297cd24635842e46483f8','4fb1e7e67f6f65d61d72cfb38dadcdc3','827e75762f74d9a981c21516fb1c16b9b42fa7fe128c5e65882d4a1363991729');
INSERT INTO "ledger" VALUES(3,33,1,'2026-12-21T14:32:47.634742Z','trials-unit','trials-unit','restore','{"backup_ends":"2026-12-21T14:32:47.067477Z","file":"first.db","reason":"New disk"}','f5944c070dd06711385e22c73046f57bdd670110a7755db32be4fb893fede35e','363d325a2903e7353ad827892a3da680','5234fb39d4d9cca212c9b4ec86965d08326719f0123b9059e87b352580b72583');
INSERT INTO "ledger" VALUES(4,22,1,'2026-12-21T14:32:47.635591Z','trials-unit','trials-unit','restore','{"backup_ends":"2026-12-21T14:32:47.244004Z","file":"first.db","reason":"New disk"}','3aa4ebc0debde15b3fadf36279dab8af70d7e5685543b79e42188a5838df3089','d7fb8d8d39253640dccbf95e81e55c9a','fcb9e2c95517ea58b3e28939d0b28dcf1deddd4c0e202bc8de68a87d4914ebcc');
INSERT INTO "ledger" VALUES(5,35,1,'2026-12-21T14:32:47.636260Z','trials-unit','trials-unit','restore','{"backup_ends":"2026-12-21T14:32:47.491428Z","file":"first.db","reason":"New disk"}','b7b5b7b8b47d2dcce390302680b00a8409d0f285f3130f0427cd304383451eec','06e25146f72c15b8f46be9639797475e','0b15d2ad594fa28fe24cf4e77e0ea4d71093b425e953fbd6289f55e13021e771');
CREATE TABLE logins (
	trial_id INTEGER NOT NULL, 
	account INTEGER NOT NULL, 
	email TEXT, 
	invitation_hash TEXT, 
	invited_at TEXT, 
	password_hash TEXT, 
	totp_secret TEXT, 
	last_used TEXT, 
	last_code_step INTEGER, 
	PRIMARY KEY (trial_id, account)
);
INSERT INTO "logins" VALUES(1,9,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "logins" VALUES(1,10,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "logins" VALUES(3,22,'night@example.org',NULL,'2026-12-21T14:32:47.017567Z',NULL,'6YIHHYRPZQP2AFG4SCSDGYWWKU3XIKUJ',NULL,NULL);
CREATE TABLE messages (
	trial_id INTEGER NOT NULL, 
	account INTEGER NOT NULL, 
	topic TEXT NOT NULL, 
	subject TEXT NOT NULL, 
	body TEXT NOT NULL, 
	queued_at TEXT NOT NULL, 
	attempts INTEGER NOT NULL, 
	next_try TEXT, 
	error TEXT, 
	sent_at TEXT, 
	PRIMARY KEY (trial_id, account, topic)
);
CREATE TABLE patients (
	trial_id INTEGER NOT NULL, 
	sequence INTEGER NOT NULL, 
	patient TEXT NOT NULL, 
	patient_key TEXT NOT NULL, 
	enrolled_at TEXT NOT NULL, 
	arm TEXT NOT NULL, 
	entry INTEGER NOT NULL, 
	outcome_entry INTEGER, 
	target DOUBLE NOT NULL, 
	probability DOUBLE NOT NULL, 
	manual BOOLEAN NOT NULL, 
	site TEXT, 
	outcome TEXT, 
	outcome_at TEXT, 
	withdrawn_reason TEXT, 
	flagged_reason TEXT, kit TEXT, factors TEXT, 
	PRIMARY KEY (trial_id, sequence), 
	CONSTRAINT patients_arm CHECK (arm IN ('control', 'treatment')), 
	CONSTRAINT patients_outcome CHECK (outcome IN ('success', 'failure', 'missing')), 
	FOREIGN KEY(trial_id) REFERENCES trials (id)
);
INSERT INTO "patients" VALUES(1,1,'P1','p1','2026-12-21T14:32:44.697914Z','control',12,35,0.5,0.5,0,'MAN','failure','2026-12-21T14:32:44.825489Z',NULL,NULL,'K887-3217',NULL);
INSERT INTO "patients" VALUES(1,2,'P2','p2','2026-12-21T14:32:44.717256Z','control',14,15,0.5,6.66666666666666629659e-01,0,'LON','success','2026-12-21T14:32:44.722619Z','Moved',NULL,'K246-9318',NULL);
INSERT INTO "patients" VALUES(1,3,'P3','p3','2026-12-21T14:32:44.726621Z','treatment',16,17,0.5,1.0,0,'MAN','failure','2026-12-21T14:32:44.732298Z',NULL,'Too young','K620-7738',NULL);
INSERT INTO "patients" VALUES(1,4,'P4','p4','2026-12-21T14:32:44.736049Z','treatment',18,19,0.5,1.0,0,'LON','success','2026-12-21T14:32:44.740520Z',NULL,NULL,'K205-5271',NULL);
INSERT INTO "patients" VALUES(1,5,'P5','p5','2026-12-21T14:32:44.746864Z','control',20,21,0.5,0.5,0,'MAN','success','2026-12-21T14:32:44.757017Z',NULL,NULL,'K234-4405',NULL);
INSERT INTO "patients" VALUES(1,6,'P6','p6','2026-12-21T14:32:44.763893Z','treatment',22,23,0.5,0.75,0,'LON','failure','2026-12-21T14:32:44.769320Z',NULL,NULL,'K013-7609',NULL);
INSERT INTO "patients" VALUES(1,7,'P7','p7','2026-12-21T14:32:44.772902Z','treatment',24,25,0.5,0.5,0,'MAN','success','2026-12-21T14:32:44.777718Z',NULL,NULL,'K959-4373',NULL);
INSERT INTO "patients" VALUES(1,8,'P8','p8','2026-12-21T14:32:44.781694Z','treatment',26,27,0.5,0.25,0,'LON','success','2026-12-21T14:32:44.787902Z',NULL,NULL,'K397-9809',NULL);
INSERT INTO "patients" VALUES(1,9,'P9','p9','2026-12-21T14:32:44.805221Z','control',30,34,0.5,0.25,1,'LON','success','2026-12-21T14:32:44.825489Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,1,'P1','p1','2026-12-21T14:32:46.105281Z','control',2,3,0.5,0.5,0,'MAN','success','2026-12-21T14:32:46.117147Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,2,'P2','p2','2026-12-21T14:32:46.125668Z','control',4,5,0.5,6.66666666666666629659e-01,0,'LON','success','2026-12-21T14:32:46.132421Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,3,'P3','p3','2026-12-21T14:32:46.140451Z','treatment',6,7,0.5,1.0,0,'MAN','failure','2026-12-21T14:32:46.150074Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,4,'P4','p4','2026-12-21T14:32:46.155248Z','treatment',8,9,0.5,1.0,0,'LON','success','2026-12-21T14:32:46.161033Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,5,'P5','p5','2026-12-21T14:32:46.166831Z','control',10,11,0.5,0.5,0,'MAN','success','2026-12-21T14:32:46.175271Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,6,'P6','p6','2026-12-21T14:32:46.180459Z','treatment',12,13,0.5,0.75,0,'LON','failure','2026-12-21T14:32:46.186859Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,7,'P7','p7','2026-12-21T14:32:46.191945Z','treatment',14,15,0.5,0.5,0,'MAN','success','2026-12-21T14:32:46.196309Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,8,'P8','p8','2026-12-21T14:32:46.203227Z','treatment',16,17,0.5,0.25,0,'LON','success','2026-12-21T14:32:46.208161Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,9,'P9','p9','2026-12-21T14:32:46.212537Z','treatment',18,19,0.5,0.25,0,'MAN','failure','2026-12-21T14:32:46.218222Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,10,'P10','p10','2026-12-21T14:32:46.221909Z','control',20,21,0.5,0.25,0,'LON','success','2026-12-21T14:32:46.226892Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,11,'P11','p11','2026-12-21T14:32:46.231679Z','treatment',22,23,0.5,0.25,0,'MAN','success','2026-12-21T14:32:46.236461Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,12,'P12','p12','2026-12-21T14:32:46.241188Z','control',24,25,0.5,0.25,0,'LON','failure','2026-12-21T14:32:46.248051Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,13,'P13','p13','2026-12-21T14:32:46.256040Z','treatment',26,27,3.50383805611312215688e-01,1.75191902805656107844e-01,0,'MAN','success','2026-12-21T14:32:46.265507Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,14,'P14','p14','2026-12-21T14:32:46.275504Z','control',28,29,0.373553387401568,0.186776693700784,0,'LON','success','2026-12-21T14:32:46.281016Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,15,'P15','p15','2026-12-21T14:32:46.286116Z','control',30,37,3.34168896888633715214e-01,1.67084448444316857607e-01,0,NULL,'failure','2026-12-21T14:32:46.785008Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(3,1,'P3','p3','2026-12-21T14:32:46.897868Z','control',6,7,0.5,0.5,0,'MAN','success','2026-12-21T14:32:46.909011Z',NULL,NULL,'K898-5666',NULL);
INSERT INTO "patients" VALUES(3,2,'P2','p2','2026-12-21T14:32:46.917777Z','control',8,9,0.5,6.66666666666666629659e-01,0,'LON','success','2026-12-21T14:32:46.929731Z',NULL,NULL,'K236-7602',NULL);
INSERT INTO "patients" VALUES(3,3,'P1','p1','2026-12-21T14:32:46.937287Z','treatment',10,11,0.5,1.0,0,'MAN','failure','2026-12-21T14:32:46.946827Z',NULL,NULL,'K343-0211',NULL);
INSERT INTO "patients" VALUES(3,4,'P4','p4','2026-12-21T14:32:46.953030Z','treatment',12,13,0.5,1.0,0,'LON','success','2026-12-21T14:32:46.958165Z',NULL,NULL,'K338-1479',NULL);
INSERT INTO "patients" VALUES(3,5,'P5','p5','2026-12-21T14:32:46.962065Z','control',14,29,0.5,0.5,0,'LON','missing','2026-12-21T14:32:47.045479Z',NULL,NULL,'K336-7442',NULL);
INSERT INTO "patients" VALUES(4,1,'P0','p0','2026-12-21T14:32:47.086340Z','control',2,3,0.5,0.5,0,'LON','failure','2026-12-21T14:32:47.102044Z',NULL,NULL,NULL,'{"severity":"mild"}');
INSERT INTO "patients" VALUES(4,2,'P1','p1','2026-12-21T14:32:47.109661Z','control',4,5,0.5,0.75,0,'MAN','success','2026-12-21T14:32:47.116658Z',NULL,NULL,NULL,'{"severity":"mild"}');
INSERT INTO "patients" VALUES(4,3,'P2','p2','2026-12-21T14:32:47.123270Z','treatment',6,7,0.5,0.75,0,'MAN','success','2026-12-21T14:32:47.134399Z',NULL,NULL,NULL,'{"severity":"mild"}');
INSERT INTO "patients" VALUES(4,4,'P3','p3','2026-12-21T14:32:47.140967Z','treatment',8,9,0.5,0.75,0,'LON','failure','2026-12-21T14:32:47.149329Z',NULL,NULL,NULL,'{"severity":"severe"}');
INSERT INTO "patients" VALUES(4,5,'P4','p4','2026-12-21T14:32:47.157192Z','control',10,11,0.5,0.5,0,'MAN','success','2026-12-21T14:32:47.169403Z',NULL,NULL,NULL,'{"severity":"mild"}');
INSERT INTO "patients" VALUES(4,6,'P5','p5','2026-12-21T14:32:47.176174Z','treatment',12,13,0.5,0.75,0,'MAN','success','2026-12-21T14:32:47.181133Z',NULL,NULL,NULL,'{"severity":"severe"}');
INSERT INTO "patients" VALUES(4,7,'P6','p6','2026-12-21T14:32:47.186011Z','treatment',14,15,0.5,0.75,0,'LON','failure','2026-12-21T14:32:47.194347Z',NULL,NULL,NULL,'{"severity":"mild"}');
INSERT INTO "patients" VALUES(4,8,'P7','p7','2026-12-21T14:32:47.199695Z','treatment',16,17,0.5,0.25,0,'MAN','success','2026-12-21T14:32:47.209202Z',NULL,NULL,NULL,'{"severity":"severe"}');
INSERT INTO "patients" VALUES(4,9,'P8','p8','2026-12-21T14:32:47.216043Z','treatment',18,19,4.94428514826561082973e-01,2.47214257413280541486e-01,0,'MAN','success','2026-12-21T14:32:47.226053Z',NULL,NULL,NULL,'{"severity":"mild"}');
INSERT INTO "patients" VALUES(4,10,'M1','m1','2026-12-21T14:32:47.234674Z','control',20,NULL,4.94428514826561082973e-01,2.47214257413280541486e-01,1,'LON',NULL,NULL,NULL,NULL,NULL,'{"severity":"mild"}');
INSERT INTO "patients" VALUES(5,1,'P1','p1','2026-12-21T14:32:47.267932Z','control',2,3,0.5,0.5,0,'MAN','success','2026-12-21T14:32:47.278654Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(5,2,'P2','p2','2026-12-21T14:32:47.286847Z','control',4,5,0.5,6.66666666666666629659e-01,0,'LON','success','2026-12-21T14:32:47.295000Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(5,3,'P3','p3','2026-12-21T14:32:47.306918Z','treatment',6,7,0.5,1.0,0,'MAN','failure','2026-12-21T14:32:47.317824Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(5,4,'P4','p4','2026-12-21T14:32:47.326891Z','treatment',8,9,0.5,1.0,0,'LON','success','2026-12-21T14:32:47.334769Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(5,5,'P5','p5','2026-12-21T14:32:47.345290Z','control',10,11,0.5,0.5,0,'MAN','success','2026-12-21T14:32:47.354095Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(5,6,'P6','p6','2026-12-21T14:32:47.361512Z','treatment',12,13,0.5,0.75,0,'LON','failure','2026-12-21T14:32:47.366273Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(5,7,'P7','p7','2026-12-21T14:32:47.370242Z','treatment',14,15,0.5,0.5,0,'MAN','success','2026-12-21T14:32:47.374844Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(5,8,'P8','p8','2026-12-21T14:32:47.403041Z','treatment',18,19,0.5,0.25,0,'LON','success','2026-12-21T14:32:47.410169Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(5,9,'P9','p9','2026-12-21T14:32:47.413882Z','treatment',20,21,0.5,0.25,0,'MAN','failure','2026-12-21T14:32:47.418127Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(5,10,'P10','p10','2026-12-21T14:32:47.424278Z','control',22,23,0.5,0.25,0,'LON','success','2026-12-21T14:32:47.429095Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(5,11,'P11','p11','2026-12-21T14:32:47.433848Z','treatment',24,25,0.5,0.25,0,'MAN','success','2026-12-21T14:32:47.439044Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(5,12,'P12','p12','2026-12-21T14:32:47.444354Z','control',26,27,0.5,0.25,0,'LON','failure','2026-12-21T14:32:47.448512Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(5,13,'P13','p13','2026-12-21T14:32:47.453871Z','treatment',28,29,3.50383805611312215688e-01,1.75191902805656107844e-01,0,'MAN','success','2026-12-21T14:32:47.459492Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(5,14,'P14','p14','2026-12-21T14:32:47.464217Z','control',30,31,0.373553387401568,0.186776693700784,0,'LON','success','2026-12-21T14:32:47.468933Z',NULL,NULL,NULL,NULL);
CREATE TABLE postmarks (
	trial_id INTEGER NOT NULL, 
	entry INTEGER NOT NULL, 
	PRIMARY KEY (trial_id)
);
CREATE TABLE seals (
	trial_id INTEGER NOT NULL, 
	name TEXT NOT NULL, 
	digest TEXT NOT NULL, 
	PRIMARY KEY (trial_id, name), 
	FOREIGN KEY(trial_id) REFERENCES trials (id)
);
INSERT INTO "seals" VALUES(1,'trial','3a1be3d6819646fa');
INSERT INTO "seals" VALUES(1,'end','40 8372a45735f87358b0ac86773705618484eac88d90c41785606ea68a87b4a2f8 2f72537550b75341');
INSERT INTO "seals" VALUES(1,'sites:lon','f5cc80dee874643d');
INSERT INTO "seals" VALUES(1,'all sites','3d879cb7d8c3e495');
INSERT INTO "seals" VALUES(1,'shipments:3','50d5fc1e46c43489');
INSERT INTO "seals" VALUES(1,'all shipments','c38bc96a45257fbe');
INSERT INTO "seals" VALUES(1,'kits:K076-8457','137ac89048411ac8');
INSERT INTO "seals" VALUES(1,'kits:K199-7441','3b313cfb0ec1abc7');
INSERT INTO "seals" VALUES(1,'kits:K246-9318','843446e1b599020e');
INSERT INTO "seals" VALUES(1,'kits:K279-3758','2f3a13a314ece4f9');
INSERT INTO "seals" VALUES(1,'kits:K614-2412','86b3efb06d6f0ec3');
INSERT INTO "seals" VALUES(1,'kits:K622-9882','8e1a0e1a64aec9bd');
INSERT INTO "seals" VALUES(1,'kits:K661-0323','6213e3646420a1e0');
INSERT INTO "seals" VALUES(1,'kits:K688-3781','42af938bcececed0');
INSERT INTO "seals" VALUES(1,'kits:K775-8776','025bb8c3d070362b');
INSERT INTO "seals" VALUES(1,'kits:K785-2312','06d2fec93de4ac26');
INSERT INTO "seals" VALUES(1,'kits:K827-3404','2b6c7509ff298c23');
INSERT INTO "seals" VALUES(1,'kits:K996-5553','acae8d15003a6d5f');
INSERT INTO "seals" VALUES(1,'kits:K013-7609','24e2630122e7580d');
INSERT INTO "seals" VALUES(1,'kits:K068-5598','e86f728a2a9e4165');
INSERT INTO "seals" VALUES(1,'kits:K205-5271','da2f820eb3401d99');
INSERT INTO "seals" VALUES(1,'kits:K235-9438','79182df6376e737d');
INSERT INTO "seals" VALUES(1,'kits:K320-7718','1e36085f52e8120b');
INSERT INTO "seals" VALUES(1,'kits:K385-1258','653c71c2833947ad');
INSERT INTO "seals" VALUES(1,'kits:K397-9809','5ead2d6bf7b61503');
INSERT INTO "seals" VALUES(1,'kits:K575-2134','531707af9ae8b8c4');
INSERT INTO "seals" VALUES(1,'kits:K610-2427','95bb92b1b532f216');
INSERT INTO "seals" VALUES(1,'kits:K631-4961','1545a0bbba16e24c');
INSERT INTO "seals" VALUES(1,'kits:K750-9918','4dd9b871679816b6');
INSERT INTO "seals" VALUES(1,'kits:K811-0523','717993121275d5d1');
INSERT INTO "seals" VALUES(1,'packed:3','679d5a00adac24d0');
INSERT INTO "seals" VALUES(1,'shelf:LON:treatment','b3572493aa07e879');
INSERT INTO "seals" VALUES(1,'shelved from:LON','6839af23b39e2293');
INSERT INTO "seals" VALUES(1,'shelf:LON:control','994799f40cb363df');
INSERT INTO "seals" VALUES(1,'sites:man','53ec2650b084c513');
INSERT INTO "seals" VALUES(1,'shipments:6','7a614d4ee09e3716');
INSERT INTO "seals" VALUES(1,'kits:K034-3802','99e52dd41c2560db');
INSERT INTO "seals" VALUES(1,'kits:K036-5243','223143999a2674e0');
INSERT INTO "seals" VALUES(1,'kits:K172-5750','b7bca78dca49f1f4');
INSERT INTO "seals" VALUES(1,'kits:K234-4405','656671e545abda11');
INSERT INTO "seals" VALUES(1,'kits:K458-8621','934748a9a2c27699');
INSERT INTO "seals" VALUES(1,'kits:K551-9856','d18b65f3878a70fe');
INSERT INTO "seals" VALUES(1,'kits:K561-2292','daf471384ff077b2');
INSERT INTO "seals" VALUES(1,'kits:K734-0574','2ec995b3c16d0fd8');
INSERT INTO "seals" VALUES(1,'kits:K854-3737','e4b36283f73538f5');
INSERT INTO "seals" VALUES(1,'kits:K887-3217','a9358fc59ae0960f');
INSERT INTO "seals" VALUES(1,'kits:K917-9132','6944714cad11cad3');
INSERT INTO "seals" VALUES(1,'kits:K927-3184','71e5de9bed3ffcf1');
INSERT INTO "seals" VALUES(1,'kits:K004-7866','d256ef280e30d016');
INSERT INTO "seals" VALUES(1,'kits:K096-8612','11e66e1bff7f7ccd');
INSERT INTO "seals" VALUES(1,'kits:K166-3722','db45cf10cf5ec214');
INSERT INTO "seals" VALUES(1,'kits:K178-2521','14982872090d64f6');
INSERT INTO "seals" VALUES(1,'kits:K198-7708','49036e4dd19fac94');
INSERT INTO "seals" VALUES(1,'kits:K313-4308','696cdf949f6ebcb7');
INSERT INTO "seals" VALUES(1,'kits:K553-1197','b9c43e5035ea2201');
INSERT INTO "seals" VALUES(1,'kits:K620-7738','a97fad3663a2bc73');
INSERT INTO "seals" VALUES(1,'kits:K636-3094','02c2421ad6daf388');
INSERT INTO "seals" VALUES(1,'kits:K670-6150','6b1c4a90d3d0830e');
INSERT INTO "seals" VALUES(1,'kits:K925-1932','d5bc4bbea9724b76');
INSERT INTO "seals" VALUES(1,'kits:K959-4373','d1eee44ceff36956');
INSERT INTO "seals" VALUES(1,'packed:6','264163e3d6b32c24');
INSERT INTO "seals" VALUES(1,'shelf:MAN:treatment','5f79c1fba554a005');
INSERT INTO "seals" VALUES(1,'shelved from:MAN','2219056296b0dd66');
INSERT INTO "seals" VALUES(1,'shelf:MAN:control','d4cb6393111ee5c0');
INSERT INTO "seals" VALUES(1,'accounts:9','b682bc87cc9e073f');
INSERT INTO "seals" VALUES(1,'all accounts','a9a17ccd08a8c859');
INSERT INTO "seals" VALUES(1,'active:lon-nurse','3313f6bed2a2211a');
INSERT INTO "seals" VALUES(1,'accounts:10','35b7bb13bba66c4a');
INSERT INTO "seals" VALUES(1,'patients:1','1338829356addbc1');
INSERT INTO "seals" VALUES(1,'id:p1','d904f97e24baef89');
INSERT INTO "seals" VALUES(1,'patients:2','2c8c539ed221b7bc');
INSERT INTO "seals" VALUES(1,'id:p2','0cfb45293c7cd738');
INSERT INTO "seals" VALUES(1,'patients:3','269c025feac92783');
INSERT INTO "seals" VALUES(1,'id:p3','02f2c231361b6e3b');
INSERT INTO "seals" VALUES(1,'patients:4','7bc2160041c0242e');
INSERT INTO "seals" VALUES(1,'id:p4','d0f77d8fb46939fb');
INSERT INTO "seals" VALUES(1,'patients:5','4f3f7738f1fd87d5');
INSERT INTO "seals" VALUES(1,'id:p5','899ba31dfb7cb3f6');
INSERT INTO "seals" VALUES(1,'patients:6','3268c8f7cb7d46bc');
INSERT INTO "seals" VALUES(1,'id:p6','1c79a3d5f3a9a4a6');
INSERT INTO "seals" VALUES(1,'patients:7','7fef134827644989');
INSERT INTO "seals" VALUES(1,'id:p7','2fd45850d21b1198');
INSERT INTO "seals" VALUES(1,'patients:8','77060b0f90628c0d');
INSERT INTO "seals" VALUES(1,'id:p8','098249da76109dc1');
INSERT INTO "seals" VALUES(1,'patients:9','c9fdb6d3a6e8fdb3');
INSERT INTO "seals" VALUES(1,'id:p9','3313f6bed2a2211a');
INSERT INTO "seals" VALUES(2,'trial','b045ddd55152e4ca');
INSERT INTO "seals" VALUES(2,'end','41 827e75762f74d9a981c21516fb1c16b9b42fa7fe128c5e65882d4a1363991729 088274bdb26c40d5');
INSERT INTO "seals" VALUES(2,'patients:1','63252ab9dc6b50de');
INSERT INTO "seals" VALUES(2,'id:p1','d904f97e24baef89');
INSERT INTO "seals" VALUES(2,'patients:2','27f007838940d5a9');
INSERT INTO "seals" VALUES(2,'id:p2','0cfb45293c7cd738');
INSERT INTO "seals" VALUES(2,'patients:3','ae09cb4697717f75');
INSERT INTO "seals" VALUES(2,'id:p3','02f2c231361b6e3b');
INSERT INTO "seals" VALUES(2,'patients:4','885026082dc1f0ce');
INSERT INTO "seals" VALUES(2,'id:p4','d0f77d8fb46939fb');
INSERT INTO "seals" VALUES(2,'patients:5','8abfffa99bd560a7');
INSERT INTO "seals" VALUES(2,'id:p5','899ba31dfb7cb3f6');
INSERT INTO "seals" VALUES(2,'patients:6','6db02e0109f981ff');
INSERT INTO "seals" VALUES(2,'id:p6','1c79a3d5f3a9a4a6');
INSERT INTO "seals" VALUES(2,'patients:7','c534e75f46bab066');
INSERT INTO "seals" VALUES(2,'id:p7','2fd45850d21b1198');
INSERT INTO "seals" VALUES(2,'patients:8','43c0258ed4719843');
INSERT INTO "seals" VALUES(2,'id:p8','098249da76109dc1');
INSERT INTO "seals" VALUES(2,'patients:9','896fb22b90fde7ad');
INSERT INTO "seals" VALUES(2,'id:p9','3313f6bed2a2211a');
INSERT INTO "seals" VALUES(2,'patients:10','5a70893b008d8dbb');
INSERT INTO "seals" VALUES(2,'id:p10','3b39d3f2d0b00db7');
INSERT INTO "seals" VALUES(2,'patients:11','3dbc75187fd3d252');
INSERT INTO "seals" VALUES(2,'id:p11','54d72f46facbf118');
INSERT INTO "seals" VALUES(2,'patients:12','74f6f554ab29c598');
INSERT INTO "seals" VALUES(2,'id:p12','4b82ecd3a616120d');
INSERT INTO "seals" VALUES(2,'patients:13','781649a4abadf12c');
INSERT INTO "seals" VALUES(2,'id:p13','ac9d72bfaa109a4e');
INSERT INTO "seals" VALUES(2,'patients:14','4d65523407bddd23');
INSERT INTO "seals" VALUES(2,'id:p14','82d57bb235936343');
INSERT INTO "seals" VALUES(2,'patients:15','4ef74be3060826a3');
INSERT INTO "seals" VALUES(2,'id:p15','4f11d17c11caa113');
INSERT INTO "seals" VALUES(3,'trial','0226d852b3a10d5c');
INSERT INTO "seals" VALUES(3,'end','33 5234fb39d4d9cca212c9b4ec86965d08326719f0123b9059e87b352580b72583 ae4816be760267c1');
INSERT INTO "seals" VALUES(3,'sites:lon','f5cc80dee874643d');
INSERT INTO "seals" VALUES(3,'all sites','3d879cb7d8c3e495');
INSERT INTO "seals" VALUES(3,'shipments:3','0a03bdda40f175e8');
INSERT INTO "seals" VALUES(3,'all shipments','988713f77e8caf71');
INSERT INTO "seals" VALUES(3,'kits:K166-3813','0a9d8585a03b1841');
INSERT INTO "seals" VALUES(3,'kits:K236-7602','0062e2a8baed6728');
INSERT INTO "seals" VALUES(3,'kits:K283-6955','a64d5371499224ac');
INSERT INTO "seals" VALUES(3,'kits:K336-7442','6b2569ae8a901750');
INSERT INTO "seals" VALUES(3,'kits:K442-0769','9137873afa07662e');
INSERT INTO "seals" VALUES(3,'kits:K668-9379','4abd9f52296d1889');
INSERT INTO "seals" VALUES(3,'kits:K824-1280','f1b58ddadd5b88fe');
INSERT INTO "seals" VALUES(3,'kits:K830-2043','4e31d4234cf7961c');
INSERT INTO "seals" VALUES(3,'kits:K888-0578','0ffdfabf1a70b3d8');
INSERT INTO "seals" VALUES(3,'kits:K066-8698','5bfb3de8f79376cb');
INSERT INTO "seals" VALUES(3,'kits:K338-1479','e641eb668a1e21b5');
INSERT INTO "seals" VALUES(3,'kits:K423-8901','0579a98777b4607e');
INSERT INTO "seals" VALUES(3,'kits:K432-7516','68fd368e09a5d55d');
INSERT INTO "seals" VALUES(3,'kits:K775-5702','a01fcbcee1935acd');
INSERT INTO "seals" VALUES(3,'kits:K859-5138','47e90699726f22d3');
INSERT INTO "seals" VALUES(3,'kits:K864-1037','453d3b9ef8ec02cb');
INSERT INTO "seals" VALUES(3,'kits:K915-5531','06a267bafe6ad627');
INSERT INTO "seals" VALUES(3,'kits:K985-8964','ade4220fed82b5f2');
INSERT INTO "seals" VALUES(3,'packed:3','559384fe0e3f86bd');
INSERT INTO "seals" VALUES(3,'shelf:LON:control','699c717920fb5b5f');
INSERT INTO "seals" VALUES(3,'shelved from:LON','6f4f41a9ac2694ae');
INSERT INTO "seals" VALUES(3,'shelf:LON:treatment','ae73873bec12922d');
INSERT INTO "seals" VALUES(3,'sites:man','53ec2650b084c513');
INSERT INTO "seals" VALUES(3,'shipments:5','74e3e95486b5c85c');
INSERT INTO "seals" VALUES(3,'kits:K094-6943','5f3b53955d81e3ba');
INSERT INTO "seals" VALUES(3,'kits:K256-5829','f1a9aead289f06ba');
INSERT INTO "seals" VALUES(3,'kits:K466-8573','a4f485ff483535aa');
INSERT INTO "seals" VALUES(3,'kits:K525-9168','59c1d7ebda0f7b8f');
INSERT INTO "seals" VALUES(3,'kits:K551-2732','6d1cfdaf662146ad');
INSERT INTO "seals" VALUES(3,'kits:K638-3669','f6c64c9cb6d673f6');
INSERT INTO "seals" VALUES(3,'kits:K675-1148','9caa7c12d34b8811');
INSERT INTO "seals" VALUES(3,'kits:K898-5666','e0d13bc7faf555d2');
INSERT INTO "seals" VALUES(3,'kits:K958-3795','c81726030fa2b843');
INSERT INTO "seals" VALUES(3,'kits:K037-7178','a185757418d1ff2c');
INSERT INTO "seals" VALUES(3,'kits:K083-6687','318f81b544a6b279');
INSERT INTO "seals" VALUES(3,'kits:K116-4845','8378308fead78509');
INSERT INTO "seals" VALUES(3,'kits:K153-3243','620495f971ae20a8');
INSERT INTO "seals" VALUES(3,'kits:K154-4187','e9a6a889da595f8e');
INSERT INTO "seals" VALUES(3,'kits:K343-0211','caf8cba1e0c817fe');
INSERT INTO "seals" VALUES(3,'kits:K490-7239','d1be1d9d01d885eb');
INSERT INTO "seals" VALUES(3,'kits:K700-4771','66aed188b68d170d');
INSERT INTO "seals" VALUES(3,'kits:K901-6607','bb58be3092dd6ea9');
INSERT INTO "seals" VALUES(3,'packed:5','b21e3293e5d2d8f8');
INSERT INTO "seals" VALUES(3,'shelf:MAN:control','1aa43ff2181328d4');
INSERT INTO "seals" VALUES(3,'shelved from:MAN','c6602f1b228ca5a9');
INSERT INTO "seals" VALUES(3,'shelf:MAN:treatment','3b6e385930977106');
INSERT INTO "seals" VALUES(3,'patients:1','67d8c65e02905f9b');
INSERT INTO "seals" VALUES(3,'id:p1','02f2c231361b6e3b');
INSERT INTO "seals" VALUES(3,'patients:2','f241dafb972a9fcd');
INSERT INTO "seals" VALUES(3,'id:p2','0cfb45293c7cd738');
INSERT INTO "seals" VALUES(3,'patients:3','974f7bd495e4f002');
INSERT INTO "seals" VALUES(3,'id:p3','d904f97e24baef89');
INSERT INTO "seals" VALUES(3,'patients:4','dc6b4d95b3be64b5');
INSERT INTO "seals" VALUES(3,'id:p4','d0f77d8fb46939fb');
INSERT INTO "seals" VALUES(3,'patients:5','b88b453882a35f79');
INSERT INTO "seals" VALUES(3,'id:p5','899ba31dfb7cb3f6');
INSERT INTO "seals" VALUES(3,'shipments:16','135b0e8171e2bcf4');
INSERT INTO "seals" VALUES(3,'kits:K080-6622','900ec33e7b0ba6c3');
INSERT INTO "seals" VALUES(3,'kits:K347-2646','84d71666d9b6d48c');
INSERT INTO "seals" VALUES(3,'packed:16','71afbd6dd6feb23d');
INSERT INTO "seals" VALUES(3,'accounts:22','099fc4f413779e70');
INSERT INTO "seals" VALUES(3,'all accounts','f2c2bbf7eb7aecda');
INSERT INTO "seals" VALUES(3,'active:night','f2c2bbf7eb7aecda');
INSERT INTO "seals" VALUES(4,'trial','6497acd71a441b38');
INSERT INTO "seals" VALUES(4,'end','22 fcb9e2c95517ea58b3e28939d0b28dcf1deddd4c0e202bc8de68a87d4914ebcc 1dcc22ba3b9309e4');
INSERT INTO "seals" VALUES(4,'patients:1','7d12c63ad1e4848e');
INSERT INTO "seals" VALUES(4,'id:p0','d904f97e24baef89');
INSERT INTO "seals" VALUES(4,'tallies:site=lon','8e374f3c27818114');
INSERT INTO "seals" VALUES(4,'tallies:severity=mild','5cfb53dd21c994a0');
INSERT INTO "seals" VALUES(4,'patients:2','56cd900ad257f4bb');
INSERT INTO "seals" VALUES(4,'id:p1','0cfb45293c7cd738');
INSERT INTO "seals" VALUES(4,'tallies:site=man','173ec41b4088c18e');
INSERT INTO "seals" VALUES(4,'tallies:severity=severe','24cfb1f7b9c7c232');
INSERT INTO "seals" VALUES(4,'patients:3','867a277413a127c6');
INSERT INTO "seals" VALUES(4,'id:p2','02f2c231361b6e3b');
INSERT INTO "seals" VALUES(4,'patients:4','cb329b519b5229cb');
INSERT INTO "seals" VALUES(4,'id:p3','d0f77d8fb46939fb');
INSERT INTO "seals" VALUES(4,'patients:5','d507914631a0f128');
INSERT INTO "seals" VALUES(4,'id:p4','899ba31dfb7cb3f6');
INSERT INTO "seals" VALUES(4,'patients:6','ce1242908cd37900');
INSERT INTO "seals" VALUES(4,'id:p5','1c79a3d5f3a9a4a6');
INSERT INTO "seals" VALUES(4,'patients:7','df2e41b3d2024f5b');
INSERT INTO "seals" VALUES(4,'id:p6','2fd45850d21b1198');
INSERT INTO "seals" VALUES(4,'patients:8','591e9f704361da53');
INSERT INTO "seals" VALUES(4,'id:p7','098249da76109dc1');
INSERT INTO "seals" VALUES(4,'patients:9','e46c85cd168b90d7');
INSERT INTO "seals" VALUES(4,'id:p8','3313f6bed2a2211a');
INSERT INTO "seals" VALUES(4,'patients:10','d570168fe6aa09aa');
INSERT INTO "seals" VALUES(4,'id:m1','3b39d3f2d0b00db7');
INSERT INTO "seals" VALUES(5,'trial','845adbeb3580bbe0');
INSERT INTO "seals" VALUES(5,'end','35 0b15d2ad594fa28fe24cf4e77e0ea4d71093b425e953fbd6289f55e13021e771 1617b6dfe2f2f15f');
INSERT INTO "seals" VALUES(5,'patients:1','94c4300657f4de98');
INSERT INTO "seals" VALUES(5,'id:p1','d904f97e24baef89');
INSERT INTO "seals" VALUES(5,'patients:2','16dc84535d69835e');
INSERT INTO "seals" VALUES(5,'id:p2','0cfb45293c7cd738');
INSERT INTO "seals" VALUES(5,'patients:3','c867754226f42a26');
INSERT INTO "seals" VALUES(5,'id:p3','02f2c231361b6e3b');
INSERT INTO "seals" VALUES(5,'patients:4','aa82b0b9ef3ab25c');
INSERT INTO "seals" VALUES(5,'id:p4','d0f77d8fb46939fb');
INSERT INTO "seals" VALUES(5,'patients:5','e34ee6e091b2ae23');
INSERT INTO "seals" VALUES(5,'id:p5','899ba31dfb7cb3f6');
INSERT INTO "seals" VALUES(5,'patients:6','d44ee054b80e0a97');
INSERT INTO "seals" VALUES(5,'id:p6','1c79a3d5f3a9a4a6');
INSERT INTO "seals" VALUES(5,'patients:7','85adfd42f964a928');
INSERT INTO "seals" VALUES(5,'id:p7','2fd45850d21b1198');
INSERT INTO "seals" VALUES(5,'patients:8','6cc65984f3b7ac41');
INSERT INTO "seals" VALUES(5,'id:p8','098249da76109dc1');
INSERT INTO "seals" VALUES(5,'patients:9','3e2ca36bd0cf8761');
INSERT INTO "seals" VALUES(5,'id:p9','3313f6bed2a2211a');
INSERT INTO "seals" VALUES(5,'patients:10','20c5c75cf6fe1878');
INSERT INTO "seals" VALUES(5,'id:p10','3b39d3f2d0b00db7');
INSERT INTO "seals" VALUES(5,'patients:11','e39ede2b5c8b84b8');
INSERT INTO "seals" VALUES(5,'id:p11','54d72f46facbf118');
INSERT INTO "seals" VALUES(5,'patients:12','b1564709a8fb966d');
INSERT INTO "seals" VALUES(5,'id:p12','4b82ecd3a616120d');
INSERT INTO "seals" VALUES(5,'patients:13','7db109ed56bff27d');
INSERT INTO "seals" VALUES(5,'id:p13','ac9d72bfaa109a4e');
INSERT INTO "seals" VALUES(5,'patients:14','cfda533cf2de5d6f');
INSERT INTO "seals" VALUES(5,'id:p14','82d57bb235936343');
CREATE TABLE seeds (
	trial_id INTEGER NOT NULL, 
	seed TEXT NOT NULL, 
	PRIMARY KEY (trial_id), 
	FOREIGN KEY(trial_id) REFERENCES trials (id)
);
INSERT INTO "seeds" VALUES(1,'rehearsal');
INSERT INTO "seeds" VALUES(2,'rehearsal');
INSERT INTO "seeds" VALUES(3,'rehearsal');
INSERT INTO "seeds" VALUES(4,'rehearsal');
INSERT INTO "seeds" VALUES(5,'rehearsal');
CREATE TABLE sessions (
	key_hash TEXT NOT NULL, 
	trial_id INTEGER NOT NULL, 
	account INTEGER NOT NULL, 
	started_at TEXT NOT NULL, 
	seen_at TEXT NOT NULL, 
	PRIMARY KEY (key_hash)
);
CREATE TABLE shipments (
	trial_id INTEGER NOT NULL, 
	entry INTEGER NOT NULL, 
	shipment TEXT NOT NULL, 
	site TEXT NOT NULL, 
	lot TEXT, 
	expires TEXT, 
	PRIMARY KEY (trial_id, entry), 
	FOREIGN KEY(trial_id) REFERENCES trials (id)
);
INSERT INTO "shipments" VALUES(1,3,'S1','LON',NULL,NULL);
INSERT INTO "shipments" VALUES(1,6,'S2','MAN',NULL,NULL);
INSERT INTO "shipments" VALUES(3,3,'S1','LON','L1','2999-12-31');
INSERT INTO "shipments" VALUES(3,5,'S2','MAN','L1','2999-12-31');
INSERT INTO "shipments" VALUES(3,16,'S3','LON',NULL,NULL);
CREATE TABLE sites (
	trial_id INTEGER NOT NULL, 
	site_key TEXT NOT NULL, 
	site TEXT NOT NULL, closed BOOLEAN DEFAULT 0 NOT NULL, 
	PRIMARY KEY (trial_id, site_key), 
	FOREIGN KEY(trial_id) REFERENCES trials (id)
);
INSERT INTO "sites" VALUES(1,'lon','LON',0);
INSERT INTO "sites" VALUES(1,'man','MAN',0);
INSERT INTO "sites" VALUES(3,'lon','LON',0);
INSERT INTO "sites" VALUES(3,'man','MAN',0);
CREATE TABLE tallies (
	trial_id INTEGER NOT NULL, 
	level TEXT NOT NULL, 
	n0 INTEGER NOT NULL, 
	n1 INTEGER NOT NULL, 
	PRIMARY KEY (trial_id, level), 
	FOREIGN KEY(trial_id) REFERENCES trials (id)
);
INSERT INTO "tallies" VALUES(4,'site=lon',2,2);
INSERT INTO "tallies" VALUES(4,'severity=mild',3,3);
INSERT INTO "tallies" VALUES(4,'site=man',2,4);
INSERT INTO "tallies" VALUES(4,'severity=severe',1,3);
CREATE TABLE trials (
	id INTEGER NOT NULL, 
	name TEXT NOT NULL, 
	name_key TEXT NOT NULL, 
	design TEXT NOT NULL, 
	seed_commitment TEXT NOT NULL, 
	state TEXT NOT NULL, 
	rehearsal BOOLEAN NOT NULL, 
	ever_locked BOOLEAN NOT NULL, 
	rule_version INTEGER NOT NULL, 
	entries INTEGER NOT NULL, 
	n0 INTEGER NOT NULL, 
	n1 INTEGER NOT NULL, 
	m0 INTEGER NOT NULL, 
	m1 INTEGER NOT NULL, 
	s0 INTEGER NOT NULL, 
	s1 INTEGER NOT NULL, size INTEGER DEFAULT '0' NOT NULL, first_lock INTEGER DEFAULT '0' NOT NULL, last_lock INTEGER DEFAULT '0' NOT NULL, last_look INTEGER DEFAULT '0' NOT NULL, planned_look INTEGER DEFAULT '0' NOT NULL, stopped BOOLEAN DEFAULT 0 NOT NULL, missing INTEGER DEFAULT '0' NOT NULL, withdrawn INTEGER DEFAULT '0' NOT NULL, flagged INTEGER DEFAULT '0' NOT NULL, 
	PRIMARY KEY (id), 
	CONSTRAINT trials_name UNIQUE (name_key)
);
INSERT INTO "trials" VALUES(1,'BLIND','blind','{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"double","name":"BLIND","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20}','1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e','open',1,0,1,40,4,5,4,5,3,3,20,0,0,39,0,0,0,1,1);
INSERT INTO "trials" VALUES(2,'DONE','done','{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"open","name":"DONE","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20}','1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e','locked',1,1,1,41,7,8,7,8,5,5,20,34,38,41,0,0,0,0,0);
INSERT INTO "trials" VALUES(3,'SLIPS','slips','{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"double","name":"SLIPS","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20}','1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e','closed',1,0,1,33,3,2,2,2,2,1,24,0,0,0,0,0,1,0,0);
INSERT INTO "trials" VALUES(4,'FACTORS','factors','{"allocation":{"balance":["site","severity"],"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","smoothing":2,"target":"rshir-score","update_every":4,"zero_variance":"equal"},"analysis":{"adjust_for":["severity"],"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"open","eligibility":["Adult"],"factors":{"severity":["mild","severe"]},"name":"FACTORS","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20}','1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e','open',1,0,2,22,4,6,3,6,2,4,20,0,0,0,0,0,0,0,0);
INSERT INTO "trials" VALUES(5,'LOOKS','looks','{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":999,"test":"rerandomization"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"open","monitoring":{"futility":0.1,"looks":[6,12],"spending":"pocock"},"name":"LOOKS","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20}','1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e','closed',1,0,2,35,6,8,6,8,5,5,20,0,0,33,2,1,0,0,0);
CREATE UNIQUE INDEX patients_by_key ON patients (patient_key, trial_id);
CREATE INDEX ledger_by_kind ON ledger (kind, trial_id, number);
CREATE TRIGGER ledger_no_update BEFORE UPDATE ON ledger BEGIN SELECT RAISE(ABORT, 'ledger is append-only'); END;
CREATE TRIGGER ledger_no_delete BEFORE DELETE ON ledger BEGIN SELECT RAISE(ABORT, 'ledger is append-only'); END;
CREATE TRIGGER ledger_no_replace BEFORE INSERT ON ledger WHEN EXISTS (SELECT 1 FROM ledger WHERE trial_id = NEW.trial_id AND number = NEW.number) BEGIN SELECT RAISE(ABORT, 'ledger is append-only'); END;
CREATE TRIGGER seeds_no_update BEFORE UPDATE ON seeds BEGIN SELECT RAISE(ABORT, 'seeds is append-only'); END;
CREATE TRIGGER seeds_no_delete BEFORE DELETE ON seeds BEGIN SELECT RAISE(ABORT, 'seeds is append-only'); END;
CREATE TRIGGER seeds_no_replace BEFORE INSERT ON seeds WHEN EXISTS (SELECT 1 FROM seeds WHERE trial_id = NEW.trial_id) BEGIN SELECT RAISE(ABORT, 'seeds is append-only'); END;
CREATE INDEX kits_by_site ON kits (site, state);
CREATE INDEX kits_by_shipment ON kits (entry);
CREATE INDEX messages_to_try ON messages (next_try);
CREATE INDEX patients_by_block ON patients ((sequence / 512), trial_id, patient_key);
CREATE INDEX patients_by_site ON patients (site, (sequence / 512), trial_id, patient_key);
CREATE INDEX pending_by_block ON patients ((sequence / 512), trial_id, patient_key) WHERE outcome IS NULL;
CREATE INDEX pending_by_site ON patients (site, (sequence / 512), trial_id, patient_key) WHERE outcome IS NULL;
CREATE INDEX ledger_by_deed ON ledger ((actor || '	' || login || '	' || kind), trial_id, number);
CREATE INDEX ledger_by_subject ON ledger (CAST(CAST(substr(replace(payload, '"sequence":"', ''), instr(replace(payload, '"sequence":"', ''), '"sequence":') + 11, 9) AS INTEGER) AS TEXT), trial_id);
COMMIT;
