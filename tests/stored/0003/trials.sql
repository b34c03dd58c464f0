BEGIN TRANSACTION;
CREATE TABLE accounts (
	trial_id INTEGER NOT NULL, 
	entry INTEGER NOT NULL, 
	name TEXT NOT NULL, 
	role TEXT NOT NULL, 
	token_hash TEXT NOT NULL, 
	site TEXT, 
	revoked BOOLEAN NOT NULL, 
	PRIMARY KEY (trial_id, entry), 
	CONSTRAINT accounts_token UNIQUE (token_hash), 
	FOREIGN KEY(trial_id) REFERENCES trials (id)
);
INSERT INTO "accounts" VALUES(1,9,'lon-nurse','coordinator','4196998c6bf65aac9deb4dfdb519c272dc5828eb6dbceb093f09f71fad83e60b','LON',0);
INSERT INTO "accounts" VALUES(1,10,'watcher','monitor','37180fb8002f1ef6f20d464f7777903e48c645215faa272c6a39a9da1812e478',NULL,1);
INSERT INTO "accounts" VALUES(3,22,'night','on-call','3e57e39516cf4e5090e69d73fd7a5166ee4848ebf66d97581a76cf543d001a17',NULL,0);
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL, 
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('0003');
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
INSERT INTO "kits" VALUES(1,'K005-3990','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K100-0312','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K170-0603','LON','S1','control','used',3,2,NULL);
INSERT INTO "kits" VALUES(1,'K182-8729','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K248-1712','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K292-3063','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K301-9489','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K317-1632','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K332-9179','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K475-7895','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K896-0486','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K935-7030','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K029-7689','LON','S1','treatment','used',3,6,NULL);
INSERT INTO "kits" VALUES(1,'K232-3935','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K284-9669','LON','S1','treatment','used',3,4,NULL);
INSERT INTO "kits" VALUES(1,'K414-4609','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K425-0151','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K561-6411','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K699-4390','LON','S1','treatment','used',3,8,NULL);
INSERT INTO "kits" VALUES(1,'K850-8099','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K865-8443','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K871-2136','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K962-2232','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K966-5598','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K270-5614','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K284-0583','MAN','S2','control','used',6,1,NULL);
INSERT INTO "kits" VALUES(1,'K290-9388','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K401-6818','MAN','S2','control','used',6,5,NULL);
INSERT INTO "kits" VALUES(1,'K476-3463','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K505-6012','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K581-3465','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K733-4727','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K751-8132','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K892-5736','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K899-8785','MAN','S2','control','damaged',6,1,'Vial cracked');
INSERT INTO "kits" VALUES(1,'K960-0753','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K042-0943','MAN','S2','treatment','damaged',6,NULL,'Crushed');
INSERT INTO "kits" VALUES(1,'K069-3817','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K202-3703','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K245-8742','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K300-4013','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K412-7342','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K496-0061','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K599-7002','MAN','S2','treatment','used',6,3,NULL);
INSERT INTO "kits" VALUES(1,'K685-5679','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K714-9166','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K747-7644','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K994-4702','MAN','S2','treatment','used',6,7,NULL);
INSERT INTO "kits" VALUES(3,'K112-8058','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K181-4255','LON','S1','control','used',3,2,NULL);
INSERT INTO "kits" VALUES(3,'K252-3971','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K463-0364','LON','S1','control','used',3,5,NULL);
INSERT INTO "kits" VALUES(3,'K583-0886','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K596-6217','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K706-5605','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K768-5787','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K830-9153','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K257-4846','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K258-7575','LON','S1','treatment','used',3,4,NULL);
INSERT INTO "kits" VALUES(3,'K278-1638','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K293-5642','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K352-1112','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K423-5956','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K464-0785','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K913-8793','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K946-8441','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K023-3254','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K128-9029','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K240-2230','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K274-3581','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K315-6059','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K652-8480','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K691-8535','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K802-2007','MAN','S2','control','used',5,1,NULL);
INSERT INTO "kits" VALUES(3,'K863-8489','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K029-5835','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K039-6146','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K154-0991','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K775-1229','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K805-4974','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K935-8013','MAN','S2','treatment','used',5,3,NULL);
INSERT INTO "kits" VALUES(3,'K941-4484','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K942-8194','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K983-9816','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K615-8327','LON','S3','control','unblinded',16,NULL,'Unblinded: Wrong kit taken');
INSERT INTO "kits" VALUES(3,'K945-2002','LON','S3','treatment','discarded',16,NULL,'Fridge failed');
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
INSERT INTO "ledger" VALUES(1,1,1,'2026-12-21T11:40:18.473120Z','trials-unit','trials-unit','create','{"design":{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"double","name":"BLIND","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20},"rehearsal":true,"rule_version":1,"seed_commitment":"1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e"}','0000000000000000000000000000000000000000000000000000000000000000','33162c5bf6f0fb97765b3e8ca4119763','2aa2dd9f04cf25a55a168e7e27554e4d330dd787abfb712902b8e1c6d8755c1d');
INSERT INTO "ledger" VALUES(1,2,1,'2026-12-21T11:40:18.484931Z','trials-unit','trials-unit','site','{"site":"LON"}','2aa2dd9f04cf25a55a168e7e27554e4d330dd787abfb712902b8e1c6d8755c1d','91bd2bf6f20f42f959146ac349e71e69','08291b5ebe807037b563a0f44e6bb09f2c55024775a0e1dd1b9fa4764a2bdc6a');
INSERT INTO "ledger" VALUES(1,3,1,'2026-12-21T11:40:18.494865Z','trials-unit','trials-unit','kits','{"control":["K005-3990","K100-0312","K170-0603","K182-8729","K248-1712","K292-3063","K301-9489","K317-1632","K332-9179","K475-7895","K896-0486","K935-7030"],"held":true,"shipment":"S1","site":"LON","treatment":["K029-7689","K232-3935","K284-9669","K414-4609","K425-0151","K561-6411","K699-4390","K850-8099","K865-8443","K871-2136","K962-2232","K966-5598"]}','08291b5ebe807037b563a0f44e6bb09f2c55024775a0e1dd1b9fa4764a2bdc6a','7d8442e23a74663088cb59aca51c95d5','07a8238dc7c6658984cb7ed75b77a47e0bb678be6ab591b6a394b3749b2c76f3');
INSERT INTO "ledger" VALUES(1,4,1,'2026-12-21T11:40:18.504881Z','trials-unit','trials-unit','release','{"shipment":"S1","site":"LON"}','07a8238dc7c6658984cb7ed75b77a47e0bb678be6ab591b6a394b3749b2c76f3','3d85fb35dc3a1425af19a60a16f7dd41','c1fb8ab40505a52b4d111652f64f2207f10046f06c5e12730643f0456dbde670');
INSERT INTO "ledger" VALUES(1,5,1,'2026-12-21T11:40:18.514343Z','trials-unit','trials-unit','site','{"site":"MAN"}','c1fb8ab40505a52b4d111652f64f2207f10046f06c5e12730643f0456dbde670','8fcbe429e60f828941ae26dfd2c56b67','481a7ba4b965b4e1bffe1d8f48fcd31a06823510801eb44a56ffd3d9ea03bc71');
INSERT INTO "ledger" VALUES(1,6,1,'2026-12-21T11:40:18.517227Z','trials-unit','trials-unit','kits','{"control":["K270-5614","K284-0583","K290-9388","K401-6818","K476-3463","K505-6012","K581-3465","K733-4727","K751-8132","K892-5736","K899-8785","K960-0753"],"held":true,"shipment":"S2","site":"MAN","treatment":["K042-0943","K069-3817","K202-3703","K245-8742","K300-4013","K412-7342","K496-0061","K599-7002","K685-5679","K714-9166","K747-7644","K994-4702"]}','481a7ba4b965b4e1bffe1d8f48fcd31a06823510801eb44a56ffd3d9ea03bc71','c1bbba066cfee78d79b7ddda68e76c81','d6ced8a1fdf8feffc4637e07cfbf9abf8952c562a7e2a20feba695cc4d9307f1');
INSERT INTO "ledger" VALUES(1,7,1,'2026-12-21T11:40:18.521895Z','trials-unit','trials-unit','release','{"shipment":"S2","site":"MAN"}','d6ced8a1fdf8feffc4637e07cfbf9abf8952c562a7e2a20feba695cc4d9307f1','dbfd9c7564d52d3b9f9a2d6c6b591fc5','a2d2320e1bd703ccef799ef23a8ac159257d8d46a0ac8cb04801cefd0e3fa33b');
INSERT INTO "ledger" VALUES(1,8,1,'2026-12-21T11:40:18.527178Z','trials-unit','trials-unit','discard','{"kit":"K042-0943","reason":"Crushed"}','a2d2320e1bd703ccef799ef23a8ac159257d8d46a0ac8cb04801cefd0e3fa33b','f5f3aee56f44c913a5d06dce72e1603d','06168303542fe56a7a7b1949334dfdc881f4572fedd5da2f24dba22c1ed61bf0');
INSERT INTO "ledger" VALUES(1,9,1,'2026-12-21T11:40:18.532562Z','trials-unit','trials-unit','user','{"name":"lon-nurse","role":"coordinator","site":"LON","token_hash":"4196998c6bf65aac9deb4dfdb519c272dc5828eb6dbceb093f09f71fad83e60b"}','06168303542fe56a7a7b1949334dfdc881f4572fedd5da2f24dba22c1ed61bf0','c8ac3737f6a0b2bd90a11515105130d9','2588d35b74f8d5beca62bc8db8f961bece4a530a5e02bfe97f2ca736d96447ef');
INSERT INTO "ledger" VALUES(1,10,1,'2026-12-21T11:40:18.538404Z','trials-unit','trials-unit','user','{"name":"watcher","role":"monitor","site":null,"token_hash":"37180fb8002f1ef6f20d464f7777903e48c645215faa272c6a39a9da1812e478"}','2588d35b74f8d5beca62bc8db8f961bece4a530a5e02bfe97f2ca736d96447ef','632aa8493c1063b25d9df9e0886718d9','a45adfc3cecd4e77add71eef464df35f90e8b84b032ca5f64e4a4ae426340d6e');
INSERT INTO "ledger" VALUES(1,11,1,'2026-12-21T11:40:18.543335Z','trials-unit','trials-unit','revoke','{"account":10,"name":"watcher","reason":"Left"}','a45adfc3cecd4e77add71eef464df35f90e8b84b032ca5f64e4a4ae426340d6e','4fa1e79d2adbe91bd2e477722f7aecca','8342f7ed9a3a4772ffce8384e21b0a4581d1e023b99ac4d3c11dc17ce8e4c657');
INSERT INTO "ledger" VALUES(1,12,1,'2026-12-21T11:40:18.548863Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.9714328588182618,"kit":"K899-8785","m0":0,"m1":0,"n0":0,"n1":0,"p0":null,"p1":null,"patient":"P1","probability":0.5,"reason":null,"s0":0,"s1":0,"sequence":1,"site":"MAN","target":0.5}','8342f7ed9a3a4772ffce8384e21b0a4581d1e023b99ac4d3c11dc17ce8e4c657','883a93eb805bbd10f1b6aba5ad129553','27f2e7d7d1cd56c5c72c85a54b2abfb45e9c7bb50c49edd3194e2a8d3d5dc7ac');
INSERT INTO "ledger" VALUES(1,13,1,'2026-12-21T11:40:18.558492Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P1","reason":null,"sequence":1}','27f2e7d7d1cd56c5c72c85a54b2abfb45e9c7bb50c49edd3194e2a8d3d5dc7ac','d72bb17a18977261626ab179d821cea9','1c87f75528a4b0d44a4c6075ac5efe74c918006e3e6566a83e2728d3edc0b260');
INSERT INTO "ledger" VALUES(1,14,1,'2026-12-21T11:40:18.565073Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7783567109848305,"kit":"K170-0603","m0":1,"m1":0,"n0":1,"n1":0,"p0":1.0,"p1":null,"patient":"P2","probability":0.6666666666666666,"reason":null,"s0":1,"s1":0,"sequence":2,"site":"LON","target":0.5}','1c87f75528a4b0d44a4c6075ac5efe74c918006e3e6566a83e2728d3edc0b260','de1865b1d4ca945a501572075a0d0140','50e57769cace990e9bec3892452eee6e3ea565a58a05d779a0c371acd0e4a375');
INSERT INTO "ledger" VALUES(1,15,1,'2026-12-21T11:40:18.569885Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P2","reason":null,"sequence":2}','50e57769cace990e9bec3892452eee6e3ea565a58a05d779a0c371acd0e4a375','e13e46213759b786ce74b20852aaab35','63e5a9815910b4a39977af3f59b3489135458b308298592a4117e12407a511cc');
INSERT INTO "ledger" VALUES(1,16,1,'2026-12-21T11:40:18.573046Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.3445784773532339,"kit":"K599-7002","m0":2,"m1":0,"n0":2,"n1":0,"p0":1.0,"p1":null,"patient":"P3","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":3,"site":"MAN","target":0.5}','63e5a9815910b4a39977af3f59b3489135458b308298592a4117e12407a511cc','284dd43c32a1e8a4f2e6d2e6a8cbe093','889f59f6fb4cd036c38d07053079adbc448f346f72b009ea52efef4ec2e7416c');
INSERT INTO "ledger" VALUES(1,17,1,'2026-12-21T11:40:18.576283Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P3","reason":null,"sequence":3}','889f59f6fb4cd036c38d07053079adbc448f346f72b009ea52efef4ec2e7416c','1ef7630f217bafd70a65db647c4dc9ac','191054525d4c65c4f9144ae5976d0c55e33f4b1ff339ba8efe4bd1adc1cdce8e');
INSERT INTO "ledger" VALUES(1,18,1,'2026-12-21T11:40:18.578511Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.15979494966093255,"kit":"K284-9669","m0":2,"m1":1,"n0":2,"n1":1,"p0":1.0,"p1":0.0,"patient":"P4","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":4,"site":"LON","target":0.5}','191054525d4c65c4f9144ae5976d0c55e33f4b1ff339ba8efe4bd1adc1cdce8e','95e7ef3f7551c7f1acc064b71a3febb8','2d311036ee3423ec7054bcc5fcf5ed86c647fef26a747e22e4be18686490b9da');
INSERT INTO "ledger" VALUES(1,19,1,'2026-12-21T11:40:18.581354Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P4","reason":null,"sequence":4}','2d311036ee3423ec7054bcc5fcf5ed86c647fef26a747e22e4be18686490b9da','8a4913dd8a4227bb147c607de11d498e','75772480a78973c2bf955053b774d49b293a61aafefe7004f658eac2d3c01b78');
INSERT INTO "ledger" VALUES(1,20,1,'2026-12-21T11:40:18.584439Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.8875034922190197,"kit":"K401-6818","m0":2,"m1":2,"n0":2,"n1":2,"p0":1.0,"p1":0.5,"patient":"P5","probability":0.5,"reason":null,"s0":2,"s1":1,"sequence":5,"site":"MAN","target":0.5}','75772480a78973c2bf955053b774d49b293a61aafefe7004f658eac2d3c01b78','662e2ee18681b8354b84d8385c93b684','3120bb410039e794bdea98d3c3225c3e395c526228ddca4efc49517b697f69c8');
INSERT INTO "ledger" VALUES(1,21,1,'2026-12-21T11:40:18.587467Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P5","reason":null,"sequence":5}','3120bb410039e794bdea98d3c3225c3e395c526228ddca4efc49517b697f69c8','78d81e76043a0a50b12f0dc010029771','656db160b38719dd5f4f703c3784b7a26dc57fe29919d165dda70b06c03bcaa0');
INSERT INTO "ledger" VALUES(1,22,1,'2026-12-21T11:40:18.589543Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.5141470040827997,"kit":"K029-7689","m0":3,"m1":2,"n0":3,"n1":2,"p0":1.0,"p1":0.5,"patient":"P6","probability":0.75,"reason":null,"s0":3,"s1":1,"sequence":6,"site":"LON","target":0.5}','656db160b38719dd5f4f703c3784b7a26dc57fe29919d165dda70b06c03bcaa0','2245870fe1fd10707684747fb6b3f7eb','82edcb08259453b9a2193e4aff3a9ed071de0a4f33fe1b331307cbe77394bfdd');
INSERT INTO "ledger" VALUES(1,23,1,'2026-12-21T11:40:18.592037Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P6","reason":null,"sequence":6}','82edcb08259453b9a2193e4aff3a9ed071de0a4f33fe1b331307cbe77394bfdd','3f4edea9235d488ae344df3054c41512','871e2752aacad1d8c0bfc857c6f04f28ff6994c3a2fb7ce9a3a8496e8d295314');
INSERT INTO "ledger" VALUES(1,24,1,'2026-12-21T11:40:18.593844Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.048722444885207716,"kit":"K994-4702","m0":3,"m1":3,"n0":3,"n1":3,"p0":1.0,"p1":0.3333333333333333,"patient":"P7","probability":0.5,"reason":null,"s0":3,"s1":1,"sequence":7,"site":"MAN","target":0.5}','871e2752aacad1d8c0bfc857c6f04f28ff6994c3a2fb7ce9a3a8496e8d295314','686f431da2eb2b57ff0eb44fa322fea5','8eec7e0f07308366782c552cb701f740a30acb3db8f8dbccbb1ee7c4674b6365');
INSERT INTO "ledger" VALUES(1,25,1,'2026-12-21T11:40:18.596321Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P7","reason":null,"sequence":7}','8eec7e0f07308366782c552cb701f740a30acb3db8f8dbccbb1ee7c4674b6365','764f941b13a6fa487672ced79d8e72df','15fdbd99d6b225f5495d335572871d0aa59d19878912b026eb1e46327253595e');
INSERT INTO "ledger" VALUES(1,26,1,'2026-12-21T11:40:18.598286Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.10088994215821989,"kit":"K699-4390","m0":3,"m1":4,"n0":3,"n1":4,"p0":1.0,"p1":0.5,"patient":"P8","probability":0.25,"reason":null,"s0":3,"s1":2,"sequence":8,"site":"LON","target":0.5}','15fdbd99d6b225f5495d335572871d0aa59d19878912b026eb1e46327253595e','7bad1f9439356d4a5f80218fdd3ed4b5','0b20fac4551dcd23258691c682bab89beb01a6032db1cb09b2e431a5306112f1');
INSERT INTO "ledger" VALUES(1,27,1,'2026-12-21T11:40:18.601606Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P8","reason":null,"sequence":8}','0b20fac4551dcd23258691c682bab89beb01a6032db1cb09b2e431a5306112f1','b69171bcc839ef7bbf4576544c4cbefc','5d2c14fd82c304cc4b7eae12ac656e73b11bb8a7e71c6e80799467a07b1fdd4f');
INSERT INTO "ledger" VALUES(1,28,1,'2026-12-21T11:40:18.603923Z','trials-unit','trials-unit','replace','{"new":"K284-0583","old":"K899-8785","patient":"P1","reason":"Vial cracked","sequence":1}','5d2c14fd82c304cc4b7eae12ac656e73b11bb8a7e71c6e80799467a07b1fdd4f','c6ea8af30374c4a3f78c8a470af4b60d','c336bd00116b9f999069b5e8517289d357f10e0d7cb1c72c398dbde1e58889f6');
INSERT INTO "ledger" VALUES(1,29,1,'2026-12-21T11:40:18.607071Z','trials-unit','trials-unit','pause','{"new":"paused","old":"open","reason":"Outage"}','c336bd00116b9f999069b5e8517289d357f10e0d7cb1c72c398dbde1e58889f6','c829080d4395297daac0bc2ee7937cb9','ab2500103a041610b0fdf817706d9bdb8b7a9a0e83c27b5efa955fc06557be9a');
INSERT INTO "ledger" VALUES(1,30,1,'2026-12-21T11:40:18.609675Z','trials-unit','trials-unit','manual','{"arm":"control","draw":0.0009559067858352366,"kit":null,"m0":3,"m1":5,"n0":3,"n1":5,"p0":1.0,"p1":0.6,"patient":"Pé9","probability":0.25,"reason":"By envelope","s0":3,"s1":3,"sequence":9,"site":"LON","target":0.5}','ab2500103a041610b0fdf817706d9bdb8b7a9a0e83c27b5efa955fc06557be9a','c1a98dcfba4a5aa658497dc55cc1cfb3','b0c44426a0e5fb6637d9936a922193aa64b2ae6cc0011520605357550da6ca7a');
INSERT INTO "ledger" VALUES(1,31,1,'2026-12-21T11:40:18.613604Z','trials-unit','trials-unit','resume','{"new":"open","old":"paused","reason":"Back"}','b0c44426a0e5fb6637d9936a922193aa64b2ae6cc0011520605357550da6ca7a','f7a032e1fe9884507aae225a83414cf1','7b2ab65b07dfdbf1b944cf9908eda01bd8d68adafabddded87c27436c422ebba');
INSERT INTO "ledger" VALUES(1,32,1,'2026-12-21T11:40:18.616057Z','trials-unit','trials-unit','amend','{"new":{"patient":"P9","site":"LON"},"old":{"patient":"Pé9","site":"LON"},"patient":"P9","reason":"Typo","sequence":9}','7b2ab65b07dfdbf1b944cf9908eda01bd8d68adafabddded87c27436c422ebba','ca8112708c20cb593b4909f358c28b79','db2bc69535766066faa2e7348253a8ab4881c2b0edc0b693a7a85b7ed865427f');
INSERT INTO "ledger" VALUES(1,33,1,'2026-12-21T11:40:18.621252Z','trials-unit','trials-unit','import','{"events":[],"file":"standard input","id_column":"id","outcome_column":"outcome","reason":"Query","sha256":"2af87de1364c1fae6df4e1863cbea26b94f494fd465e5c815c6ed4146a29f130","sheet":null}','db2bc69535766066faa2e7348253a8ab4881c2b0edc0b693a7a85b7ed865427f','9c690edcf5119d3254a9ba5fd85dfc02','99665d23d5a38833bf314e87317fdca63a401e9219158f3e8d4662bb7549a1f7');
INSERT INTO "ledger" VALUES(1,34,1,'2026-12-21T11:40:18.621252Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P9","reason":null,"sequence":9}','99665d23d5a38833bf314e87317fdca63a401e9219158f3e8d4662bb7549a1f7','0cca9a59099d383d5aa3271eba16711e','c5ef2be95921fe5a117d97fd1c71a5503a2668c70ea70bf127ba8e82172039f5');
INSERT INTO "ledger" VALUES(1,35,1,'2026-12-21T11:40:18.621252Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"success","patient":"P1","reason":"Query","sequence":1}','c5ef2be95921fe5a117d97fd1c71a5503a2668c70ea70bf127ba8e82172039f5','0a5a61a4de028c8cef7052e1f243d5d3','6938120a65c39ecb7903a472033b2133761f8b72466cfc56ad45ab42194913c3');
INSERT INTO "ledger" VALUES(1,36,1,'2026-12-21T11:40:18.628522Z','trials-unit','trials-unit','withdraw','{"new":true,"old":false,"patient":"P2","reason":"Moved","sequence":2}','6938120a65c39ecb7903a472033b2133761f8b72466cfc56ad45ab42194913c3','d3e641d526e2ef1935bd5c688d03d25c','87d1f102d513abc1aaee0f39143c60d96c2bf77307b8fcba62a3c2b576ee8385');
INSERT INTO "ledger" VALUES(1,37,1,'2026-12-21T11:40:18.632454Z','trials-unit','trials-unit','flag','{"new":true,"old":false,"patient":"P3","reason":"Too young","sequence":3}','87d1f102d513abc1aaee0f39143c60d96c2bf77307b8fcba62a3c2b576ee8385','a959332b9c1b493f07a8b80b92538f78','5968f43a0e42ff5d73b0b220a402011a4b9f8fa94d30a14161c66585d3894f58');
INSERT INTO "ledger" VALUES(1,38,1,'2026-12-21T11:40:18.636463Z','trials-unit','trials-unit','unblind','{"patient":"P4","reason":"Anaphylaxis","sequence":4}','5968f43a0e42ff5d73b0b220a402011a4b9f8fa94d30a14161c66585d3894f58','07d9bd64eb8798b20d87c4b360ce084d','ae3431bd317e09e62b47fdfd4f0a7919ace60ec58f8e7a025134b69ed66d5bcc');
INSERT INTO "ledger" VALUES(1,39,1,'2026-12-21T11:40:19.466141Z','trials-unit','trials-unit','look','{"reason":"Committee","what":"interim"}','ae3431bd317e09e62b47fdfd4f0a7919ace60ec58f8e7a025134b69ed66d5bcc','dd11c7e51ce441a4aab872ae7b06dab8','5446d854b8c916c2e0b0decf3e7ead38da67841efd5a33a3143a203be46c7886');
INSERT INTO "ledger" VALUES(2,1,1,'2026-12-21T11:40:19.483777Z','trials-unit','trials-unit','create','{"design":{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"open","name":"DONE","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20},"rehearsal":true,"rule_version":1,"seed_commitment":"1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e"}','0000000000000000000000000000000000000000000000000000000000000000','c92fc00b5f65dc956ab455d1ed3d5fea','2a387f52886c00458d5ec9432c574458f5b8aede46f8960acc82304b0de6f808');
INSERT INTO "ledger" VALUES(2,2,1,'2026-12-21T11:40:19.489238Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.9714328588182618,"kit":null,"m0":0,"m1":0,"n0":0,"n1":0,"p0":null,"p1":null,"patient":"P1","probability":0.5,"reason":null,"s0":0,"s1":0,"sequence":1,"site":"MAN","target":0.5}','2a387f52886c00458d5ec9432c574458f5b8aede46f8960acc82304b0de6f808','b763b48b09b4033d3f0d62e08f74ec06','95331e5d1cb5b3e2e5380afa109fde9c5d964ca187b24b6fb7b61401e7c44629');
INSERT INTO "ledger" VALUES(2,3,1,'2026-12-21T11:40:19.496050Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P1","reason":null,"sequence":1}','95331e5d1cb5b3e2e5380afa109fde9c5d964ca187b24b6fb7b61401e7c44629','9ccb1e73be5d2323d18d2f639b0cfa98','7d0161462bc2d322f3b3ecc037d1cff509ad88a97d355e42271fb9521dc556d9');
INSERT INTO "ledger" VALUES(2,4,1,'2026-12-21T11:40:19.499926Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7783567109848305,"kit":null,"m0":1,"m1":0,"n0":1,"n1":0,"p0":1.0,"p1":null,"patient":"P2","probability":0.6666666666666666,"reason":null,"s0":1,"s1":0,"sequence":2,"site":"LON","target":0.5}','7d0161462bc2d322f3b3ecc037d1cff509ad88a97d355e42271fb9521dc556d9','33bc6a08b128091d7f64fd67facbdb35','03dfb91fbe2558e71a3eab8bf2c4a3d045c793ebaf5a2291fb236a9444217c68');
INSERT INTO "ledger" VALUES(2,5,1,'2026-12-21T11:40:19.502847Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P2","reason":null,"sequence":2}','03dfb91fbe2558e71a3eab8bf2c4a3d045c793ebaf5a2291fb236a9444217c68','48f14eb25b7028a7db5f7d5f2ceed1b3','8b5c678408ebbb4a3774b46644b4a13158f49e3b0780e25a41c1ec680709ca22');
INSERT INTO "ledger" VALUES(2,6,1,'2026-12-21T11:40:19.505151Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.3445784773532339,"kit":null,"m0":2,"m1":0,"n0":2,"n1":0,"p0":1.0,"p1":null,"patient":"P3","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":3,"site":"MAN","target":0.5}','8b5c678408ebbb4a3774b46644b4a13158f49e3b0780e25a41c1ec680709ca22','0e0ad00039272de3f6f456458b941f8e','901c1b2b127d99c76d4ea6a3687c6f10fefe7fc01c2f8e1394a86f39e61d59e8');
INSERT INTO "ledger" VALUES(2,7,1,'2026-12-21T11:40:19.508368Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P3","reason":null,"sequence":3}','901c1b2b127d99c76d4ea6a3687c6f10fefe7fc01c2f8e1394a86f39e61d59e8','9d84d91d803f4db553ff530e3ecb05ba','acf20a4a2b7e73b7bb1d5a642d5ab61d08cea5436fbc6041113ac235f842f910');
INSERT INTO "ledger" VALUES(2,8,1,'2026-12-21T11:40:19.510861Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.15979494966093255,"kit":null,"m0":2,"m1":1,"n0":2,"n1":1,"p0":1.0,"p1":0.0,"patient":"P4","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":4,"site":"LON","target":0.5}','acf20a4a2b7e73b7bb1d5a642d5ab61d08cea5436fbc6041113ac235f842f910','220f1f8210f4182babb61ab0de13f53b','7e1702ab0c0e4999556b897712459a95e616ddd42d7d93a08668ce74988e9de5');
INSERT INTO "ledger" VALUES(2,9,1,'2026-12-21T11:40:19.513275Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P4","reason":null,"sequence":4}','7e1702ab0c0e4999556b897712459a95e616ddd42d7d93a08668ce74988e9de5','0f9533e03e8e7d5f523ad9b7bfb664ee','1b14b7f18901d8edb2f1c6c494ff9a18ed391c79b3d2fe5646d336dcc77ccebf');
INSERT INTO "ledger" VALUES(2,10,1,'2026-12-21T11:40:19.515848Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.8875034922190197,"kit":null,"m0":2,"m1":2,"n0":2,"n1":2,"p0":1.0,"p1":0.5,"patient":"P5","probability":0.5,"reason":null,"s0":2,"s1":1,"sequence":5,"site":"MAN","target":0.5}','1b14b7f18901d8edb2f1c6c494ff9a18ed391c79b3d2fe5646d336dcc77ccebf','d6535508cc52c467ed6d279ab487dae0','6bd4f97e1bec649ae9a16238d276d34fdb3f2ee9bc51940aa3f15763fd0e9eec');
INSERT INTO "ledger" VALUES(2,11,1,'2026-12-21T11:40:19.518326Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P5","reason":null,"sequence":5}','6bd4f97e1bec649ae9a16238d276d34fdb3f2ee9bc51940aa3f15763fd0e9eec','ff0bc34e5901582eb4ed1e0cc8900693','99da2e114c2536d5a73f971296f0f2cbed3ce2066ff1dd660f10e42962b0d01d');
INSERT INTO "ledger" VALUES(2,12,1,'2026-12-21T11:40:19.520518Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.5141470040827997,"kit":null,"m0":3,"m1":2,"n0":3,"n1":2,"p0":1.0,"p1":0.5,"patient":"P6","probability":0.75,"reason":null,"s0":3,"s1":1,"sequence":6,"site":"LON","target":0.5}','99da2e114c2536d5a73f971296f0f2cbed3ce2066ff1dd660f10e42962b0d01d','a804b57f6f5ea5d7b8bbff8860094af7','b07e2433422c007dc54b584744f4eed7ac11698777af8739ac53cb9721481237');
INSERT INTO "ledger" VALUES(2,13,1,'2026-12-21T11:40:19.523128Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P6","reason":null,"sequence":6}','b07e2433422c007dc54b584744f4eed7ac11698777af8739ac53cb9721481237','3f561306f0c0ea671a080af27244a524','54da21eff74cbbe16e30a7178db0714ed20899e34dafc8f42945e2628aba4a9c');
INSERT INTO "ledger" VALUES(2,14,1,'2026-12-21T11:40:19.525481Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.048722444885207716,"kit":null,"m0":3,"m1":3,"n0":3,"n1":3,"p0":1.0,"p1":0.3333333333333333,"patient":"P7","probability":0.5,"reason":null,"s0":3,"s1":1,"sequence":7,"site":"MAN","target":0.5}','54da21eff74cbbe16e30a7178db0714ed20899e34dafc8f42945e2628aba4a9c','785dadc872e1327a6cabdc7306572227','9fb25348db3154ed7076686130a03a38ac792e42ee2c1c34d5200170836b811d');
INSERT INTO "ledger" VALUES(2,15,1,'2026-12-21T11:40:19.527923Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P7","reason":null,"sequence":7}','9fb25348db3154ed7076686130a03a38ac792e42ee2c1c34d5200170836b811d','b47d037c1d586e85bbd6658d6f3959dd','85a235d975363bdac5b087d800087f20b4ce9e63673438f55415825e4a6fb6fb');
INSERT INTO "ledger" VALUES(2,16,1,'2026-12-21T11:40:19.530270Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.10088994215821989,"kit":null,"m0":3,"m1":4,"n0":3,"n1":4,"p0":1.0,"p1":0.5,"patient":"P8","probability":0.25,"reason":null,"s0":3,"s1":2,"sequence":8,"site":"LON","target":0.5}','85a235d975363bdac5b087d800087f20b4ce9e63673438f55415825e4a6fb6fb','e1f6e3589e4a3e0c317364c2e5804c7c','55ae5eccb2bf161f11843af5de6b7e537dff8865338149bb0a5f5c50300e3b76');
INSERT INTO "ledger" VALUES(2,17,1,'2026-12-21T11:40:19.532641Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P8","reason":null,"sequence":8}','55ae5eccb2bf161f11843af5de6b7e537dff8865338149bb0a5f5c50300e3b76','10219b412308c864aaea0dfc64bbbfcc','5f60cd624aff57c726d920d6dc06a130fe7cc78bfa1d73d50600522fb5fb2fdc');
INSERT INTO "ledger" VALUES(2,18,1,'2026-12-21T11:40:19.534804Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.0009559067858352366,"kit":null,"m0":3,"m1":5,"n0":3,"n1":5,"p0":1.0,"p1":0.6,"patient":"P9","probability":0.25,"reason":null,"s0":3,"s1":3,"sequence":9,"site":"MAN","target":0.5}','5f60cd624aff57c726d920d6dc06a130fe7cc78bfa1d73d50600522fb5fb2fdc','382121bc0039a964bde93dbc2c29e494','45021eb0c8d377b4302b39a2aff25de318fdcedc45aa1de9542930d584f8fcf1');
INSERT INTO "ledger" VALUES(2,19,1,'2026-12-21T11:40:19.537261Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P9","reason":null,"sequence":9}','45021eb0c8d377b4302b39a2aff25de318fdcedc45aa1de9542930d584f8fcf1','c32a04bf704e5cf1aaaa0194590695ca','2c85c8ce9bb34e4ec39d1e5c79558854dc9375eb11344a144f15a1e56dff5786');
INSERT INTO "ledger" VALUES(2,20,1,'2026-12-21T11:40:19.539462Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.4033383546106496,"kit":null,"m0":3,"m1":6,"n0":3,"n1":6,"p0":1.0,"p1":0.5,"patient":"P10","probability":0.25,"reason":null,"s0":3,"s1":3,"sequence":10,"site":"LON","target":0.5}','2c85c8ce9bb34e4ec39d1e5c79558854dc9375eb11344a144f15a1e56dff5786','b33825e92efd98107f8841b6593a98bc','f5c1b00e359790b7fc91624aec9321b37d238a1f48ac48ce0afea2e5906bbf7c');
INSERT INTO "ledger" VALUES(2,21,1,'2026-12-21T11:40:19.542081Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P10","reason":null,"sequence":10}','f5c1b00e359790b7fc91624aec9321b37d238a1f48ac48ce0afea2e5906bbf7c','d11dd52fb3eb4e2d6ee54b15d6aacd8e','42896e3a3dd951bca42da62d6643d6edbc45c8f3a3e20ed7174e8aa836f0726d');
INSERT INTO "ledger" VALUES(2,22,1,'2026-12-21T11:40:19.544173Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.15848549204424955,"kit":null,"m0":4,"m1":6,"n0":4,"n1":6,"p0":1.0,"p1":0.5,"patient":"P11","probability":0.25,"reason":null,"s0":4,"s1":3,"sequence":11,"site":"MAN","target":0.5}','42896e3a3dd951bca42da62d6643d6edbc45c8f3a3e20ed7174e8aa836f0726d','a0a04141c8cf517a13daa152cd824592','c0f70a4f12830e73ea99208a8a2044413103dc57e4edb6a15462896d7f013930');
INSERT INTO "ledger" VALUES(2,23,1,'2026-12-21T11:40:19.546660Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P11","reason":null,"sequence":11}','c0f70a4f12830e73ea99208a8a2044413103dc57e4edb6a15462896d7f013930','f85771888e81ac47067aa01db4d78c31','7c76ee3aeaa4c62e39023bdf60df359a607fdfb04d56c7de57e6bfd0d526dbc0');
INSERT INTO "ledger" VALUES(2,24,1,'2026-12-21T11:40:19.548758Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7113361172330508,"kit":null,"m0":4,"m1":7,"n0":4,"n1":7,"p0":1.0,"p1":0.5714285714285714,"patient":"P12","probability":0.25,"reason":null,"s0":4,"s1":4,"sequence":12,"site":"LON","target":0.5}','7c76ee3aeaa4c62e39023bdf60df359a607fdfb04d56c7de57e6bfd0d526dbc0','3d4bd088f0c14e0de09d5b72927a3c3d','eadd413775cfe0846c49b220a1d4cee06c8ec5c2679d29eed44380b8dfbcb18f');
INSERT INTO "ledger" VALUES(2,25,1,'2026-12-21T11:40:19.551499Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P12","reason":null,"sequence":12}','eadd413775cfe0846c49b220a1d4cee06c8ec5c2679d29eed44380b8dfbcb18f','13e84ee591361be934f0c25e1be411fd','996d9e804c58db759c06a5a1c9a666b1cb8113938de239950807c260dc14b93e');
INSERT INTO "ledger" VALUES(2,26,1,'2026-12-21T11:40:19.554172Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.11208874968342164,"kit":null,"m0":5,"m1":7,"n0":5,"n1":7,"p0":0.8,"p1":0.5714285714285714,"patient":"P13","probability":0.1751919028056561,"reason":null,"s0":4,"s1":4,"sequence":13,"site":"MAN","target":0.3503838056113122}','996d9e804c58db759c06a5a1c9a666b1cb8113938de239950807c260dc14b93e','fc564ee03c659789a7fe1daa1aed61de','36614cf57013f1c239b904908e061ad2ad6977ff2d3c320e439b6d3f6e1de363');
INSERT INTO "ledger" VALUES(2,27,1,'2026-12-21T11:40:19.556729Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P13","reason":null,"sequence":13}','36614cf57013f1c239b904908e061ad2ad6977ff2d3c320e439b6d3f6e1de363','d81ebfc8340c04c4e2c0a4d04ef1442e','eab372e3c6b35f1e7b90320bddcc677490b9999542aa779081f66bd7719b107c');
INSERT INTO "ledger" VALUES(2,28,1,'2026-12-21T11:40:19.558924Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.18973578767267607,"kit":null,"m0":5,"m1":8,"n0":5,"n1":8,"p0":0.8,"p1":0.625,"patient":"P14","probability":0.186776693700784,"reason":null,"s0":4,"s1":5,"sequence":14,"site":"LON","target":0.373553387401568}','eab372e3c6b35f1e7b90320bddcc677490b9999542aa779081f66bd7719b107c','a58e431336da2f2be8bf30839db73236','89dbe7ca8c66f3907c4ab77fa0e47afc81165246bb6f56393d7b8af13663ca74');
INSERT INTO "ledger" VALUES(2,29,1,'2026-12-21T11:40:19.561627Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P14","reason":null,"sequence":14}','89dbe7ca8c66f3907c4ab77fa0e47afc81165246bb6f56393d7b8af13663ca74','9afa39ce87fd1e96d380d234641b8a42','f9f854dc9f3727072e166362664c642f52cd741dfa2ba8748366c8a7c0bcdff0');
INSERT INTO "ledger" VALUES(2,30,1,'2026-12-21T11:40:19.564025Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7054928928340722,"kit":null,"m0":6,"m1":8,"n0":6,"n1":8,"p0":0.8333333333333334,"p1":0.625,"patient":"P15","probability":0.16708444844431686,"reason":null,"s0":5,"s1":5,"sequence":15,"site":null,"target":0.3341688968886337}','f9f854dc9f3727072e166362664c642f52cd741dfa2ba8748366c8a7c0bcdff0','b43fe9d6b57f2222f30a5cc3c904a212','5729fe58629eacda10fd44f9bdec33a721518f3b038a82a73d5112773768bc6e');
INSERT INTO "ledger" VALUES(2,31,1,'2026-12-21T11:40:19.566546Z','trials-unit','trials-unit','close','{"new":"closed","old":"open","reason":"Funding"}','5729fe58629eacda10fd44f9bdec33a721518f3b038a82a73d5112773768bc6e','d3fa9dc846c16c050f0ef47a969a4996','9db8f76773beaa67163ddc9e6cc903041845ca5165b1bc99b4778edf6032e155');
INSERT INTO "ledger" VALUES(2,32,1,'2026-12-21T11:40:19.572043Z','trials-unit','trials-unit','unverified','{"problem":"Entry 30: the table ''patients'' gives a different site for ''P15''.","reason":"Known edit","what":"lock"}','9db8f76773beaa67163ddc9e6cc903041845ca5165b1bc99b4778edf6032e155','be0f7e87d436555d77027842446c9f4d','9242fe051e68df1edfa4b95192f614744d8d372fb48268d4e2d2392aa76e3f38');
INSERT INTO "ledger" VALUES(2,33,1,'2026-12-21T11:40:19.572043Z','trials-unit','trials-unit','outcome','{"new":"missing","old":"pending","patient":"P15","reason":"Known edit","sequence":15}','9242fe051e68df1edfa4b95192f614744d8d372fb48268d4e2d2392aa76e3f38','ac57f0446a747a98ddafc0119470a464','0561ec1042f91d557dacbc4c5eaa54a7109f52a7703809a590292dc72c487511');
INSERT INTO "ledger" VALUES(2,34,1,'2026-12-21T11:40:19.572043Z','trials-unit','trials-unit','lock','{"new":"locked","old":"closed","reason":"Known edit"}','0561ec1042f91d557dacbc4c5eaa54a7109f52a7703809a590292dc72c487511','ace08280f4b19fada6de1c806e2dcb9e','ce0a4e31d00e62745e0a20bf8db5c214158028dd8ba2f2291342a1a8f93d46d0');
INSERT INTO "ledger" VALUES(2,35,1,'2026-12-21T11:40:19.585749Z','trials-unit','trials-unit','look','{"reason":null,"what":"analysis"}','ce0a4e31d00e62745e0a20bf8db5c214158028dd8ba2f2291342a1a8f93d46d0','b796559f0e69cef68243d47831f339ca','fe4083e8175e645957fedd4a4f37de45ff49e2802c8b006a9c8d1673be4fd410');
INSERT INTO "ledger" VALUES(2,36,1,'2026-12-21T11:40:21.412968Z','trials-unit','trials-unit','unlock','{"new":"closed","old":"locked","reason":"Late certificate"}','fe4083e8175e645957fedd4a4f37de45ff49e2802c8b006a9c8d1673be4fd410','5fa50a082dd5f9697c798432fe41e7c8','e2a25d9230a593c47bb05a205e9485f4b9f11135cc201c9e35b0c8ae29fdd36c');
INSERT INTO "ledger" VALUES(2,37,1,'2026-12-21T11:40:21.415840Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"missing","patient":"P15","reason":"Certificate","sequence":15}','e2a25d9230a593c47bb05a205e9485f4b9f11135cc201c9e35b0c8ae29fdd36c','03aad084575aa2d401ef203b5a348e46','b038bf62b9b1e2c691b0ee8ff8f0d2142bd0f5411db22c42afdfacd1a21709a1');
INSERT INTO "ledger" VALUES(2,38,1,'2026-12-21T11:40:21.418231Z','trials-unit','trials-unit','lock','{"new":"locked","old":"closed","reason":null}','b038bf62b9b1e2c691b0ee8ff8f0d2142bd0f5411db22c42afdfacd1a21709a1','3f4b7d43590148e6df6b4782e71fa486','83ca4795ad5217142c23f2e6f1bc472d5f24d710ad6de41fe0083951e1fb44d8');
INSERT INTO "ledger" VALUES(2,39,1,'2026-12-21T11:40:21.423665Z','trials-unit','trials-unit','look','{"reason":null,"what":"archive"}','83ca4795ad5217142c23f2e6f1bc472d5f24d710ad6de41fe0083951e1fb44d8','b9ae6b393d386ea2c83bf50023b12ebd','72dbadf2b02cda91121bb5814c5f926d1cd66dcabc7c5c94de8e9d54e8caf26c');
INSERT INTO "ledger" VALUES(2,40,1,'2026-12-21T11:40:21.426177Z','trials-unit','trials-unit','look','{"reason":null,"what":"analysis"}','72dbadf2b02cda91121bb5814c5f926d1cd66dcabc7c5c94de8e9d54e8caf26c','3cb3a5f6a5ac3ca6935784992d1eba65','f3171bc9daff3c91925f6f7af4f796a8265b3f9a3a2686919805c08d2a9e99b9');
INSERT INTO "ledger" VALUES(3,1,1,'2026-12-21T11:40:21.446039Z','trials-unit','trials-unit','create','{"design":{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"double","name":"SLIPS","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20},"rehearsal":true,"rule_version":1,"seed_commitment":"1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e"}','0000000000000000000000000000000000000000000000000000000000000000','d283ffb47b538f61fdb816955d9b5730','101516233ce9f2b46782196106367627e37871a2a7a0fcf911019a697c97ddf9');
INSERT INTO "ledger" VALUES(3,2,1,'2026-12-21T11:40:21.452014Z','trials-unit','trials-unit','site','{"site":"LON"}','101516233ce9f2b46782196106367627e37871a2a7a0fcf911019a697c97ddf9','b5939382bbaa1eabeedf882226269a05','cd9cd11ed6afc28b56a291587e5337df07a0e411e8568c1e4614c33339042477');
INSERT INTO "ledger" VALUES(3,3,2,'2026-12-21T11:40:21.456170Z','trials-unit','trials-unit','kits','{"control":["K112-8058","K181-4255","K252-3971","K463-0364","K583-0886","K596-6217","K706-5605","K768-5787","K830-9153"],"expires":"2999-12-31","held":false,"lot":"L1","shipment":"S1","site":"LON","treatment":["K257-4846","K258-7575","K278-1638","K293-5642","K352-1112","K423-5956","K464-0785","K913-8793","K946-8441"]}','cd9cd11ed6afc28b56a291587e5337df07a0e411e8568c1e4614c33339042477','ce8343c4b64a26b92d1c9d91e005374b','0b4f7523cd5b01f50325c5f3d8dabc45cf6d3ca41ba5a6f2416ae815990d79d4');
INSERT INTO "ledger" VALUES(3,4,1,'2026-12-21T11:40:21.463266Z','trials-unit','trials-unit','site','{"site":"MAN"}','0b4f7523cd5b01f50325c5f3d8dabc45cf6d3ca41ba5a6f2416ae815990d79d4','4b598b8e32f2805182804fc6bb51f2ed','b501781b7b0d512c427c0df8e141cc56e41b67cae03a6969a213cbbf89721b91');
INSERT INTO "ledger" VALUES(3,5,2,'2026-12-21T11:40:21.465713Z','trials-unit','trials-unit','kits','{"control":["K023-3254","K128-9029","K240-2230","K274-3581","K315-6059","K652-8480","K691-8535","K802-2007","K863-8489"],"expires":"2999-12-31","held":false,"lot":"L1","shipment":"S2","site":"MAN","treatment":["K029-5835","K039-6146","K154-0991","K775-1229","K805-4974","K935-8013","K941-4484","K942-8194","K983-9816"]}','b501781b7b0d512c427c0df8e141cc56e41b67cae03a6969a213cbbf89721b91','7868e5558984e74ed5f19043c1c2ebd4','763d01d95785050b35055b39d2e0979d11d80661b45855c0600ecbed633be4b4');
INSERT INTO "ledger" VALUES(3,6,1,'2026-12-21T11:40:21.469606Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.9714328588182618,"kit":"K802-2007","m0":0,"m1":0,"n0":0,"n1":0,"p0":null,"p1":null,"patient":"P1","probability":0.5,"reason":null,"s0":0,"s1":0,"sequence":1,"site":"MAN","target":0.5}','763d01d95785050b35055b39d2e0979d11d80661b45855c0600ecbed633be4b4','fa7a76131a75fbc86161527f4de014c8','e90ddf8ec2e7b89ceeae51d05f58251f787bba65b6d20594ecfd57e519d23747');
INSERT INTO "ledger" VALUES(3,7,1,'2026-12-21T11:40:21.480063Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P1","reason":null,"sequence":1}','e90ddf8ec2e7b89ceeae51d05f58251f787bba65b6d20594ecfd57e519d23747','f5bbc3481cf821c9cec0cd4a40cde63a','93f09846676ec3ad605b1749d0c7b55734cf5fb07a4c04977d413435cd0a7d1a');
INSERT INTO "ledger" VALUES(3,8,1,'2026-12-21T11:40:21.484934Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7783567109848305,"kit":"K181-4255","m0":1,"m1":0,"n0":1,"n1":0,"p0":1.0,"p1":null,"patient":"P2","probability":0.6666666666666666,"reason":null,"s0":1,"s1":0,"sequence":2,"site":"LON","target":0.5}','93f09846676ec3ad605b1749d0c7b55734cf5fb07a4c04977d413435cd0a7d1a','b7eea96d0e420a9ffc3de91478bd30d1','0fbc3e26910bf4b588510c2c574c9e70758a10c6a4d917d9acef4fcd01e8e6eb');
INSERT INTO "ledger" VALUES(3,9,1,'2026-12-21T11:40:21.489119Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P2","reason":null,"sequence":2}','0fbc3e26910bf4b588510c2c574c9e70758a10c6a4d917d9acef4fcd01e8e6eb','80799fda386b373a78e1d6627dee0b58','0740a4cc3c35eacb074d5b702cf47807a4012f044574ee11ac985b1a56334db3');
INSERT INTO "ledger" VALUES(3,10,1,'2026-12-21T11:40:21.492366Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.3445784773532339,"kit":"K935-8013","m0":2,"m1":0,"n0":2,"n1":0,"p0":1.0,"p1":null,"patient":"P3","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":3,"site":"MAN","target":0.5}','0740a4cc3c35eacb074d5b702cf47807a4012f044574ee11ac985b1a56334db3','736dad21d96c5a719475398cd81d1f28','845ada74fda252f692c8d4f07cec2b60ca0475d3a05160c78c1dbde5bcfac1e2');
INSERT INTO "ledger" VALUES(3,11,1,'2026-12-21T11:40:21.497217Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P3","reason":null,"sequence":3}','845ada74fda252f692c8d4f07cec2b60ca0475d3a05160c78c1dbde5bcfac1e2','9f45d263ee82eec396296bf2ed18c6fc','ed43d6b8be63f87adbc31dae429bd42d8ca99bc6313fc9e2080420d43eb0a34e');
INSERT INTO "ledger" VALUES(3,12,1,'2026-12-21T11:40:21.501161Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.15979494966093255,"kit":"K258-7575","m0":2,"m1":1,"n0":2,"n1":1,"p0":1.0,"p1":0.0,"patient":"P4","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":4,"site":"LON","target":0.5}','ed43d6b8be63f87adbc31dae429bd42d8ca99bc6313fc9e2080420d43eb0a34e','76de03dbcef8bb1564763b7d90d3670b','7cfc904ff2e6e9b086ab0e5f2cb93e83c597ce63f89a57729b0bd774a44a146c');
INSERT INTO "ledger" VALUES(3,13,1,'2026-12-21T11:40:21.505923Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P4","reason":null,"sequence":4}','7cfc904ff2e6e9b086ab0e5f2cb93e83c597ce63f89a57729b0bd774a44a146c','d0caef9b679369c9df4a2839167b0516','55220a38720b4db2084ca6c8ee639927824348a66587483610c7f166d3ec20b8');
INSERT INTO "ledger" VALUES(3,14,1,'2026-12-21T11:40:21.509535Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.8875034922190197,"kit":"K463-0364","m0":2,"m1":2,"n0":2,"n1":2,"p0":1.0,"p1":0.5,"patient":"P5","probability":0.5,"reason":null,"s0":2,"s1":1,"sequence":5,"site":"LON","target":0.5}','55220a38720b4db2084ca6c8ee639927824348a66587483610c7f166d3ec20b8','b8cb5901d892642a21a3a77953d624e0','ce19b5b078405bdefa992e7c897d68777ba2995565d437fecb10899549048a7b');
INSERT INTO "ledger" VALUES(3,15,1,'2026-12-21T11:40:21.513929Z','trials-unit','trials-unit','swap','{"other":"P3","other_sequence":3,"patient":"P1","reason":"Forms mixed up","sequence":1}','ce19b5b078405bdefa992e7c897d68777ba2995565d437fecb10899549048a7b','63873ade19ed5ad574fb2b3204cf2303','37312e1642ef0d4f20cb4c18ef68de3b3e88efaf4cbd686dc93ec47b25938cd8');
INSERT INTO "ledger" VALUES(3,16,1,'2026-12-21T11:40:21.518064Z','trials-unit','trials-unit','kits','{"control":["K615-8327"],"held":false,"shipment":"S3","site":"LON","treatment":["K945-2002"]}','37312e1642ef0d4f20cb4c18ef68de3b3e88efaf4cbd686dc93ec47b25938cd8','5ddf3304164f04c0990e10e761af5e47','7f1e09df69c6ea91741c00165b7840e3ccd202b8828a2c057932ba939a55d934');
INSERT INTO "ledger" VALUES(3,17,2,'2026-12-21T11:40:21.523540Z','trials-unit','trials-unit','unblind','{"kit":"K615-8327","patient":null,"reason":"Wrong kit taken","sequence":null}','7f1e09df69c6ea91741c00165b7840e3ccd202b8828a2c057932ba939a55d934','2317f8bab03260eeb6aac0fc59f79d11','3a5161691d4cb273c48cfbdf56a2ba3a964fc30c058be543fcef8c4f921c387f');
INSERT INTO "ledger" VALUES(3,18,1,'2026-12-21T11:40:21.527188Z','trials-unit','trials-unit','hold','{"reason":"Fridge alarm","shipment":"S3","site":"LON"}','3a5161691d4cb273c48cfbdf56a2ba3a964fc30c058be543fcef8c4f921c387f','166481af278c425f6ac084961990d8fe','6597ca1d41c37bb9614e57163f78631479e1e2f0fc5fd0db3fbff2b00e980386');
INSERT INTO "ledger" VALUES(3,19,1,'2026-12-21T11:40:21.531197Z','trials-unit','trials-unit','write-off','{"reason":"Fridge failed","shipment":"S3","site":"LON"}','6597ca1d41c37bb9614e57163f78631479e1e2f0fc5fd0db3fbff2b00e980386','3d06f8a781bcd31870436ae5efac8a52','1545e9ee81213160110d225d71dad8920e8e691eaa33620a1bb3eb02a0272f5d');
INSERT INTO "ledger" VALUES(3,20,1,'2026-12-21T11:40:21.534490Z','trials-unit','trials-unit','site-close','{"reason":"No investigator","site":"MAN"}','1545e9ee81213160110d225d71dad8920e8e691eaa33620a1bb3eb02a0272f5d','00d8f64218698f0184cb4f7e72bb09cd','3c20bf77e5ad81d4a40afe7de6eb78f05613cebebfcfa12e3aced42474b9af7f');
INSERT INTO "ledger" VALUES(3,21,1,'2026-12-21T11:40:21.537877Z','trials-unit','trials-unit','site-open','{"reason":"Trained","site":"MAN"}','3c20bf77e5ad81d4a40afe7de6eb78f05613cebebfcfa12e3aced42474b9af7f','f9ab512b32710352c5c6c1a4cd764c4b','729a23be6e4f78dc7997f3e8a00e85eddde1243c9dce1f3f128e5b01a88ad52c');
INSERT INTO "ledger" VALUES(3,22,1,'2026-12-21T11:40:21.540424Z','trials-unit','trials-unit','user','{"name":"night","role":"on-call","site":null,"token_hash":"3e57e39516cf4e5090e69d73fd7a5166ee4848ebf66d97581a76cf543d001a17"}','729a23be6e4f78dc7997f3e8a00e85eddde1243c9dce1f3f128e5b01a88ad52c','1c1ec2fdfca4be8ab53da278b07a598a','1c3c4b47728f413c52f1825d5e41e9ba664223b100f5bd6eefeb1c9bc383f652');
INSERT INTO "ledger" VALUES(3,23,1,'2026-12-21T11:40:21.545756Z','trials-unit','trials-unit','close','{"new":"closed","old":"open","reason":"Data freeze"}','1c3c4b47728f413c52f1825d5e41e9ba664223b100f5bd6eefeb1c9bc383f652','2f0d2b29f9dedb2129467b9bc6c39191','66a9102d8ef9d0cab97d0c7ef2937a4f5210c67831477e029e25ba95a9e70d4e');
INSERT INTO "ledger" VALUES(3,24,1,'2026-12-21T11:40:21.548669Z','trials-unit','trials-unit','outcome','{"new":"missing","old":"pending","patient":"P5","reason":"Data freeze","sequence":5}','66a9102d8ef9d0cab97d0c7ef2937a4f5210c67831477e029e25ba95a9e70d4e','85b4a22d264ddffd652b723c9617d32e','67a49c3289d9b3e04084d51fd6c1eeedb94ab4e3fd003617b7aa378e41797ffd');
INSERT INTO "ledger" VALUES(3,25,1,'2026-12-21T11:40:21.548669Z','trials-unit','trials-unit','lock','{"new":"locked","old":"closed","reason":"Data freeze"}','67a49c3289d9b3e04084d51fd6c1eeedb94ab4e3fd003617b7aa378e41797ffd','6923678df1d9c2bbe6eebbb0859cb08b','1ff2d4482e53df111faa8a901ff658d6faa338c9eba1e2b710e506ac89707aaf');
INSERT INTO "ledger" VALUES(3,26,2,'2026-12-21T11:40:21.559963Z','trials-unit','trials-unit','unlock','{"new":"closed","old":"locked","reason":"Locked by mistake","undo":"lock"}','1ff2d4482e53df111faa8a901ff658d6faa338c9eba1e2b710e506ac89707aaf','bc0ab894ae88bb2d79c0c6e872734f1d','669be4570ee2ac2f985bca4475e20be82d1807118d380b33950cb52386389df0');
INSERT INTO "ledger" VALUES(3,27,1,'2026-12-21T11:40:21.559963Z','trials-unit','trials-unit','outcome','{"new":"pending","old":"missing","patient":"P5","reason":"Locked by mistake","sequence":5}','669be4570ee2ac2f985bca4475e20be82d1807118d380b33950cb52386389df0','df2fe5d9d7ba84df8eb06b91be423d0a','0a2ebe6f870edf518b1b31ae2858d1ff49fad876f235d3a1abce7ef4b342f9db');
INSERT INTO "ledger" VALUES(3,28,1,'2026-12-21T11:40:21.563524Z','trials-unit','trials-unit','outcome','{"new":"missing","old":"pending","patient":"P5","reason":"Lost","sequence":5}','0a2ebe6f870edf518b1b31ae2858d1ff49fad876f235d3a1abce7ef4b342f9db','54faa82ffe24932813608af96ff6d71f','1a731dc56d36738da343d7fba013c12289ebd2ce3091edf6458c1f11e94a8dc6');
INSERT INTO "ledger" VALUES(3,29,2,'2026-12-21T11:40:21.566213Z','trials-unit','trials-unit','lock','{"declared":0,"new":"locked","old":"closed","reason":"Lost"}','1a731dc56d36738da343d7fba013c12289ebd2ce3091edf6458c1f11e94a8dc6','dac2578ca9efde1ead32e7c7a886de81','ce5623314adb951f07340b978ee2417a7fc687fbc45e5e1a425e023d1901c218');
INSERT INTO "ledger" VALUES(3,30,2,'2026-12-21T11:40:21.572388Z','trials-unit','trials-unit','unlock','{"new":"closed","old":"locked","reason":"Locked by mistake again","undo":"lock"}','ce5623314adb951f07340b978ee2417a7fc687fbc45e5e1a425e023d1901c218','d47f402cf781d015bb8f77586d76b40f','af35c642ef8a43305222995e7c3f9dd73027b9394087603491b1902a9fb5163e');
INSERT INTO "ledger" VALUES(3,31,1,'2026-12-21T11:40:21.575141Z','trials-unit','trials-unit','resize','{"after_look":false,"new":24,"old":20,"reason":"Amendment"}','af35c642ef8a43305222995e7c3f9dd73027b9394087603491b1902a9fb5163e','aeb718a8f2d40b6bcc808aaedee9ef8c','11fe13903730766538bebc79cc8dfc1eb548e3f891fdb42da973060c7dc0e6a4');
INSERT INTO "ledger" VALUES(4,1,1,'2026-12-21T11:40:21.583338Z','trials-unit','trials-unit','create','{"design":{"allocation":{"balance":["site","severity"],"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","smoothing":2,"target":"rshir-score","update_every":4,"zero_variance":"equal"},"analysis":{"adjust_for":["severity"],"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"open","eligibility":["Adult"],"factors":{"severity":["mild","severe"]},"name":"FACTORS","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20},"rehearsal":true,"rule_version":2,"seed_commitment":"1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e"}','0000000000000000000000000000000000000000000000000000000000000000','d5c5cd6ab2d55c33b7b6d680ac5a5408','a0480fd9df37760f2c39e2dcdd7e662dfce8b078ca226e8ac7de6344139dde92');
INSERT INTO "ledger" VALUES(4,2,2,'2026-12-21T11:40:21.588875Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.9714328588182618,"eligible":true,"factors":{"severity":"mild"},"kit":null,"m0":0,"m1":0,"n0":0,"n1":0,"p0":null,"p1":null,"patient":"P0","probability":0.5,"reason":null,"s0":0,"s1":0,"sequence":1,"site":"LON","target":0.5}','a0480fd9df37760f2c39e2dcdd7e662dfce8b078ca226e8ac7de6344139dde92','e9a22ad4e5092a54fb1fdf38b891730c','9024833862daed430fc91558831813a540cf45dda34b55411697dc0bf2f4afbc');
INSERT INTO "ledger" VALUES(4,3,1,'2026-12-21T11:40:21.597343Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P0","reason":null,"sequence":1}','9024833862daed430fc91558831813a540cf45dda34b55411697dc0bf2f4afbc','640bdc02363ca2866a56d39c0545ea28','4476f674ae58a1a4a53985d44c925d073e125fee5776331725b52538738aad8b');
INSERT INTO "ledger" VALUES(4,4,2,'2026-12-21T11:40:21.600987Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7783567109848305,"eligible":true,"factors":{"severity":"severe"},"kit":null,"m0":1,"m1":0,"n0":1,"n1":0,"p0":0.0,"p1":null,"patient":"P1","probability":0.75,"reason":null,"s0":0,"s1":0,"sequence":2,"site":"MAN","target":0.5}','4476f674ae58a1a4a53985d44c925d073e125fee5776331725b52538738aad8b','14dfdd111186789fa71498c338b499da','853fb2c27907dabc5e394fad23f199cb61ad4e8747965746dd9787c3f0b76272');
INSERT INTO "ledger" VALUES(4,5,1,'2026-12-21T11:40:21.604112Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P1","reason":null,"sequence":2}','853fb2c27907dabc5e394fad23f199cb61ad4e8747965746dd9787c3f0b76272','2e971e8d5c1cf4f8866df96c64d34dbf','d48c45bf4dab7e4bf844179b9ce972dbe721b5344921231edd77b63168ad8685');
INSERT INTO "ledger" VALUES(4,6,2,'2026-12-21T11:40:21.606921Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.3445784773532339,"eligible":true,"factors":{"severity":"mild"},"kit":null,"m0":2,"m1":0,"n0":2,"n1":0,"p0":0.5,"p1":null,"patient":"P2","probability":0.75,"reason":null,"s0":1,"s1":0,"sequence":3,"site":"MAN","target":0.5}','d48c45bf4dab7e4bf844179b9ce972dbe721b5344921231edd77b63168ad8685','ca4d22bdb95c60cc3f808c9735e40078','410b41734bf440f21929e61fcb4c469e7a8b4def2b06a3fadd32f5f03eee9032');
INSERT INTO "ledger" VALUES(4,7,1,'2026-12-21T11:40:21.611871Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P2","reason":null,"sequence":3}','410b41734bf440f21929e61fcb4c469e7a8b4def2b06a3fadd32f5f03eee9032','3994a1c6aae713ae21673e50b8f7d51f','2a42653294da207beebda9de1337307ff4c3cafce80beb4c017c93265011c97a');
INSERT INTO "ledger" VALUES(4,8,2,'2026-12-21T11:40:21.615105Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.15979494966093255,"eligible":true,"factors":{"severity":"severe"},"kit":null,"m0":2,"m1":1,"n0":2,"n1":1,"p0":0.5,"p1":1.0,"patient":"P3","probability":0.75,"reason":null,"s0":1,"s1":1,"sequence":4,"site":"LON","target":0.5}','2a42653294da207beebda9de1337307ff4c3cafce80beb4c017c93265011c97a','a35a557ff7134a8492f90b6c390f4f47','d92f2d3d1bdf913d108ca017c2a12b5e8fca543b51273a9f8bb696142b183120');
INSERT INTO "ledger" VALUES(4,9,1,'2026-12-21T11:40:21.618851Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P3","reason":null,"sequence":4}','d92f2d3d1bdf913d108ca017c2a12b5e8fca543b51273a9f8bb696142b183120','5dae0e38911128aabfd639d21a3530a4','d3447fde12a88bb45e5397501073945de7d198b9f47b6e833b7deadf8e492636');
INSERT INTO "ledger" VALUES(4,10,2,'2026-12-21T11:40:21.622372Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.8875034922190197,"eligible":true,"factors":{"severity":"mild"},"kit":null,"m0":2,"m1":2,"n0":2,"n1":2,"p0":0.5,"p1":0.5,"patient":"P4","probability":0.5,"reason":null,"s0":1,"s1":1,"sequence":5,"site":"MAN","target":0.5}','d3447fde12a88bb45e5397501073945de7d198b9f47b6e833b7deadf8e492636','4cbe8081e8086d11e481c69565d120e3','97facd606625439b1b42c868063b0bee90d6d01ba265706f1b3f2e3baabc8ded');
INSERT INTO "ledger" VALUES(4,11,1,'2026-12-21T11:40:21.626854Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P4","reason":null,"sequence":5}','97facd606625439b1b42c868063b0bee90d6d01ba265706f1b3f2e3baabc8ded','e5357bb1766724554e48dba626bc1cf5','767ce14d9e9cafffef288ee5a8f817d1b831a75478f5aa64384155a3f2733bf8');
INSERT INTO "ledger" VALUES(4,12,2,'2026-12-21T11:40:21.629894Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.5141470040827997,"eligible":true,"factors":{"severity":"severe"},"kit":null,"m0":3,"m1":2,"n0":3,"n1":2,"p0":0.6666666666666666,"p1":0.5,"patient":"P5","probability":0.75,"reason":null,"s0":2,"s1":1,"sequence":6,"site":"MAN","target":0.5}','767ce14d9e9cafffef288ee5a8f817d1b831a75478f5aa64384155a3f2733bf8','f96429e5e549baa3bd092503b998b7e2','5c5c01c4676183d56b68562affcb91745a4ba2908d079652eee81681cf2a9b8c');
INSERT INTO "ledger" VALUES(4,13,1,'2026-12-21T11:40:21.633147Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P5","reason":null,"sequence":6}','5c5c01c4676183d56b68562affcb91745a4ba2908d079652eee81681cf2a9b8c','403b6f2eefcd2012d39c5500ce6905b2','e65216a5228bd05d0d14b12a8e126e66c92aa8e1b154df5f0bdddf3372b8a816');
INSERT INTO "ledger" VALUES(4,14,2,'2026-12-21T11:40:21.635466Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.048722444885207716,"eligible":true,"factors":{"severity":"mild"},"kit":null,"m0":3,"m1":3,"n0":3,"n1":3,"p0":0.6666666666666666,"p1":0.6666666666666666,"patient":"P6","probability":0.75,"reason":null,"s0":2,"s1":2,"sequence":7,"site":"LON","target":0.5}','e65216a5228bd05d0d14b12a8e126e66c92aa8e1b154df5f0bdddf3372b8a816','bd29dedde711f9d4e1843648869f06a2','c95bfa7bea0a95c3049b20511b61fdb6e48d12daa621eba2f77b3853850659bc');
INSERT INTO "ledger" VALUES(4,15,1,'2026-12-21T11:40:21.638604Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P6","reason":null,"sequence":7}','c95bfa7bea0a95c3049b20511b61fdb6e48d12daa621eba2f77b3853850659bc','9cd97f9c10a19e0ddf7459686f8accea','d4d1c281c4594700b143d44e2deb434e3faf8b76ee1bba60f1dd759d32b6cfb6');
INSERT INTO "ledger" VALUES(4,16,2,'2026-12-21T11:40:21.640941Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.10088994215821989,"eligible":true,"factors":{"severity":"severe"},"kit":null,"m0":3,"m1":4,"n0":3,"n1":4,"p0":0.6666666666666666,"p1":0.5,"patient":"P7","probability":0.25,"reason":null,"s0":2,"s1":2,"sequence":8,"site":"MAN","target":0.5}','d4d1c281c4594700b143d44e2deb434e3faf8b76ee1bba60f1dd759d32b6cfb6','40d2291ede6d33f3b919068c7f71cabb','356ceaadf6756260d5d87fae8a614c17c4452ff436a4157fa411d8b1b179c93f');
INSERT INTO "ledger" VALUES(4,17,1,'2026-12-21T11:40:21.643881Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P7","reason":null,"sequence":8}','356ceaadf6756260d5d87fae8a614c17c4452ff436a4157fa411d8b1b179c93f','4e467cfa250540a6f9da629f6c489824','f5f1851fddc5949e4395d4e7c2d995aa54637db709e2e7adeadd93a8c37e48b4');
INSERT INTO "ledger" VALUES(4,18,2,'2026-12-21T11:40:21.646053Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.0009559067858352366,"eligible":true,"factors":{"severity":"mild"},"kit":null,"m0":3,"m1":5,"n0":3,"n1":5,"p0":0.6666666666666666,"p1":0.6,"patient":"P8","probability":0.24721425741328054,"reason":null,"s0":2,"s1":3,"sequence":9,"site":"MAN","target":0.4944285148265611}','f5f1851fddc5949e4395d4e7c2d995aa54637db709e2e7adeadd93a8c37e48b4','8995409e40450a452b11a1685f26391c','f3643824b680829aba76c6b9c00da877b30daa6fe071e1825914b8e030768ca6');
INSERT INTO "ledger" VALUES(4,19,1,'2026-12-21T11:40:21.648765Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P8","reason":null,"sequence":9}','f3643824b680829aba76c6b9c00da877b30daa6fe071e1825914b8e030768ca6','1030c9002d74919b71f15e7c909b7913','e516e0c803f75547a9a4076827836c063df020fcfd5a55c3cde278e4eace9daf');
INSERT INTO "ledger" VALUES(4,20,2,'2026-12-21T11:40:21.651069Z','trials-unit','trials-unit','manual','{"arm":"control","draw":0.4033383546106496,"eligible":true,"factors":{"severity":"mild"},"kit":null,"m0":3,"m1":6,"n0":3,"n1":6,"p0":0.6666666666666666,"p1":0.6666666666666666,"patient":"M1","probability":0.24721425741328054,"reason":"Outage","s0":2,"s1":4,"sequence":10,"site":"LON","target":0.4944285148265611}','e516e0c803f75547a9a4076827836c063df020fcfd5a55c3cde278e4eace9daf','58b2ab992c0702360c5bb5ffeede4f6a','5c90783287a621539f1d92eab43db47998971a08a37d8706bfe7310610494be7');
INSERT INTO "ledger" VALUES(4,21,2,'2026-12-21T11:40:21.654046Z','trials-unit','trials-unit','amend','{"new":{"severity":"mild"},"old":{"severity":"severe"},"patient":"P1","reason":"Misread","sequence":2}','5c90783287a621539f1d92eab43db47998971a08a37d8706bfe7310610494be7','269ba6c8c6d818e4ce1dd619db0ff4c0','1fb8222168eb2ee2e7d718ffb0948dbb4c85ae61e77021a3063aa7b21641ab06');
INSERT INTO "ledger" VALUES(1,40,1,'2026-12-21T11:40:21.726796Z','trials-unit','trials-unit','restore','{"backup_ends":"2026-12-21T11:40:19.466141Z","file":"first.db","reason":"New disk"}','5446d854b8c916c2e0b0decf3e7ead38da67841efd5a33a3143a203be46c7886','de260579faf15353d768f5979786248d','b89cea3f804db43cde0fa89e5966b1d0be2123acb394fe70f6c888071fd7888a');
INSERT INTO "ledger" VALUES(2,41,1,'2026-12-21T11:40:21.728112Z','trials-unit','trials-unit','restore','{"backup_ends":"2026-12-21T11:40:21.426177Z","file":"first.db","reason":"New disk"}','f3171bc9daff3c91925f6f7af4f796a8265b3f9a3a2686919805c08d2a9e99b9','8e7a40e4810e2ecf73a5f1b3d2553665','e7366b8c9c91354c6d1b49d559aedb18b3db8d22c18f19f73c9fa11850895b2d');
INSERT INTO "ledger" VALUES(3,32,1,'2026-12-21T11:40:21.728690Z','trials-unit','trials-unit','restore','{"backup_ends":"2026-12-21T11:40:21.575141Z","file":"first.db","reason":"New disk"}','11fe13903730766538bebc79cc8dfc1eb548e3f891fdb42da973060c7dc0e6a4','992123b71bcd2efa486f0e919a3d843b','c07f05d1b6ae29564c77d98cb363d042a07fe231b3354d3049f1282745271141');
INSERT INTO "ledger" VALUES(4,22,1,'2026-12-21T11:40:21.729052Z','trials-unit','trials-unit','restore','{"backup_ends":"2026-12-21T11:40:21.654046Z","file":"first.db","reason":"New disk"}','1fb8222168eb2ee2e7d718ffb0948dbb4c85ae61e77021a3063aa7b21641ab06','ab7e324b60fbe0cdc9ff67a4054d7698','016981f24483ae3bf07a8d46fab253ea599d46574f5cc846dddb5273c443bc6a');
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
INSERT INTO "patients" VALUES(1,1,'P1','p1','2026-12-21T11:40:18.548863Z','control',12,35,0.5,0.5,0,'MAN','failure','2026-12-21T11:40:18.621252Z',NULL,NULL,'K284-0583',NULL);
INSERT INTO "patients" VALUES(1,2,'P2','p2','2026-12-21T11:40:18.565073Z','control',14,15,0.5,6.66666666666666629659e-01,0,'LON','success','2026-12-21T11:40:18.569885Z','Moved',NULL,'K170-0603',NULL);
INSERT INTO "patients" VALUES(1,3,'P3','p3','2026-12-21T11:40:18.573046Z','treatment',16,17,0.5,1.0,0,'MAN','failure','2026-12-21T11:40:18.576283Z',NULL,'Too young','K599-7002',NULL);
INSERT INTO "patients" VALUES(1,4,'P4','p4','2026-12-21T11:40:18.578511Z','treatment',18,19,0.5,1.0,0,'LON','success','2026-12-21T11:40:18.581354Z',NULL,NULL,'K284-9669',NULL);
INSERT INTO "patients" VALUES(1,5,'P5','p5','2026-12-21T11:40:18.584439Z','control',20,21,0.5,0.5,0,'MAN','success','2026-12-21T11:40:18.587467Z',NULL,NULL,'K401-6818',NULL);
INSERT INTO "patients" VALUES(1,6,'P6','p6','2026-12-21T11:40:18.589543Z','treatment',22,23,0.5,0.75,0,'LON','failure','2026-12-21T11:40:18.592037Z',NULL,NULL,'K029-7689',NULL);
INSERT INTO "patients" VALUES(1,7,'P7','p7','2026-12-21T11:40:18.593844Z','treatment',24,25,0.5,0.5,0,'MAN','success','2026-12-21T11:40:18.596321Z',NULL,NULL,'K994-4702',NULL);
INSERT INTO "patients" VALUES(1,8,'P8','p8','2026-12-21T11:40:18.598286Z','treatment',26,27,0.5,0.25,0,'LON','success','2026-12-21T11:40:18.601606Z',NULL,NULL,'K699-4390',NULL);
INSERT INTO "patients" VALUES(1,9,'P9','p9','2026-12-21T11:40:18.609675Z','control',30,34,0.5,0.25,1,'LON','success','2026-12-21T11:40:18.621252Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,1,'P1','p1','2026-12-21T11:40:19.489238Z','control',2,3,0.5,0.5,0,'MAN','success','2026-12-21T11:40:19.496050Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,2,'P2','p2','2026-12-21T11:40:19.499926Z','control',4,5,0.5,6.66666666666666629659e-01,0,'LON','success','2026-12-21T11:40:19.502847Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,3,'P3','p3','2026-12-21T11:40:19.505151Z','treatment',6,7,0.5,1.0,0,'MAN','failure','2026-12-21T11:40:19.508368Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,4,'P4','p4','2026-12-21T11:40:19.510861Z','treatment',8,9,0.5,1.0,0,'LON','success','2026-12-21T11:40:19.513275Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,5,'P5','p5','2026-12-21T11:40:19.515848Z','control',10,11,0.5,0.5,0,'MAN','success','2026-12-21T11:40:19.518326Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,6,'P6','p6','2026-12-21T11:40:19.520518Z','treatment',12,13,0.5,0.75,0,'LON','failure','2026-12-21T11:40:19.523128Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,7,'P7','p7','2026-12-21T11:40:19.525481Z','treatment',14,15,0.5,0.5,0,'MAN','success','2026-12-21T11:40:19.527923Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,8,'P8','p8','2026-12-21T11:40:19.530270Z','treatment',16,17,0.5,0.25,0,'LON','success','2026-12-21T11:40:19.532641Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,9,'P9','p9','2026-12-21T11:40:19.534804Z','treatment',18,19,0.5,0.25,0,'MAN','failure','2026-12-21T11:40:19.537261Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,10,'P10','p10','2026-12-21T11:40:19.539462Z','control',20,21,0.5,0.25,0,'LON','success','2026-12-21T11:40:19.542081Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,11,'P11','p11','2026-12-21T11:40:19.544173Z','treatment',22,23,0.5,0.25,0,'MAN','success','2026-12-21T11:40:19.546660Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,12,'P12','p12','2026-12-21T11:40:19.548758Z','control',24,25,0.5,0.25,0,'LON','failure','2026-12-21T11:40:19.551499Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,13,'P13','p13','2026-12-21T11:40:19.554172Z','treatment',26,27,3.50383805611312215688e-01,1.75191902805656107844e-01,0,'MAN','success','2026-12-21T11:40:19.556729Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,14,'P14','p14','2026-12-21T11:40:19.558924Z','control',28,29,0.373553387401568,0.186776693700784,0,'LON','success','2026-12-21T11:40:19.561627Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,15,'P15','p15','2026-12-21T11:40:19.564025Z','control',30,37,3.34168896888633715214e-01,1.67084448444316857607e-01,0,NULL,'failure','2026-12-21T11:40:21.415840Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(3,1,'P3','p3','2026-12-21T11:40:21.469606Z','control',6,7,0.5,0.5,0,'MAN','success','2026-12-21T11:40:21.480063Z',NULL,NULL,'K802-2007',NULL);
INSERT INTO "patients" VALUES(3,2,'P2','p2','2026-12-21T11:40:21.484934Z','control',8,9,0.5,6.66666666666666629659e-01,0,'LON','success','2026-12-21T11:40:21.489119Z',NULL,NULL,'K181-4255',NULL);
INSERT INTO "patients" VALUES(3,3,'P1','p1','2026-12-21T11:40:21.492366Z','treatment',10,11,0.5,1.0,0,'MAN','failure','2026-12-21T11:40:21.497217Z',NULL,NULL,'K935-8013',NULL);
INSERT INTO "patients" VALUES(3,4,'P4','p4','2026-12-21T11:40:21.501161Z','treatment',12,13,0.5,1.0,0,'LON','success','2026-12-21T11:40:21.505923Z',NULL,NULL,'K258-7575',NULL);
INSERT INTO "patients" VALUES(3,5,'P5','p5','2026-12-21T11:40:21.509535Z','control',14,28,0.5,0.5,0,'LON','missing','2026-12-21T11:40:21.563524Z',NULL,NULL,'K463-0364',NULL);
INSERT INTO "patients" VALUES(4,1,'P0','p0','2026-12-21T11:40:21.588875Z','control',2,3,0.5,0.5,0,'LON','failure','2026-12-21T11:40:21.597343Z',NULL,NULL,NULL,'{"severity":"mild"}');
INSERT INTO "patients" VALUES(4,2,'P1','p1','2026-12-21T11:40:21.600987Z','control',4,5,0.5,0.75,0,'MAN','success','2026-12-21T11:40:21.604112Z',NULL,NULL,NULL,'{"severity":"mild"}');
INSERT INTO "patients" VALUES(4,3,'P2','p2','2026-12-21T11:40:21.606921Z','treatment',6,7,0.5,0.75,0,'MAN','success','2026-12-21T11:40:21.611871Z',NULL,NULL,NULL,'{"severity":"mild"}');
INSERT INTO "patients" VALUES(4,4,'P3','p3','2026-12-21T11:40:21.615105Z','treatment',8,9,0.5,0.75,0,'LON','failure','2026-12-21T11:40:21.618851Z',NULL,NULL,NULL,'{"severity":"severe"}');
INSERT INTO "patients" VALUES(4,5,'P4','p4','2026-12-21T11:40:21.622372Z','control',10,11,0.5,0.5,0,'MAN','success','2026-12-21T11:40:21.626854Z',NULL,NULL,NULL,'{"severity":"mild"}');
INSERT INTO "patients" VALUES(4,6,'P5','p5','2026-12-21T11:40:21.629894Z','treatment',12,13,0.5,0.75,0,'MAN','success','2026-12-21T11:40:21.633147Z',NULL,NULL,NULL,'{"severity":"severe"}');
INSERT INTO "patients" VALUES(4,7,'P6','p6','2026-12-21T11:40:21.635466Z','treatment',14,15,0.5,0.75,0,'LON','failure','2026-12-21T11:40:21.638604Z',NULL,NULL,NULL,'{"severity":"mild"}');
INSERT INTO "patients" VALUES(4,8,'P7','p7','2026-12-21T11:40:21.640941Z','treatment',16,17,0.5,0.25,0,'MAN','success','2026-12-21T11:40:21.643881Z',NULL,NULL,NULL,'{"severity":"severe"}');
INSERT INTO "patients" VALUES(4,9,'P8','p8','2026-12-21T11:40:21.646053Z','treatment',18,19,4.94428514826561082973e-01,2.47214257413280541486e-01,0,'MAN','success','2026-12-21T11:40:21.648765Z',NULL,NULL,NULL,'{"severity":"mild"}');
INSERT INTO "patients" VALUES(4,10,'M1','m1','2026-12-21T11:40:21.651069Z','control',20,NULL,4.94428514826561082973e-01,2.47214257413280541486e-01,1,'LON',NULL,NULL,NULL,NULL,NULL,'{"severity":"mild"}');
CREATE TABLE seals (
	trial_id INTEGER NOT NULL, 
	name TEXT NOT NULL, 
	digest TEXT NOT NULL, 
	PRIMARY KEY (trial_id, name), 
	FOREIGN KEY(trial_id) REFERENCES trials (id)
);
INSERT INTO "seals" VALUES(1,'trial','6833be121b9a9a06');
INSERT INTO "seals" VALUES(1,'end','40 b89cea3f804db43cde0fa89e5966b1d0be2123acb394fe70f6c888071fd7888a d64592361a0a5a64');
INSERT INTO "seals" VALUES(1,'sites:lon','f5cc80dee874643d');
INSERT INTO "seals" VALUES(1,'all sites','3d879cb7d8c3e495');
INSERT INTO "seals" VALUES(1,'shipments:3','50d5fc1e46c43489');
INSERT INTO "seals" VALUES(1,'all shipments','c38bc96a45257fbe');
INSERT INTO "seals" VALUES(1,'kits:K005-3990','0fb853726d71dfc0');
INSERT INTO "seals" VALUES(1,'kits:K100-0312','51f67222df48f8ab');
INSERT INTO "seals" VALUES(1,'kits:K170-0603','e4e2145cfa029629');
INSERT INTO "seals" VALUES(1,'kits:K182-8729','1c2d53df2beffaa7');
INSERT INTO "seals" VALUES(1,'kits:K248-1712','574644139b768121');
INSERT INTO "seals" VALUES(1,'kits:K292-3063','2de707c8e4438620');
INSERT INTO "seals" VALUES(1,'kits:K301-9489','d0b37629c1300a94');
INSERT INTO "seals" VALUES(1,'kits:K317-1632','58d4f7ba0e28f38c');
INSERT INTO "seals" VALUES(1,'kits:K332-9179','7a1c4d3543dec070');
INSERT INTO "seals" VALUES(1,'kits:K475-7895','a786a1e1609485b8');
INSERT INTO "seals" VALUES(1,'kits:K896-0486','daa2eeba9800d56b');
INSERT INTO "seals" VALUES(1,'kits:K935-7030','02111d0c4d41167a');
INSERT INTO "seals" VALUES(1,'kits:K029-7689','fa88172ee38ab2c3');
INSERT INTO "seals" VALUES(1,'kits:K232-3935','e26c364b8f866969');
INSERT INTO "seals" VALUES(1,'kits:K284-9669','caf8408f65a3a22e');
INSERT INTO "seals" VALUES(1,'kits:K414-4609','8077d221846cf81e');
INSERT INTO "seals" VALUES(1,'kits:K425-0151','cfb5a1f528ad2f82');
INSERT INTO "seals" VALUES(1,'kits:K561-6411','6f9179d933bd19e1');
INSERT INTO "seals" VALUES(1,'kits:K699-4390','3781ff978fa5989e');
INSERT INTO "seals" VALUES(1,'kits:K850-8099','6b7dcfb599498548');
INSERT INTO "seals" VALUES(1,'kits:K865-8443','81648eef97371023');
INSERT INTO "seals" VALUES(1,'kits:K871-2136','41b0053c085a7718');
INSERT INTO "seals" VALUES(1,'kits:K962-2232','2c5fbdc8c47c4166');
INSERT INTO "seals" VALUES(1,'kits:K966-5598','cc9a53549583115f');
INSERT INTO "seals" VALUES(1,'packed:3','f7340be6ff570841');
INSERT INTO "seals" VALUES(1,'shelf:LON:control','b5fbfa39cebc826d');
INSERT INTO "seals" VALUES(1,'shelved from:LON','6839af23b39e2293');
INSERT INTO "seals" VALUES(1,'shelf:LON:treatment','9ef04e4396c21d6f');
INSERT INTO "seals" VALUES(1,'sites:man','53ec2650b084c513');
INSERT INTO "seals" VALUES(1,'shipments:6','7a614d4ee09e3716');
INSERT INTO "seals" VALUES(1,'kits:K270-5614','b5c89ade97adb356');
INSERT INTO "seals" VALUES(1,'kits:K284-0583','81e2b83f872b9c8a');
INSERT INTO "seals" VALUES(1,'kits:K290-9388','55ff56fdae9f2e3f');
INSERT INTO "seals" VALUES(1,'kits:K401-6818','a03df628475aa1ea');
INSERT INTO "seals" VALUES(1,'kits:K476-3463','2e3f22b7497a6368');
INSERT INTO "seals" VALUES(1,'kits:K505-6012','cbe61ed015e52a40');
INSERT INTO "seals" VALUES(1,'kits:K581-3465','cabdb47977474141');
INSERT INTO "seals" VALUES(1,'kits:K733-4727','72d0217b4b094311');
INSERT INTO "seals" VALUES(1,'kits:K751-8132','4ce6fadebbda95c2');
INSERT INTO "seals" VALUES(1,'kits:K892-5736','39df3e1257f6c5d7');
INSERT INTO "seals" VALUES(1,'kits:K899-8785','48cfeab5b1429ee7');
INSERT INTO "seals" VALUES(1,'kits:K960-0753','f93d097200de28e5');
INSERT INTO "seals" VALUES(1,'kits:K042-0943','b072269fb2db9f74');
INSERT INTO "seals" VALUES(1,'kits:K069-3817','9a0aa11b291f12fc');
INSERT INTO "seals" VALUES(1,'kits:K202-3703','22272e0fe8e377d9');
INSERT INTO "seals" VALUES(1,'kits:K245-8742','c9f7b9a7618ba920');
INSERT INTO "seals" VALUES(1,'kits:K300-4013','c8722a8787c63a38');
INSERT INTO "seals" VALUES(1,'kits:K412-7342','e90c7c9f9dd64b98');
INSERT INTO "seals" VALUES(1,'kits:K496-0061','59ab9c6076ecf5f5');
INSERT INTO "seals" VALUES(1,'kits:K599-7002','287909265c0fdd5d');
INSERT INTO "seals" VALUES(1,'kits:K685-5679','fe6863997e707b88');
INSERT INTO "seals" VALUES(1,'kits:K714-9166','6762e86bed4849ec');
INSERT INTO "seals" VALUES(1,'kits:K747-7644','b336e5333510fa75');
INSERT INTO "seals" VALUES(1,'kits:K994-4702','44b8847a151b160d');
INSERT INTO "seals" VALUES(1,'packed:6','9c6ac24b935b9f5c');
INSERT INTO "seals" VALUES(1,'shelf:MAN:treatment','2e7fea6e8fc77331');
INSERT INTO "seals" VALUES(1,'shelved from:MAN','2219056296b0dd66');
INSERT INTO "seals" VALUES(1,'shelf:MAN:control','d063ffd3387c5a7c');
INSERT INTO "seals" VALUES(1,'accounts:9','65404db90d77a6cd');
INSERT INTO "seals" VALUES(1,'all accounts','a9a17ccd08a8c859');
INSERT INTO "seals" VALUES(1,'active:lon-nurse','3313f6bed2a2211a');
INSERT INTO "seals" VALUES(1,'accounts:10','2ea6b36984c8ce90');
INSERT INTO "seals" VALUES(1,'patients:1','2544d12637b7a633');
INSERT INTO "seals" VALUES(1,'id:p1','d904f97e24baef89');
INSERT INTO "seals" VALUES(1,'patients:2','1cbaa966fa10935a');
INSERT INTO "seals" VALUES(1,'id:p2','0cfb45293c7cd738');
INSERT INTO "seals" VALUES(1,'patients:3','4b796d2a8cc4282a');
INSERT INTO "seals" VALUES(1,'id:p3','02f2c231361b6e3b');
INSERT INTO "seals" VALUES(1,'patients:4','9500d38d45a9b688');
INSERT INTO "seals" VALUES(1,'id:p4','d0f77d8fb46939fb');
INSERT INTO "seals" VALUES(1,'patients:5','3c9340535b147fdf');
INSERT INTO "seals" VALUES(1,'id:p5','899ba31dfb7cb3f6');
INSERT INTO "seals" VALUES(1,'patients:6','f9a938dc1e64b5f4');
INSERT INTO "seals" VALUES(1,'id:p6','1c79a3d5f3a9a4a6');
INSERT INTO "seals" VALUES(1,'patients:7','32c34d60c6d9ea3a');
INSERT INTO "seals" VALUES(1,'id:p7','2fd45850d21b1198');
INSERT INTO "seals" VALUES(1,'patients:8','9f649e87cc31e33f');
INSERT INTO "seals" VALUES(1,'id:p8','098249da76109dc1');
INSERT INTO "seals" VALUES(1,'patients:9','77161cfea4278ec5');
INSERT INTO "seals" VALUES(1,'id:p9','3313f6bed2a2211a');
INSERT INTO "seals" VALUES(2,'trial','9807b4401fa246a1');
INSERT INTO "seals" VALUES(2,'end','41 e7366b8c9c91354c6d1b49d559aedb18b3db8d22c18f19f73c9fa11850895b2d 749817da22483ff3');
INSERT INTO "seals" VALUES(2,'patients:1','2f1af873a3243f3d');
INSERT INTO "seals" VALUES(2,'id:p1','d904f97e24baef89');
INSERT INTO "seals" VALUES(2,'patients:2','5b999842bac1bd6c');
INSERT INTO "seals" VALUES(2,'id:p2','0cfb45293c7cd738');
INSERT INTO "seals" VALUES(2,'patients:3','cdb8207c1537e16d');
INSERT INTO "seals" VALUES(2,'id:p3','02f2c231361b6e3b');
INSERT INTO "seals" VALUES(2,'patients:4','d75b6b399ec0b4f7');
INSERT INTO "seals" VALUES(2,'id:p4','d0f77d8fb46939fb');
INSERT INTO "seals" VALUES(2,'patients:5','89ef42e730017998');
INSERT INTO "seals" VALUES(2,'id:p5','899ba31dfb7cb3f6');
INSERT INTO "seals" VALUES(2,'patients:6','27db184d97975a4b');
INSERT INTO "seals" VALUES(2,'id:p6','1c79a3d5f3a9a4a6');
INSERT INTO "seals" VALUES(2,'patients:7','58a04165cbea8d6c');
INSERT INTO "seals" VALUES(2,'id:p7','2fd45850d21b1198');
INSERT INTO "seals" VALUES(2,'patients:8','1a2d7943ab2f99f7');
INSERT INTO "seals" VALUES(2,'id:p8','098249da76109dc1');
INSERT INTO "seals" VALUES(2,'patients:9','d8d0752cff674f9d');
INSERT INTO "seals" VALUES(2,'id:p9','3313f6bed2a2211a');
INSERT INTO "seals" VALUES(2,'patients:10','25b5b2213c25fdfc');
INSERT INTO "seals" VALUES(2,'id:p10','3b39d3f2d0b00db7');
INSERT INTO "seals" VALUES(2,'patients:11','47110dbcf8fce821');
INSERT INTO "seals" VALUES(2,'id:p11','54d72f46facbf118');
INSERT INTO "seals" VALUES(2,'patients:12','390463aa5341db9b');
INSERT INTO "seals" VALUES(2,'id:p12','4b82ecd3a616120d');
INSERT INTO "seals" VALUES(2,'patients:13','d580ea92503de06b');
INSERT INTO "seals" VALUES(2,'id:p13','ac9d72bfaa109a4e');
INSERT INTO "seals" VALUES(2,'patients:14','e5641a7689c09186');
INSERT INTO "seals" VALUES(2,'id:p14','82d57bb235936343');
INSERT INTO "seals" VALUES(2,'patients:15','26c4b8d2a0ce9c36');
INSERT INTO "seals" VALUES(2,'id:p15','4f11d17c11caa113');
INSERT INTO "seals" VALUES(3,'trial','f3e83799e72ed037');
INSERT INTO "seals" VALUES(3,'end','32 c07f05d1b6ae29564c77d98cb363d042a07fe231b3354d3049f1282745271141 acda9c800d65028b');
INSERT INTO "seals" VALUES(3,'sites:lon','f5cc80dee874643d');
INSERT INTO "seals" VALUES(3,'all sites','3d879cb7d8c3e495');
INSERT INTO "seals" VALUES(3,'shipments:3','0a03bdda40f175e8');
INSERT INTO "seals" VALUES(3,'all shipments','988713f77e8caf71');
INSERT INTO "seals" VALUES(3,'kits:K112-8058','2641322d37abac95');
INSERT INTO "seals" VALUES(3,'kits:K181-4255','3d614d1b9a8445e1');
INSERT INTO "seals" VALUES(3,'kits:K252-3971','30a87aa4d22924e6');
INSERT INTO "seals" VALUES(3,'kits:K463-0364','f35ab81dfc1cd21c');
INSERT INTO "seals" VALUES(3,'kits:K583-0886','908460122def129a');
INSERT INTO "seals" VALUES(3,'kits:K596-6217','953efbbc7b92a1bf');
INSERT INTO "seals" VALUES(3,'kits:K706-5605','56585a629f2bf9f9');
INSERT INTO "seals" VALUES(3,'kits:K768-5787','8f544bb68e191f70');
INSERT INTO "seals" VALUES(3,'kits:K830-9153','a079a2fc9b974dc0');
INSERT INTO "seals" VALUES(3,'kits:K257-4846','f4906a1b71e5f05a');
INSERT INTO "seals" VALUES(3,'kits:K258-7575','b3186b1cc13ce017');
INSERT INTO "seals" VALUES(3,'kits:K278-1638','e593b25eed178dcf');
INSERT INTO "seals" VALUES(3,'kits:K293-5642','1011c3cf2698b1a0');
INSERT INTO "seals" VALUES(3,'kits:K352-1112','3664ece5612384cf');
INSERT INTO "seals" VALUES(3,'kits:K423-5956','6f1c9eca6216d7a6');
INSERT INTO "seals" VALUES(3,'kits:K464-0785','1a6b18a1b4228324');
INSERT INTO "seals" VALUES(3,'kits:K913-8793','5cdeb77575dd76bc');
INSERT INTO "seals" VALUES(3,'kits:K946-8441','aa4e8161bf8f732e');
INSERT INTO "seals" VALUES(3,'packed:3','3d8f255abd5d9fc8');
INSERT INTO "seals" VALUES(3,'shelf:LON:control','80b6de69817a1fed');
INSERT INTO "seals" VALUES(3,'shelved from:LON','6f4f41a9ac2694ae');
INSERT INTO "seals" VALUES(3,'shelf:LON:treatment','1b4cab609d4dd47a');
INSERT INTO "seals" VALUES(3,'sites:man','53ec2650b084c513');
INSERT INTO "seals" VALUES(3,'shipments:5','74e3e95486b5c85c');
INSERT INTO "seals" VALUES(3,'kits:K023-3254','977419bc1f36a461');
INSERT INTO "seals" VALUES(3,'kits:K128-9029','1962335bbf52b0c9');
INSERT INTO "seals" VALUES(3,'kits:K240-2230','ae9e1771c0098d12');
INSERT INTO "seals" VALUES(3,'kits:K274-3581','a5e408e2ce80b0ff');
INSERT INTO "seals" VALUES(3,'kits:K315-6059','076949422be0aac7');
INSERT INTO "seals" VALUES(3,'kits:K652-8480','5f10a9e9b303678d');
INSERT INTO "seals" VALUES(3,'kits:K691-8535','408b50c8bb5fac9a');
INSERT INTO "seals" VALUES(3,'kits:K802-2007','2286fdaa45d9ef20');
INSERT INTO "seals" VALUES(3,'kits:K863-8489','26050de8eca55fdc');
INSERT INTO "seals" VALUES(3,'kits:K029-5835','0042b4b5e4e68567');
INSERT INTO "seals" VALUES(3,'kits:K039-6146','ad77c9ec4bc1e54f');
INSERT INTO "seals" VALUES(3,'kits:K154-0991','69940e2b54a651a3');
INSERT INTO "seals" VALUES(3,'kits:K775-1229','6c07b0de92121049');
INSERT INTO "seals" VALUES(3,'kits:K805-4974','4571e796677e4706');
INSERT INTO "seals" VALUES(3,'kits:K935-8013','276c6bd07694d400');
INSERT INTO "seals" VALUES(3,'kits:K941-4484','e93bd44203a7cc9c');
INSERT INTO "seals" VALUES(3,'kits:K942-8194','cdcd0a1a722c6dd6');
INSERT INTO "seals" VALUES(3,'kits:K983-9816','530ea1d01c0cef84');
INSERT INTO "seals" VALUES(3,'packed:5','a31845437ca55691');
INSERT INTO "seals" VALUES(3,'shelf:MAN:control','21c2bd973a36e1ab');
INSERT INTO "seals" VALUES(3,'shelved from:MAN','c6602f1b228ca5a9');
INSERT INTO "seals" VALUES(3,'shelf:MAN:treatment','b54215366fe4647c');
INSERT INTO "seals" VALUES(3,'patients:1','bbe2f033dc83511e');
INSERT INTO "seals" VALUES(3,'id:p1','02f2c231361b6e3b');
INSERT INTO "seals" VALUES(3,'patients:2','04e254823870dcc4');
INSERT INTO "seals" VALUES(3,'id:p2','0cfb45293c7cd738');
INSERT INTO "seals" VALUES(3,'patients:3','5cf0e79f15c44a97');
INSERT INTO "seals" VALUES(3,'id:p3','d904f97e24baef89');
INSERT INTO "seals" VALUES(3,'patients:4','1e6b147733ee9ea6');
INSERT INTO "seals" VALUES(3,'id:p4','d0f77d8fb46939fb');
INSERT INTO "seals" VALUES(3,'patients:5','1773f6753d5da31c');
INSERT INTO "seals" VALUES(3,'id:p5','899ba31dfb7cb3f6');
INSERT INTO "seals" VALUES(3,'shipments:16','135b0e8171e2bcf4');
INSERT INTO "seals" VALUES(3,'kits:K615-8327','7cfc26924256d499');
INSERT INTO "seals" VALUES(3,'kits:K945-2002','7634e690ec45a7e2');
INSERT INTO "seals" VALUES(3,'packed:16','19c47597a238a8e2');
INSERT INTO "seals" VALUES(3,'accounts:22','6d455218d76e75f4');
INSERT INTO "seals" VALUES(3,'all accounts','f2c2bbf7eb7aecda');
INSERT INTO "seals" VALUES(3,'active:night','f2c2bbf7eb7aecda');
INSERT INTO "seals" VALUES(4,'trial','615acdec8ca4803b');
INSERT INTO "seals" VALUES(4,'end','22 016981f24483ae3bf07a8d46fab253ea599d46574f5cc846dddb5273c443bc6a 1e67e1ed008d7e4e');
INSERT INTO "seals" VALUES(4,'patients:1','5744bd165cc1e8cd');
INSERT INTO "seals" VALUES(4,'id:p0','d904f97e24baef89');
INSERT INTO "seals" VALUES(4,'tallies:site=lon','8e374f3c27818114');
INSERT INTO "seals" VALUES(4,'tallies:severity=mild','5cfb53dd21c994a0');
INSERT INTO "seals" VALUES(4,'patients:2','bdf543310bd4423a');
INSERT INTO "seals" VALUES(4,'id:p1','0cfb45293c7cd738');
INSERT INTO "seals" VALUES(4,'tallies:site=man','173ec41b4088c18e');
INSERT INTO "seals" VALUES(4,'tallies:severity=severe','24cfb1f7b9c7c232');
INSERT INTO "seals" VALUES(4,'patients:3','e07bcfadcf054b2d');
INSERT INTO "seals" VALUES(4,'id:p2','02f2c231361b6e3b');
INSERT INTO "seals" VALUES(4,'patients:4','9d61f4cffc71c53e');
INSERT INTO "seals" VALUES(4,'id:p3','d0f77d8fb46939fb');
INSERT INTO "seals" VALUES(4,'patients:5','f114ee89672cbfa6');
INSERT INTO "seals" VALUES(4,'id:p4','899ba31dfb7cb3f6');
INSERT INTO "seals" VALUES(4,'patients:6','f9a0c253016660ac');
INSERT INTO "seals" VALUES(4,'id:p5','1c79a3d5f3a9a4a6');
INSERT INTO "seals" VALUES(4,'patients:7','f2a9d1f24e882d6a');
INSERT INTO "seals" VALUES(4,'id:p6','2fd45850d21b1198');
INSERT INTO "seals" VALUES(4,'patients:8','0e24f331d7606278');
INSERT INTO "seals" VALUES(4,'id:p7','098249da76109dc1');
INSERT INTO "seals" VALUES(4,'patients:9','55f1b3a45616fc8b');
INSERT INTO "seals" VALUES(4,'id:p8','3313f6bed2a2211a');
INSERT INTO "seals" VALUES(4,'patients:10','171d7f627b22b772');
INSERT INTO "seals" VALUES(4,'id:m1','3b39d3f2d0b00db7');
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
	s1 INTEGER NOT NULL, size INTEGER DEFAULT '0' NOT NULL, first_lock INTEGER DEFAULT '0' NOT NULL, last_lock INTEGER DEFAULT '0' NOT NULL, last_look INTEGER DEFAULT '0' NOT NULL, 
	PRIMARY KEY (id), 
	CONSTRAINT trials_name UNIQUE (name_key)
);
INSERT INTO "trials" VALUES(1,'BLIND','blind','{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"double","name":"BLIND","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20}','1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e','open',1,0,1,40,4,5,4,5,3,3,20,0,0,39);
INSERT INTO "trials" VALUES(2,'DONE','done','{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"open","name":"DONE","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20}','1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e','locked',1,1,1,41,7,8,7,8,5,5,20,34,38,41);
INSERT INTO "trials" VALUES(3,'SLIPS','slips','{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"double","name":"SLIPS","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20}','1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e','closed',1,0,1,32,3,2,2,2,2,1,24,0,0,0);
INSERT INTO "trials" VALUES(4,'FACTORS','factors','{"allocation":{"balance":["site","severity"],"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","smoothing":2,"target":"rshir-score","update_every":4,"zero_variance":"equal"},"analysis":{"adjust_for":["severity"],"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"open","eligibility":["Adult"],"factors":{"severity":["mild","severe"]},"name":"FACTORS","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20}','1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e','open',1,0,2,22,4,6,3,6,2,4,20,0,0,0);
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
COMMIT;
