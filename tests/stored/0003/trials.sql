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
INSERT INTO "accounts" VALUES(1,9,'lon-nurse','coordinator','8c080f37b08c69c8630229d6f40c255865d0bc2beb038e52cbd7e460d6082373','LON',0);
INSERT INTO "accounts" VALUES(1,10,'watcher','monitor','6abd0447bbdf500f430005eacb6b775ad3201d4b80a4bb7f7d1d5fef23e717f3',NULL,1);
INSERT INTO "accounts" VALUES(3,22,'night','on-call','cc9f661005f285594738a87b0805e79ac134db4b1f76dd6845e39e0364f39587',NULL,0);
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
INSERT INTO "kits" VALUES(1,'K297-8886','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K327-7883','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K487-7823','LON','S1','control','used',3,2,NULL);
INSERT INTO "kits" VALUES(1,'K492-5871','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K616-7962','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K724-3237','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K735-8923','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K814-9116','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K858-3385','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K875-5174','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K911-4652','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K981-7154','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K011-0209','LON','S1','treatment','used',3,6,NULL);
INSERT INTO "kits" VALUES(1,'K175-3874','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K366-1144','LON','S1','treatment','used',3,4,NULL);
INSERT INTO "kits" VALUES(1,'K441-4023','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K492-3559','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K497-9151','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K500-0561','LON','S1','treatment','used',3,8,NULL);
INSERT INTO "kits" VALUES(1,'K637-6428','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K659-6029','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K922-7986','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K928-7154','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K975-0901','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K052-6761','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K117-0086','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K165-2367','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K229-4093','MAN','S2','control','used',6,5,NULL);
INSERT INTO "kits" VALUES(1,'K304-7950','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K304-9266','MAN','S2','control','used',6,1,NULL);
INSERT INTO "kits" VALUES(1,'K537-9607','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K670-5245','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K788-3289','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K858-6128','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K868-1830','MAN','S2','control','damaged',6,1,'Vial cracked');
INSERT INTO "kits" VALUES(1,'K889-9845','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K041-6492','MAN','S2','treatment','damaged',6,NULL,'Crushed');
INSERT INTO "kits" VALUES(1,'K226-7564','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K308-8720','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K360-7737','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K431-5945','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K490-2130','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K586-8025','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K592-3962','MAN','S2','treatment','used',6,3,NULL);
INSERT INTO "kits" VALUES(1,'K658-4240','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K778-6681','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K818-8076','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K819-3878','MAN','S2','treatment','used',6,7,NULL);
INSERT INTO "kits" VALUES(3,'K017-0757','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K200-1675','LON','S1','control','used',3,2,NULL);
INSERT INTO "kits" VALUES(3,'K318-8730','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K376-0528','LON','S1','control','used',3,5,NULL);
INSERT INTO "kits" VALUES(3,'K380-0717','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K428-8751','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K468-5324','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K539-0504','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K905-5115','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K040-2935','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K164-9636','LON','S1','treatment','used',3,4,NULL);
INSERT INTO "kits" VALUES(3,'K431-4303','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K438-9110','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K506-7627','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K752-1142','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K757-4457','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K908-9437','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K980-4202','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K090-6374','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K242-0777','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K382-7332','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K556-8954','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K581-2453','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K600-0789','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K624-3018','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K692-5510','MAN','S2','control','used',5,1,NULL);
INSERT INTO "kits" VALUES(3,'K879-4849','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K024-8168','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K034-6478','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K190-9980','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K208-3585','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K265-6634','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K486-6068','MAN','S2','treatment','used',5,3,NULL);
INSERT INTO "kits" VALUES(3,'K516-6956','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K671-6196','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K849-2287','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K819-4564','LON','S3','control','discarded',16,NULL,'Fridge failed');
INSERT INTO "kits" VALUES(3,'K316-1103','LON','S3','treatment','unblinded',16,NULL,'Unblinded: Wrong kit taken');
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
INSERT INTO "ledger" VALUES(1,1,1,'2026-12-21T10:36:50.815201Z','trials-unit','trials-unit','create','{"design":{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"double","name":"BLIND","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20},"rehearsal":true,"rule_version":1,"seed_commitment":"1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e"}','0000000000000000000000000000000000000000000000000000000000000000','8e263d453def0830cdc62f16478e86ca','b0c9579a693f36993934da596c3cf952b5e37e33254f86aa2b7243eff777e0b5');
INSERT INTO "ledger" VALUES(1,2,1,'2026-12-21T10:36:50.827010Z','trials-unit','trials-unit','site','{"site":"LON"}','b0c9579a693f36993934da596c3cf952b5e37e33254f86aa2b7243eff777e0b5','48002257435cfbe831b27ae2f424be84','35c72d9e58bef43ebe2a08d6eee65a6c9fcf4f909857c7e7084815b74487b47c');
INSERT INTO "ledger" VALUES(1,3,1,'2026-12-21T10:36:50.836612Z','trials-unit','trials-unit','kits','{"control":["K297-8886","K327-7883","K487-7823","K492-5871","K616-7962","K724-3237","K735-8923","K814-9116","K858-3385","K875-5174","K911-4652","K981-7154"],"held":true,"shipment":"S1","site":"LON","treatment":["K011-0209","K175-3874","K366-1144","K441-4023","K492-3559","K497-9151","K500-0561","K637-6428","K659-6029","K922-7986","K928-7154","K975-0901"]}','35c72d9e58bef43ebe2a08d6eee65a6c9fcf4f909857c7e7084815b74487b47c','5db431f63301cb23c8f49bb3268d02c6','68bc10e534d45979f0655da5234ee3989659bb9cf13cdbe428789d3bf48188cf');
INSERT INTO "ledger" VALUES(1,4,1,'2026-12-21T10:36:50.849657Z','trials-unit','trials-unit','release','{"shipment":"S1","site":"LON"}','68bc10e534d45979f0655da5234ee3989659bb9cf13cdbe428789d3bf48188cf','50809af17a08ce05f17c277cc58b6a82','ae6ce1998fbc903eae9d7a83f2ef52769e06e954ee5ecaf4dbe4c93dc5c86bbc');
INSERT INTO "ledger" VALUES(1,5,1,'2026-12-21T10:36:50.860135Z','trials-unit','trials-unit','site','{"site":"MAN"}','ae6ce1998fbc903eae9d7a83f2ef52769e06e954ee5ecaf4dbe4c93dc5c86bbc','7cc7f18ec0e4b41eb06bf784c9ede730','e660faee3f8e5a35945771ee712c7a7119282ca1490c1e78f6565b29f64009ad');
INSERT INTO "ledger" VALUES(1,6,1,'2026-12-21T10:36:50.864123Z','trials-unit','trials-unit','kits','{"control":["K052-6761","K117-0086","K165-2367","K229-4093","K304-7950","K304-9266","K537-9607","K670-5245","K788-3289","K858-6128","K868-1830","K889-9845"],"held":true,"shipment":"S2","site":"MAN","treatment":["K041-6492","K226-7564","K308-8720","K360-7737","K431-5945","K490-2130","K586-8025","K592-3962","K658-4240","K778-6681","K818-8076","K819-3878"]}','e660faee3f8e5a35945771ee712c7a7119282ca1490c1e78f6565b29f64009ad','fb43943b8e9d5f3a371c359410a8d50b','85a7437aa4dfcbadcd9944fed6993944903a3f59bbce7ef5854da9bf0e4e72ef');
INSERT INTO "ledger" VALUES(1,7,1,'2026-12-21T10:36:50.869797Z','trials-unit','trials-unit','release','{"shipment":"S2","site":"MAN"}','85a7437aa4dfcbadcd9944fed6993944903a3f59bbce7ef5854da9bf0e4e72ef','8ed15c3a783e905d0b208a9748a3eaf8','b8b9dedbb603f5c82220394a700079bf36f37943352d3fae0c80a936339d054a');
INSERT INTO "ledger" VALUES(1,8,1,'2026-12-21T10:36:50.876333Z','trials-unit','trials-unit','discard','{"kit":"K041-6492","reason":"Crushed"}','b8b9dedbb603f5c82220394a700079bf36f37943352d3fae0c80a936339d054a','2c90936b8607834f3868482bffa90f9a','fd35a4178a3197b10e45002a90933e8d0f40f74f95c03b8b32674ab441ad5cf5');
INSERT INTO "ledger" VALUES(1,9,1,'2026-12-21T10:36:50.882669Z','trials-unit','trials-unit','user','{"name":"lon-nurse","role":"coordinator","site":"LON","token_hash":"8c080f37b08c69c8630229d6f40c255865d0bc2beb038e52cbd7e460d6082373"}','fd35a4178a3197b10e45002a90933e8d0f40f74f95c03b8b32674ab441ad5cf5','8082cbae8684c0e25af6d03bfd72eb49','dccec9586351dc9b95525eee52aa4f7e4473fafea96ecdb6fb820ea20bea57e2');
INSERT INTO "ledger" VALUES(1,10,1,'2026-12-21T10:36:50.894184Z','trials-unit','trials-unit','user','{"name":"watcher","role":"monitor","site":null,"token_hash":"6abd0447bbdf500f430005eacb6b775ad3201d4b80a4bb7f7d1d5fef23e717f3"}','dccec9586351dc9b95525eee52aa4f7e4473fafea96ecdb6fb820ea20bea57e2','804aebe8c75289750670121e9a8059ec','cee35d81e9131a4ecfd2d755b4745a60dfa9575781b61186e3ed76b62b5c181b');
INSERT INTO "ledger" VALUES(1,11,1,'2026-12-21T10:36:50.899357Z','trials-unit','trials-unit','revoke','{"account":10,"name":"watcher","reason":"Left"}','cee35d81e9131a4ecfd2d755b4745a60dfa9575781b61186e3ed76b62b5c181b','03628cd9978362c253f5baaf16ef77d5','e282931e220339679a93fb448641e5f12294072294c08f01afd3c0923fb5b10d');
INSERT INTO "ledger" VALUES(1,12,1,'2026-12-21T10:36:50.905327Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.9714328588182618,"kit":"K868-1830","m0":0,"m1":0,"n0":0,"n1":0,"p0":null,"p1":null,"patient":"P1","probability":0.5,"reason":null,"s0":0,"s1":0,"sequence":1,"site":"MAN","target":0.5}','e282931e220339679a93fb448641e5f12294072294c08f01afd3c0923fb5b10d','fe3b68387c836566426127a8f6c3c8b6','ebdd0f481dcfb8fe6c120818d9efec5ad7dd392feba14615ad63c8a230548fef');
INSERT INTO "ledger" VALUES(1,13,1,'2026-12-21T10:36:50.915757Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P1","reason":null,"sequence":1}','ebdd0f481dcfb8fe6c120818d9efec5ad7dd392feba14615ad63c8a230548fef','a8a87682522c06ac1bc4736f8ae8a2fb','067359ac4f74d4e7206474d0c4986783283504662dc7a7744c233eed59a27426');
INSERT INTO "ledger" VALUES(1,14,1,'2026-12-21T10:36:50.923635Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7783567109848305,"kit":"K487-7823","m0":1,"m1":0,"n0":1,"n1":0,"p0":1.0,"p1":null,"patient":"P2","probability":0.6666666666666666,"reason":null,"s0":1,"s1":0,"sequence":2,"site":"LON","target":0.5}','067359ac4f74d4e7206474d0c4986783283504662dc7a7744c233eed59a27426','8a2db196968b8e9bdd87c168f7345219','e9b13cc4462e3cec2aec58815f1a0f4afc7ad9f021c6d437f8b1b4bba271ef8c');
INSERT INTO "ledger" VALUES(1,15,1,'2026-12-21T10:36:50.928953Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P2","reason":null,"sequence":2}','e9b13cc4462e3cec2aec58815f1a0f4afc7ad9f021c6d437f8b1b4bba271ef8c','873d773868262bbc20d5c66b92d35fbd','4a118fbc142aa9d7b3b2b11e65188fa7716dd594071f8850a7fa73968909592d');
INSERT INTO "ledger" VALUES(1,16,1,'2026-12-21T10:36:50.932451Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.3445784773532339,"kit":"K592-3962","m0":2,"m1":0,"n0":2,"n1":0,"p0":1.0,"p1":null,"patient":"P3","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":3,"site":"MAN","target":0.5}','4a118fbc142aa9d7b3b2b11e65188fa7716dd594071f8850a7fa73968909592d','b33e03e6f57aa4cb841b99a99eb9d460','4421a4bb9ffe83a3fd23d7b23a4f34b30246cf68b1d7a5a121373c70caab8453');
INSERT INTO "ledger" VALUES(1,17,1,'2026-12-21T10:36:50.938465Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P3","reason":null,"sequence":3}','4421a4bb9ffe83a3fd23d7b23a4f34b30246cf68b1d7a5a121373c70caab8453','224e94557bd6911fdfe35ed5fc905c1e','3283c47828665e03100d46d876df1bf1a8d3004cf0851438a2d63e0690a9fe48');
INSERT INTO "ledger" VALUES(1,18,1,'2026-12-21T10:36:50.942916Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.15979494966093255,"kit":"K366-1144","m0":2,"m1":1,"n0":2,"n1":1,"p0":1.0,"p1":0.0,"patient":"P4","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":4,"site":"LON","target":0.5}','3283c47828665e03100d46d876df1bf1a8d3004cf0851438a2d63e0690a9fe48','e1194491a6af7e216f3aea0f273b4fb2','1556bdaeb06e83fbf97bb4dd270369a88a5838a66c465a7f5a921b3de6bea856');
INSERT INTO "ledger" VALUES(1,19,1,'2026-12-21T10:36:50.948745Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P4","reason":null,"sequence":4}','1556bdaeb06e83fbf97bb4dd270369a88a5838a66c465a7f5a921b3de6bea856','aa91babd3ee514641cef964a351dffb0','36e8cc541479bef4c29640a30c7cdb5635e0f8fb2417068bbfca1d4cca615ec7');
INSERT INTO "ledger" VALUES(1,20,1,'2026-12-21T10:36:50.952724Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.8875034922190197,"kit":"K229-4093","m0":2,"m1":2,"n0":2,"n1":2,"p0":1.0,"p1":0.5,"patient":"P5","probability":0.5,"reason":null,"s0":2,"s1":1,"sequence":5,"site":"MAN","target":0.5}','36e8cc541479bef4c29640a30c7cdb5635e0f8fb2417068bbfca1d4cca615ec7','7ecef17a696ec0a9a5fd173e276508b8','1957e0357c2b216f0a34cb32c550456069098f6ad0ab37e0f7704a7fd864e955');
INSERT INTO "ledger" VALUES(1,21,1,'2026-12-21T10:36:50.958161Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P5","reason":null,"sequence":5}','1957e0357c2b216f0a34cb32c550456069098f6ad0ab37e0f7704a7fd864e955','443a7175c86ce686acbff3656b201b9e','48521ff9b8672a516632a6563f214fd8bdcc9646529fbe2397f3e1744ba39c9e');
INSERT INTO "ledger" VALUES(1,22,1,'2026-12-21T10:36:50.962131Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.5141470040827997,"kit":"K011-0209","m0":3,"m1":2,"n0":3,"n1":2,"p0":1.0,"p1":0.5,"patient":"P6","probability":0.75,"reason":null,"s0":3,"s1":1,"sequence":6,"site":"LON","target":0.5}','48521ff9b8672a516632a6563f214fd8bdcc9646529fbe2397f3e1744ba39c9e','08758a3489008c3c34b3a9a8378b8a2a','ae183d85295f6060b37088dac5924dfbb7a3a5001ac9f886d71c2773ea5c2133');
INSERT INTO "ledger" VALUES(1,23,1,'2026-12-21T10:36:50.967017Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P6","reason":null,"sequence":6}','ae183d85295f6060b37088dac5924dfbb7a3a5001ac9f886d71c2773ea5c2133','561d4e478edd4a1e81f08cbc206c114b','680d753b94d2a0d7dc6963fd3ca6d368d7fca8502d467b7eb6074eab80667a5d');
INSERT INTO "ledger" VALUES(1,24,1,'2026-12-21T10:36:50.970279Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.048722444885207716,"kit":"K819-3878","m0":3,"m1":3,"n0":3,"n1":3,"p0":1.0,"p1":0.3333333333333333,"patient":"P7","probability":0.5,"reason":null,"s0":3,"s1":1,"sequence":7,"site":"MAN","target":0.5}','680d753b94d2a0d7dc6963fd3ca6d368d7fca8502d467b7eb6074eab80667a5d','71808299bacf946aff7480c4a0765e2a','3db7110876265935c275f1019a616ade9a4ce7d0904406db8b133d163cdeca02');
INSERT INTO "ledger" VALUES(1,25,1,'2026-12-21T10:36:50.975131Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P7","reason":null,"sequence":7}','3db7110876265935c275f1019a616ade9a4ce7d0904406db8b133d163cdeca02','21ad591d30f13861301f7d69f7f90194','fe88935f34930a5077d69916f6eec6643832469a16952d5cf7c9bb3288d8031a');
INSERT INTO "ledger" VALUES(1,26,1,'2026-12-21T10:36:50.980458Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.10088994215821989,"kit":"K500-0561","m0":3,"m1":4,"n0":3,"n1":4,"p0":1.0,"p1":0.5,"patient":"P8","probability":0.25,"reason":null,"s0":3,"s1":2,"sequence":8,"site":"LON","target":0.5}','fe88935f34930a5077d69916f6eec6643832469a16952d5cf7c9bb3288d8031a','3d1f6fb6c1fd56de9f6fff24d20024aa','6243f554ffa76003f14a895e45fad713ea9fa5e8419f11e5b737342c702f448a');
INSERT INTO "ledger" VALUES(1,27,1,'2026-12-21T10:36:50.986551Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P8","reason":null,"sequence":8}','6243f554ffa76003f14a895e45fad713ea9fa5e8419f11e5b737342c702f448a','728164e02f55a310bd6a66b41e5b43af','da55c8a6a7ca4d97a6f8c69e8ecdabb82009bc3ca83575de6b6e7afe98cb2eb2');
INSERT INTO "ledger" VALUES(1,28,1,'2026-12-21T10:36:50.990671Z','trials-unit','trials-unit','replace','{"new":"K304-9266","old":"K868-1830","patient":"P1","reason":"Vial cracked","sequence":1}','da55c8a6a7ca4d97a6f8c69e8ecdabb82009bc3ca83575de6b6e7afe98cb2eb2','ecf44e2b2db781fa290e1c0b223647e6','6be2f25b75a26742631cab489baacb4cabe7426b4a7307aef4dfbb1878c60f6c');
INSERT INTO "ledger" VALUES(1,29,1,'2026-12-21T10:36:51.003223Z','trials-unit','trials-unit','pause','{"new":"paused","old":"open","reason":"Outage"}','6be2f25b75a26742631cab489baacb4cabe7426b4a7307aef4dfbb1878c60f6c','231a1b497e2a029bb0b79849527b600b','704cfef483e7c3afeb98ab46470c77874de7f305f2c6b54df9b1725cc88e13c5');
INSERT INTO "ledger" VALUES(1,30,1,'2026-12-21T10:36:51.007826Z','trials-unit','trials-unit','manual','{"arm":"control","draw":0.0009559067858352366,"kit":null,"m0":3,"m1":5,"n0":3,"n1":5,"p0":1.0,"p1":0.6,"patient":"Pé9","probability":0.25,"reason":"By envelope","s0":3,"s1":3,"sequence":9,"site":"LON","target":0.5}','704cfef483e7c3afeb98ab46470c77874de7f305f2c6b54df9b1725cc88e13c5','6b01748fae502765bd686b3a0ba41187','25cd2699ad1adf6ea377004cb9bc93d7418b4a260b22d8caddda4af1b2bf4995');
INSERT INTO "ledger" VALUES(1,31,1,'2026-12-21T10:36:51.013712Z','trials-unit','trials-unit','resume','{"new":"open","old":"paused","reason":"Back"}','25cd2699ad1adf6ea377004cb9bc93d7418b4a260b22d8caddda4af1b2bf4995','d66fb6bd5716282ac7718fba14ff1d25','e9781d83f35f41d90d62fe26fc618fdaa7cb3f9e0fa37fd434d774ff90a095ab');
INSERT INTO "ledger" VALUES(1,32,1,'2026-12-21T10:36:51.017353Z','trials-unit','trials-unit','amend','{"new":{"patient":"P9","site":"LON"},"old":{"patient":"Pé9","site":"LON"},"patient":"P9","reason":"Typo","sequence":9}','e9781d83f35f41d90d62fe26fc618fdaa7cb3f9e0fa37fd434d774ff90a095ab','587eefcbbb41ba92ca41152c027417f8','ccd5c812987e0171dbd8bc66f0f437afc48e6ca7e8d5ea1f82c4dbc6a5a17c7e');
INSERT INTO "ledger" VALUES(1,33,1,'2026-12-21T10:36:51.023639Z','trials-unit','trials-unit','import','{"events":[],"file":"standard input","id_column":"id","outcome_column":"outcome","reason":"Query","sha256":"2af87de1364c1fae6df4e1863cbea26b94f494fd465e5c815c6ed4146a29f130","sheet":null}','ccd5c812987e0171dbd8bc66f0f437afc48e6ca7e8d5ea1f82c4dbc6a5a17c7e','74889e35716f47aebe49e6bf6cb90f03','c0aa7aa9bf96f303ce9baac53a621c659f03b0fa8b27636cc8d55ab5a287c2cb');
INSERT INTO "ledger" VALUES(1,34,1,'2026-12-21T10:36:51.023639Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P9","reason":null,"sequence":9}','c0aa7aa9bf96f303ce9baac53a621c659f03b0fa8b27636cc8d55ab5a287c2cb','b9e48cfc4431dc27b97fc570d86ce062','5b292a8d9a6a3b65d608eec9848021100bc4453f69c30a06c001dd867df7312b');
INSERT INTO "ledger" VALUES(1,35,1,'2026-12-21T10:36:51.023639Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"success","patient":"P1","reason":"Query","sequence":1}','5b292a8d9a6a3b65d608eec9848021100bc4453f69c30a06c001dd867df7312b','bd9d1536ac53b0cc507657ff644f1cf9','c3cd63de3ade966a9419ec82dd1434c7a7175de1eda6b4131c6e3e4554c50031');
INSERT INTO "ledger" VALUES(1,36,1,'2026-12-21T10:36:51.031313Z','trials-unit','trials-unit','withdraw','{"new":true,"old":false,"patient":"P2","reason":"Moved","sequence":2}','c3cd63de3ade966a9419ec82dd1434c7a7175de1eda6b4131c6e3e4554c50031','3647a33da30a2254d27c21589d9812ac','7e03ffe5a4433598a124aa99f5b87478595e468ddd965ba5f1caa701e26e1185');
INSERT INTO "ledger" VALUES(1,37,1,'2026-12-21T10:36:51.035931Z','trials-unit','trials-unit','flag','{"new":true,"old":false,"patient":"P3","reason":"Too young","sequence":3}','7e03ffe5a4433598a124aa99f5b87478595e468ddd965ba5f1caa701e26e1185','7c574c4d3cb4df55a175d4da3cfbc51b','d903dcfd8fcbda26ac44cf9c35a35e6eb3b9002f69f1f39a5a6cce993239fffb');
INSERT INTO "ledger" VALUES(1,38,1,'2026-12-21T10:36:51.040338Z','trials-unit','trials-unit','unblind','{"patient":"P4","reason":"Anaphylaxis","sequence":4}','d903dcfd8fcbda26ac44cf9c35a35e6eb3b9002f69f1f39a5a6cce993239fffb','58f0fd40334c46e59ac71e2fe3c94df6','2b334dba41526a92810cf1644e25427204ac16359c293ebd96c5b1b920a43843');
INSERT INTO "ledger" VALUES(1,39,1,'2026-12-21T10:36:51.548232Z','trials-unit','trials-unit','look','{"reason":"Committee","what":"interim"}','2b334dba41526a92810cf1644e25427204ac16359c293ebd96c5b1b920a43843','dcf91a5297c20c255e5ce8c034cf17b8','ee55cc6e97801336546ae85a8b111de39b948dd45e8a198da7e6883f000f60a3');
INSERT INTO "ledger" VALUES(2,1,1,'2026-12-21T10:36:51.567708Z','trials-unit','trials-unit','create','{"design":{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"open","name":"DONE","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20},"rehearsal":true,"rule_version":1,"seed_commitment":"1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e"}','0000000000000000000000000000000000000000000000000000000000000000','cc372508e65a0e1123467ce3c6c71f00','389d06ea546abba37960b00202223a8cf98f2def211b514fc99814058300cacc');
INSERT INTO "ledger" VALUES(2,2,1,'2026-12-21T10:36:51.576467Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.9714328588182618,"kit":null,"m0":0,"m1":0,"n0":0,"n1":0,"p0":null,"p1":null,"patient":"P1","probability":0.5,"reason":null,"s0":0,"s1":0,"sequence":1,"site":"MAN","target":0.5}','389d06ea546abba37960b00202223a8cf98f2def211b514fc99814058300cacc','eca1347fbe8ec3409c101639a38804b3','dcc86bede318d71918b9a3186fb5d56e05c074785ad110c6e84e90673b5ff41f');
INSERT INTO "ledger" VALUES(2,3,1,'2026-12-21T10:36:51.587181Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P1","reason":null,"sequence":1}','dcc86bede318d71918b9a3186fb5d56e05c074785ad110c6e84e90673b5ff41f','d02fb2b63b9db6a95805a4e11954f0d9','ea3095e5a68d2518e811867faa519fc2e0dbbe170751d43fb27017b45115bf33');
INSERT INTO "ledger" VALUES(2,4,1,'2026-12-21T10:36:51.598651Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7783567109848305,"kit":null,"m0":1,"m1":0,"n0":1,"n1":0,"p0":1.0,"p1":null,"patient":"P2","probability":0.6666666666666666,"reason":null,"s0":1,"s1":0,"sequence":2,"site":"LON","target":0.5}','ea3095e5a68d2518e811867faa519fc2e0dbbe170751d43fb27017b45115bf33','211438301e2c605eb26847a5166428d4','40b66cc00b4a8d1fa94c9710680e6c801f85794ea005a6709c1badbcb738e523');
INSERT INTO "ledger" VALUES(2,5,1,'2026-12-21T10:36:51.608200Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P2","reason":null,"sequence":2}','40b66cc00b4a8d1fa94c9710680e6c801f85794ea005a6709c1badbcb738e523','0a8cf3020d20b5b4bcbbbaad82045661','712c6c3846b3e832fce4576f7e0bbaf4c879d1139ec33fe5bf2e212ae11ab869');
INSERT INTO "ledger" VALUES(2,6,1,'2026-12-21T10:36:51.614014Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.3445784773532339,"kit":null,"m0":2,"m1":0,"n0":2,"n1":0,"p0":1.0,"p1":null,"patient":"P3","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":3,"site":"MAN","target":0.5}','712c6c3846b3e832fce4576f7e0bbaf4c879d1139ec33fe5bf2e212ae11ab869','5e42ba8d649a1113387ee27bbcf67259','bf17db381593f80cd117ef572eb9db1d551bb99ff08f0c5d1be366680557d9ad');
INSERT INTO "ledger" VALUES(2,7,1,'2026-12-21T10:36:51.623128Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P3","reason":null,"sequence":3}','bf17db381593f80cd117ef572eb9db1d551bb99ff08f0c5d1be366680557d9ad','c1897d0c64f7e6e879b3e922ec60b16d','4b065020a3a7f6bd3d8f257356babbc4ebb1d93dd7bfc68a802fc74f34ad1c1d');
INSERT INTO "ledger" VALUES(2,8,1,'2026-12-21T10:36:51.628549Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.15979494966093255,"kit":null,"m0":2,"m1":1,"n0":2,"n1":1,"p0":1.0,"p1":0.0,"patient":"P4","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":4,"site":"LON","target":0.5}','4b065020a3a7f6bd3d8f257356babbc4ebb1d93dd7bfc68a802fc74f34ad1c1d','a52f4d9b9ad3d86d0166e475c9deb620','a7c1561d4cb2c29ebdb8053149b242a1159cc5a8f14fe2008dc969676e313b54');
INSERT INTO "ledger" VALUES(2,9,1,'2026-12-21T10:36:51.634034Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P4","reason":null,"sequence":4}','a7c1561d4cb2c29ebdb8053149b242a1159cc5a8f14fe2008dc969676e313b54','53b8293b89fdc4bccd7fdbb0a077ab60','61e61ab585f1708b5b303145e00863af0e9429cd359889feb5b94d769c5c1a0a');
INSERT INTO "ledger" VALUES(2,10,1,'2026-12-21T10:36:51.640038Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.8875034922190197,"kit":null,"m0":2,"m1":2,"n0":2,"n1":2,"p0":1.0,"p1":0.5,"patient":"P5","probability":0.5,"reason":null,"s0":2,"s1":1,"sequence":5,"site":"MAN","target":0.5}','61e61ab585f1708b5b303145e00863af0e9429cd359889feb5b94d769c5c1a0a','16033edc5cf74ae090502b6cb6463992','b92cc5fdfda63113d5c0f75c28032f6ad2775365c234c74f3b217ae2a3df88ce');
INSERT INTO "ledger" VALUES(2,11,1,'2026-12-21T10:36:51.645720Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P5","reason":null,"sequence":5}','b92cc5fdfda63113d5c0f75c28032f6ad2775365c234c74f3b217ae2a3df88ce','9ea43dc2c1a946a372a03d371632ac49','aed941fade28fc7792f1f839bbfcca4fa4427300fe3abb57b4b350fd2e716fd0');
INSERT INTO "ledger" VALUES(2,12,1,'2026-12-21T10:36:51.649971Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.5141470040827997,"kit":null,"m0":3,"m1":2,"n0":3,"n1":2,"p0":1.0,"p1":0.5,"patient":"P6","probability":0.75,"reason":null,"s0":3,"s1":1,"sequence":6,"site":"LON","target":0.5}','aed941fade28fc7792f1f839bbfcca4fa4427300fe3abb57b4b350fd2e716fd0','b5f6240700372f640dc399583f79299d','90e78f527dd56f2706145dc6a67ab5a3d0414701840d25d06dc5890352362873');
INSERT INTO "ledger" VALUES(2,13,1,'2026-12-21T10:36:51.655002Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P6","reason":null,"sequence":6}','90e78f527dd56f2706145dc6a67ab5a3d0414701840d25d06dc5890352362873','1d85898ae98a422b71d1c619f8c777dc','07b4f8752935749fb771b667f917a62761e12f576b38db491f660dbdc0a946fb');
INSERT INTO "ledger" VALUES(2,14,1,'2026-12-21T10:36:51.659478Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.048722444885207716,"kit":null,"m0":3,"m1":3,"n0":3,"n1":3,"p0":1.0,"p1":0.3333333333333333,"patient":"P7","probability":0.5,"reason":null,"s0":3,"s1":1,"sequence":7,"site":"MAN","target":0.5}','07b4f8752935749fb771b667f917a62761e12f576b38db491f660dbdc0a946fb','e806729abac10e276eb91117802feffe','1603fca3faf62c67b174d7d7dd24dfd65030b689932f18741859f93347d69359');
INSERT INTO "ledger" VALUES(2,15,1,'2026-12-21T10:36:51.665296Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P7","reason":null,"sequence":7}','1603fca3faf62c67b174d7d7dd24dfd65030b689932f18741859f93347d69359','04b4b3d4c7d9989d842141aea90289f3','e539b3364bf3cbe00c3ab407122143c81829f2c2bace8932f3299f8c4d46da69');
INSERT INTO "ledger" VALUES(2,16,1,'2026-12-21T10:36:51.669660Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.10088994215821989,"kit":null,"m0":3,"m1":4,"n0":3,"n1":4,"p0":1.0,"p1":0.5,"patient":"P8","probability":0.25,"reason":null,"s0":3,"s1":2,"sequence":8,"site":"LON","target":0.5}','e539b3364bf3cbe00c3ab407122143c81829f2c2bace8932f3299f8c4d46da69','7898d86393c1d37c1209005bacebe6ac','eb33b233477a4699c01823fd1546404e7d5fd6d42ccbef204cc951ea1d008393');
INSERT INTO "ledger" VALUES(2,17,1,'2026-12-21T10:36:51.674660Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P8","reason":null,"sequence":8}','eb33b233477a4699c01823fd1546404e7d5fd6d42ccbef204cc951ea1d008393','f3c258704dd623345ec59760b42e4d10','5a8ee0959b9248691c66670ea71a41b1ef8b94645f90e0a99b899a953bb48e19');
INSERT INTO "ledger" VALUES(2,18,1,'2026-12-21T10:36:51.678651Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.0009559067858352366,"kit":null,"m0":3,"m1":5,"n0":3,"n1":5,"p0":1.0,"p1":0.6,"patient":"P9","probability":0.25,"reason":null,"s0":3,"s1":3,"sequence":9,"site":"MAN","target":0.5}','5a8ee0959b9248691c66670ea71a41b1ef8b94645f90e0a99b899a953bb48e19','00700dca9405e3be28ba0777e24a6a4a','3ecb7c45848b5c8a5799e67a1ab6f563e2d5faa737ac6cc73491eca9b45938e6');
INSERT INTO "ledger" VALUES(2,19,1,'2026-12-21T10:36:51.683339Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P9","reason":null,"sequence":9}','3ecb7c45848b5c8a5799e67a1ab6f563e2d5faa737ac6cc73491eca9b45938e6','97d079129880451d008b464e0248b06e','814553682ab318886079632d490c1f7a18941741e6ad8a820df47939d7c33c24');
INSERT INTO "ledger" VALUES(2,20,1,'2026-12-21T10:36:51.687376Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.4033383546106496,"kit":null,"m0":3,"m1":6,"n0":3,"n1":6,"p0":1.0,"p1":0.5,"patient":"P10","probability":0.25,"reason":null,"s0":3,"s1":3,"sequence":10,"site":"LON","target":0.5}','814553682ab318886079632d490c1f7a18941741e6ad8a820df47939d7c33c24','c9dce9ba7d00ad5e62f7fdbaf0204348','75919f9bb6f4ab620a75d7b28ad8bc21c374f71bdff3dd689af46a3715f53033');
INSERT INTO "ledger" VALUES(2,21,1,'2026-12-21T10:36:51.692627Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P10","reason":null,"sequence":10}','75919f9bb6f4ab620a75d7b28ad8bc21c374f71bdff3dd689af46a3715f53033','3b63598ce5bb425cf6ee7a5488cef68a','a2d863fce45f9e96ea7cba3113d0ade52492ac27a85ab908876862b228981366');
INSERT INTO "ledger" VALUES(2,22,1,'2026-12-21T10:36:51.696763Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.15848549204424955,"kit":null,"m0":4,"m1":6,"n0":4,"n1":6,"p0":1.0,"p1":0.5,"patient":"P11","probability":0.25,"reason":null,"s0":4,"s1":3,"sequence":11,"site":"MAN","target":0.5}','a2d863fce45f9e96ea7cba3113d0ade52492ac27a85ab908876862b228981366','984b84146975f99c5552ed169340e056','c7309f5fd33690616c42bee0eebe724cc81053d8d9ceca1aa1bf7fc243d42b22');
INSERT INTO "ledger" VALUES(2,23,1,'2026-12-21T10:36:51.701663Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P11","reason":null,"sequence":11}','c7309f5fd33690616c42bee0eebe724cc81053d8d9ceca1aa1bf7fc243d42b22','c9b568a825adffead18e076c2052dd99','79a0412feefd84f43208f30570ea6353ce88687bd2ae878ea882bbc0dca258e1');
INSERT INTO "ledger" VALUES(2,24,1,'2026-12-21T10:36:51.705455Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7113361172330508,"kit":null,"m0":4,"m1":7,"n0":4,"n1":7,"p0":1.0,"p1":0.5714285714285714,"patient":"P12","probability":0.25,"reason":null,"s0":4,"s1":4,"sequence":12,"site":"LON","target":0.5}','79a0412feefd84f43208f30570ea6353ce88687bd2ae878ea882bbc0dca258e1','8b0dcc9f657b2d127bdfdcab89f1706b','7e171c05ed561a3b5aa8223256d8c9d801126495c279ada18e5e61d6df3740d7');
INSERT INTO "ledger" VALUES(2,25,1,'2026-12-21T10:36:51.711841Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P12","reason":null,"sequence":12}','7e171c05ed561a3b5aa8223256d8c9d801126495c279ada18e5e61d6df3740d7','d32ed1b0d0c07226edb4dc3cdef4ddd0','daf0ae7365771130c0efb6eb671468339d53f7eb70255019ba5f7725ba48856a');
INSERT INTO "ledger" VALUES(2,26,1,'2026-12-21T10:36:51.716741Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.11208874968342164,"kit":null,"m0":5,"m1":7,"n0":5,"n1":7,"p0":0.8,"p1":0.5714285714285714,"patient":"P13","probability":0.1751919028056561,"reason":null,"s0":4,"s1":4,"sequence":13,"site":"MAN","target":0.3503838056113122}','daf0ae7365771130c0efb6eb671468339d53f7eb70255019ba5f7725ba48856a','7dbfee04b88211683326b5c3dcd4f7d5','2401247ce6655f41b762b2907a9b8245c9a77ad288091764321153cbc7ff055a');
INSERT INTO "ledger" VALUES(2,27,1,'2026-12-21T10:36:51.721963Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P13","reason":null,"sequence":13}','2401247ce6655f41b762b2907a9b8245c9a77ad288091764321153cbc7ff055a','9b8a287f8806fee85b4627fcf7cc3086','f6e77a3c8d99f4ee39a88a2d0d368499960fe2d5a9cc1bd73c67a29bddbb4c10');
INSERT INTO "ledger" VALUES(2,28,1,'2026-12-21T10:36:51.726225Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.18973578767267607,"kit":null,"m0":5,"m1":8,"n0":5,"n1":8,"p0":0.8,"p1":0.625,"patient":"P14","probability":0.186776693700784,"reason":null,"s0":4,"s1":5,"sequence":14,"site":"LON","target":0.373553387401568}','f6e77a3c8d99f4ee39a88a2d0d368499960fe2d5a9cc1bd73c67a29bddbb4c10','c633c1f9dee0bfdc1edbe3ad66784a55','72605d3a6c227c72032f54100d4d81fdc0f2b4f00b4b14c7ebdfc5b1a5b4bf14');
INSERT INTO "ledger" VALUES(2,29,1,'2026-12-21T10:36:51.738882Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P14","reason":null,"sequence":14}','72605d3a6c227c72032f54100d4d81fdc0f2b4f00b4b14c7ebdfc5b1a5b4bf14','42cb78dbda882bf1e4d64ec0d72fbdef','71ba9d4f34343d3fb610848f1ab43fbdc713205ba3874d3a34fbf2698c9bb4be');
INSERT INTO "ledger" VALUES(2,30,1,'2026-12-21T10:36:51.745964Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7054928928340722,"kit":null,"m0":6,"m1":8,"n0":6,"n1":8,"p0":0.8333333333333334,"p1":0.625,"patient":"P15","probability":0.16708444844431686,"reason":null,"s0":5,"s1":5,"sequence":15,"site":null,"target":0.3341688968886337}','71ba9d4f34343d3fb610848f1ab43fbdc713205ba3874d3a34fbf2698c9bb4be','6e395aea92978c16353c9b791de57c5f','0113d1a14d264d0cae41459f3032eacf09ca6e5fac18e4a802015fdbbb63e97d');
INSERT INTO "ledger" VALUES(2,31,1,'2026-12-21T10:36:51.754222Z','trials-unit','trials-unit','close','{"new":"closed","old":"open","reason":"Funding"}','0113d1a14d264d0cae41459f3032eacf09ca6e5fac18e4a802015fdbbb63e97d','7a1174dc128170af36e30e9c4dbb3952','b932efaea53a5ede868da2a92720677c1607f3fd972c801fb6022570d8ca6039');
INSERT INTO "ledger" VALUES(2,32,1,'2026-12-21T10:36:51.770489Z','trials-unit','trials-unit','unverified','{"problem":"Entry 30: the table ''patients'' gives a different site for ''P15''.","reason":"Known edit","what":"lock"}','b932efaea53a5ede868da2a92720677c1607f3fd972c801fb6022570d8ca6039','365a5fd5ce820f6fbd74510e8bce7875','08878adc4bba992ddc23d7157ff2e547d95e7aebd1de2fa79f17820e2680cb25');
INSERT INTO "ledger" VALUES(2,33,1,'2026-12-21T10:36:51.770489Z','trials-unit','trials-unit','outcome','{"new":"missing","old":"pending","patient":"P15","reason":"Known edit","sequence":15}','08878adc4bba992ddc23d7157ff2e547d95e7aebd1de2fa79f17820e2680cb25','70c9a88ee5a18d5e8ea7ccfae75d70cf','0032224e29e19ccf5b050e6ef2830c155a400c8e7b86b626ea1de552fa4d99c4');
INSERT INTO "ledger" VALUES(2,34,1,'2026-12-21T10:36:51.770489Z','trials-unit','trials-unit','lock','{"new":"locked","old":"closed","reason":"Known edit"}','0032224e29e19ccf5b050e6ef2830c155a400c8e7b86b626ea1de552fa4d99c4','d288323152cbe68d219e921ac209abba','1f97dcdd97c848f18bddc8e5dfeca1ff04914e3b94a8a20ba219f57b8d490952');
INSERT INTO "ledger" VALUES(2,35,1,'2026-12-21T10:36:51.796187Z','trials-unit','trials-unit','look','{"reason":null,"what":"analysis"}','1f97dcdd97c848f18bddc8e5dfeca1ff04914e3b94a8a20ba219f57b8d490952','a7501a5f748d060e2ec1ee0ceb0725b8','5780734c3b9b307dedfdaf89ccb7ff31731952a2afb7a4cf0d83846fd40cc3f0');
INSERT INTO "ledger" VALUES(2,36,1,'2026-12-21T10:36:51.821558Z','trials-unit','trials-unit','unlock','{"new":"closed","old":"locked","reason":"Late certificate"}','5780734c3b9b307dedfdaf89ccb7ff31731952a2afb7a4cf0d83846fd40cc3f0','fa2b1286a9a67d07ef3fbfb466c9c335','ba975fc1e247e15f094860f67d546de7c12820996317f59ad9e0758beba9522c');
INSERT INTO "ledger" VALUES(2,37,1,'2026-12-21T10:36:51.828686Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"missing","patient":"P15","reason":"Certificate","sequence":15}','ba975fc1e247e15f094860f67d546de7c12820996317f59ad9e0758beba9522c','b209308d04cf24a2f1e440867b7ce48f','e44ef0c334147bcd92364c9b9b3257eb9b29096824ccf67df44b033351b55d58');
INSERT INTO "ledger" VALUES(2,38,1,'2026-12-21T10:36:51.836914Z','trials-unit','trials-unit','lock','{"new":"locked","old":"closed","reason":null}','e44ef0c334147bcd92364c9b9b3257eb9b29096824ccf67df44b033351b55d58','dcd3c7cbbc19a5fec1a779d64e223689','645c7836656abc07a3c17f2c4d181a02f767d75f700d8f073a852a3f28d020a7');
INSERT INTO "ledger" VALUES(2,39,1,'2026-12-21T10:36:51.846565Z','trials-unit','trials-unit','look','{"reason":null,"what":"archive"}','645c7836656abc07a3c17f2c4d181a02f767d75f700d8f073a852a3f28d020a7','fea881a5248a8b8ea757a3b5cacbfb30','8a1511b0b5dd6b7095df2a78ec1027e29d7e23aadf91a2907c894e8a5485950e');
INSERT INTO "ledger" VALUES(2,40,1,'2026-12-21T10:36:51.851173Z','trials-unit','trials-unit','look','{"reason":null,"what":"analysis"}','8a1511b0b5dd6b7095df2a78ec1027e29d7e23aadf91a2907c894e8a5485950e','588f47b95031774f65aff6bb7c9b2bea','f42bc7623b88fd6d91a4322d2690a66ee6ba3ba684664b0e4f99dabc31d400dc');
INSERT INTO "ledger" VALUES(3,1,1,'2026-12-21T10:36:51.884561Z','trials-unit','trials-unit','create','{"design":{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"double","name":"SLIPS","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20},"rehearsal":true,"rule_version":1,"seed_commitment":"1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e"}','0000000000000000000000000000000000000000000000000000000000000000','b308c70fd856ab27a0f001a24ee92d7c','4b478a70eff36de73683b1848465462134433d2b03ab5500d1a3a3f78148f5fb');
INSERT INTO "ledger" VALUES(3,2,1,'2026-12-21T10:36:51.894881Z','trials-unit','trials-unit','site','{"site":"LON"}','4b478a70eff36de73683b1848465462134433d2b03ab5500d1a3a3f78148f5fb','53a3f228660c08676b608c3085e73034','32265e2f7011239d4a3a90ba874826d5ff1334aa71ab52c1c66b46e34c01cb2b');
INSERT INTO "ledger" VALUES(3,3,2,'2026-12-21T10:36:51.902863Z','trials-unit','trials-unit','kits','{"control":["K017-0757","K200-1675","K318-8730","K376-0528","K380-0717","K428-8751","K468-5324","K539-0504","K905-5115"],"expires":"2999-12-31","held":false,"lot":"L1","shipment":"S1","site":"LON","treatment":["K040-2935","K164-9636","K431-4303","K438-9110","K506-7627","K752-1142","K757-4457","K908-9437","K980-4202"]}','32265e2f7011239d4a3a90ba874826d5ff1334aa71ab52c1c66b46e34c01cb2b','2623aced0cdf7c7b605dab7aac2cfe91','1c577ce8638fa1560b9c0c1bd5f15fcb942bba901a3c547b057d769755335637');
INSERT INTO "ledger" VALUES(3,4,1,'2026-12-21T10:36:51.914777Z','trials-unit','trials-unit','site','{"site":"MAN"}','1c577ce8638fa1560b9c0c1bd5f15fcb942bba901a3c547b057d769755335637','275caf3717690a1312295e9e2a0bc0db','0149847bb302477fa96edbfcb43497028cc224a6a30b893a7e681fd9610c8ac5');
INSERT INTO "ledger" VALUES(3,5,2,'2026-12-21T10:36:51.919234Z','trials-unit','trials-unit','kits','{"control":["K090-6374","K242-0777","K382-7332","K556-8954","K581-2453","K600-0789","K624-3018","K692-5510","K879-4849"],"expires":"2999-12-31","held":false,"lot":"L1","shipment":"S2","site":"MAN","treatment":["K024-8168","K034-6478","K190-9980","K208-3585","K265-6634","K486-6068","K516-6956","K671-6196","K849-2287"]}','0149847bb302477fa96edbfcb43497028cc224a6a30b893a7e681fd9610c8ac5','17408df38f1c08b21969e60dbd703a93','603ce568760e2768730f0c0b383370668f98433de05122a22124695861340c54');
INSERT INTO "ledger" VALUES(3,6,1,'2026-12-21T10:36:51.926237Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.9714328588182618,"kit":"K692-5510","m0":0,"m1":0,"n0":0,"n1":0,"p0":null,"p1":null,"patient":"P1","probability":0.5,"reason":null,"s0":0,"s1":0,"sequence":1,"site":"MAN","target":0.5}','603ce568760e2768730f0c0b383370668f98433de05122a22124695861340c54','80e65e3a494195ec1e6f7bcd331a65db','651bec6df9f0209b9d86e7c12e08f9d3bf54c8d446b81af1c9aa9d649891ed6c');
INSERT INTO "ledger" VALUES(3,7,1,'2026-12-21T10:36:51.940074Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P1","reason":null,"sequence":1}','651bec6df9f0209b9d86e7c12e08f9d3bf54c8d446b81af1c9aa9d649891ed6c','08908aa9bb0c7abb00cbb8f506ad3fdc','7e2b62e5c25c6863e5f5c18e155f021d80747928c28113ce1a4acb50474f1c03');
INSERT INTO "ledger" VALUES(3,8,1,'2026-12-21T10:36:51.946563Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7783567109848305,"kit":"K200-1675","m0":1,"m1":0,"n0":1,"n1":0,"p0":1.0,"p1":null,"patient":"P2","probability":0.6666666666666666,"reason":null,"s0":1,"s1":0,"sequence":2,"site":"LON","target":0.5}','7e2b62e5c25c6863e5f5c18e155f021d80747928c28113ce1a4acb50474f1c03','24876cc303814e7e11508fd4d28362db','0d99d21c1f2048c2db5b5094aa5a2074739c7eecefdb551bcfc52825baed07e0');
INSERT INTO "ledger" VALUES(3,9,1,'2026-12-21T10:36:51.953949Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P2","reason":null,"sequence":2}','0d99d21c1f2048c2db5b5094aa5a2074739c7eecefdb551bcfc52825baed07e0','e8e9a0526d28476b4ddac72a9dd6e3df','117f60a4fa06e2cb7a5ab553ed55fcae05c096fb7af6b4f5d731908b08efbf54');
INSERT INTO "ledger" VALUES(3,10,1,'2026-12-21T10:36:51.958016Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.3445784773532339,"kit":"K486-6068","m0":2,"m1":0,"n0":2,"n1":0,"p0":1.0,"p1":null,"patient":"P3","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":3,"site":"MAN","target":0.5}','117f60a4fa06e2cb7a5ab553ed55fcae05c096fb7af6b4f5d731908b08efbf54','c049a8d419b73577da521b8f8ba9169e','f731d7757406b8f75d33f1d6d6ce02dc1fd077e765e462220a15538f4f016f9d');
INSERT INTO "ledger" VALUES(3,11,1,'2026-12-21T10:36:51.965040Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P3","reason":null,"sequence":3}','f731d7757406b8f75d33f1d6d6ce02dc1fd077e765e462220a15538f4f016f9d','9be820d6994d78738c6e7bf992bce863','06533e8de58fbd1d339245ad83b5d8e2bee4eda2e59f8e271aa89085092083cf');
INSERT INTO "ledger" VALUES(3,12,1,'2026-12-21T10:36:51.969656Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.15979494966093255,"kit":"K164-9636","m0":2,"m1":1,"n0":2,"n1":1,"p0":1.0,"p1":0.0,"patient":"P4","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":4,"site":"LON","target":0.5}','06533e8de58fbd1d339245ad83b5d8e2bee4eda2e59f8e271aa89085092083cf','3a9d3c70bdbac57a8fd80379ef851283','68b41ccafcc1de1c4552f7be7a223cd317143f271bc094811ed1a647305bfd86');
INSERT INTO "ledger" VALUES(3,13,1,'2026-12-21T10:36:51.974964Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P4","reason":null,"sequence":4}','68b41ccafcc1de1c4552f7be7a223cd317143f271bc094811ed1a647305bfd86','56dad6913b9efee2e9a347f2e9a74b87','8eb2c2575a454e7e1e2dea3da0730278beabe4833391461d44194f32a92ee9e5');
INSERT INTO "ledger" VALUES(3,14,1,'2026-12-21T10:36:51.979215Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.8875034922190197,"kit":"K376-0528","m0":2,"m1":2,"n0":2,"n1":2,"p0":1.0,"p1":0.5,"patient":"P5","probability":0.5,"reason":null,"s0":2,"s1":1,"sequence":5,"site":"LON","target":0.5}','8eb2c2575a454e7e1e2dea3da0730278beabe4833391461d44194f32a92ee9e5','73f8aa5d13866365fb290545d8a58dcf','f66d4ef1f94a1aa48aecc280aabb21959f717f4d296fc06e8e0cdb68288d5443');
INSERT INTO "ledger" VALUES(3,15,1,'2026-12-21T10:36:51.987538Z','trials-unit','trials-unit','swap','{"other":"P3","other_sequence":3,"patient":"P1","reason":"Forms mixed up","sequence":1}','f66d4ef1f94a1aa48aecc280aabb21959f717f4d296fc06e8e0cdb68288d5443','e76aa68ec339ba8611fc4f473a5fedea','a6a6eeaea6e592bffb08bbf3eacc6cf2ca21aebb59c5fafc9da9b7d35a6c97cf');
INSERT INTO "ledger" VALUES(3,16,1,'2026-12-21T10:36:51.994456Z','trials-unit','trials-unit','kits','{"control":["K819-4564"],"held":false,"shipment":"S3","site":"LON","treatment":["K316-1103"]}','a6a6eeaea6e592bffb08bbf3eacc6cf2ca21aebb59c5fafc9da9b7d35a6c97cf','c100475840816fa8354c8d63c0d79638','54e64aab3e291dc95c7c62388f7fb5ca74d370b80099a203b570f0f479f9d79d');
INSERT INTO "ledger" VALUES(3,17,2,'2026-12-21T10:36:52.002118Z','trials-unit','trials-unit','unblind','{"kit":"K316-1103","patient":null,"reason":"Wrong kit taken","sequence":null}','54e64aab3e291dc95c7c62388f7fb5ca74d370b80099a203b570f0f479f9d79d','53137301f2a9af61953060b2bbf4cb56','adb66b17c9008e30352496a9fc36b9588de406b860b6bbd92fd279000898f231');
INSERT INTO "ledger" VALUES(3,18,1,'2026-12-21T10:36:52.010730Z','trials-unit','trials-unit','hold','{"reason":"Fridge alarm","shipment":"S3","site":"LON"}','adb66b17c9008e30352496a9fc36b9588de406b860b6bbd92fd279000898f231','5405b41e838e3811c829f6e54f8918ac','d54777f7f57978bde2c7c32e907a01d45c1b450030094b780a12e0717501826e');
INSERT INTO "ledger" VALUES(3,19,1,'2026-12-21T10:36:52.018646Z','trials-unit','trials-unit','write-off','{"reason":"Fridge failed","shipment":"S3","site":"LON"}','d54777f7f57978bde2c7c32e907a01d45c1b450030094b780a12e0717501826e','bd119de9d22b8063c4e7f23a3972a605','d5109edfa32206babc91505e3ab57405bd3a8ab67d1e24060e75c54ff32dca91');
INSERT INTO "ledger" VALUES(3,20,1,'2026-12-21T10:36:52.024198Z','trials-unit','trials-unit','site-close','{"reason":"No investigator","site":"MAN"}','d5109edfa32206babc91505e3ab57405bd3a8ab67d1e24060e75c54ff32dca91','053b4285f36e2c720dc279d02606990c','c885eb7c9d2ab276fd4fed843783ca8b51bbdfd6eeb30c1c392352d8129c7a02');
INSERT INTO "ledger" VALUES(3,21,1,'2026-12-21T10:36:52.030360Z','trials-unit','trials-unit','site-open','{"reason":"Trained","site":"MAN"}','c885eb7c9d2ab276fd4fed843783ca8b51bbdfd6eeb30c1c392352d8129c7a02','56a47c2f2e56525e0177afc17e9b7842','a8872f8312c6f8fa6767047d32bcd2ff5c235c431b8fe1355deee0e3ff335d1b');
INSERT INTO "ledger" VALUES(3,22,1,'2026-12-21T10:36:52.034200Z','trials-unit','trials-unit','user','{"name":"night","role":"on-call","site":null,"token_hash":"cc9f661005f285594738a87b0805e79ac134db4b1f76dd6845e39e0364f39587"}','a8872f8312c6f8fa6767047d32bcd2ff5c235c431b8fe1355deee0e3ff335d1b','351c762f7ea56b7473745f31e5c312ed','55a26a5399ec5aaeabb60fba0b3ed0561dd81b93cf447c992f80108f5881e153');
INSERT INTO "ledger" VALUES(3,23,1,'2026-12-21T10:36:52.042853Z','trials-unit','trials-unit','close','{"new":"closed","old":"open","reason":"Data freeze"}','55a26a5399ec5aaeabb60fba0b3ed0561dd81b93cf447c992f80108f5881e153','361984cabb44a02eb23952ca0ac8de4d','01d3e4aaf7639ee59b255007c54aff74a3f0369db11bd40abd5d74888612ae26');
INSERT INTO "ledger" VALUES(3,24,1,'2026-12-21T10:36:52.047127Z','trials-unit','trials-unit','outcome','{"new":"missing","old":"pending","patient":"P5","reason":"Data freeze","sequence":5}','01d3e4aaf7639ee59b255007c54aff74a3f0369db11bd40abd5d74888612ae26','5b90a461f30d100b095a5d3965ffbabd','295bfff8759da2e77ec17e748e18eeed57bea58da0937a7d83e68477a190abb1');
INSERT INTO "ledger" VALUES(3,25,1,'2026-12-21T10:36:52.047127Z','trials-unit','trials-unit','lock','{"new":"locked","old":"closed","reason":"Data freeze"}','295bfff8759da2e77ec17e748e18eeed57bea58da0937a7d83e68477a190abb1','5350c9132f765ed34de993b5227f1fa3','7cd0abd6f4f9c3f807e0d133a0f17d0dfbba6f1e0516ce472eb2e36a8bd8d3b3');
INSERT INTO "ledger" VALUES(3,26,2,'2026-12-21T10:36:52.066283Z','trials-unit','trials-unit','unlock','{"new":"closed","old":"locked","reason":"Locked by mistake","undo":"lock"}','7cd0abd6f4f9c3f807e0d133a0f17d0dfbba6f1e0516ce472eb2e36a8bd8d3b3','651085892f281e16eb9841277acf4642','54e2ca3a976eb6f2736f0a9df2e94125f1dafae23dbf7de6aa75024142301f63');
INSERT INTO "ledger" VALUES(3,27,1,'2026-12-21T10:36:52.066283Z','trials-unit','trials-unit','outcome','{"new":"pending","old":"missing","patient":"P5","reason":"Locked by mistake","sequence":5}','54e2ca3a976eb6f2736f0a9df2e94125f1dafae23dbf7de6aa75024142301f63','f79fa98fa3a48cb198359f4db6ab97a8','58b0eaaa4e0cb7160cacd7ea4c3e5efa4c5f3717306f03796973fe7bd8cf512e');
INSERT INTO "ledger" VALUES(3,28,1,'2026-12-21T10:36:52.072144Z','trials-unit','trials-unit','resize','{"after_look":false,"new":24,"old":20,"reason":"Amendment"}','58b0eaaa4e0cb7160cacd7ea4c3e5efa4c5f3717306f03796973fe7bd8cf512e','e96466a1ff9ef99e111987a72379000d','75e34a817ce2e863c09cfc90fdd00d13936984d8c21880b13dc4ef670f3f6594');
INSERT INTO "ledger" VALUES(1,40,1,'2026-12-21T10:36:52.201663Z','trials-unit','trials-unit','restore','{"backup_ends":"2026-12-21T10:36:51.548232Z","file":"first.db","reason":"New disk"}','ee55cc6e97801336546ae85a8b111de39b948dd45e8a198da7e6883f000f60a3','ab5de32ac159ab98931e879b1973a4d7','6764c4eb57d8a4dadd182c14b8fdf5079bb2e5375e1ca3d3f7487364a424db34');
INSERT INTO "ledger" VALUES(2,41,1,'2026-12-21T10:36:52.203985Z','trials-unit','trials-unit','restore','{"backup_ends":"2026-12-21T10:36:51.851173Z","file":"first.db","reason":"New disk"}','f42bc7623b88fd6d91a4322d2690a66ee6ba3ba684664b0e4f99dabc31d400dc','a513b984e8ff052451ba470fd2290371','f2e460bf4fc84ff517fc4780d359badd853c53b1dfc957b93b5eb41ca1d0d9c4');
INSERT INTO "ledger" VALUES(3,29,1,'2026-12-21T10:36:52.204611Z','trials-unit','trials-unit','restore','{"backup_ends":"2026-12-21T10:36:52.072144Z","file":"first.db","reason":"New disk"}','75e34a817ce2e863c09cfc90fdd00d13936984d8c21880b13dc4ef670f3f6594','38ff115e53d819fc6bb8bd7617911708','2ffc302192a2cf7e946736e7340bc1599b0a95fcb8b1869de991aa483a405822');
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
	flagged_reason TEXT, kit TEXT, 
	PRIMARY KEY (trial_id, sequence), 
	CONSTRAINT patients_arm CHECK (arm IN ('control', 'treatment')), 
	CONSTRAINT patients_outcome CHECK (outcome IN ('success', 'failure', 'missing')), 
	FOREIGN KEY(trial_id) REFERENCES trials (id)
);
INSERT INTO "patients" VALUES(1,1,'P1','p1','2026-12-21T10:36:50.905327Z','control',12,35,0.5,0.5,0,'MAN','failure','2026-12-21T10:36:51.023639Z',NULL,NULL,'K304-9266');
INSERT INTO "patients" VALUES(1,2,'P2','p2','2026-12-21T10:36:50.923635Z','control',14,15,0.5,6.66666666666666629659e-01,0,'LON','success','2026-12-21T10:36:50.928953Z','Moved',NULL,'K487-7823');
INSERT INTO "patients" VALUES(1,3,'P3','p3','2026-12-21T10:36:50.932451Z','treatment',16,17,0.5,1.0,0,'MAN','failure','2026-12-21T10:36:50.938465Z',NULL,'Too young','K592-3962');
INSERT INTO "patients" VALUES(1,4,'P4','p4','2026-12-21T10:36:50.942916Z','treatment',18,19,0.5,1.0,0,'LON','success','2026-12-21T10:36:50.948745Z',NULL,NULL,'K366-1144');
INSERT INTO "patients" VALUES(1,5,'P5','p5','2026-12-21T10:36:50.952724Z','control',20,21,0.5,0.5,0,'MAN','success','2026-12-21T10:36:50.958161Z',NULL,NULL,'K229-4093');
INSERT INTO "patients" VALUES(1,6,'P6','p6','2026-12-21T10:36:50.962131Z','treatment',22,23,0.5,0.75,0,'LON','failure','2026-12-21T10:36:50.967017Z',NULL,NULL,'K011-0209');
INSERT INTO "patients" VALUES(1,7,'P7','p7','2026-12-21T10:36:50.970279Z','treatment',24,25,0.5,0.5,0,'MAN','success','2026-12-21T10:36:50.975131Z',NULL,NULL,'K819-3878');
INSERT INTO "patients" VALUES(1,8,'P8','p8','2026-12-21T10:36:50.980458Z','treatment',26,27,0.5,0.25,0,'LON','success','2026-12-21T10:36:50.986551Z',NULL,NULL,'K500-0561');
INSERT INTO "patients" VALUES(1,9,'P9','p9','2026-12-21T10:36:51.007826Z','control',30,34,0.5,0.25,1,'LON','success','2026-12-21T10:36:51.023639Z',NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,1,'P1','p1','2026-12-21T10:36:51.576467Z','control',2,3,0.5,0.5,0,'MAN','success','2026-12-21T10:36:51.587181Z',NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,2,'P2','p2','2026-12-21T10:36:51.598651Z','control',4,5,0.5,6.66666666666666629659e-01,0,'LON','success','2026-12-21T10:36:51.608200Z',NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,3,'P3','p3','2026-12-21T10:36:51.614014Z','treatment',6,7,0.5,1.0,0,'MAN','failure','2026-12-21T10:36:51.623128Z',NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,4,'P4','p4','2026-12-21T10:36:51.628549Z','treatment',8,9,0.5,1.0,0,'LON','success','2026-12-21T10:36:51.634034Z',NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,5,'P5','p5','2026-12-21T10:36:51.640038Z','control',10,11,0.5,0.5,0,'MAN','success','2026-12-21T10:36:51.645720Z',NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,6,'P6','p6','2026-12-21T10:36:51.649971Z','treatment',12,13,0.5,0.75,0,'LON','failure','2026-12-21T10:36:51.655002Z',NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,7,'P7','p7','2026-12-21T10:36:51.659478Z','treatment',14,15,0.5,0.5,0,'MAN','success','2026-12-21T10:36:51.665296Z',NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,8,'P8','p8','2026-12-21T10:36:51.669660Z','treatment',16,17,0.5,0.25,0,'LON','success','2026-12-21T10:36:51.674660Z',NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,9,'P9','p9','2026-12-21T10:36:51.678651Z','treatment',18,19,0.5,0.25,0,'MAN','failure','2026-12-21T10:36:51.683339Z',NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,10,'P10','p10','2026-12-21T10:36:51.687376Z','control',20,21,0.5,0.25,0,'LON','success','2026-12-21T10:36:51.692627Z',NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,11,'P11','p11','2026-12-21T10:36:51.696763Z','treatment',22,23,0.5,0.25,0,'MAN','success','2026-12-21T10:36:51.701663Z',NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,12,'P12','p12','2026-12-21T10:36:51.705455Z','control',24,25,0.5,0.25,0,'LON','failure','2026-12-21T10:36:51.711841Z',NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,13,'P13','p13','2026-12-21T10:36:51.716741Z','treatment',26,27,3.50383805611312215688e-01,1.75191902805656107844e-01,0,'MAN','success','2026-12-21T10:36:51.721963Z',NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,14,'P14','p14','2026-12-21T10:36:51.726225Z','control',28,29,0.373553387401568,0.186776693700784,0,'LON','success','2026-12-21T10:36:51.738882Z',NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,15,'P15','p15','2026-12-21T10:36:51.745964Z','control',30,37,3.34168896888633715214e-01,1.67084448444316857607e-01,0,NULL,'failure','2026-12-21T10:36:51.828686Z',NULL,NULL,NULL);
INSERT INTO "patients" VALUES(3,1,'P3','p3','2026-12-21T10:36:51.926237Z','control',6,7,0.5,0.5,0,'MAN','success','2026-12-21T10:36:51.940074Z',NULL,NULL,'K692-5510');
INSERT INTO "patients" VALUES(3,2,'P2','p2','2026-12-21T10:36:51.946563Z','control',8,9,0.5,6.66666666666666629659e-01,0,'LON','success','2026-12-21T10:36:51.953949Z',NULL,NULL,'K200-1675');
INSERT INTO "patients" VALUES(3,3,'P1','p1','2026-12-21T10:36:51.958016Z','treatment',10,11,0.5,1.0,0,'MAN','failure','2026-12-21T10:36:51.965040Z',NULL,NULL,'K486-6068');
INSERT INTO "patients" VALUES(3,4,'P4','p4','2026-12-21T10:36:51.969656Z','treatment',12,13,0.5,1.0,0,'LON','success','2026-12-21T10:36:51.974964Z',NULL,NULL,'K164-9636');
INSERT INTO "patients" VALUES(3,5,'P5','p5','2026-12-21T10:36:51.979215Z','control',14,27,0.5,0.5,0,'LON',NULL,NULL,NULL,NULL,'K376-0528');
CREATE TABLE seals (
	trial_id INTEGER NOT NULL, 
	name TEXT NOT NULL, 
	digest TEXT NOT NULL, 
	PRIMARY KEY (trial_id, name), 
	FOREIGN KEY(trial_id) REFERENCES trials (id)
);
INSERT INTO "seals" VALUES(1,'trial','6833be121b9a9a06');
INSERT INTO "seals" VALUES(1,'end','40 6764c4eb57d8a4dadd182c14b8fdf5079bb2e5375e1ca3d3f7487364a424db34 1cfb7badad8747b5');
INSERT INTO "seals" VALUES(1,'sites:lon','f5cc80dee874643d');
INSERT INTO "seals" VALUES(1,'all sites','3d879cb7d8c3e495');
INSERT INTO "seals" VALUES(1,'shipments:3','50d5fc1e46c43489');
INSERT INTO "seals" VALUES(1,'all shipments','c38bc96a45257fbe');
INSERT INTO "seals" VALUES(1,'kits:K297-8886','8524eb8b67e309ac');
INSERT INTO "seals" VALUES(1,'kits:K327-7883','9dde79a431165c32');
INSERT INTO "seals" VALUES(1,'kits:K487-7823','6acbc8abeb432c7d');
INSERT INTO "seals" VALUES(1,'kits:K492-5871','11975fe380ba248d');
INSERT INTO "seals" VALUES(1,'kits:K616-7962','9c8f97aff3f99018');
INSERT INTO "seals" VALUES(1,'kits:K724-3237','3a9cce617689e81a');
INSERT INTO "seals" VALUES(1,'kits:K735-8923','22882ecfa66c525d');
INSERT INTO "seals" VALUES(1,'kits:K814-9116','6a843c5d0f7e262c');
INSERT INTO "seals" VALUES(1,'kits:K858-3385','a72beb9a47a585a3');
INSERT INTO "seals" VALUES(1,'kits:K875-5174','1797230eb7ea99c4');
INSERT INTO "seals" VALUES(1,'kits:K911-4652','5e431267bbb33547');
INSERT INTO "seals" VALUES(1,'kits:K981-7154','589007157dfe86d7');
INSERT INTO "seals" VALUES(1,'kits:K011-0209','c4a6293768628287');
INSERT INTO "seals" VALUES(1,'kits:K175-3874','c1e4ec4075de2596');
INSERT INTO "seals" VALUES(1,'kits:K366-1144','a150cb679ac78713');
INSERT INTO "seals" VALUES(1,'kits:K441-4023','eb7329e74efd794e');
INSERT INTO "seals" VALUES(1,'kits:K492-3559','e3637ccafb83e205');
INSERT INTO "seals" VALUES(1,'kits:K497-9151','590124960ea618c7');
INSERT INTO "seals" VALUES(1,'kits:K500-0561','63bde17afb74a530');
INSERT INTO "seals" VALUES(1,'kits:K637-6428','5b2fd2ed00e51a75');
INSERT INTO "seals" VALUES(1,'kits:K659-6029','60eb5a06377c34a7');
INSERT INTO "seals" VALUES(1,'kits:K922-7986','d9389155472035ef');
INSERT INTO "seals" VALUES(1,'kits:K928-7154','41355adc6d974cbc');
INSERT INTO "seals" VALUES(1,'kits:K975-0901','834510f4e5a0ace2');
INSERT INTO "seals" VALUES(1,'packed:3','bae3f1fe5c7f2ce1');
INSERT INTO "seals" VALUES(1,'shelf:LON:treatment','95d9e68c006fdf70');
INSERT INTO "seals" VALUES(1,'shelved from:LON','6839af23b39e2293');
INSERT INTO "seals" VALUES(1,'shelf:LON:control','95acc03293e1455d');
INSERT INTO "seals" VALUES(1,'sites:man','53ec2650b084c513');
INSERT INTO "seals" VALUES(1,'shipments:6','7a614d4ee09e3716');
INSERT INTO "seals" VALUES(1,'kits:K052-6761','7c857a50504020ce');
INSERT INTO "seals" VALUES(1,'kits:K117-0086','5719d9819822f5a9');
INSERT INTO "seals" VALUES(1,'kits:K165-2367','d4d5f8e6f55d18cb');
INSERT INTO "seals" VALUES(1,'kits:K229-4093','9bcb1ed47e84a957');
INSERT INTO "seals" VALUES(1,'kits:K304-7950','07f00a970e6acffe');
INSERT INTO "seals" VALUES(1,'kits:K304-9266','11d7740194be8885');
INSERT INTO "seals" VALUES(1,'kits:K537-9607','6da57bc58d087c78');
INSERT INTO "seals" VALUES(1,'kits:K670-5245','97728c6664c8fd56');
INSERT INTO "seals" VALUES(1,'kits:K788-3289','dd39123ed993f7ee');
INSERT INTO "seals" VALUES(1,'kits:K858-6128','a1e7b0ec6a06720e');
INSERT INTO "seals" VALUES(1,'kits:K868-1830','9780404f4f3667dd');
INSERT INTO "seals" VALUES(1,'kits:K889-9845','6aaca67a71cd8065');
INSERT INTO "seals" VALUES(1,'kits:K041-6492','eb304535507c6bd9');
INSERT INTO "seals" VALUES(1,'kits:K226-7564','6f044e59ad4adfc3');
INSERT INTO "seals" VALUES(1,'kits:K308-8720','6ae12db8bf95ea99');
INSERT INTO "seals" VALUES(1,'kits:K360-7737','f4811037447fc183');
INSERT INTO "seals" VALUES(1,'kits:K431-5945','0593d3c0ac134cd5');
INSERT INTO "seals" VALUES(1,'kits:K490-2130','89a5f10b3ac7f726');
INSERT INTO "seals" VALUES(1,'kits:K586-8025','f9a151709b4cd64a');
INSERT INTO "seals" VALUES(1,'kits:K592-3962','fe90da634bce547e');
INSERT INTO "seals" VALUES(1,'kits:K658-4240','705a532f275914f3');
INSERT INTO "seals" VALUES(1,'kits:K778-6681','19ba3120b77f0abf');
INSERT INTO "seals" VALUES(1,'kits:K818-8076','9b4df5ea3d826263');
INSERT INTO "seals" VALUES(1,'kits:K819-3878','5c51b11517cf8e0c');
INSERT INTO "seals" VALUES(1,'packed:6','b1cc60e2373c45cd');
INSERT INTO "seals" VALUES(1,'shelf:MAN:treatment','21cf32c3e4ca8105');
INSERT INTO "seals" VALUES(1,'shelved from:MAN','2219056296b0dd66');
INSERT INTO "seals" VALUES(1,'shelf:MAN:control','9039df3b006e9011');
INSERT INTO "seals" VALUES(1,'accounts:9','5c8190b3cf66cc90');
INSERT INTO "seals" VALUES(1,'all accounts','a9a17ccd08a8c859');
INSERT INTO "seals" VALUES(1,'active:lon-nurse','3313f6bed2a2211a');
INSERT INTO "seals" VALUES(1,'accounts:10','e160e4219e600c18');
INSERT INTO "seals" VALUES(1,'patients:1','fb68cbae15e5475c');
INSERT INTO "seals" VALUES(1,'id:p1','d904f97e24baef89');
INSERT INTO "seals" VALUES(1,'patients:2','03965d54135aa136');
INSERT INTO "seals" VALUES(1,'id:p2','0cfb45293c7cd738');
INSERT INTO "seals" VALUES(1,'patients:3','a801f9d4ec162fa6');
INSERT INTO "seals" VALUES(1,'id:p3','02f2c231361b6e3b');
INSERT INTO "seals" VALUES(1,'patients:4','3d0b1ff7edcd17d1');
INSERT INTO "seals" VALUES(1,'id:p4','d0f77d8fb46939fb');
INSERT INTO "seals" VALUES(1,'patients:5','c36032c689d253dd');
INSERT INTO "seals" VALUES(1,'id:p5','899ba31dfb7cb3f6');
INSERT INTO "seals" VALUES(1,'patients:6','c085417ae6cb1cca');
INSERT INTO "seals" VALUES(1,'id:p6','1c79a3d5f3a9a4a6');
INSERT INTO "seals" VALUES(1,'patients:7','baccc8fccda5cca0');
INSERT INTO "seals" VALUES(1,'id:p7','2fd45850d21b1198');
INSERT INTO "seals" VALUES(1,'patients:8','1744173b793af732');
INSERT INTO "seals" VALUES(1,'id:p8','098249da76109dc1');
INSERT INTO "seals" VALUES(1,'patients:9','bbcb23156f3f01bc');
INSERT INTO "seals" VALUES(1,'id:p9','3313f6bed2a2211a');
INSERT INTO "seals" VALUES(2,'trial','3fd92d18d0fd717f');
INSERT INTO "seals" VALUES(2,'end','41 f2e460bf4fc84ff517fc4780d359badd853c53b1dfc957b93b5eb41ca1d0d9c4 3516054279f24411');
INSERT INTO "seals" VALUES(2,'patients:1','679f572b27fe9e78');
INSERT INTO "seals" VALUES(2,'id:p1','d904f97e24baef89');
INSERT INTO "seals" VALUES(2,'patients:2','93cf13e8489d23f7');
INSERT INTO "seals" VALUES(2,'id:p2','0cfb45293c7cd738');
INSERT INTO "seals" VALUES(2,'patients:3','59258cba4f300f2a');
INSERT INTO "seals" VALUES(2,'id:p3','02f2c231361b6e3b');
INSERT INTO "seals" VALUES(2,'patients:4','a245899923afe453');
INSERT INTO "seals" VALUES(2,'id:p4','d0f77d8fb46939fb');
INSERT INTO "seals" VALUES(2,'patients:5','fa46276aae68dae9');
INSERT INTO "seals" VALUES(2,'id:p5','899ba31dfb7cb3f6');
INSERT INTO "seals" VALUES(2,'patients:6','7c0ce147792fa61f');
INSERT INTO "seals" VALUES(2,'id:p6','1c79a3d5f3a9a4a6');
INSERT INTO "seals" VALUES(2,'patients:7','b15a5c4b458ad977');
INSERT INTO "seals" VALUES(2,'id:p7','2fd45850d21b1198');
INSERT INTO "seals" VALUES(2,'patients:8','201ba4d66a72bd36');
INSERT INTO "seals" VALUES(2,'id:p8','098249da76109dc1');
INSERT INTO "seals" VALUES(2,'patients:9','b753a9f19b8b1314');
INSERT INTO "seals" VALUES(2,'id:p9','3313f6bed2a2211a');
INSERT INTO "seals" VALUES(2,'patients:10','238888c9a9037bcc');
INSERT INTO "seals" VALUES(2,'id:p10','3b39d3f2d0b00db7');
INSERT INTO "seals" VALUES(2,'patients:11','fd9796b6268888a2');
INSERT INTO "seals" VALUES(2,'id:p11','54d72f46facbf118');
INSERT INTO "seals" VALUES(2,'patients:12','41ce9e210a1da40f');
INSERT INTO "seals" VALUES(2,'id:p12','4b82ecd3a616120d');
INSERT INTO "seals" VALUES(2,'patients:13','2cfcfd589d5a8898');
INSERT INTO "seals" VALUES(2,'id:p13','ac9d72bfaa109a4e');
INSERT INTO "seals" VALUES(2,'patients:14','2a9485a28e7b8a6a');
INSERT INTO "seals" VALUES(2,'id:p14','82d57bb235936343');
INSERT INTO "seals" VALUES(2,'patients:15','e3abd06539255773');
INSERT INTO "seals" VALUES(2,'id:p15','4f11d17c11caa113');
INSERT INTO "seals" VALUES(3,'trial','f3e83799e72ed037');
INSERT INTO "seals" VALUES(3,'end','29 2ffc302192a2cf7e946736e7340bc1599b0a95fcb8b1869de991aa483a405822 87361fb5e10756c5');
INSERT INTO "seals" VALUES(3,'sites:lon','f5cc80dee874643d');
INSERT INTO "seals" VALUES(3,'all sites','3d879cb7d8c3e495');
INSERT INTO "seals" VALUES(3,'shipments:3','0a03bdda40f175e8');
INSERT INTO "seals" VALUES(3,'all shipments','988713f77e8caf71');
INSERT INTO "seals" VALUES(3,'kits:K017-0757','122054e6717fc2e9');
INSERT INTO "seals" VALUES(3,'kits:K200-1675','3adf8953d10b2f02');
INSERT INTO "seals" VALUES(3,'kits:K318-8730','f130ff303099cfa9');
INSERT INTO "seals" VALUES(3,'kits:K376-0528','9ac1a1f51f65c88e');
INSERT INTO "seals" VALUES(3,'kits:K380-0717','1b166941a257ee83');
INSERT INTO "seals" VALUES(3,'kits:K428-8751','69fbd32435d47468');
INSERT INTO "seals" VALUES(3,'kits:K468-5324','a34081a7352304a8');
INSERT INTO "seals" VALUES(3,'kits:K539-0504','e3c34910e060e093');
INSERT INTO "seals" VALUES(3,'kits:K905-5115','602c007129dc8017');
INSERT INTO "seals" VALUES(3,'kits:K040-2935','1f0874131ff12424');
INSERT INTO "seals" VALUES(3,'kits:K164-9636','5df578283ba9090b');
INSERT INTO "seals" VALUES(3,'kits:K431-4303','8ac695dbf32664ab');
INSERT INTO "seals" VALUES(3,'kits:K438-9110','ab679d76e9fd42a3');
INSERT INTO "seals" VALUES(3,'kits:K506-7627','67616287b7da2ddc');
INSERT INTO "seals" VALUES(3,'kits:K752-1142','3a286fd2b4b1831b');
INSERT INTO "seals" VALUES(3,'kits:K757-4457','2e211d5abe8c7aff');
INSERT INTO "seals" VALUES(3,'kits:K908-9437','0e5a5729b21c8604');
INSERT INTO "seals" VALUES(3,'kits:K980-4202','172cf5d274e4d869');
INSERT INTO "seals" VALUES(3,'packed:3','113c6cfba21404e9');
INSERT INTO "seals" VALUES(3,'shelf:LON:control','3814561b3395ec6c');
INSERT INTO "seals" VALUES(3,'shelved from:LON','6f4f41a9ac2694ae');
INSERT INTO "seals" VALUES(3,'shelf:LON:treatment','cc42a9af36f1113f');
INSERT INTO "seals" VALUES(3,'sites:man','53ec2650b084c513');
INSERT INTO "seals" VALUES(3,'shipments:5','74e3e95486b5c85c');
INSERT INTO "seals" VALUES(3,'kits:K090-6374','b68c59e20b2019f3');
INSERT INTO "seals" VALUES(3,'kits:K242-0777','d96b5b2ecbf08d05');
INSERT INTO "seals" VALUES(3,'kits:K382-7332','2afca95b1abf1a9e');
INSERT INTO "seals" VALUES(3,'kits:K556-8954','5244a9ec5f650f41');
INSERT INTO "seals" VALUES(3,'kits:K581-2453','d94f19095f46ae83');
INSERT INTO "seals" VALUES(3,'kits:K600-0789','edf948f7e86c63ca');
INSERT INTO "seals" VALUES(3,'kits:K624-3018','7f5f45d34980fba5');
INSERT INTO "seals" VALUES(3,'kits:K692-5510','d28eba621774b051');
INSERT INTO "seals" VALUES(3,'kits:K879-4849','3914d23c70180b9f');
INSERT INTO "seals" VALUES(3,'kits:K024-8168','e658968d30bfaf2f');
INSERT INTO "seals" VALUES(3,'kits:K034-6478','20a4f787eb1034cd');
INSERT INTO "seals" VALUES(3,'kits:K190-9980','d311bad338519efa');
INSERT INTO "seals" VALUES(3,'kits:K208-3585','8184b40d3a682c8c');
INSERT INTO "seals" VALUES(3,'kits:K265-6634','89588934722e25e3');
INSERT INTO "seals" VALUES(3,'kits:K486-6068','adc987fae2d17dd7');
INSERT INTO "seals" VALUES(3,'kits:K516-6956','a7ca15c451c80986');
INSERT INTO "seals" VALUES(3,'kits:K671-6196','0273cea49dc64a00');
INSERT INTO "seals" VALUES(3,'kits:K849-2287','4a8610eea7e9c9fa');
INSERT INTO "seals" VALUES(3,'packed:5','bade3749884272d8');
INSERT INTO "seals" VALUES(3,'shelf:MAN:control','bb21e891dd688a17');
INSERT INTO "seals" VALUES(3,'shelved from:MAN','c6602f1b228ca5a9');
INSERT INTO "seals" VALUES(3,'shelf:MAN:treatment','802687a787510ea7');
INSERT INTO "seals" VALUES(3,'patients:1','37d2e8cc9aa9dcb6');
INSERT INTO "seals" VALUES(3,'id:p1','02f2c231361b6e3b');
INSERT INTO "seals" VALUES(3,'patients:2','9853cbf367e32aae');
INSERT INTO "seals" VALUES(3,'id:p2','0cfb45293c7cd738');
INSERT INTO "seals" VALUES(3,'patients:3','832bad011ca94cfc');
INSERT INTO "seals" VALUES(3,'id:p3','d904f97e24baef89');
INSERT INTO "seals" VALUES(3,'patients:4','2a0d02dbe636b270');
INSERT INTO "seals" VALUES(3,'id:p4','d0f77d8fb46939fb');
INSERT INTO "seals" VALUES(3,'patients:5','da34a9c02b1719e1');
INSERT INTO "seals" VALUES(3,'id:p5','899ba31dfb7cb3f6');
INSERT INTO "seals" VALUES(3,'shipments:16','135b0e8171e2bcf4');
INSERT INTO "seals" VALUES(3,'kits:K819-4564','e8d43714c10cd2cb');
INSERT INTO "seals" VALUES(3,'kits:K316-1103','68b606febf9eef0c');
INSERT INTO "seals" VALUES(3,'packed:16','77889bfce7318eb2');
INSERT INTO "seals" VALUES(3,'accounts:22','df4e27cd815f1561');
INSERT INTO "seals" VALUES(3,'all accounts','f2c2bbf7eb7aecda');
INSERT INTO "seals" VALUES(3,'active:night','f2c2bbf7eb7aecda');
CREATE TABLE seeds (
	trial_id INTEGER NOT NULL, 
	seed TEXT NOT NULL, 
	PRIMARY KEY (trial_id), 
	FOREIGN KEY(trial_id) REFERENCES trials (id)
);
INSERT INTO "seeds" VALUES(1,'rehearsal');
INSERT INTO "seeds" VALUES(2,'rehearsal');
INSERT INTO "seeds" VALUES(3,'rehearsal');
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
INSERT INTO "trials" VALUES(2,'DONE','done','{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"open","name":"DONE","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20}','1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e','locked',1,1,1,41,7,8,7,8,5,5,20,34,38,40);
INSERT INTO "trials" VALUES(3,'SLIPS','slips','{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"double","name":"SLIPS","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20}','1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e','closed',1,0,1,29,3,2,2,2,2,1,24,0,0,0);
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
