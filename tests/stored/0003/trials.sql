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
INSERT INTO "accounts" VALUES(1,9,'lon-nurse','coordinator','1e67c1e732ad0fca360969e8d5c95c76e7f79684b7d3ac6caed17b915cf15fa6','LON',0,NULL);
INSERT INTO "accounts" VALUES(1,10,'watcher','monitor','7e78d02bdbfdf550f1cd40903a2eb1f9bcb9f816eaa22b709c9d2c30eb0c001e',NULL,1,NULL);
INSERT INTO "accounts" VALUES(3,22,'night','on-call','043c6c4c2e8a5e41d853ae12e5ef7bdecfbf95697a337f549da309ec90916d40',NULL,0,'2999-12-31');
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
INSERT INTO "kits" VALUES(1,'K039-3756','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K121-1594','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K144-6789','LON','S1','control','used',3,2,NULL);
INSERT INTO "kits" VALUES(1,'K167-7281','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K188-0065','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K271-4448','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K273-1706','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K360-5190','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K362-3152','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K432-9089','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K544-9115','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K780-9459','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K100-2712','LON','S1','treatment','used',3,6,NULL);
INSERT INTO "kits" VALUES(1,'K158-7456','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K175-7481','LON','S1','treatment','used',3,4,NULL);
INSERT INTO "kits" VALUES(1,'K213-7627','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K226-9296','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K279-0788','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K316-5617','LON','S1','treatment','used',3,8,NULL);
INSERT INTO "kits" VALUES(1,'K508-3987','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K553-8881','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K637-7129','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K740-2903','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K829-2988','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K027-5413','MAN','S2','control','damaged',6,NULL,'Crushed');
INSERT INTO "kits" VALUES(1,'K218-1024','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K343-7071','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K447-6696','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K504-9279','MAN','S2','control','used',6,5,NULL);
INSERT INTO "kits" VALUES(1,'K510-7542','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K524-8257','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K610-6248','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K686-4385','MAN','S2','control','used',6,1,NULL);
INSERT INTO "kits" VALUES(1,'K787-7906','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K847-1893','MAN','S2','control','damaged',6,1,'Vial cracked');
INSERT INTO "kits" VALUES(1,'K947-2766','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K032-2402','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K089-4796','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K098-1425','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K292-7874','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K343-9101','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K361-6264','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K363-5265','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K604-3189','MAN','S2','treatment','used',6,3,NULL);
INSERT INTO "kits" VALUES(1,'K606-4259','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K767-0643','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K931-2412','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K944-5148','MAN','S2','treatment','used',6,7,NULL);
INSERT INTO "kits" VALUES(3,'K153-0020','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K212-2582','LON','S1','control','used',3,2,NULL);
INSERT INTO "kits" VALUES(3,'K325-3389','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K498-8226','LON','S1','control','used',3,5,NULL);
INSERT INTO "kits" VALUES(3,'K633-1538','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K727-2511','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K809-2218','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K847-6299','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K945-1257','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K081-9765','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K200-6783','LON','S1','treatment','used',3,4,NULL);
INSERT INTO "kits" VALUES(3,'K210-8716','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K386-0236','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K427-6217','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K593-8323','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K617-1224','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K694-8510','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K740-9921','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K016-9332','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K037-7332','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K160-2557','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K272-4492','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K278-1082','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K397-6811','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K485-5817','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K690-0947','MAN','S2','control','used',5,1,NULL);
INSERT INTO "kits" VALUES(3,'K771-9880','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K023-2778','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K027-3127','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K135-2947','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K144-2110','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K436-8636','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K594-8189','MAN','S2','treatment','used',5,3,NULL);
INSERT INTO "kits" VALUES(3,'K724-4099','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K729-8702','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K951-3465','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K734-4108','LON','S3','control','discarded',16,NULL,'Fridge failed');
INSERT INTO "kits" VALUES(3,'K444-7155','LON','S3','treatment','unblinded',16,NULL,'Unblinded: Wrong kit taken');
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
INSERT INTO "ledger" VALUES(1,1,1,'2026-12-21T14:49:20.773269Z','trials-unit','trials-unit','create','{"design":{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"double","name":"BLIND","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20},"rehearsal":true,"rule_version":1,"seed_commitment":"1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e"}','0000000000000000000000000000000000000000000000000000000000000000','8c605cb492a2498131e1625df988a3bc','c80adea3aa4730d7f104573549d2506fa93fb5b96fa7c608f1370026a88d76aa');
INSERT INTO "ledger" VALUES(1,2,1,'2026-12-21T14:49:20.783726Z','trials-unit','trials-unit','site','{"site":"LON"}','c80adea3aa4730d7f104573549d2506fa93fb5b96fa7c608f1370026a88d76aa','9e0bc8f43b704827d876dd7cbba00074','b8cf88a500bb75578edd570364e006c2b4782e83f66b61b70ed5ebbc4d5ddd20');
INSERT INTO "ledger" VALUES(1,3,1,'2026-12-21T14:49:20.791966Z','trials-unit','trials-unit','kits','{"control":["K039-3756","K121-1594","K144-6789","K167-7281","K188-0065","K271-4448","K273-1706","K360-5190","K362-3152","K432-9089","K544-9115","K780-9459"],"held":true,"shipment":"S1","site":"LON","treatment":["K100-2712","K158-7456","K175-7481","K213-7627","K226-9296","K279-0788","K316-5617","K508-3987","K553-8881","K637-7129","K740-2903","K829-2988"]}','b8cf88a500bb75578edd570364e006c2b4782e83f66b61b70ed5ebbc4d5ddd20','a3ec62351edf1c9dd23855eb7ac7164c','47fbebc7370833002ed7cbf435e97c71a8fc1059bf1df33e73635c7ab25918f2');
INSERT INTO "ledger" VALUES(1,4,1,'2026-12-21T14:49:20.802464Z','trials-unit','trials-unit','release','{"shipment":"S1","site":"LON"}','47fbebc7370833002ed7cbf435e97c71a8fc1059bf1df33e73635c7ab25918f2','863772be805c3d1459ddb99f3a2a7ccf','927650250568f6a100c4a3df7c69625bed50d3a7d77166c28756b9f10aa9bd66');
INSERT INTO "ledger" VALUES(1,5,1,'2026-12-21T14:49:20.811535Z','trials-unit','trials-unit','site','{"site":"MAN"}','927650250568f6a100c4a3df7c69625bed50d3a7d77166c28756b9f10aa9bd66','8ca157d53348bdeb51aeaa745829476e','532ff51aac345989661597fdde8167e635df2411d22805ad0ac0ca31cf5697d4');
INSERT INTO "ledger" VALUES(1,6,1,'2026-12-21T14:49:20.814363Z','trials-unit','trials-unit','kits','{"control":["K027-5413","K218-1024","K343-7071","K447-6696","K504-9279","K510-7542","K524-8257","K610-6248","K686-4385","K787-7906","K847-1893","K947-2766"],"held":true,"shipment":"S2","site":"MAN","treatment":["K032-2402","K089-4796","K098-1425","K292-7874","K343-9101","K361-6264","K363-5265","K604-3189","K606-4259","K767-0643","K931-2412","K944-5148"]}','532ff51aac345989661597fdde8167e635df2411d22805ad0ac0ca31cf5697d4','321f851491cadeb1cd8628f4f0ccbf0e','2b9809b0bc842ad4a0ad7d051bb02d01b93d45211f951e33a73f5c02226a8d51');
INSERT INTO "ledger" VALUES(1,7,1,'2026-12-21T14:49:20.818873Z','trials-unit','trials-unit','release','{"shipment":"S2","site":"MAN"}','2b9809b0bc842ad4a0ad7d051bb02d01b93d45211f951e33a73f5c02226a8d51','a8e0fc819c2d784d8818411678f48b52','9e0ff805a93ddd575238a024a9138a650432ae9b0e4b2f28a7820dd81c534a15');
INSERT INTO "ledger" VALUES(1,8,1,'2026-12-21T14:49:20.824195Z','trials-unit','trials-unit','discard','{"kit":"K027-5413","reason":"Crushed"}','9e0ff805a93ddd575238a024a9138a650432ae9b0e4b2f28a7820dd81c534a15','354f9e807b68ab69d49c4b6b7d26925e','963204e44da12aaf45ca5ff1882efe80f5c75b0a8892f0de0a8891b24d9627c0');
INSERT INTO "ledger" VALUES(1,9,1,'2026-12-21T14:49:20.829141Z','trials-unit','trials-unit','user','{"name":"lon-nurse","role":"coordinator","site":"LON","token_hash":"1e67c1e732ad0fca360969e8d5c95c76e7f79684b7d3ac6caed17b915cf15fa6"}','963204e44da12aaf45ca5ff1882efe80f5c75b0a8892f0de0a8891b24d9627c0','b89916c7cd9a9e4d0a9a28ae8c6dfff1','83b773f6634777534f2c273f347f0ba8c8ef0296f839332115237eaca21acda5');
INSERT INTO "ledger" VALUES(1,10,1,'2026-12-21T14:49:20.837759Z','trials-unit','trials-unit','user','{"name":"watcher","role":"monitor","site":null,"token_hash":"7e78d02bdbfdf550f1cd40903a2eb1f9bcb9f816eaa22b709c9d2c30eb0c001e"}','83b773f6634777534f2c273f347f0ba8c8ef0296f839332115237eaca21acda5','e3fcc34fd046a2e0da47a3881ee0dcb3','7d43a751c4ba5d83fc8a7551a7f37b39536f6d6a0cbac1d533c04551bae7d30a');
INSERT INTO "ledger" VALUES(1,11,1,'2026-12-21T14:49:20.842334Z','trials-unit','trials-unit','revoke','{"account":10,"name":"watcher","reason":"Left"}','7d43a751c4ba5d83fc8a7551a7f37b39536f6d6a0cbac1d533c04551bae7d30a','232d9647a0762162444b81ac2f1d8568','f10119526eb88ccbe540f4d544f68d0b623bce16969544571a4bca628def4f6f');
INSERT INTO "ledger" VALUES(1,12,1,'2026-12-21T14:49:20.849006Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.9714328588182618,"kit":"K847-1893","m0":0,"m1":0,"n0":0,"n1":0,"p0":null,"p1":null,"patient":"P1","probability":0.5,"reason":null,"s0":0,"s1":0,"sequence":1,"site":"MAN","target":0.5}','f10119526eb88ccbe540f4d544f68d0b623bce16969544571a4bca628def4f6f','1066b77ae050477584bd1cc7df6affa6','22602c0cccf6f93dba2bea37ca90d8209da91d712941f23f7f6a924f3993ad6a');
INSERT INTO "ledger" VALUES(1,13,1,'2026-12-21T14:49:20.856597Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P1","reason":null,"sequence":1}','22602c0cccf6f93dba2bea37ca90d8209da91d712941f23f7f6a924f3993ad6a','0cab85646f1c64ac519a9ee2d2e8effd','0111df4ba60cd9344a54d293b8ea31b785087492d6d5164d68aa81ea3ab04c85');
INSERT INTO "ledger" VALUES(1,14,1,'2026-12-21T14:49:20.861931Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7783567109848305,"kit":"K144-6789","m0":1,"m1":0,"n0":1,"n1":0,"p0":1.0,"p1":null,"patient":"P2","probability":0.6666666666666666,"reason":null,"s0":1,"s1":0,"sequence":2,"site":"LON","target":0.5}','0111df4ba60cd9344a54d293b8ea31b785087492d6d5164d68aa81ea3ab04c85','c5a813f76638ea3cce0d0a6e53b7279b','ae7c88e9b52f4cfe490eb7412101d8ff917ed1fd6459ec47e363290bf4971003');
INSERT INTO "ledger" VALUES(1,15,1,'2026-12-21T14:49:20.865652Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P2","reason":null,"sequence":2}','ae7c88e9b52f4cfe490eb7412101d8ff917ed1fd6459ec47e363290bf4971003','5db714035427be1d2b588db674f92c6f','50737f680debeb8af7e6b538699bcb3f3ec148c9c29117fb405eae77647f464d');
INSERT INTO "ledger" VALUES(1,16,1,'2026-12-21T14:49:20.868497Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.3445784773532339,"kit":"K604-3189","m0":2,"m1":0,"n0":2,"n1":0,"p0":1.0,"p1":null,"patient":"P3","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":3,"site":"MAN","target":0.5}','50737f680debeb8af7e6b538699bcb3f3ec148c9c29117fb405eae77647f464d','9721b97fc474ae878c77155a5c68d30a','ad19f74f7ca7ecae2f05854dbe329cc186a4116b8064369f80d024739e625b5d');
INSERT INTO "ledger" VALUES(1,17,1,'2026-12-21T14:49:20.872521Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P3","reason":null,"sequence":3}','ad19f74f7ca7ecae2f05854dbe329cc186a4116b8064369f80d024739e625b5d','47f47138fe974481cc8ffd87613e8b92','0817455745bd99a1123ea1cc65453ee24750666545439793dce6404d99777673');
INSERT INTO "ledger" VALUES(1,18,1,'2026-12-21T14:49:20.875783Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.15979494966093255,"kit":"K175-7481","m0":2,"m1":1,"n0":2,"n1":1,"p0":1.0,"p1":0.0,"patient":"P4","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":4,"site":"LON","target":0.5}','0817455745bd99a1123ea1cc65453ee24750666545439793dce6404d99777673','ca9edd930e8e982ce61bd61520aa1e12','e44450b5c4d2d2c0471e17de5979f092dae3de0a6815d92e237bcdd2f877147d');
INSERT INTO "ledger" VALUES(1,19,1,'2026-12-21T14:49:20.879499Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P4","reason":null,"sequence":4}','e44450b5c4d2d2c0471e17de5979f092dae3de0a6815d92e237bcdd2f877147d','d7c5c099b2fc2d77dde806dd962f07cc','fc9f4da7df2dc17694973303430dc0f54f9ab2e03b65fdd9bc73bf815eb37d7e');
INSERT INTO "ledger" VALUES(1,20,1,'2026-12-21T14:49:20.882425Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.8875034922190197,"kit":"K504-9279","m0":2,"m1":2,"n0":2,"n1":2,"p0":1.0,"p1":0.5,"patient":"P5","probability":0.5,"reason":null,"s0":2,"s1":1,"sequence":5,"site":"MAN","target":0.5}','fc9f4da7df2dc17694973303430dc0f54f9ab2e03b65fdd9bc73bf815eb37d7e','4ba02ede04057ca38f44a822cdab4e79','41c43f98fd6a9e964536dfd93577d88be659042cd9f8d0294dbdfa20139c137c');
INSERT INTO "ledger" VALUES(1,21,1,'2026-12-21T14:49:20.886047Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P5","reason":null,"sequence":5}','41c43f98fd6a9e964536dfd93577d88be659042cd9f8d0294dbdfa20139c137c','5cf5b4ca00f9cb502b4bc805818e9d60','b69a41e6e7202c5cca57127739c8ff6b3c5f3de85830d92f045e641a36400381');
INSERT INTO "ledger" VALUES(1,22,1,'2026-12-21T14:49:20.888733Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.5141470040827997,"kit":"K100-2712","m0":3,"m1":2,"n0":3,"n1":2,"p0":1.0,"p1":0.5,"patient":"P6","probability":0.75,"reason":null,"s0":3,"s1":1,"sequence":6,"site":"LON","target":0.5}','b69a41e6e7202c5cca57127739c8ff6b3c5f3de85830d92f045e641a36400381','8aa4e71c582917a95a5ae50dc8709eb1','4c0b0a2bd79227a1907d6d2a45b33a03bd3e50c47257df6fbd86f3e43f465078');
INSERT INTO "ledger" VALUES(1,23,1,'2026-12-21T14:49:20.892353Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P6","reason":null,"sequence":6}','4c0b0a2bd79227a1907d6d2a45b33a03bd3e50c47257df6fbd86f3e43f465078','9d1176881d3aa9b1489395e080db9789','068cdb3452e543ee5c572bc6537b2b115e66882661307e251dbd616a9ddde909');
INSERT INTO "ledger" VALUES(1,24,1,'2026-12-21T14:49:20.895901Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.048722444885207716,"kit":"K944-5148","m0":3,"m1":3,"n0":3,"n1":3,"p0":1.0,"p1":0.3333333333333333,"patient":"P7","probability":0.5,"reason":null,"s0":3,"s1":1,"sequence":7,"site":"MAN","target":0.5}','068cdb3452e543ee5c572bc6537b2b115e66882661307e251dbd616a9ddde909','9c3a0fd6b51b55e582b24ea8682f22ff','a47082f94979b4745aab48a47374b5d5ec7dc71d110df52b5aab2b64e7f8e1aa');
INSERT INTO "ledger" VALUES(1,25,1,'2026-12-21T14:49:20.901212Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P7","reason":null,"sequence":7}','a47082f94979b4745aab48a47374b5d5ec7dc71d110df52b5aab2b64e7f8e1aa','54dbbfbd9174fb9fccd39702f273abf3','61d7bd1b540ec2435684428fe95818a12d9743d7c3941cc19c1bec426d260cd3');
INSERT INTO "ledger" VALUES(1,26,1,'2026-12-21T14:49:20.904552Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.10088994215821989,"kit":"K316-5617","m0":3,"m1":4,"n0":3,"n1":4,"p0":1.0,"p1":0.5,"patient":"P8","probability":0.25,"reason":null,"s0":3,"s1":2,"sequence":8,"site":"LON","target":0.5}','61d7bd1b540ec2435684428fe95818a12d9743d7c3941cc19c1bec426d260cd3','e4813a9513384c91fe30ef6fb901be0b','1fa4e761d16e394d944e393ce74d55f36d3b1aee03fc592645c259f2a69a8883');
INSERT INTO "ledger" VALUES(1,27,1,'2026-12-21T14:49:20.909200Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P8","reason":null,"sequence":8}','1fa4e761d16e394d944e393ce74d55f36d3b1aee03fc592645c259f2a69a8883','c67ddf43d9806aadc137657ec10b009b','3a9f483e5b2ce127f9014aed728ac0171330b6ae219519414a04d59e90fb3e99');
INSERT INTO "ledger" VALUES(1,28,1,'2026-12-21T14:49:20.912214Z','trials-unit','trials-unit','replace','{"new":"K686-4385","old":"K847-1893","patient":"P1","reason":"Vial cracked","sequence":1}','3a9f483e5b2ce127f9014aed728ac0171330b6ae219519414a04d59e90fb3e99','411c4ec2d931bf8cc192703cfb95b263','9cb710a892f3b08900f00d0f7565f0d220d92e16d34e6bd1c26978d1bdf15abb');
INSERT INTO "ledger" VALUES(1,29,1,'2026-12-21T14:49:20.918147Z','trials-unit','trials-unit','pause','{"new":"paused","old":"open","reason":"Outage"}','9cb710a892f3b08900f00d0f7565f0d220d92e16d34e6bd1c26978d1bdf15abb','bc5e1979ed36d91c9c27e1edc3b71ef1','f269e34f252014e40947fb73450a19233c38e937277607b29e1d67c11247bcb9');
INSERT INTO "ledger" VALUES(1,30,1,'2026-12-21T14:49:20.921491Z','trials-unit','trials-unit','manual','{"arm":"control","draw":0.0009559067858352366,"kit":null,"m0":3,"m1":5,"n0":3,"n1":5,"p0":1.0,"p1":0.6,"patient":"Pé9","probability":0.25,"reason":"By envelope","s0":3,"s1":3,"sequence":9,"site":"LON","target":0.5}','f269e34f252014e40947fb73450a19233c38e937277607b29e1d67c11247bcb9','419d142e62c0f473d6443a2b6b690164','9e0c1d5bb1d68e9127fd647c7ae29e20946f6981c9cd3b9c1267839deb6ce005');
INSERT INTO "ledger" VALUES(1,31,1,'2026-12-21T14:49:20.925521Z','trials-unit','trials-unit','resume','{"new":"open","old":"paused","reason":"Back"}','9e0c1d5bb1d68e9127fd647c7ae29e20946f6981c9cd3b9c1267839deb6ce005','40655647dde6514e6420d4bdcbea3ee5','79d40c194c8a449c571023ae03f3673fde2dd4f6ef852d425f61ffa3f206f16b');
INSERT INTO "ledger" VALUES(1,32,1,'2026-12-21T14:49:20.927834Z','trials-unit','trials-unit','amend','{"new":{"patient":"P9","site":"LON"},"old":{"patient":"Pé9","site":"LON"},"patient":"P9","reason":"Typo","sequence":9}','79d40c194c8a449c571023ae03f3673fde2dd4f6ef852d425f61ffa3f206f16b','1a2c9bf8513519185eda39ba1e6bda28','a7882ff93b8bbf4274af647dfa6e42345822854875067487b7247323b4dc91eb');
INSERT INTO "ledger" VALUES(1,33,1,'2026-12-21T14:49:20.932009Z','trials-unit','trials-unit','import','{"events":[],"file":"standard input","id_column":"id","outcome_column":"outcome","reason":"Query","sha256":"2af87de1364c1fae6df4e1863cbea26b94f494fd465e5c815c6ed4146a29f130","sheet":null}','a7882ff93b8bbf4274af647dfa6e42345822854875067487b7247323b4dc91eb','aaec9cb60031dfd502671a15934fdd24','b59af7ad8c9c366618237824fbd0a016f7d81793d6f41dd9fda83fcb8016c3c3');
INSERT INTO "ledger" VALUES(1,34,1,'2026-12-21T14:49:20.932009Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P9","reason":null,"sequence":9}','b59af7ad8c9c366618237824fbd0a016f7d81793d6f41dd9fda83fcb8016c3c3','dbaf9a482c13a5bca32929645b75c9e6','5d1f33dba3baa5e9d6ac4429e5700df70bdc7f4893e578161d61f4f9ddaf1df3');
INSERT INTO "ledger" VALUES(1,35,1,'2026-12-21T14:49:20.932009Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"success","patient":"P1","reason":"Query","sequence":1}','5d1f33dba3baa5e9d6ac4429e5700df70bdc7f4893e578161d61f4f9ddaf1df3','0690317de2495913070505c28e7c7156','b53ffafbe84638219eb8bcb8bed5e625b0e5f0680d314fdc926c1b790ab01d84');
INSERT INTO "ledger" VALUES(1,36,1,'2026-12-21T14:49:20.937367Z','trials-unit','trials-unit','withdraw','{"new":true,"old":false,"patient":"P2","reason":"Moved","sequence":2}','b53ffafbe84638219eb8bcb8bed5e625b0e5f0680d314fdc926c1b790ab01d84','74388093439634483c6bbe8d81dd0622','590f53bc454a7741314c99e1bf8e6ee978fb856f2a9628cd2e91c260513fc0c6');
INSERT INTO "ledger" VALUES(1,37,1,'2026-12-21T14:49:20.940546Z','trials-unit','trials-unit','flag','{"new":true,"old":false,"patient":"P3","reason":"Too young","sequence":3}','590f53bc454a7741314c99e1bf8e6ee978fb856f2a9628cd2e91c260513fc0c6','901c24bb948077f644e649c61fab8f71','a9e5e96cea7c08f6b687eed2fcbdcc3cdeaeae52ee54c467f44da2939fc16b3b');
INSERT INTO "ledger" VALUES(1,38,1,'2026-12-21T14:49:20.943785Z','trials-unit','trials-unit','unblind','{"patient":"P4","reason":"Anaphylaxis","sequence":4}','a9e5e96cea7c08f6b687eed2fcbdcc3cdeaeae52ee54c467f44da2939fc16b3b','29b22a3de7872491e13bc65d002dacae','53b611018ec76819123ae7cec9cc22a4f20362822ffda86ae4322d5ebdcab62d');
INSERT INTO "ledger" VALUES(1,39,1,'2026-12-21T14:49:21.705370Z','trials-unit','trials-unit','look','{"reason":"Committee","what":"interim"}','53b611018ec76819123ae7cec9cc22a4f20362822ffda86ae4322d5ebdcab62d','0a8a958ca21ee908b299f0372ed05b60','42dff7e1197e4f8df09a11c6479cc4cfd8f48140a6b9b994937099121987bac9');
INSERT INTO "ledger" VALUES(2,1,1,'2026-12-21T14:49:21.733196Z','trials-unit','trials-unit','create','{"design":{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"open","name":"DONE","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20},"rehearsal":true,"rule_version":1,"seed_commitment":"1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e"}','0000000000000000000000000000000000000000000000000000000000000000','82f1993ddaaee9a1505b41e714e937b8','4c0002e33676c4254863dcb96cd47d583a8f33860aac2c99c119c1cdb6576cd6');
INSERT INTO "ledger" VALUES(2,2,1,'2026-12-21T14:49:21.740724Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.9714328588182618,"kit":null,"m0":0,"m1":0,"n0":0,"n1":0,"p0":null,"p1":null,"patient":"P1","probability":0.5,"reason":null,"s0":0,"s1":0,"sequence":1,"site":"MAN","target":0.5}','4c0002e33676c4254863dcb96cd47d583a8f33860aac2c99c119c1cdb6576cd6','b5af5ebe2fd20eac35be1c31f99b2395','558a97bf4e5e661834dfa1af2573d0410445b79de33356c219b52c9be85f7387');
INSERT INTO "ledger" VALUES(2,3,1,'2026-12-21T14:49:21.750440Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P1","reason":null,"sequence":1}','558a97bf4e5e661834dfa1af2573d0410445b79de33356c219b52c9be85f7387','7c5e049ca28cdcf3edb81d86e4ecb0fd','d34fd8139c2904a53d924b7f5fdc8d590158d21630a0463e2de04404e06129ad');
INSERT INTO "ledger" VALUES(2,4,1,'2026-12-21T14:49:21.756165Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7783567109848305,"kit":null,"m0":1,"m1":0,"n0":1,"n1":0,"p0":1.0,"p1":null,"patient":"P2","probability":0.6666666666666666,"reason":null,"s0":1,"s1":0,"sequence":2,"site":"LON","target":0.5}','d34fd8139c2904a53d924b7f5fdc8d590158d21630a0463e2de04404e06129ad','e2d797298547b6967b90786df349ebb7','837041c605d21010c74712061d03e305a7d07389de14aa2c88cf88a53cc439fa');
INSERT INTO "ledger" VALUES(2,5,1,'2026-12-21T14:49:21.760020Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P2","reason":null,"sequence":2}','837041c605d21010c74712061d03e305a7d07389de14aa2c88cf88a53cc439fa','aab21dd2b962400a63bd4e4f89822595','7a2023cf89515b6fedc34ff09dc61082c6b038da3f17e499893358a9c3ee6bb8');
INSERT INTO "ledger" VALUES(2,6,1,'2026-12-21T14:49:21.763146Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.3445784773532339,"kit":null,"m0":2,"m1":0,"n0":2,"n1":0,"p0":1.0,"p1":null,"patient":"P3","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":3,"site":"MAN","target":0.5}','7a2023cf89515b6fedc34ff09dc61082c6b038da3f17e499893358a9c3ee6bb8','9d2521fb6c17d42e53f0e38937597df3','2880804f058252587df7a6e18988e411e2b8c3be259c035b7f4c4de3f66d40c6');
INSERT INTO "ledger" VALUES(2,7,1,'2026-12-21T14:49:21.767395Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P3","reason":null,"sequence":3}','2880804f058252587df7a6e18988e411e2b8c3be259c035b7f4c4de3f66d40c6','f583bf65450d1cbfe04bee2734261c89','2efa27ea557aed9c4f5c728ecade967ddc1dc5fee34ad30447753b50df529728');
INSERT INTO "ledger" VALUES(2,8,1,'2026-12-21T14:49:21.770890Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.15979494966093255,"kit":null,"m0":2,"m1":1,"n0":2,"n1":1,"p0":1.0,"p1":0.0,"patient":"P4","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":4,"site":"LON","target":0.5}','2efa27ea557aed9c4f5c728ecade967ddc1dc5fee34ad30447753b50df529728','6216f0919f656582acb9cec0eed0712b','89a0cd2699c1829cde5507973905bba1c92f947489b5ca86b6da40c4da32f28e');
INSERT INTO "ledger" VALUES(2,9,1,'2026-12-21T14:49:21.775116Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P4","reason":null,"sequence":4}','89a0cd2699c1829cde5507973905bba1c92f947489b5ca86b6da40c4da32f28e','177d2ab91c6907c969b371e17717aeb6','d30355375c0d5cd82cb1bcb8b1cd8e8ca17a2a105c87f00e02283ba1a6a3c502');
INSERT INTO "ledger" VALUES(2,10,1,'2026-12-21T14:49:21.778957Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.8875034922190197,"kit":null,"m0":2,"m1":2,"n0":2,"n1":2,"p0":1.0,"p1":0.5,"patient":"P5","probability":0.5,"reason":null,"s0":2,"s1":1,"sequence":5,"site":"MAN","target":0.5}','d30355375c0d5cd82cb1bcb8b1cd8e8ca17a2a105c87f00e02283ba1a6a3c502','5df13eda11d29403e1dcb8b1374f6875','05d06f03f2dfcb0248a73faa0d0cad0fd0b597d391c64eab643b5cae64f68c10');
INSERT INTO "ledger" VALUES(2,11,1,'2026-12-21T14:49:21.782627Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P5","reason":null,"sequence":5}','05d06f03f2dfcb0248a73faa0d0cad0fd0b597d391c64eab643b5cae64f68c10','1ecd44199835eb72fb824c6886bf1c47','7fca52dcdbe879f2ca9d6268aec13e3b7320fe4ae53017ada0283494e67663e3');
INSERT INTO "ledger" VALUES(2,12,1,'2026-12-21T14:49:21.785825Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.5141470040827997,"kit":null,"m0":3,"m1":2,"n0":3,"n1":2,"p0":1.0,"p1":0.5,"patient":"P6","probability":0.75,"reason":null,"s0":3,"s1":1,"sequence":6,"site":"LON","target":0.5}','7fca52dcdbe879f2ca9d6268aec13e3b7320fe4ae53017ada0283494e67663e3','30d2ddd91f8c64d6a1df48fd5392f855','de4a7323789899907742f3dc53a19992732f0c875507059c7e14d33502325f96');
INSERT INTO "ledger" VALUES(2,13,1,'2026-12-21T14:49:21.789305Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P6","reason":null,"sequence":6}','de4a7323789899907742f3dc53a19992732f0c875507059c7e14d33502325f96','6a5e2e15982e2bf07c332c3a84ce3ae1','f67989999f10491d1820e0a006ad231755c7843c6b65e5894558100f88ace3aa');
INSERT INTO "ledger" VALUES(2,14,1,'2026-12-21T14:49:21.792192Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.048722444885207716,"kit":null,"m0":3,"m1":3,"n0":3,"n1":3,"p0":1.0,"p1":0.3333333333333333,"patient":"P7","probability":0.5,"reason":null,"s0":3,"s1":1,"sequence":7,"site":"MAN","target":0.5}','f67989999f10491d1820e0a006ad231755c7843c6b65e5894558100f88ace3aa','5e849f30c8a08ddc54681cfd4f5db278','12d257f0246aea7ec71ca1a732228d83570d9dddd3de19728a7dd8d005e1d250');
INSERT INTO "ledger" VALUES(2,15,1,'2026-12-21T14:49:21.795656Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P7","reason":null,"sequence":7}','12d257f0246aea7ec71ca1a732228d83570d9dddd3de19728a7dd8d005e1d250','b53ea6b170755b70b127007868b35d37','82f9ffed6721eb44b1177b72900ec385841154c5ed94f691077c376b71ae2796');
INSERT INTO "ledger" VALUES(2,16,1,'2026-12-21T14:49:21.800757Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.10088994215821989,"kit":null,"m0":3,"m1":4,"n0":3,"n1":4,"p0":1.0,"p1":0.5,"patient":"P8","probability":0.25,"reason":null,"s0":3,"s1":2,"sequence":8,"site":"LON","target":0.5}','82f9ffed6721eb44b1177b72900ec385841154c5ed94f691077c376b71ae2796','a737c6abde48bda7f3eabba26e68c838','499b0fbb1b09c3a858e9e5c051fbfd875ac421cf80654418fd5318d99bdb800e');
INSERT INTO "ledger" VALUES(2,17,1,'2026-12-21T14:49:21.804410Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P8","reason":null,"sequence":8}','499b0fbb1b09c3a858e9e5c051fbfd875ac421cf80654418fd5318d99bdb800e','e72018d9930111404cc5803151086586','605a7a7412ca0456438edf597177b02cde7740a5b3bfe19b73bdbfe756957fdf');
INSERT INTO "ledger" VALUES(2,18,1,'2026-12-21T14:49:21.807616Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.0009559067858352366,"kit":null,"m0":3,"m1":5,"n0":3,"n1":5,"p0":1.0,"p1":0.6,"patient":"P9","probability":0.25,"reason":null,"s0":3,"s1":3,"sequence":9,"site":"MAN","target":0.5}','605a7a7412ca0456438edf597177b02cde7740a5b3bfe19b73bdbfe756957fdf','f46bef1a0dc34a4389062769cb47d7e2','aa2c8fcd55f1155dbee2a5d50ad6c7dfd3c29d43c1d3a77490e7ac02cc6040b8');
INSERT INTO "ledger" VALUES(2,19,1,'2026-12-21T14:49:21.810940Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P9","reason":null,"sequence":9}','aa2c8fcd55f1155dbee2a5d50ad6c7dfd3c29d43c1d3a77490e7ac02cc6040b8','a8543df8e74ca7d461dd73f5ace3b457','a423127376b0b25fe789b06711c994f496cd21291429971288c38cb54ea88ecd');
INSERT INTO "ledger" VALUES(2,20,1,'2026-12-21T14:49:21.813671Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.4033383546106496,"kit":null,"m0":3,"m1":6,"n0":3,"n1":6,"p0":1.0,"p1":0.5,"patient":"P10","probability":0.25,"reason":null,"s0":3,"s1":3,"sequence":10,"site":"LON","target":0.5}','a423127376b0b25fe789b06711c994f496cd21291429971288c38cb54ea88ecd','94e4a864060521274c5472de32b37f1b','291f17b2c5c833349e4da7223c3486f95bfae41c0dbe32b86aa8676de4f59e12');
INSERT INTO "ledger" VALUES(2,21,1,'2026-12-21T14:49:21.817183Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P10","reason":null,"sequence":10}','291f17b2c5c833349e4da7223c3486f95bfae41c0dbe32b86aa8676de4f59e12','ead05fadcc7861748ed769e5700a9bd4','888aa8ab380185ac80b4be3d288c107e90b20afa68af04925701295ccf24366c');
INSERT INTO "ledger" VALUES(2,22,1,'2026-12-21T14:49:21.820079Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.15848549204424955,"kit":null,"m0":4,"m1":6,"n0":4,"n1":6,"p0":1.0,"p1":0.5,"patient":"P11","probability":0.25,"reason":null,"s0":4,"s1":3,"sequence":11,"site":"MAN","target":0.5}','888aa8ab380185ac80b4be3d288c107e90b20afa68af04925701295ccf24366c','5dc8cd8837c949a9db2413aaf537225b','728cca75f7a63857060d6c2f713d76332e9902f1ecbf16c8006e17a02f361705');
INSERT INTO "ledger" VALUES(2,23,1,'2026-12-21T14:49:21.823445Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P11","reason":null,"sequence":11}','728cca75f7a63857060d6c2f713d76332e9902f1ecbf16c8006e17a02f361705','6370577c64edc069ea2b0b24b4a9002c','192012a65a61649a9454ee6df288344f9e41c66a4d0c8462cc6a3240c4bf2bc4');
INSERT INTO "ledger" VALUES(2,24,1,'2026-12-21T14:49:21.826185Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7113361172330508,"kit":null,"m0":4,"m1":7,"n0":4,"n1":7,"p0":1.0,"p1":0.5714285714285714,"patient":"P12","probability":0.25,"reason":null,"s0":4,"s1":4,"sequence":12,"site":"LON","target":0.5}','192012a65a61649a9454ee6df288344f9e41c66a4d0c8462cc6a3240c4bf2bc4','1ce03cb6e8d8a83e962513de18333e5f','98ddc29337a16aab3e76d696c865513cb95b15804cd63dbcc28a25914ce3edb8');
INSERT INTO "ledger" VALUES(2,25,1,'2026-12-21T14:49:21.829793Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P12","reason":null,"sequence":12}','98ddc29337a16aab3e76d696c865513cb95b15804cd63dbcc28a25914ce3edb8','8b30e9b74c8caf99489d15d86c33ae5a','3729bcbb85a917b95b1724cdeba609ebc98b63940be262c352a3dd6493228ca8');
INSERT INTO "ledger" VALUES(2,26,1,'2026-12-21T14:49:21.833180Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.11208874968342164,"kit":null,"m0":5,"m1":7,"n0":5,"n1":7,"p0":0.8,"p1":0.5714285714285714,"patient":"P13","probability":0.1751919028056561,"reason":null,"s0":4,"s1":4,"sequence":13,"site":"MAN","target":0.3503838056113122}','3729bcbb85a917b95b1724cdeba609ebc98b63940be262c352a3dd6493228ca8','0cef9b20d7d4212d8e0895bb47b40384','2582237d4c3122b478b305f67fc9b56575ccc57d73c40dcf74da99442dfa3ace');
INSERT INTO "ledger" VALUES(2,27,1,'2026-12-21T14:49:21.836631Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P13","reason":null,"sequence":13}','2582237d4c3122b478b305f67fc9b56575ccc57d73c40dcf74da99442dfa3ace','f606009dcee8bce33748e0cf4a8fad69','b4cc1f6450d33c0ee0259dd6b40cfa48762874966623b78fc143fc5b839dc1a3');
INSERT INTO "ledger" VALUES(2,28,1,'2026-12-21T14:49:21.839620Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.18973578767267607,"kit":null,"m0":5,"m1":8,"n0":5,"n1":8,"p0":0.8,"p1":0.625,"patient":"P14","probability":0.186776693700784,"reason":null,"s0":4,"s1":5,"sequence":14,"site":"LON","target":0.373553387401568}','b4cc1f6450d33c0ee0259dd6b40cfa48762874966623b78fc143fc5b839dc1a3','8dbbae0dc0b8cff3ed347c519b755115','ed8ab197a13a1997b4737f3ee7571c6b90d3f023e23e5d497c83b3068b0f3338');
INSERT INTO "ledger" VALUES(2,29,1,'2026-12-21T14:49:21.843122Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P14","reason":null,"sequence":14}','ed8ab197a13a1997b4737f3ee7571c6b90d3f023e23e5d497c83b3068b0f3338','1ac90c62e1d9ca805b689be01f388820','7b0462b88b2434914630098b1fb5f50bfd8b4682926213cfa851fefadc7a4b51');
INSERT INTO "ledger" VALUES(2,30,1,'2026-12-21T14:49:21.848774Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7054928928340722,"kit":null,"m0":6,"m1":8,"n0":6,"n1":8,"p0":0.8333333333333334,"p1":0.625,"patient":"P15","probability":0.16708444844431686,"reason":null,"s0":5,"s1":5,"sequence":15,"site":null,"target":0.3341688968886337}','7b0462b88b2434914630098b1fb5f50bfd8b4682926213cfa851fefadc7a4b51','328eec5a9e3f92bd3180075b9254d6e4','dd50deb1eebb885aa031eb64db6f34dc9df3936b9256b278e685236e1a0ecba9');
INSERT INTO "ledger" VALUES(2,31,1,'2026-12-21T14:49:21.853651Z','trials-unit','trials-unit','close','{"new":"closed","old":"open","reason":"Funding"}','dd50deb1eebb885aa031eb64db6f34dc9df3936b9256b278e685236e1a0ecba9','a31bad6c894b0ad20ff6d27f29e3141f','9c22e0e336e02e57f66188a3ae4e7aadeadbc59ddbbe8c0fbddab49e2f0fc586');
INSERT INTO "ledger" VALUES(2,32,1,'2026-12-21T14:49:21.861859Z','trials-unit','trials-unit','unverified','{"problem":"Entry 30: the table ''patients'' gives a different site for ''P15''.","reason":"Known edit","what":"lock"}','9c22e0e336e02e57f66188a3ae4e7aadeadbc59ddbbe8c0fbddab49e2f0fc586','b8dc7339402e03ad7bc5cd534a7f3e88','4ad7019b2053eb36738cc8081a0c0ea7423bb608da62742dfe8fda9f11fd0e97');
INSERT INTO "ledger" VALUES(2,33,1,'2026-12-21T14:49:21.861859Z','trials-unit','trials-unit','outcome','{"new":"missing","old":"pending","patient":"P15","reason":"Known edit","sequence":15}','4ad7019b2053eb36738cc8081a0c0ea7423bb608da62742dfe8fda9f11fd0e97','f10b1ad36c9463ba911d9db6557fef22','08e99003389ca10ca9190f84e44aa32ca90489e6bec1f622c4de6c1500db5b1d');
INSERT INTO "ledger" VALUES(2,34,1,'2026-12-21T14:49:21.861859Z','trials-unit','trials-unit','lock','{"new":"locked","old":"closed","reason":"Known edit"}','08e99003389ca10ca9190f84e44aa32ca90489e6bec1f622c4de6c1500db5b1d','59e1670ec1af18edd1cbdcf40d73d6a1','4ec345bfc0b21fc733fcfbffa732cca6de6d9d6cf64921b6e4b12fdd558ff264');
INSERT INTO "ledger" VALUES(2,35,1,'2026-12-21T14:49:21.882272Z','trials-unit','trials-unit','look','{"reason":null,"what":"analysis"}','4ec345bfc0b21fc733fcfbffa732cca6de6d9d6cf64921b6e4b12fdd558ff264','ae53e7e91cb36f6cbc35a97aa4b2cd06','1fbfdadf2a62eb03b0c7f5ce5ceedb28190ed22fc8988d78331e512cbcc6bf8e');
INSERT INTO "ledger" VALUES(2,36,1,'2026-12-21T14:49:22.240931Z','trials-unit','trials-unit','unlock','{"new":"closed","old":"locked","reason":"Late certificate"}','1fbfdadf2a62eb03b0c7f5ce5ceedb28190ed22fc8988d78331e512cbcc6bf8e','d29dce2d372bed475bb3dce3bf3210c0','9b76a29e8497827d537271ceb47ce6c24f3a292bfcd16a2d5263c140ab7df944');
INSERT INTO "ledger" VALUES(2,37,1,'2026-12-21T14:49:22.244481Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"missing","patient":"P15","reason":"Certificate","sequence":15}','9b76a29e8497827d537271ceb47ce6c24f3a292bfcd16a2d5263c140ab7df944','34b465b2e417e7fa69569dced0042daa','e174070f6220e76d87791c840b946d2ddd928794fa25c6d87e2693a151fb9760');
INSERT INTO "ledger" VALUES(2,38,1,'2026-12-21T14:49:22.248622Z','trials-unit','trials-unit','lock','{"new":"locked","old":"closed","reason":null}','e174070f6220e76d87791c840b946d2ddd928794fa25c6d87e2693a151fb9760','be63acfc6201e9c94fe6594f04fe7f04','12e3e342f99444e5cbddf74a03cde8d705c08c61e4dbbb5452ef16401ab8fc44');
INSERT INTO "ledger" VALUES(2,39,1,'2026-12-21T14:49:22.255999Z','trials-unit','trials-unit','look','{"reason":null,"what":"archive"}','12e3e342f99444e5cbddf74a03cde8d705c08c61e4dbbb5452ef16401ab8fc44','67b1bf697d0f4f8cce27b2f27e0304bd','824918421898e09c678e0a11bf0accf7098a0907f75bae3c5400fb412eb62300');
INSERT INTO "ledger" VALUES(2,40,1,'2026-12-21T14:49:22.259555Z','trials-unit','trials-unit','look','{"reason":null,"what":"analysis"}','824918421898e09c678e0a11bf0accf7098a0907f75bae3c5400fb412eb62300','fe9863d3eacb47c4a0cd4a4d8f85f2ff','9d4c71e7489709573cf885937fe904839158ddf20d7c017f53b6203d3612e03d');
INSERT INTO "ledger" VALUES(3,1,1,'2026-12-21T14:49:22.285979Z','trials-unit','trials-unit','create','{"design":{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"double","name":"SLIPS","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20},"rehearsal":true,"rule_version":1,"seed_commitment":"1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e"}','0000000000000000000000000000000000000000000000000000000000000000','6fa7e35515d7400c44a817d5f143f50c','6140f84bd4e8b37f8a855d3f10746499501c34fc499f935c5d149f3debe44b5f');
INSERT INTO "ledger" VALUES(3,2,1,'2026-12-21T14:49:22.293313Z','trials-unit','trials-unit','site','{"site":"LON"}','6140f84bd4e8b37f8a855d3f10746499501c34fc499f935c5d149f3debe44b5f','234842cbece177912cfa9ccb2aa3dfed','283ffd2bc6fd97a6f1cbe0ca805badb42cc024d42a9dc71ff9d4f330325866bb');
INSERT INTO "ledger" VALUES(3,3,2,'2026-12-21T14:49:22.298835Z','trials-unit','trials-unit','kits','{"control":["K153-0020","K212-2582","K325-3389","K498-8226","K633-1538","K727-2511","K809-2218","K847-6299","K945-1257"],"expires":"2999-12-31","held":false,"lot":"L1","shipment":"S1","site":"LON","treatment":["K081-9765","K200-6783","K210-8716","K386-0236","K427-6217","K593-8323","K617-1224","K694-8510","K740-9921"]}','283ffd2bc6fd97a6f1cbe0ca805badb42cc024d42a9dc71ff9d4f330325866bb','315562c5d785e5fd3e900ddad709e115','451d1daf31d975871f36c86d6fe22ebe5617dc69e1824d8184769052e1a4cbc9');
INSERT INTO "ledger" VALUES(3,4,1,'2026-12-21T14:49:22.310856Z','trials-unit','trials-unit','site','{"site":"MAN"}','451d1daf31d975871f36c86d6fe22ebe5617dc69e1824d8184769052e1a4cbc9','2718543f5005893633d431b66bc68617','97e044b3970e968183c2c1e19b42f772eabf73408b1935062e22c190bf63d9a3');
INSERT INTO "ledger" VALUES(3,5,2,'2026-12-21T14:49:22.316259Z','trials-unit','trials-unit','kits','{"control":["K016-9332","K037-7332","K160-2557","K272-4492","K278-1082","K397-6811","K485-5817","K690-0947","K771-9880"],"expires":"2999-12-31","held":false,"lot":"L1","shipment":"S2","site":"MAN","treatment":["K023-2778","K027-3127","K135-2947","K144-2110","K436-8636","K594-8189","K724-4099","K729-8702","K951-3465"]}','97e044b3970e968183c2c1e19b42f772eabf73408b1935062e22c190bf63d9a3','486cd5f1bf069c63beb37ab7e835164d','42d585650f86ad70b9f052b8f897d71fc18be54939a56cdcd9216fb58b5ffb72');
INSERT INTO "ledger" VALUES(3,6,1,'2026-12-21T14:49:22.323134Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.9714328588182618,"kit":"K690-0947","m0":0,"m1":0,"n0":0,"n1":0,"p0":null,"p1":null,"patient":"P1","probability":0.5,"reason":null,"s0":0,"s1":0,"sequence":1,"site":"MAN","target":0.5}','42d585650f86ad70b9f052b8f897d71fc18be54939a56cdcd9216fb58b5ffb72','38d07a9975a5e23235a3e0bc35b13cdf','3c5b5fef2f4b3aff138c6f575664f06575221bf776eee40fb97786561d93ae7a');
INSERT INTO "ledger" VALUES(3,7,1,'2026-12-21T14:49:22.332137Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P1","reason":null,"sequence":1}','3c5b5fef2f4b3aff138c6f575664f06575221bf776eee40fb97786561d93ae7a','29d44a5db46ed5e38660932b6c64afff','298eee5ea48b66c76b280e7f8d5b0d84da44bca86d346e869e25bf89228ecff9');
INSERT INTO "ledger" VALUES(3,8,1,'2026-12-21T14:49:22.337110Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7783567109848305,"kit":"K212-2582","m0":1,"m1":0,"n0":1,"n1":0,"p0":1.0,"p1":null,"patient":"P2","probability":0.6666666666666666,"reason":null,"s0":1,"s1":0,"sequence":2,"site":"LON","target":0.5}','298eee5ea48b66c76b280e7f8d5b0d84da44bca86d346e869e25bf89228ecff9','584e7c81245f107f374365d1ecd8dc6c','3cce675e70f349cc4208407f610dfa83d091032e29b3961540c8ef3c160bd4f7');
INSERT INTO "ledger" VALUES(3,9,1,'2026-12-21T14:49:22.341400Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P2","reason":null,"sequence":2}','3cce675e70f349cc4208407f610dfa83d091032e29b3961540c8ef3c160bd4f7','34668213c8eba81b877fb89e36e3586d','571146ef1a11a8de1970d15500ca8f54d072618717a1d891cc7fb2c78b1bb27c');
INSERT INTO "ledger" VALUES(3,10,1,'2026-12-21T14:49:22.344436Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.3445784773532339,"kit":"K594-8189","m0":2,"m1":0,"n0":2,"n1":0,"p0":1.0,"p1":null,"patient":"P3","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":3,"site":"MAN","target":0.5}','571146ef1a11a8de1970d15500ca8f54d072618717a1d891cc7fb2c78b1bb27c','c9d94206aaeaf20b979f1754adef01fc','74827a5e17ff3de85ef3e79339658e0463daa96007a669a9071537ea39dc3f6a');
INSERT INTO "ledger" VALUES(3,11,1,'2026-12-21T14:49:22.351268Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P3","reason":null,"sequence":3}','74827a5e17ff3de85ef3e79339658e0463daa96007a669a9071537ea39dc3f6a','58853f7210fe16da568d3085df0bd140','2da1148516606ddf66bf519d384474fee8885d6fad0d06a2d65d7e35e32bddd5');
INSERT INTO "ledger" VALUES(3,12,1,'2026-12-21T14:49:22.355571Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.15979494966093255,"kit":"K200-6783","m0":2,"m1":1,"n0":2,"n1":1,"p0":1.0,"p1":0.0,"patient":"P4","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":4,"site":"LON","target":0.5}','2da1148516606ddf66bf519d384474fee8885d6fad0d06a2d65d7e35e32bddd5','7ea0e5639398a70dcb775ce367802fbb','401d518aac45c274d21e80de22118eeec4062d2d97ea58cb67cae1b231cc0614');
INSERT INTO "ledger" VALUES(3,13,1,'2026-12-21T14:49:22.362608Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P4","reason":null,"sequence":4}','401d518aac45c274d21e80de22118eeec4062d2d97ea58cb67cae1b231cc0614','0207c15c57bf01a0c038661a84750899','8300f362d4a1a3e7b92ef1438563455793c95eee1a60d90547b3d24d58a097c7');
INSERT INTO "ledger" VALUES(3,14,1,'2026-12-21T14:49:22.367222Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.8875034922190197,"kit":"K498-8226","m0":2,"m1":2,"n0":2,"n1":2,"p0":1.0,"p1":0.5,"patient":"P5","probability":0.5,"reason":null,"s0":2,"s1":1,"sequence":5,"site":"LON","target":0.5}','8300f362d4a1a3e7b92ef1438563455793c95eee1a60d90547b3d24d58a097c7','4a00b6b09fcddb19ba5126388694977c','d8ab43ad0e8296f5e42ed2dc7399f9b6ce3c390d345ec7e571671b048d2eaef5');
INSERT INTO "ledger" VALUES(3,15,1,'2026-12-21T14:49:22.372976Z','trials-unit','trials-unit','swap','{"other":"P3","other_sequence":3,"patient":"P1","reason":"Forms mixed up","sequence":1}','d8ab43ad0e8296f5e42ed2dc7399f9b6ce3c390d345ec7e571671b048d2eaef5','6ca1c5eb0e8a611c07c0e10e01a4fd80','d68b7299702e3be299cf67347d7fe229082408b4e9e207e82462f7965347bb01');
INSERT INTO "ledger" VALUES(3,16,1,'2026-12-21T14:49:22.378810Z','trials-unit','trials-unit','kits','{"control":["K734-4108"],"held":false,"shipment":"S3","site":"LON","treatment":["K444-7155"]}','d68b7299702e3be299cf67347d7fe229082408b4e9e207e82462f7965347bb01','abe7387f880e48872304e22ba592986a','1a57bd095c6a4067b3d51c3ff3dba461957479940a0f2d56aadb32d057ec4da4');
INSERT INTO "ledger" VALUES(3,17,2,'2026-12-21T14:49:22.385160Z','trials-unit','trials-unit','unblind','{"kit":"K444-7155","patient":null,"reason":"Wrong kit taken","sequence":null}','1a57bd095c6a4067b3d51c3ff3dba461957479940a0f2d56aadb32d057ec4da4','a322d39e1c6b128dcd5d904de87cf1aa','839fad12a4e069ab5ef98ad610de82c6ae103e689c365a6cd66961d6d30e1e8f');
INSERT INTO "ledger" VALUES(3,18,1,'2026-12-21T14:49:22.389337Z','trials-unit','trials-unit','hold','{"reason":"Fridge alarm","shipment":"S3","site":"LON"}','839fad12a4e069ab5ef98ad610de82c6ae103e689c365a6cd66961d6d30e1e8f','5277aa192a3a1d808e40d89665a82423','c2c196e5e86e0e770891143107dfdcfdaf94b9425b358965ae486ad0633d6ac2');
INSERT INTO "ledger" VALUES(3,19,1,'2026-12-21T14:49:22.394010Z','trials-unit','trials-unit','write-off','{"reason":"Fridge failed","shipment":"S3","site":"LON"}','c2c196e5e86e0e770891143107dfdcfdaf94b9425b358965ae486ad0633d6ac2','6a510e2ffcce2b39886593e8f8e5734d','2d21e1ac21a8c282ea8c661225315bf5d15ebb69ce987af6fce6779a02aa200d');
INSERT INTO "ledger" VALUES(3,20,1,'2026-12-21T14:49:22.401497Z','trials-unit','trials-unit','site-close','{"reason":"No investigator","site":"MAN"}','2d21e1ac21a8c282ea8c661225315bf5d15ebb69ce987af6fce6779a02aa200d','d5e9fee95d7051697c8e24b9dadb9ba2','46a8626e39d3ec40aea822f3cdf0a9b72303844e730eaee1dc99e085ceb423c2');
INSERT INTO "ledger" VALUES(3,21,1,'2026-12-21T14:49:22.406170Z','trials-unit','trials-unit','site-open','{"reason":"Trained","site":"MAN"}','46a8626e39d3ec40aea822f3cdf0a9b72303844e730eaee1dc99e085ceb423c2','7a3cf3638a01641a592bf9b36c660212','dbd7496ae2072d49893376e2b78b741db0edb5d517a24b7828d9fe875c2f6a3d');
INSERT INTO "ledger" VALUES(3,22,2,'2026-12-21T14:49:22.409947Z','trials-unit','trials-unit','user','{"expires":"2999-12-31","name":"night","role":"on-call","site":null,"token_hash":"043c6c4c2e8a5e41d853ae12e5ef7bdecfbf95697a337f549da309ec90916d40"}','dbd7496ae2072d49893376e2b78b741db0edb5d517a24b7828d9fe875c2f6a3d','81cd085568a17dcca9fbecff41ab1cf1','ed2ab606c43dd6f209d5d071ccc91fdade0d29dc475408b1bf1144c053ce79f3');
INSERT INTO "ledger" VALUES(3,23,1,'2026-12-21T14:49:22.418558Z','trials-unit','trials-unit','invite','{"account":22,"name":"night","password_only":false}','ed2ab606c43dd6f209d5d071ccc91fdade0d29dc475408b1bf1144c053ce79f3','0e6097fdbe01ef50024fb0908b200725','6c00a5e83f2c2e86621894e6962f246a212ac71db34ad8a46512cba58d1c16a3');
INSERT INTO "ledger" VALUES(3,24,1,'2026-12-21T14:49:22.423883Z','trials-unit','trials-unit','close','{"new":"closed","old":"open","reason":"Data freeze"}','6c00a5e83f2c2e86621894e6962f246a212ac71db34ad8a46512cba58d1c16a3','a60271a6ca1bbe53d7c8a7c45931bd67','d7ff69b66152ec2981e6183ec9fad2e8667cd540b23aaf72c75f74f5d5efa1e3');
INSERT INTO "ledger" VALUES(3,25,1,'2026-12-21T14:49:22.426541Z','trials-unit','trials-unit','outcome','{"new":"missing","old":"pending","patient":"P5","reason":"Data freeze","sequence":5}','d7ff69b66152ec2981e6183ec9fad2e8667cd540b23aaf72c75f74f5d5efa1e3','1d38879e64704387d827be01664dc25c','9b60538222c9f9ae2ed282ef2b4f56eb9b9d6c2f58c2b665a939bf37f3208839');
INSERT INTO "ledger" VALUES(3,26,1,'2026-12-21T14:49:22.426541Z','trials-unit','trials-unit','lock','{"new":"locked","old":"closed","reason":"Data freeze"}','9b60538222c9f9ae2ed282ef2b4f56eb9b9d6c2f58c2b665a939bf37f3208839','2179d387435e647983d9608a2b1d70c8','cce5fb498d01bd06a91e2b4880213381324876068648387992b799bc855dc25a');
INSERT INTO "ledger" VALUES(3,27,2,'2026-12-21T14:49:22.435035Z','trials-unit','trials-unit','unlock','{"new":"closed","old":"locked","reason":"Locked by mistake","undo":"lock"}','cce5fb498d01bd06a91e2b4880213381324876068648387992b799bc855dc25a','a50c99cefd7f3bbdb3b0fdd587957f87','f1885628e22067fd37721e6e8fb0ac694043c5d2a255a9d1eda695503651383f');
INSERT INTO "ledger" VALUES(3,28,1,'2026-12-21T14:49:22.435035Z','trials-unit','trials-unit','outcome','{"new":"pending","old":"missing","patient":"P5","reason":"Locked by mistake","sequence":5}','f1885628e22067fd37721e6e8fb0ac694043c5d2a255a9d1eda695503651383f','f133faed295090faf13aa2877a8ecaa5','6a4cb2012e95172338234aba87bcd6aceb886a95213a16186772ceaa29a8f58f');
INSERT INTO "ledger" VALUES(3,29,1,'2026-12-21T14:49:22.437852Z','trials-unit','trials-unit','outcome','{"new":"missing","old":"pending","patient":"P5","reason":"Lost","sequence":5}','6a4cb2012e95172338234aba87bcd6aceb886a95213a16186772ceaa29a8f58f','13a29cdc38009c8c6a1d4f869bfaf2bc','f7a61ff06d522625a9084a4b28b071521c301907bb432a29c1edefe85fbc75f1');
INSERT INTO "ledger" VALUES(3,30,2,'2026-12-21T14:49:22.440636Z','trials-unit','trials-unit','lock','{"declared":0,"new":"locked","old":"closed","reason":"Lost"}','f7a61ff06d522625a9084a4b28b071521c301907bb432a29c1edefe85fbc75f1','5995073637d7b47a6193a3299f8622e6','435d43ef2dfd5d37753022ab61a1924be4b8d2a8f8fc0e1d0d7a6530cbba43c8');
INSERT INTO "ledger" VALUES(3,31,2,'2026-12-21T14:49:22.445848Z','trials-unit','trials-unit','unlock','{"new":"closed","old":"locked","reason":"Locked by mistake again","undo":"lock"}','435d43ef2dfd5d37753022ab61a1924be4b8d2a8f8fc0e1d0d7a6530cbba43c8','f77bf0c5b496c04a883f5f0896e7edae','16100cdfb2ed2f8d9d85de8093ad5091886235951fc08cd9662de7c95f7fb368');
INSERT INTO "ledger" VALUES(3,32,1,'2026-12-21T14:49:22.448562Z','trials-unit','trials-unit','resize','{"after_look":false,"new":24,"old":20,"reason":"Amendment"}','16100cdfb2ed2f8d9d85de8093ad5091886235951fc08cd9662de7c95f7fb368','d4445c4915b63c2c4740fa39ec727c3b','09b39d68911a71734ac22daf106f09f3baf880d19e5f0aa8d96f8543a042f8a5');
INSERT INTO "ledger" VALUES(4,1,1,'2026-12-21T14:49:22.456067Z','trials-unit','trials-unit','create','{"design":{"allocation":{"balance":["site","severity"],"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","smoothing":2,"target":"rshir-score","update_every":4,"zero_variance":"equal"},"analysis":{"adjust_for":["severity"],"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"open","eligibility":["Adult"],"factors":{"severity":["mild","severe"]},"name":"FACTORS","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20},"rehearsal":true,"rule_version":2,"seed_commitment":"1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e"}','0000000000000000000000000000000000000000000000000000000000000000','bd8686199eb53817764c1d101b3dc1f5','4d5abe899ccc8215cea8ff40a6d4c0a2ca0c6f8091378a11abb6bf6cd694d6f3');
INSERT INTO "ledger" VALUES(4,2,2,'2026-12-21T14:49:22.461733Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.9714328588182618,"eligible":true,"factors":{"severity":"mild"},"kit":null,"m0":0,"m1":0,"n0":0,"n1":0,"p0":null,"p1":null,"patient":"P0","probability":0.5,"reason":null,"s0":0,"s1":0,"sequence":1,"site":"LON","target":0.5}','4d5abe899ccc8215cea8ff40a6d4c0a2ca0c6f8091378a11abb6bf6cd694d6f3','e37190280b0511547b69269030be3c8a','af9a13397a6878bfbdba22e61c443195c8308178bc425860467bdabaed577521');
INSERT INTO "ledger" VALUES(4,3,1,'2026-12-21T14:49:22.470354Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P0","reason":null,"sequence":1}','af9a13397a6878bfbdba22e61c443195c8308178bc425860467bdabaed577521','450a92173e4f542d0e723c16390a4f59','d832d0fc427e1415f4aa519a8ff5037f8e5ba7ae66ea86588a9072fbb2d7511a');
INSERT INTO "ledger" VALUES(4,4,2,'2026-12-21T14:49:22.474240Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7783567109848305,"eligible":true,"factors":{"severity":"severe"},"kit":null,"m0":1,"m1":0,"n0":1,"n1":0,"p0":0.0,"p1":null,"patient":"P1","probability":0.75,"reason":null,"s0":0,"s1":0,"sequence":2,"site":"MAN","target":0.5}','d832d0fc427e1415f4aa519a8ff5037f8e5ba7ae66ea86588a9072fbb2d7511a','4265d17bea4c92c1d3304f9dddf73899','6404a9e711e7cbd9877fbde71a7e2d6621c789d7cc63fde780b384a8e449664b');
INSERT INTO "ledger" VALUES(4,5,1,'2026-12-21T14:49:22.477584Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P1","reason":null,"sequence":2}','6404a9e711e7cbd9877fbde71a7e2d6621c789d7cc63fde780b384a8e449664b','90bcbc0f11855b15d5f29723f4926a6d','3d02bd4cfe4b5ab340c48789c6cf216c042bc00dd627bb0ee349c62c1b05968f');
INSERT INTO "ledger" VALUES(4,6,2,'2026-12-21T14:49:22.480330Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.3445784773532339,"eligible":true,"factors":{"severity":"mild"},"kit":null,"m0":2,"m1":0,"n0":2,"n1":0,"p0":0.5,"p1":null,"patient":"P2","probability":0.75,"reason":null,"s0":1,"s1":0,"sequence":3,"site":"MAN","target":0.5}','3d02bd4cfe4b5ab340c48789c6cf216c042bc00dd627bb0ee349c62c1b05968f','ad59dbf87c24774aa44dedbc0061793d','e4a65b1b7de77c8d6607eaaef070e718c538516103e2c083955e0a398e8d1855');
INSERT INTO "ledger" VALUES(4,7,1,'2026-12-21T14:49:22.484476Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P2","reason":null,"sequence":3}','e4a65b1b7de77c8d6607eaaef070e718c538516103e2c083955e0a398e8d1855','460ca747c80c4020dcc875b1e900f042','c6b6ec08ed178bb22580e42d5c4c36a302de74f60922e635a79b2d67b2a15e39');
INSERT INTO "ledger" VALUES(4,8,2,'2026-12-21T14:49:22.487720Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.15979494966093255,"eligible":true,"factors":{"severity":"severe"},"kit":null,"m0":2,"m1":1,"n0":2,"n1":1,"p0":0.5,"p1":1.0,"patient":"P3","probability":0.75,"reason":null,"s0":1,"s1":1,"sequence":4,"site":"LON","target":0.5}','c6b6ec08ed178bb22580e42d5c4c36a302de74f60922e635a79b2d67b2a15e39','4c654ead21ed3d5a18ac6d24514a8fd2','373e7f62f2bd717a32140bebdebc6ed1b8f48a6173075561f0d42a8c838d4a01');
INSERT INTO "ledger" VALUES(4,9,1,'2026-12-21T14:49:22.491279Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P3","reason":null,"sequence":4}','373e7f62f2bd717a32140bebdebc6ed1b8f48a6173075561f0d42a8c838d4a01','d3d896887a011a48edf0e28fc45eb1da','f1828c68ceb60183f3e6f4ddfe371a860cbdb9240c9466a58ea4fc691f6e6774');
INSERT INTO "ledger" VALUES(4,10,2,'2026-12-21T14:49:22.494299Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.8875034922190197,"eligible":true,"factors":{"severity":"mild"},"kit":null,"m0":2,"m1":2,"n0":2,"n1":2,"p0":0.5,"p1":0.5,"patient":"P4","probability":0.5,"reason":null,"s0":1,"s1":1,"sequence":5,"site":"MAN","target":0.5}','f1828c68ceb60183f3e6f4ddfe371a860cbdb9240c9466a58ea4fc691f6e6774','2767bfcf1d8313b421f8f544e1ec8fcf','87938e44854a43eea91207aad10b82333531d50967e34be74626e5fc6165fe5e');
INSERT INTO "ledger" VALUES(4,11,1,'2026-12-21T14:49:22.498118Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P4","reason":null,"sequence":5}','87938e44854a43eea91207aad10b82333531d50967e34be74626e5fc6165fe5e','992131be206830c0e0aa1a45cdbf8e80','90590fba6001e3c64fe7199697d5c7d808037d7ec958eb181f7217cc15ba4584');
INSERT INTO "ledger" VALUES(4,12,2,'2026-12-21T14:49:22.500372Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.5141470040827997,"eligible":true,"factors":{"severity":"severe"},"kit":null,"m0":3,"m1":2,"n0":3,"n1":2,"p0":0.6666666666666666,"p1":0.5,"patient":"P5","probability":0.75,"reason":null,"s0":2,"s1":1,"sequence":6,"site":"MAN","target":0.5}','90590fba6001e3c64fe7199697d5c7d808037d7ec958eb181f7217cc15ba4584','71b02b1d0931f92381468c511859bf65','3ec97736b0ad9bf06098094047f05086b220e1627bf1ee43959664e8ce388622');
INSERT INTO "ledger" VALUES(4,13,1,'2026-12-21T14:49:22.503437Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P5","reason":null,"sequence":6}','3ec97736b0ad9bf06098094047f05086b220e1627bf1ee43959664e8ce388622','c5645d8a516bbace6b1fe449e5700b5f','d0a08d1008c13f56a7698e00b753482188ea78e400f620f00e86a1c572435471');
INSERT INTO "ledger" VALUES(4,14,2,'2026-12-21T14:49:22.505608Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.048722444885207716,"eligible":true,"factors":{"severity":"mild"},"kit":null,"m0":3,"m1":3,"n0":3,"n1":3,"p0":0.6666666666666666,"p1":0.6666666666666666,"patient":"P6","probability":0.75,"reason":null,"s0":2,"s1":2,"sequence":7,"site":"LON","target":0.5}','d0a08d1008c13f56a7698e00b753482188ea78e400f620f00e86a1c572435471','b03edb47dd7cd35d984a1bac6bf46719','702565eb34b44230187d366d9f5e7eb91b2a1f260180a31ca9664491d1801cfb');
INSERT INTO "ledger" VALUES(4,15,1,'2026-12-21T14:49:22.508693Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P6","reason":null,"sequence":7}','702565eb34b44230187d366d9f5e7eb91b2a1f260180a31ca9664491d1801cfb','8f9637e44e4bab540ff13654fe8de91a','f4e438cbc72968581f3386d4ceda685732c69e7633ea6b032b5bc36d7da8ed58');
INSERT INTO "ledger" VALUES(4,16,2,'2026-12-21T14:49:22.510893Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.10088994215821989,"eligible":true,"factors":{"severity":"severe"},"kit":null,"m0":3,"m1":4,"n0":3,"n1":4,"p0":0.6666666666666666,"p1":0.5,"patient":"P7","probability":0.25,"reason":null,"s0":2,"s1":2,"sequence":8,"site":"MAN","target":0.5}','f4e438cbc72968581f3386d4ceda685732c69e7633ea6b032b5bc36d7da8ed58','ab115140da69158cab30603c9beece21','43d42fceb9bba1caa7b994cc1a361f483975b708422936052ff81ba039da3389');
INSERT INTO "ledger" VALUES(4,17,1,'2026-12-21T14:49:22.514075Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P7","reason":null,"sequence":8}','43d42fceb9bba1caa7b994cc1a361f483975b708422936052ff81ba039da3389','8c65d55b5e49a1c63ba743282c16cd90','2329cea652ab638f962f5a9475d4e7e96e81f4e59a53813eb189094f8e213e93');
INSERT INTO "ledger" VALUES(4,18,2,'2026-12-21T14:49:22.516477Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.0009559067858352366,"eligible":true,"factors":{"severity":"mild"},"kit":null,"m0":3,"m1":5,"n0":3,"n1":5,"p0":0.6666666666666666,"p1":0.6,"patient":"P8","probability":0.24721425741328054,"reason":null,"s0":2,"s1":3,"sequence":9,"site":"MAN","target":0.4944285148265611}','2329cea652ab638f962f5a9475d4e7e96e81f4e59a53813eb189094f8e213e93','8117417be104ce2c898281dc7e774433','d5305064d13c0cec415b14232fdedf1707f8644256fa2a4ff56817c3138e37d0');
INSERT INTO "ledger" VALUES(4,19,1,'2026-12-21T14:49:22.519671Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P8","reason":null,"sequence":9}','d5305064d13c0cec415b14232fdedf1707f8644256fa2a4ff56817c3138e37d0','47e5a77cd442c3863e30c37e01e4e0f4','a5268e81f83d46a1eaeef6ec55124eeda317c9771218faeb74e918bac9ab1f05');
INSERT INTO "ledger" VALUES(4,20,2,'2026-12-21T14:49:22.521966Z','trials-unit','trials-unit','manual','{"arm":"control","draw":0.4033383546106496,"eligible":true,"factors":{"severity":"mild"},"kit":null,"m0":3,"m1":6,"n0":3,"n1":6,"p0":0.6666666666666666,"p1":0.6666666666666666,"patient":"M1","probability":0.24721425741328054,"reason":"Outage","s0":2,"s1":4,"sequence":10,"site":"LON","target":0.4944285148265611}','a5268e81f83d46a1eaeef6ec55124eeda317c9771218faeb74e918bac9ab1f05','645917bc31579139dbd55d641b31a2ba','9221a871db8d54c417b3b599dfcac6e79e679bdbddefbec1f2c85a9db129a887');
INSERT INTO "ledger" VALUES(4,21,2,'2026-12-21T14:49:22.525413Z','trials-unit','trials-unit','amend','{"new":{"severity":"mild"},"old":{"severity":"severe"},"patient":"P1","reason":"Misread","sequence":2}','9221a871db8d54c417b3b599dfcac6e79e679bdbddefbec1f2c85a9db129a887','b621722e64448c408c505374d6688fb0','3fef5a13e4c2951f6a5fa63f5c3191b7986a85ef1090d35e518cc347b03eb99e');
INSERT INTO "ledger" VALUES(4,22,2,'2026-12-21T14:49:22.540515Z','trials-unit','trials-unit','import','{"address":"http://127.0.0.1:42833/api/","blanks":["9"],"events":[],"file":"REDCap project 17","id_column":"screening_no","instance":2,"outcome_column":"vital","project_id":17,"project_title":"NAC follow-up","reason":null,"sha256":"239d62c55c6c3f80681d3a2262ab7e9f71cf391b2ee5e614a38af2866e7ed860","sheet":null}','3fef5a13e4c2951f6a5fa63f5c3191b7986a85ef1090d35e518cc347b03eb99e','82c4d0aed544bc9bd9b828a1919cfd13','9597ddc23c99ec66475cd350a7ed1395643976e99d4995b4948a8864971f63cc');
INSERT INTO "ledger" VALUES(4,23,1,'2026-12-21T14:49:22.540515Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"M1","reason":null,"sequence":10}','9597ddc23c99ec66475cd350a7ed1395643976e99d4995b4948a8864971f63cc','e90e80e1f31495505233899e739d3527','4b1ec642f10405c97cb7fdde99fb9daa2393e05d9a10a94feeca5a3e34477107');
INSERT INTO "ledger" VALUES(5,1,1,'2026-12-21T14:49:22.550136Z','trials-unit','trials-unit','create','{"design":{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":999,"test":"rerandomization"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"open","monitoring":{"futility":0.1,"looks":[6,12],"spending":"pocock"},"name":"LOOKS","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20},"rehearsal":true,"rule_version":2,"seed_commitment":"1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e"}','0000000000000000000000000000000000000000000000000000000000000000','3d07495b4ff7297a53d47e52d9fd40cb','f808500e0ee38b3a8554f40a82a0b5e0d6903d03f04ad4cf266fe743459267a2');
INSERT INTO "ledger" VALUES(5,2,1,'2026-12-21T14:49:22.556247Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.9714328588182618,"kit":null,"m0":0,"m1":0,"n0":0,"n1":0,"p0":null,"p1":null,"patient":"P1","probability":0.5,"reason":null,"s0":0,"s1":0,"sequence":1,"site":"MAN","target":0.5}','f808500e0ee38b3a8554f40a82a0b5e0d6903d03f04ad4cf266fe743459267a2','b4235cf37f91c0df7db4bd6dc20425b5','00418178c7000ae87955e70ae0f379dfd40cf039da3cc90d02271a9fa42d1850');
INSERT INTO "ledger" VALUES(5,3,1,'2026-12-21T14:49:22.563153Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P1","reason":null,"sequence":1}','00418178c7000ae87955e70ae0f379dfd40cf039da3cc90d02271a9fa42d1850','c921ec2b14bf251bbc22faac0f621e41','3dd437b578ae3221fdbca0ba02f2ff87477828412725a775e4a9a6bfbf4bbf46');
INSERT INTO "ledger" VALUES(5,4,1,'2026-12-21T14:49:22.567115Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7783567109848305,"kit":null,"m0":1,"m1":0,"n0":1,"n1":0,"p0":1.0,"p1":null,"patient":"P2","probability":0.6666666666666666,"reason":null,"s0":1,"s1":0,"sequence":2,"site":"LON","target":0.5}','3dd437b578ae3221fdbca0ba02f2ff87477828412725a775e4a9a6bfbf4bbf46','caf7bbdcdac2a6fb3f4cbfa9430b7c1b','302e9c9f18611f9bd518d8bb8a0e359f2f93bd84d33329dabcca417a3fb94884');
INSERT INTO "ledger" VALUES(5,5,1,'2026-12-21T14:49:22.570114Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P2","reason":null,"sequence":2}','302e9c9f18611f9bd518d8bb8a0e359f2f93bd84d33329dabcca417a3fb94884','8890644d7716d4db236f22eeb841eec0','307449b66d849dbcd91aa479dbc5fbd8f667808c742d0b0f7a369f7ba4c93971');
INSERT INTO "ledger" VALUES(5,6,1,'2026-12-21T14:49:22.572461Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.3445784773532339,"kit":null,"m0":2,"m1":0,"n0":2,"n1":0,"p0":1.0,"p1":null,"patient":"P3","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":3,"site":"MAN","target":0.5}','307449b66d849dbcd91aa479dbc5fbd8f667808c742d0b0f7a369f7ba4c93971','184824bbf90dcc79b0c702b6e187c3b3','d10a6e62531e81d580621be5f4b35a5abb0f5a2b1c312f4364e251fce0ad7733');
INSERT INTO "ledger" VALUES(5,7,1,'2026-12-21T14:49:22.575595Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P3","reason":null,"sequence":3}','d10a6e62531e81d580621be5f4b35a5abb0f5a2b1c312f4364e251fce0ad7733','b2bedb3650f1a6a86745047d3077b301','766b3ae53f84b39509b334c22e51db761cc7f2f6fc1c243fb46495b05ed4c01e');
INSERT INTO "ledger" VALUES(5,8,1,'2026-12-21T14:49:22.579001Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.15979494966093255,"kit":null,"m0":2,"m1":1,"n0":2,"n1":1,"p0":1.0,"p1":0.0,"patient":"P4","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":4,"site":"LON","target":0.5}','766b3ae53f84b39509b334c22e51db761cc7f2f6fc1c243fb46495b05ed4c01e','560abb3a3bb9d0a3ce04e0d4628c7e6a','498222495b199b929a864d48633ef2a3fb41a58db29ab3721811ec1f9bea2e0b');
INSERT INTO "ledger" VALUES(5,9,1,'2026-12-21T14:49:22.582424Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P4","reason":null,"sequence":4}','498222495b199b929a864d48633ef2a3fb41a58db29ab3721811ec1f9bea2e0b','b33664b7b84239617461e0b04d7fa4f4','9eb2eb028755633843310501e36236383515e87792455433377eefbc45471ac2');
INSERT INTO "ledger" VALUES(5,10,1,'2026-12-21T14:49:22.585773Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.8875034922190197,"kit":null,"m0":2,"m1":2,"n0":2,"n1":2,"p0":1.0,"p1":0.5,"patient":"P5","probability":0.5,"reason":null,"s0":2,"s1":1,"sequence":5,"site":"MAN","target":0.5}','9eb2eb028755633843310501e36236383515e87792455433377eefbc45471ac2','b62b379cd9184e304934f694d3f27348','8e1b0663c46edc2c3ba28dec1c428355347ecb541ac4e3030c7b108aa558c2ec');
INSERT INTO "ledger" VALUES(5,11,1,'2026-12-21T14:49:22.589087Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P5","reason":null,"sequence":5}','8e1b0663c46edc2c3ba28dec1c428355347ecb541ac4e3030c7b108aa558c2ec','6efa2606cba8313faff5e6c141a8aec2','ef3ecb40acfa553a05f466c0963cab50385db68e6182b95b0846146767d270e0');
INSERT INTO "ledger" VALUES(5,12,1,'2026-12-21T14:49:22.591713Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.5141470040827997,"kit":null,"m0":3,"m1":2,"n0":3,"n1":2,"p0":1.0,"p1":0.5,"patient":"P6","probability":0.75,"reason":null,"s0":3,"s1":1,"sequence":6,"site":"LON","target":0.5}','ef3ecb40acfa553a05f466c0963cab50385db68e6182b95b0846146767d270e0','cabe4384f3489710ff8809d52f0511ba','1883b94f8d6568a0ffe5a8afe0a7d1345b8bd660a1ebda6e1d963d5d69b5287c');
INSERT INTO "ledger" VALUES(5,13,1,'2026-12-21T14:49:22.594733Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P6","reason":null,"sequence":6}','1883b94f8d6568a0ffe5a8afe0a7d1345b8bd660a1ebda6e1d963d5d69b5287c','3f5966a13e23f329f3b631b74949a302','a5507ea8b78709ddb4f1df92da6b10aeec0ceb6eb9348d3ec2927e72bfff7fe0');
INSERT INTO "ledger" VALUES(5,14,1,'2026-12-21T14:49:22.597371Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.048722444885207716,"kit":null,"m0":3,"m1":3,"n0":3,"n1":3,"p0":1.0,"p1":0.3333333333333333,"patient":"P7","probability":0.5,"reason":null,"s0":3,"s1":1,"sequence":7,"site":"MAN","target":0.5}','a5507ea8b78709ddb4f1df92da6b10aeec0ceb6eb9348d3ec2927e72bfff7fe0','1c9f78e2b6017f19c8c8aa8113b7b2de','15e1f66ccc6855405a91c33281fb9e8de3151a80efe3976af1bacdc01159657e');
INSERT INTO "ledger" VALUES(5,15,1,'2026-12-21T14:49:22.600294Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P7","reason":null,"sequence":7}','15e1f66ccc6855405a91c33281fb9e8de3151a80efe3976af1bacdc01159657e','12cb00b7c383dbdf04064a9736d46abf','60a01c131b88ce7a778b795ce2c9a4e03d307b7c63d6fa246479c73bc760dac4');
INSERT INTO "ledger" VALUES(5,16,1,'2026-12-21T14:49:22.616511Z','trials-unit','trials-unit','planned-look','{"advice":"futility","alpha_spent":0.023543869868728657,"boundary":1.932183566158592,"conditional_power":2.2596656096771774e-8,"look":1,"m0":3,"m1":4,"n0":3,"n1":4,"s0":3,"s1":2,"size":20,"statistic":-1.4491376746189437,"through":15}','60a01c131b88ce7a778b795ce2c9a4e03d307b7c63d6fa246479c73bc760dac4','ae644f3dc1f15c49354d81ac285aeb3b','1dcaafa6936fc80bcd20e5a8de6784fe6bb5ea456e06152825d1a05833900c67');
INSERT INTO "ledger" VALUES(5,17,1,'2026-12-21T14:49:22.616511Z','trials-unit','trials-unit','look','{"reason":null,"what":"planned"}','1dcaafa6936fc80bcd20e5a8de6784fe6bb5ea456e06152825d1a05833900c67','5802f1fd7445ed1df82721e40514e2d7','c15097ec6f969de9a717685632c82a007b7b0cd8e43ad2dffcda902a2c8a9f13');
INSERT INTO "ledger" VALUES(5,18,1,'2026-12-21T14:49:22.620586Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.10088994215821989,"kit":null,"m0":3,"m1":4,"n0":3,"n1":4,"p0":1.0,"p1":0.5,"patient":"P8","probability":0.25,"reason":null,"s0":3,"s1":2,"sequence":8,"site":"LON","target":0.5}','c15097ec6f969de9a717685632c82a007b7b0cd8e43ad2dffcda902a2c8a9f13','cd0db5ff5ee58a1e9c5a38f43a2e255c','20861e154c42e0502f3749f25d4bd51282b05b6f2b0231c1e7942651597c3dbf');
INSERT INTO "ledger" VALUES(5,19,1,'2026-12-21T14:49:22.623946Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P8","reason":null,"sequence":8}','20861e154c42e0502f3749f25d4bd51282b05b6f2b0231c1e7942651597c3dbf','ff4f9816309bf55262b6eada1423e5ed','4134c500f1074758499945c2b5a1de1d0f4273a119d0bf4f1abc2e3c08bc429e');
INSERT INTO "ledger" VALUES(5,20,1,'2026-12-21T14:49:22.626706Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.0009559067858352366,"kit":null,"m0":3,"m1":5,"n0":3,"n1":5,"p0":1.0,"p1":0.6,"patient":"P9","probability":0.25,"reason":null,"s0":3,"s1":3,"sequence":9,"site":"MAN","target":0.5}','4134c500f1074758499945c2b5a1de1d0f4273a119d0bf4f1abc2e3c08bc429e','ec0aff08a36893694bc7b8afb7a6bc5d','295d466fac92da598659a5aebbcdaf96a654a1f38b62f8163cfee8fa0a1402f4');
INSERT INTO "ledger" VALUES(5,21,1,'2026-12-21T14:49:22.629874Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P9","reason":null,"sequence":9}','295d466fac92da598659a5aebbcdaf96a654a1f38b62f8163cfee8fa0a1402f4','75e89ec2cbe02e547118ec2dc540f2f9','7a3ee3516357bd2e146305aae885316c95e91d2162e20d25cbb31eb59d93a93e');
INSERT INTO "ledger" VALUES(5,22,1,'2026-12-21T14:49:22.632378Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.4033383546106496,"kit":null,"m0":3,"m1":6,"n0":3,"n1":6,"p0":1.0,"p1":0.5,"patient":"P10","probability":0.25,"reason":null,"s0":3,"s1":3,"sequence":10,"site":"LON","target":0.5}','7a3ee3516357bd2e146305aae885316c95e91d2162e20d25cbb31eb59d93a93e','15832bf72702f2e5ae14e5955e55d2e0','929385a8f3c89f008294795227141bccc7828863324809e65da2a129d31eab9d');
INSERT INTO "ledger" VALUES(5,23,1,'2026-12-21T14:49:22.635376Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P10","reason":null,"sequence":10}','929385a8f3c89f008294795227141bccc7828863324809e65da2a129d31eab9d','13f47d8e2283b6f8a9a42231348c3839','3b1423706009f834ddbdf3a3260f140f0272fde1f1ce97e8890c1cfb671f05c8');
INSERT INTO "ledger" VALUES(5,24,1,'2026-12-21T14:49:22.637874Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.15848549204424955,"kit":null,"m0":4,"m1":6,"n0":4,"n1":6,"p0":1.0,"p1":0.5,"patient":"P11","probability":0.25,"reason":null,"s0":4,"s1":3,"sequence":11,"site":"MAN","target":0.5}','3b1423706009f834ddbdf3a3260f140f0272fde1f1ce97e8890c1cfb671f05c8','10aa11d0c1fe0884388cfd1aa9e43d5b','bc87827dbd66b61f318cb2c97d7f24c8349aa9a42d5f01eaa3dbc88150cfd381');
INSERT INTO "ledger" VALUES(5,25,1,'2026-12-21T14:49:22.640870Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P11","reason":null,"sequence":11}','bc87827dbd66b61f318cb2c97d7f24c8349aa9a42d5f01eaa3dbc88150cfd381','0c4d6c66f415de1855a8a12ac1c1fbf9','1eb875231432ee542c2b8b115a68789d4473906b317192c29127d0dd5923e5c6');
INSERT INTO "ledger" VALUES(5,26,1,'2026-12-21T14:49:22.643395Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7113361172330508,"kit":null,"m0":4,"m1":7,"n0":4,"n1":7,"p0":1.0,"p1":0.5714285714285714,"patient":"P12","probability":0.25,"reason":null,"s0":4,"s1":4,"sequence":12,"site":"LON","target":0.5}','1eb875231432ee542c2b8b115a68789d4473906b317192c29127d0dd5923e5c6','f47dbde7b1b3df06c72520daecd8da71','4136b313a5e164079ed1e1ca2246d23c89f49df748fcf4a4b3b67802fa46d8b7');
INSERT INTO "ledger" VALUES(5,27,1,'2026-12-21T14:49:22.646325Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P12","reason":null,"sequence":12}','4136b313a5e164079ed1e1ca2246d23c89f49df748fcf4a4b3b67802fa46d8b7','347cb4d3e90a8a7e989b5cfba2ee51cb','f37fc0fd361b6d651e4dcf0aee6647b3d559b4e4505787adfedf7d9583ee60c8');
INSERT INTO "ledger" VALUES(5,28,1,'2026-12-21T14:49:22.649712Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.11208874968342164,"kit":null,"m0":5,"m1":7,"n0":5,"n1":7,"p0":0.8,"p1":0.5714285714285714,"patient":"P13","probability":0.1751919028056561,"reason":null,"s0":4,"s1":4,"sequence":13,"site":"MAN","target":0.3503838056113122}','f37fc0fd361b6d651e4dcf0aee6647b3d559b4e4505787adfedf7d9583ee60c8','bab859e2117fd5b56d19efc8c4b13aa5','1d13b947be32bedf7635576907ef154010c219585b635da26224aac1fc3a3344');
INSERT INTO "ledger" VALUES(5,29,1,'2026-12-21T14:49:22.653244Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P13","reason":null,"sequence":13}','1d13b947be32bedf7635576907ef154010c219585b635da26224aac1fc3a3344','366300d6378852a60f731c217ca1a58b','87489a92749b1493cc9723191fc3cfd8299ce821ded6228b0ee46df2a3e50925');
INSERT INTO "ledger" VALUES(5,30,1,'2026-12-21T14:49:22.656365Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.18973578767267607,"kit":null,"m0":5,"m1":8,"n0":5,"n1":8,"p0":0.8,"p1":0.625,"patient":"P14","probability":0.186776693700784,"reason":null,"s0":4,"s1":5,"sequence":14,"site":"LON","target":0.373553387401568}','87489a92749b1493cc9723191fc3cfd8299ce821ded6228b0ee46df2a3e50925','51577354eb8cd7703c94546ff6ae3ae5','89931826d21d358e2295914f64121a43e7ab809b2b4b529945be8ec3eeb4e677');
INSERT INTO "ledger" VALUES(5,31,1,'2026-12-21T14:49:22.659941Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P14","reason":null,"sequence":14}','89931826d21d358e2295914f64121a43e7ab809b2b4b529945be8ec3eeb4e677','121b599d49ffefda4cf3183c0d2f2c66','3af37de58a39da344efe80fbac921e5ed9ad8d38344993e90529725bbdd91167');
INSERT INTO "ledger" VALUES(5,32,1,'2026-12-21T14:49:22.670329Z','trials-unit','trials-unit','planned-look','{"advice":"futility","alpha_spent":0.039486402178881566,"boundary":2.3664319132398464,"conditional_power":2.637565523840555e-8,"look":2,"m0":6,"m1":8,"n0":6,"n1":8,"s0":5,"s1":5,"size":20,"statistic":-0.8539125638299666,"through":31}','3af37de58a39da344efe80fbac921e5ed9ad8d38344993e90529725bbdd91167','a2068b366bacfc45f4f1d058eac6df3f','d51a00e3bb784e0dcc51d6357ea67194ad3dddcee67032caa192a834d9313f09');
INSERT INTO "ledger" VALUES(5,33,1,'2026-12-21T14:49:22.670329Z','trials-unit','trials-unit','look','{"reason":null,"what":"planned"}','d51a00e3bb784e0dcc51d6357ea67194ad3dddcee67032caa192a834d9313f09','162b07890be9263a4709cae592ea3915','edaac1bcff0c6f2efaace388e0b66713aab3623c4ffc54888b448a600532fe5c');
INSERT INTO "ledger" VALUES(5,34,1,'2026-12-21T14:49:22.673338Z','trials-unit','trials-unit','stop','{"look":2,"reason":"Futility"}','edaac1bcff0c6f2efaace388e0b66713aab3623c4ffc54888b448a600532fe5c','f75fd5f1b3e9a2b1f7119c5d8b4b74b7','7a8f7b2703fff0e1cbd6936d0409e03abedf6dea5433085417046605cdfa26a3');
INSERT INTO "ledger" VALUES(1,40,1,'2026-12-21T14:49:22.809950Z','trials-unit','trials-unit','restore','{"backup_ends":"2026-12-21T14:49:21.705370Z","file":"first.db","reason":"New disk"}','42dff7e1197e4f8df09a11c6479cc4cfd8f48140a6b9b994937099121987bac9','c0dc0f4c51b1236b3df9d0799fe4ec00','b632fcb04d0b2ca0ee127df76bc9600e031dece58ccf5dffe5afe20b5fd720b2');
INSERT INTO "ledger" VALUES(2,41,1,'2026-12-21T14:49:22.812408Z','trials-unit','trials-unit','restore','{"backup_ends":"2026-12-21T14:49:22.259555Z","file":"first.db","reason":"New disk"}','9d4c71e7489709573cf885937fe904839158ddf20d7c017f53b6203d3612e03d','98e61c2b7f2f2292f4041bd23b2e1527','24258019e303f903936816dc0c71927c2f2bddeb94c558b25a7eb140bfba6079');
INSERT INTO "ledger" VALUES(3,33,1,'2026-12-21T14:49:22.813573Z','trials-unit','trials-unit','restore','{"backup_ends":"2026-12-21T14:49:22.448562Z","file":"first.db","reason":"New disk"}','09b39d68911a71734ac22daf106f09f3baf880d19e5f0aa8d96f8543a042f8a5','02811d9f972f47ce08c01da2a6464ca6','957305c9071a45550de274be4c723705e1a02296b00eaf1ee050be88f40b1f91');
INSERT INTO "ledger" VALUES(4,24,1,'2026-12-21T14:49:22.814281Z','trials-unit','trials-unit','restore','{"backup_ends":"2026-12-21T14:49:22.540515Z","file":"first.db","reason":"New disk"}','4b1ec642f10405c97cb7fdde99fb9daa2393e05d9a10a94feeca5a3e34477107','90a55bf51d52eae46ca21afa35fa34a2','b1904c3511ea6d5a71bc2787466e4f0457f7522c58bf8e316c107a0fb6b6b68a');
INSERT INTO "ledger" VALUES(5,35,1,'2026-12-21T14:49:22.814914Z','trials-unit','trials-unit','restore','{"backup_ends":"2026-12-21T14:49:22.673338Z","file":"first.db","reason":"New disk"}','7a8f7b2703fff0e1cbd6936d0409e03abedf6dea5433085417046605cdfa26a3','7574dcbd82d8caa48e548873f4868add','c841d9bc90455fcff24fc1fb70e208bbc7972648ab7a59dbd616c2d2c3f83051');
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
INSERT INTO "logins" VALUES(3,22,'night@example.org',NULL,'2026-12-21T14:49:22.418558Z',NULL,'WDPBQXW72VWFKB2FYVIYIVQTYCO56IAI',NULL,NULL);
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
INSERT INTO "patients" VALUES(1,1,'P1','p1','2026-12-21T14:49:20.849006Z','control',12,35,0.5,0.5,0,'MAN','failure','2026-12-21T14:49:20.932009Z',NULL,NULL,'K686-4385',NULL);
INSERT INTO "patients" VALUES(1,2,'P2','p2','2026-12-21T14:49:20.861931Z','control',14,15,0.5,6.66666666666666629659e-01,0,'LON','success','2026-12-21T14:49:20.865652Z','Moved',NULL,'K144-6789',NULL);
INSERT INTO "patients" VALUES(1,3,'P3','p3','2026-12-21T14:49:20.868497Z','treatment',16,17,0.5,1.0,0,'MAN','failure','2026-12-21T14:49:20.872521Z',NULL,'Too young','K604-3189',NULL);
INSERT INTO "patients" VALUES(1,4,'P4','p4','2026-12-21T14:49:20.875783Z','treatment',18,19,0.5,1.0,0,'LON','success','2026-12-21T14:49:20.879499Z',NULL,NULL,'K175-7481',NULL);
INSERT INTO "patients" VALUES(1,5,'P5','p5','2026-12-21T14:49:20.882425Z','control',20,21,0.5,0.5,0,'MAN','success','2026-12-21T14:49:20.886047Z',NULL,NULL,'K504-9279',NULL);
INSERT INTO "patients" VALUES(1,6,'P6','p6','2026-12-21T14:49:20.888733Z','treatment',22,23,0.5,0.75,0,'LON','failure','2026-12-21T14:49:20.892353Z',NULL,NULL,'K100-2712',NULL);
INSERT INTO "patients" VALUES(1,7,'P7','p7','2026-12-21T14:49:20.895901Z','treatment',24,25,0.5,0.5,0,'MAN','success','2026-12-21T14:49:20.901212Z',NULL,NULL,'K944-5148',NULL);
INSERT INTO "patients" VALUES(1,8,'P8','p8','2026-12-21T14:49:20.904552Z','treatment',26,27,0.5,0.25,0,'LON','success','2026-12-21T14:49:20.909200Z',NULL,NULL,'K316-5617',NULL);
INSERT INTO "patients" VALUES(1,9,'P9','p9','2026-12-21T14:49:20.921491Z','control',30,34,0.5,0.25,1,'LON','success','2026-12-21T14:49:20.932009Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,1,'P1','p1','2026-12-21T14:49:21.740724Z','control',2,3,0.5,0.5,0,'MAN','success','2026-12-21T14:49:21.750440Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,2,'P2','p2','2026-12-21T14:49:21.756165Z','control',4,5,0.5,6.66666666666666629659e-01,0,'LON','success','2026-12-21T14:49:21.760020Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,3,'P3','p3','2026-12-21T14:49:21.763146Z','treatment',6,7,0.5,1.0,0,'MAN','failure','2026-12-21T14:49:21.767395Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,4,'P4','p4','2026-12-21T14:49:21.770890Z','treatment',8,9,0.5,1.0,0,'LON','success','2026-12-21T14:49:21.775116Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,5,'P5','p5','2026-12-21T14:49:21.778957Z','control',10,11,0.5,0.5,0,'MAN','success','2026-12-21T14:49:21.782627Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,6,'P6','p6','2026-12-21T14:49:21.785825Z','treatment',12,13,0.5,0.75,0,'LON','failure','2026-12-21T14:49:21.789305Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,7,'P7','p7','2026-12-21T14:49:21.792192Z','treatment',14,15,0.5,0.5,0,'MAN','success','2026-12-21T14:49:21.795656Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,8,'P8','p8','2026-12-21T14:49:21.800757Z','treatment',16,17,0.5,0.25,0,'LON','success','2026-12-21T14:49:21.804410Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,9,'P9','p9','2026-12-21T14:49:21.807616Z','treatment',18,19,0.5,0.25,0,'MAN','failure','2026-12-21T14:49:21.810940Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,10,'P10','p10','2026-12-21T14:49:21.813671Z','control',20,21,0.5,0.25,0,'LON','success','2026-12-21T14:49:21.817183Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,11,'P11','p11','2026-12-21T14:49:21.820079Z','treatment',22,23,0.5,0.25,0,'MAN','success','2026-12-21T14:49:21.823445Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,12,'P12','p12','2026-12-21T14:49:21.826185Z','control',24,25,0.5,0.25,0,'LON','failure','2026-12-21T14:49:21.829793Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,13,'P13','p13','2026-12-21T14:49:21.833180Z','treatment',26,27,3.50383805611312215688e-01,1.75191902805656107844e-01,0,'MAN','success','2026-12-21T14:49:21.836631Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,14,'P14','p14','2026-12-21T14:49:21.839620Z','control',28,29,0.373553387401568,0.186776693700784,0,'LON','success','2026-12-21T14:49:21.843122Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,15,'P15','p15','2026-12-21T14:49:21.848774Z','control',30,37,3.34168896888633715214e-01,1.67084448444316857607e-01,0,NULL,'failure','2026-12-21T14:49:22.244481Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(3,1,'P3','p3','2026-12-21T14:49:22.323134Z','control',6,7,0.5,0.5,0,'MAN','success','2026-12-21T14:49:22.332137Z',NULL,NULL,'K690-0947',NULL);
INSERT INTO "patients" VALUES(3,2,'P2','p2','2026-12-21T14:49:22.337110Z','control',8,9,0.5,6.66666666666666629659e-01,0,'LON','success','2026-12-21T14:49:22.341400Z',NULL,NULL,'K212-2582',NULL);
INSERT INTO "patients" VALUES(3,3,'P1','p1','2026-12-21T14:49:22.344436Z','treatment',10,11,0.5,1.0,0,'MAN','failure','2026-12-21T14:49:22.351268Z',NULL,NULL,'K594-8189',NULL);
INSERT INTO "patients" VALUES(3,4,'P4','p4','2026-12-21T14:49:22.355571Z','treatment',12,13,0.5,1.0,0,'LON','success','2026-12-21T14:49:22.362608Z',NULL,NULL,'K200-6783',NULL);
INSERT INTO "patients" VALUES(3,5,'P5','p5','2026-12-21T14:49:22.367222Z','control',14,29,0.5,0.5,0,'LON','missing','2026-12-21T14:49:22.437852Z',NULL,NULL,'K498-8226',NULL);
INSERT INTO "patients" VALUES(4,1,'P0','p0','2026-12-21T14:49:22.461733Z','control',2,3,0.5,0.5,0,'LON','failure','2026-12-21T14:49:22.470354Z',NULL,NULL,NULL,'{"severity":"mild"}');
INSERT INTO "patients" VALUES(4,2,'P1','p1','2026-12-21T14:49:22.474240Z','control',4,5,0.5,0.75,0,'MAN','success','2026-12-21T14:49:22.477584Z',NULL,NULL,NULL,'{"severity":"mild"}');
INSERT INTO "patients" VALUES(4,3,'P2','p2','2026-12-21T14:49:22.480330Z','treatment',6,7,0.5,0.75,0,'MAN','success','2026-12-21T14:49:22.484476Z',NULL,NULL,NULL,'{"severity":"mild"}');
INSERT INTO "patients" VALUES(4,4,'P3','p3','2026-12-21T14:49:22.487720Z','treatment',8,9,0.5,0.75,0,'LON','failure','2026-12-21T14:49:22.491279Z',NULL,NULL,NULL,'{"severity":"severe"}');
INSERT INTO "patients" VALUES(4,5,'P4','p4','2026-12-21T14:49:22.494299Z','control',10,11,0.5,0.5,0,'MAN','success','2026-12-21T14:49:22.498118Z',NULL,NULL,NULL,'{"severity":"mild"}');
INSERT INTO "patients" VALUES(4,6,'P5','p5','2026-12-21T14:49:22.500372Z','treatment',12,13,0.5,0.75,0,'MAN','success','2026-12-21T14:49:22.503437Z',NULL,NULL,NULL,'{"severity":"severe"}');
INSERT INTO "patients" VALUES(4,7,'P6','p6','2026-12-21T14:49:22.505608Z','treatment',14,15,0.5,0.75,0,'LON','failure','2026-12-21T14:49:22.508693Z',NULL,NULL,NULL,'{"severity":"mild"}');
INSERT INTO "patients" VALUES(4,8,'P7','p7','2026-12-21T14:49:22.510893Z','treatment',16,17,0.5,0.25,0,'MAN','success','2026-12-21T14:49:22.514075Z',NULL,NULL,NULL,'{"severity":"severe"}');
INSERT INTO "patients" VALUES(4,9,'P8','p8','2026-12-21T14:49:22.516477Z','treatment',18,19,4.94428514826561082973e-01,2.47214257413280541486e-01,0,'MAN','success','2026-12-21T14:49:22.519671Z',NULL,NULL,NULL,'{"severity":"mild"}');
INSERT INTO "patients" VALUES(4,10,'M1','m1','2026-12-21T14:49:22.521966Z','control',20,23,4.94428514826561082973e-01,2.47214257413280541486e-01,1,'LON','success','2026-12-21T14:49:22.540515Z',NULL,NULL,NULL,'{"severity":"mild"}');
INSERT INTO "patients" VALUES(5,1,'P1','p1','2026-12-21T14:49:22.556247Z','control',2,3,0.5,0.5,0,'MAN','success','2026-12-21T14:49:22.563153Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(5,2,'P2','p2','2026-12-21T14:49:22.567115Z','control',4,5,0.5,6.66666666666666629659e-01,0,'LON','success','2026-12-21T14:49:22.570114Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(5,3,'P3','p3','2026-12-21T14:49:22.572461Z','treatment',6,7,0.5,1.0,0,'MAN','failure','2026-12-21T14:49:22.575595Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(5,4,'P4','p4','2026-12-21T14:49:22.579001Z','treatment',8,9,0.5,1.0,0,'LON','success','2026-12-21T14:49:22.582424Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(5,5,'P5','p5','2026-12-21T14:49:22.585773Z','control',10,11,0.5,0.5,0,'MAN','success','2026-12-21T14:49:22.589087Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(5,6,'P6','p6','2026-12-21T14:49:22.591713Z','treatment',12,13,0.5,0.75,0,'LON','failure','2026-12-21T14:49:22.594733Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(5,7,'P7','p7','2026-12-21T14:49:22.597371Z','treatment',14,15,0.5,0.5,0,'MAN','success','2026-12-21T14:49:22.600294Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(5,8,'P8','p8','2026-12-21T14:49:22.620586Z','treatment',18,19,0.5,0.25,0,'LON','success','2026-12-21T14:49:22.623946Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(5,9,'P9','p9','2026-12-21T14:49:22.626706Z','treatment',20,21,0.5,0.25,0,'MAN','failure','2026-12-21T14:49:22.629874Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(5,10,'P10','p10','2026-12-21T14:49:22.632378Z','control',22,23,0.5,0.25,0,'LON','success','2026-12-21T14:49:22.635376Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(5,11,'P11','p11','2026-12-21T14:49:22.637874Z','treatment',24,25,0.5,0.25,0,'MAN','success','2026-12-21T14:49:22.640870Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(5,12,'P12','p12','2026-12-21T14:49:22.643395Z','control',26,27,0.5,0.25,0,'LON','failure','2026-12-21T14:49:22.646325Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(5,13,'P13','p13','2026-12-21T14:49:22.649712Z','treatment',28,29,3.50383805611312215688e-01,1.75191902805656107844e-01,0,'MAN','success','2026-12-21T14:49:22.653244Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(5,14,'P14','p14','2026-12-21T14:49:22.656365Z','control',30,31,0.373553387401568,0.186776693700784,0,'LON','success','2026-12-21T14:49:22.659941Z',NULL,NULL,NULL,NULL);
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
INSERT INTO "seals" VALUES(1,'end','40 b632fcb04d0b2ca0ee127df76bc9600e031dece58ccf5dffe5afe20b5fd720b2 0d323e40f65aa13e');
INSERT INTO "seals" VALUES(1,'sites:lon','f5cc80dee874643d');
INSERT INTO "seals" VALUES(1,'all sites','3d879cb7d8c3e495');
INSERT INTO "seals" VALUES(1,'shipments:3','50d5fc1e46c43489');
INSERT INTO "seals" VALUES(1,'all shipments','c38bc96a45257fbe');
INSERT INTO "seals" VALUES(1,'kits:K039-3756','0d76717466577169');
INSERT INTO "seals" VALUES(1,'kits:K121-1594','d6902a011dc0b50c');
INSERT INTO "seals" VALUES(1,'kits:K144-6789','e46715d96c479365');
INSERT INTO "seals" VALUES(1,'kits:K167-7281','20c293d08e5d7b8d');
INSERT INTO "seals" VALUES(1,'kits:K188-0065','730bae7806f236da');
INSERT INTO "seals" VALUES(1,'kits:K271-4448','e79f2dee36b5bb4a');
INSERT INTO "seals" VALUES(1,'kits:K273-1706','accfdc20d3030be8');
INSERT INTO "seals" VALUES(1,'kits:K360-5190','a1193eb4150d1f2a');
INSERT INTO "seals" VALUES(1,'kits:K362-3152','26aba9cd1df9019d');
INSERT INTO "seals" VALUES(1,'kits:K432-9089','9bbe58d01443cf61');
INSERT INTO "seals" VALUES(1,'kits:K544-9115','77c8faf11618d3d3');
INSERT INTO "seals" VALUES(1,'kits:K780-9459','da045ff07aaa2fad');
INSERT INTO "seals" VALUES(1,'kits:K100-2712','392c9ceee7b326d2');
INSERT INTO "seals" VALUES(1,'kits:K158-7456','2e158719019e3835');
INSERT INTO "seals" VALUES(1,'kits:K175-7481','a5efd3a287b47298');
INSERT INTO "seals" VALUES(1,'kits:K213-7627','acb17ded3f188c69');
INSERT INTO "seals" VALUES(1,'kits:K226-9296','63e1e648d73afca1');
INSERT INTO "seals" VALUES(1,'kits:K279-0788','c31c75bfa938b209');
INSERT INTO "seals" VALUES(1,'kits:K316-5617','e66ec45f757b9ce6');
INSERT INTO "seals" VALUES(1,'kits:K508-3987','20aa38dca4981e34');
INSERT INTO "seals" VALUES(1,'kits:K553-8881','530e577d42a3d1ad');
INSERT INTO "seals" VALUES(1,'kits:K637-7129','d120ef1de7ec7261');
INSERT INTO "seals" VALUES(1,'kits:K740-2903','c291d2a991364cb8');
INSERT INTO "seals" VALUES(1,'kits:K829-2988','2d5f0e95518ee121');
INSERT INTO "seals" VALUES(1,'packed:3','4dfe9234e18c42bb');
INSERT INTO "seals" VALUES(1,'shelf:LON:control','486483ea5a8e0e1c');
INSERT INTO "seals" VALUES(1,'shelved from:LON','6839af23b39e2293');
INSERT INTO "seals" VALUES(1,'shelf:LON:treatment','be5e2672b392f6cc');
INSERT INTO "seals" VALUES(1,'sites:man','53ec2650b084c513');
INSERT INTO "seals" VALUES(1,'shipments:6','7a614d4ee09e3716');
INSERT INTO "seals" VALUES(1,'kits:K027-5413','44f69ea18adac47a');
INSERT INTO "seals" VALUES(1,'kits:K218-1024','924d346e6f9cc5a9');
INSERT INTO "seals" VALUES(1,'kits:K343-7071','177a8180ddd38609');
INSERT INTO "seals" VALUES(1,'kits:K447-6696','cb7557854498ce62');
INSERT INTO "seals" VALUES(1,'kits:K504-9279','1913cba31ce42ca2');
INSERT INTO "seals" VALUES(1,'kits:K510-7542','97564d08b944b268');
INSERT INTO "seals" VALUES(1,'kits:K524-8257','a2c9cb128a74487f');
INSERT INTO "seals" VALUES(1,'kits:K610-6248','c1bd7b9765b622e2');
INSERT INTO "seals" VALUES(1,'kits:K686-4385','a745d50393f23ad1');
INSERT INTO "seals" VALUES(1,'kits:K787-7906','96ce1126198d5038');
INSERT INTO "seals" VALUES(1,'kits:K847-1893','9fe690e9857f31e6');
INSERT INTO "seals" VALUES(1,'kits:K947-2766','c577a8cad876f9ca');
INSERT INTO "seals" VALUES(1,'kits:K032-2402','1c963ed229ceb774');
INSERT INTO "seals" VALUES(1,'kits:K089-4796','7de8c44544bf1918');
INSERT INTO "seals" VALUES(1,'kits:K098-1425','1c2da7a09833a435');
INSERT INTO "seals" VALUES(1,'kits:K292-7874','76b772f163f5b566');
INSERT INTO "seals" VALUES(1,'kits:K343-9101','887c65aa625904ca');
INSERT INTO "seals" VALUES(1,'kits:K361-6264','d21b21ca494defee');
INSERT INTO "seals" VALUES(1,'kits:K363-5265','64fb91b20b64bd04');
INSERT INTO "seals" VALUES(1,'kits:K604-3189','d31419e86356906c');
INSERT INTO "seals" VALUES(1,'kits:K606-4259','c7f5b1d681ca36ca');
INSERT INTO "seals" VALUES(1,'kits:K767-0643','5f9a789803de9955');
INSERT INTO "seals" VALUES(1,'kits:K931-2412','8a9b3d3903cf63d5');
INSERT INTO "seals" VALUES(1,'kits:K944-5148','1b86cce58357a853');
INSERT INTO "seals" VALUES(1,'packed:6','e073f5a7a85a2f0b');
INSERT INTO "seals" VALUES(1,'shelf:MAN:control','959f3f9d5cc4c918');
INSERT INTO "seals" VALUES(1,'shelved from:MAN','2219056296b0dd66');
INSERT INTO "seals" VALUES(1,'shelf:MAN:treatment','e81970318c7c1ba3');
INSERT INTO "seals" VALUES(1,'accounts:9','dda644067738574d');
INSERT INTO "seals" VALUES(1,'all accounts','a9a17ccd08a8c859');
INSERT INTO "seals" VALUES(1,'active:lon-nurse','3313f6bed2a2211a');
INSERT INTO "seals" VALUES(1,'accounts:10','c4f6b67a8d399102');
INSERT INTO "seals" VALUES(1,'patients:1','2e52ba0d46a0d681');
INSERT INTO "seals" VALUES(1,'id:p1','d904f97e24baef89');
INSERT INTO "seals" VALUES(1,'patients:2','432e3f205c212582');
INSERT INTO "seals" VALUES(1,'id:p2','0cfb45293c7cd738');
INSERT INTO "seals" VALUES(1,'patients:3','b14f6c2972a23926');
INSERT INTO "seals" VALUES(1,'id:p3','02f2c231361b6e3b');
INSERT INTO "seals" VALUES(1,'patients:4','11b7ac9cdf552bc7');
INSERT INTO "seals" VALUES(1,'id:p4','d0f77d8fb46939fb');
INSERT INTO "seals" VALUES(1,'patients:5','dc735af598ae68a5');
INSERT INTO "seals" VALUES(1,'id:p5','899ba31dfb7cb3f6');
INSERT INTO "seals" VALUES(1,'patients:6','10d52222b5cafc8b');
INSERT INTO "seals" VALUES(1,'id:p6','1c79a3d5f3a9a4a6');
INSERT INTO "seals" VALUES(1,'patients:7','dced62478646bc25');
INSERT INTO "seals" VALUES(1,'id:p7','2fd45850d21b1198');
INSERT INTO "seals" VALUES(1,'patients:8','85578d4ff69e8ff0');
INSERT INTO "seals" VALUES(1,'id:p8','098249da76109dc1');
INSERT INTO "seals" VALUES(1,'patients:9','2a9e51245408189d');
INSERT INTO "seals" VALUES(1,'id:p9','3313f6bed2a2211a');
INSERT INTO "seals" VALUES(2,'trial','b045ddd55152e4ca');
INSERT INTO "seals" VALUES(2,'end','41 24258019e303f903936816dc0c71927c2f2bddeb94c558b25a7eb140bfba6079 09e76aab90b75ed1');
INSERT INTO "seals" VALUES(2,'patients:1','ef59ece1d40327fe');
INSERT INTO "seals" VALUES(2,'id:p1','d904f97e24baef89');
INSERT INTO "seals" VALUES(2,'patients:2','7b0bdda6c29e510d');
INSERT INTO "seals" VALUES(2,'id:p2','0cfb45293c7cd738');
INSERT INTO "seals" VALUES(2,'patients:3','1d3863b78716f9f6');
INSERT INTO "seals" VALUES(2,'id:p3','02f2c231361b6e3b');
INSERT INTO "seals" VALUES(2,'patients:4','bec1ded2315976e6');
INSERT INTO "seals" VALUES(2,'id:p4','d0f77d8fb46939fb');
INSERT INTO "seals" VALUES(2,'patients:5','a27a18ed05df7948');
INSERT INTO "seals" VALUES(2,'id:p5','899ba31dfb7cb3f6');
INSERT INTO "seals" VALUES(2,'patients:6','a031e816af5fe85e');
INSERT INTO "seals" VALUES(2,'id:p6','1c79a3d5f3a9a4a6');
INSERT INTO "seals" VALUES(2,'patients:7','25a1e2c328d4c46e');
INSERT INTO "seals" VALUES(2,'id:p7','2fd45850d21b1198');
INSERT INTO "seals" VALUES(2,'patients:8','45089388cff0fd82');
INSERT INTO "seals" VALUES(2,'id:p8','098249da76109dc1');
INSERT INTO "seals" VALUES(2,'patients:9','33a395089dcd680a');
INSERT INTO "seals" VALUES(2,'id:p9','3313f6bed2a2211a');
INSERT INTO "seals" VALUES(2,'patients:10','1533acb2fe8176a4');
INSERT INTO "seals" VALUES(2,'id:p10','3b39d3f2d0b00db7');
INSERT INTO "seals" VALUES(2,'patients:11','f398c19b6204b83a');
INSERT INTO "seals" VALUES(2,'id:p11','54d72f46facbf118');
INSERT INTO "seals" VALUES(2,'patients:12','14535a0e6e7e7888');
INSERT INTO "seals" VALUES(2,'id:p12','4b82ecd3a616120d');
INSERT INTO "seals" VALUES(2,'patients:13','44d199c0f6cdbce1');
INSERT INTO "seals" VALUES(2,'id:p13','ac9d72bfaa109a4e');
INSERT INTO "seals" VALUES(2,'patients:14','fa7dc263b7093122');
INSERT INTO "seals" VALUES(2,'id:p14','82d57bb235936343');
INSERT INTO "seals" VALUES(2,'patients:15','0934eaeb101b3f67');
INSERT INTO "seals" VALUES(2,'id:p15','4f11d17c11caa113');
INSERT INTO "seals" VALUES(3,'trial','0226d852b3a10d5c');
INSERT INTO "seals" VALUES(3,'end','33 957305c9071a45550de274be4c723705e1a02296b00eaf1ee050be88f40b1f91 8fe5e44a5148eee0');
INSERT INTO "seals" VALUES(3,'sites:lon','f5cc80dee874643d');
INSERT INTO "seals" VALUES(3,'all sites','3d879cb7d8c3e495');
INSERT INTO "seals" VALUES(3,'shipments:3','0a03bdda40f175e8');
INSERT INTO "seals" VALUES(3,'all shipments','988713f77e8caf71');
INSERT INTO "seals" VALUES(3,'kits:K153-0020','46437f9837acfcb5');
INSERT INTO "seals" VALUES(3,'kits:K212-2582','498964fc1703c654');
INSERT INTO "seals" VALUES(3,'kits:K325-3389','8ab9c00b3bdff3e6');
INSERT INTO "seals" VALUES(3,'kits:K498-8226','4c21a7e8151b4b4f');
INSERT INTO "seals" VALUES(3,'kits:K633-1538','0ce726cf91876227');
INSERT INTO "seals" VALUES(3,'kits:K727-2511','a2e74dfd80621aed');
INSERT INTO "seals" VALUES(3,'kits:K809-2218','f3bca971e6d32c0e');
INSERT INTO "seals" VALUES(3,'kits:K847-6299','ad16111d3a6ff7e1');
INSERT INTO "seals" VALUES(3,'kits:K945-1257','9569c68c55844614');
INSERT INTO "seals" VALUES(3,'kits:K081-9765','07dff9eaad701120');
INSERT INTO "seals" VALUES(3,'kits:K200-6783','1f3859c00105531d');
INSERT INTO "seals" VALUES(3,'kits:K210-8716','4ac5c29db24d1060');
INSERT INTO "seals" VALUES(3,'kits:K386-0236','6bcd03d1b7b9d550');
INSERT INTO "seals" VALUES(3,'kits:K427-6217','5e61580100c8fb90');
INSERT INTO "seals" VALUES(3,'kits:K593-8323','912d4d9f71776e7f');
INSERT INTO "seals" VALUES(3,'kits:K617-1224','ef6897e1b22f07ed');
INSERT INTO "seals" VALUES(3,'kits:K694-8510','36e9b0ba4d8a0d61');
INSERT INTO "seals" VALUES(3,'kits:K740-9921','9f71ca0690fac187');
INSERT INTO "seals" VALUES(3,'packed:3','0802111cfbba81d3');
INSERT INTO "seals" VALUES(3,'shelf:LON:control','a6aba8d5d1d84fc6');
INSERT INTO "seals" VALUES(3,'shelved from:LON','6f4f41a9ac2694ae');
INSERT INTO "seals" VALUES(3,'shelf:LON:treatment','bd83a05316c5824f');
INSERT INTO "seals" VALUES(3,'sites:man','53ec2650b084c513');
INSERT INTO "seals" VALUES(3,'shipments:5','74e3e95486b5c85c');
INSERT INTO "seals" VALUES(3,'kits:K016-9332','42487ec9ca86fe5b');
INSERT INTO "seals" VALUES(3,'kits:K037-7332','1d37e9c217ed351e');
INSERT INTO "seals" VALUES(3,'kits:K160-2557','c9b1f567c7d9396b');
INSERT INTO "seals" VALUES(3,'kits:K272-4492','a630c992bcbc6360');
INSERT INTO "seals" VALUES(3,'kits:K278-1082','76efdb56d5f85ab9');
INSERT INTO "seals" VALUES(3,'kits:K397-6811','8d838b2e0f4a42cc');
INSERT INTO "seals" VALUES(3,'kits:K485-5817','bbfd1151631134fc');
INSERT INTO "seals" VALUES(3,'kits:K690-0947','c774c0b137f2508c');
INSERT INTO "seals" VALUES(3,'kits:K771-9880','6e25788939c9b1dd');
INSERT INTO "seals" VALUES(3,'kits:K023-2778','02aeb0136bb5806d');
INSERT INTO "seals" VALUES(3,'kits:K027-3127','e25e044ab5860e6d');
INSERT INTO "seals" VALUES(3,'kits:K135-2947','d2442feb3e3dbc81');
INSERT INTO "seals" VALUES(3,'kits:K144-2110','90b20e04ed8067d2');
INSERT INTO "seals" VALUES(3,'kits:K436-8636','fd668d93c6034a3f');
INSERT INTO "seals" VALUES(3,'kits:K594-8189','210c57b3df8b3184');
INSERT INTO "seals" VALUES(3,'kits:K724-4099','18a8238e3323b485');
INSERT INTO "seals" VALUES(3,'kits:K729-8702','3fa82574f3a64845');
INSERT INTO "seals" VALUES(3,'kits:K951-3465','88ccc697abe4206f');
INSERT INTO "seals" VALUES(3,'packed:5','a342b5dbaea48886');
INSERT INTO "seals" VALUES(3,'shelf:MAN:control','b0ae0c1bf9d2d430');
INSERT INTO "seals" VALUES(3,'shelved from:MAN','c6602f1b228ca5a9');
INSERT INTO "seals" VALUES(3,'shelf:MAN:treatment','cc7b2a2c6f4551ce');
INSERT INTO "seals" VALUES(3,'patients:1','cfe6ddeccf63fd40');
INSERT INTO "seals" VALUES(3,'id:p1','02f2c231361b6e3b');
INSERT INTO "seals" VALUES(3,'patients:2','f0dc496f812b4083');
INSERT INTO "seals" VALUES(3,'id:p2','0cfb45293c7cd738');
INSERT INTO "seals" VALUES(3,'patients:3','bf4193d405630c2e');
INSERT INTO "seals" VALUES(3,'id:p3','d904f97e24baef89');
INSERT INTO "seals" VALUES(3,'patients:4','567462ebf7c63ee6');
INSERT INTO "seals" VALUES(3,'id:p4','d0f77d8fb46939fb');
INSERT INTO "seals" VALUES(3,'patients:5','b3d1527acd53ca2f');
INSERT INTO "seals" VALUES(3,'id:p5','899ba31dfb7cb3f6');
INSERT INTO "seals" VALUES(3,'shipments:16','135b0e8171e2bcf4');
INSERT INTO "seals" VALUES(3,'kits:K734-4108','c188bd8663562b93');
INSERT INTO "seals" VALUES(3,'kits:K444-7155','659b62157164bfc9');
INSERT INTO "seals" VALUES(3,'packed:16','85537f400e55037b');
INSERT INTO "seals" VALUES(3,'accounts:22','83be2747d1b682d7');
INSERT INTO "seals" VALUES(3,'all accounts','f2c2bbf7eb7aecda');
INSERT INTO "seals" VALUES(3,'active:night','f2c2bbf7eb7aecda');
INSERT INTO "seals" VALUES(4,'trial','0e0de32818a39811');
INSERT INTO "seals" VALUES(4,'end','24 b1904c3511ea6d5a71bc2787466e4f0457f7522c58bf8e316c107a0fb6b6b68a db69d20905d9e016');
INSERT INTO "seals" VALUES(4,'patients:1','f33712ca88d73995');
INSERT INTO "seals" VALUES(4,'id:p0','d904f97e24baef89');
INSERT INTO "seals" VALUES(4,'tallies:site=lon','8e374f3c27818114');
INSERT INTO "seals" VALUES(4,'tallies:severity=mild','5cfb53dd21c994a0');
INSERT INTO "seals" VALUES(4,'patients:2','bb02ef13395ff920');
INSERT INTO "seals" VALUES(4,'id:p1','0cfb45293c7cd738');
INSERT INTO "seals" VALUES(4,'tallies:site=man','173ec41b4088c18e');
INSERT INTO "seals" VALUES(4,'tallies:severity=severe','24cfb1f7b9c7c232');
INSERT INTO "seals" VALUES(4,'patients:3','01334d8f70fb2d9e');
INSERT INTO "seals" VALUES(4,'id:p2','02f2c231361b6e3b');
INSERT INTO "seals" VALUES(4,'patients:4','f179bbbffef35c8d');
INSERT INTO "seals" VALUES(4,'id:p3','d0f77d8fb46939fb');
INSERT INTO "seals" VALUES(4,'patients:5','3fbab02d96535681');
INSERT INTO "seals" VALUES(4,'id:p4','899ba31dfb7cb3f6');
INSERT INTO "seals" VALUES(4,'patients:6','01f0aedd7d5c8bf1');
INSERT INTO "seals" VALUES(4,'id:p5','1c79a3d5f3a9a4a6');
INSERT INTO "seals" VALUES(4,'patients:7','d4bce272815cf12e');
INSERT INTO "seals" VALUES(4,'id:p6','2fd45850d21b1198');
INSERT INTO "seals" VALUES(4,'patients:8','2c80ab3c9477cc56');
INSERT INTO "seals" VALUES(4,'id:p7','098249da76109dc1');
INSERT INTO "seals" VALUES(4,'patients:9','975637fc8ab9ec91');
INSERT INTO "seals" VALUES(4,'id:p8','3313f6bed2a2211a');
INSERT INTO "seals" VALUES(4,'patients:10','5b902098a86b8130');
INSERT INTO "seals" VALUES(4,'id:m1','3b39d3f2d0b00db7');
INSERT INTO "seals" VALUES(5,'trial','845adbeb3580bbe0');
INSERT INTO "seals" VALUES(5,'end','35 c841d9bc90455fcff24fc1fb70e208bbc7972648ab7a59dbd616c2d2c3f83051 ecc695699ea4d95f');
INSERT INTO "seals" VALUES(5,'patients:1','8227797b95417e04');
INSERT INTO "seals" VALUES(5,'id:p1','d904f97e24baef89');
INSERT INTO "seals" VALUES(5,'patients:2','ac739aefd02b3a06');
INSERT INTO "seals" VALUES(5,'id:p2','0cfb45293c7cd738');
INSERT INTO "seals" VALUES(5,'patients:3','aeb1fb811e392f48');
INSERT INTO "seals" VALUES(5,'id:p3','02f2c231361b6e3b');
INSERT INTO "seals" VALUES(5,'patients:4','4a9f503549fbd525');
INSERT INTO "seals" VALUES(5,'id:p4','d0f77d8fb46939fb');
INSERT INTO "seals" VALUES(5,'patients:5','3ea97a2186feb8e1');
INSERT INTO "seals" VALUES(5,'id:p5','899ba31dfb7cb3f6');
INSERT INTO "seals" VALUES(5,'patients:6','82281fd5b82f3ee0');
INSERT INTO "seals" VALUES(5,'id:p6','1c79a3d5f3a9a4a6');
INSERT INTO "seals" VALUES(5,'patients:7','047f4e14a73c6396');
INSERT INTO "seals" VALUES(5,'id:p7','2fd45850d21b1198');
INSERT INTO "seals" VALUES(5,'patients:8','8ae1777ea0557d22');
INSERT INTO "seals" VALUES(5,'id:p8','098249da76109dc1');
INSERT INTO "seals" VALUES(5,'patients:9','4d5387f5143ef60c');
INSERT INTO "seals" VALUES(5,'id:p9','3313f6bed2a2211a');
INSERT INTO "seals" VALUES(5,'patients:10','cd68004f06abbf5f');
INSERT INTO "seals" VALUES(5,'id:p10','3b39d3f2d0b00db7');
INSERT INTO "seals" VALUES(5,'patients:11','6c499cd5682f3215');
INSERT INTO "seals" VALUES(5,'id:p11','54d72f46facbf118');
INSERT INTO "seals" VALUES(5,'patients:12','a90c29e4b44eef8c');
INSERT INTO "seals" VALUES(5,'id:p12','4b82ecd3a616120d');
INSERT INTO "seals" VALUES(5,'patients:13','d0203c347f2d940b');
INSERT INTO "seals" VALUES(5,'id:p13','ac9d72bfaa109a4e');
INSERT INTO "seals" VALUES(5,'patients:14','3d4ff4e2a1dffadb');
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
	came_from TEXT NOT NULL, 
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
INSERT INTO "trials" VALUES(4,'FACTORS','factors','{"allocation":{"balance":["site","severity"],"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","smoothing":2,"target":"rshir-score","update_every":4,"zero_variance":"equal"},"analysis":{"adjust_for":["severity"],"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"open","eligibility":["Adult"],"factors":{"severity":["mild","severe"]},"name":"FACTORS","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20}','1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e','open',1,0,2,24,4,6,4,6,3,4,20,0,0,0,0,0,0,0,0);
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
