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
INSERT INTO "accounts" VALUES(1,9,'lon-nurse','coordinator','21df115fab57dabc99d151a43a3cc25c1b4f39275e771d2440612f42c4582438','LON',0);
INSERT INTO "accounts" VALUES(1,10,'watcher','monitor','7a8d2dfd77893838bb254627494653a171ebc4074b3da412ee7e99ca1b1be1a9',NULL,1);
INSERT INTO "accounts" VALUES(3,22,'night','on-call','0696f5734a7778ed763daeab04aa5d8c77ae4976e02a5242ce519be03fef5fcd',NULL,0);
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
INSERT INTO "kits" VALUES(1,'K108-6307','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K128-4628','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K162-6938','LON','S1','control','used',3,2,NULL);
INSERT INTO "kits" VALUES(1,'K331-5940','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K464-3661','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K471-5408','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K556-4847','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K596-6620','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K666-9934','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K902-5860','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K914-8617','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K975-3429','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K059-5039','LON','S1','treatment','used',3,6,NULL);
INSERT INTO "kits" VALUES(1,'K059-5510','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K147-6805','LON','S1','treatment','used',3,4,NULL);
INSERT INTO "kits" VALUES(1,'K221-7309','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K465-3741','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K506-2659','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K661-6905','LON','S1','treatment','used',3,8,NULL);
INSERT INTO "kits" VALUES(1,'K767-3629','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K768-6050','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K795-5238','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K872-8398','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K908-4826','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K027-9385','MAN','S2','control','damaged',6,NULL,'Crushed');
INSERT INTO "kits" VALUES(1,'K175-8110','MAN','S2','control','used',6,1,NULL);
INSERT INTO "kits" VALUES(1,'K249-5492','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K275-7393','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K284-9203','MAN','S2','control','used',6,5,NULL);
INSERT INTO "kits" VALUES(1,'K296-8203','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K457-9727','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K594-7792','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K771-1160','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K827-7595','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K832-6489','MAN','S2','control','damaged',6,1,'Vial cracked');
INSERT INTO "kits" VALUES(1,'K928-1102','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K182-4837','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K322-2515','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K349-6448','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K394-0437','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K483-5914','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K536-8027','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K558-1568','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K560-0366','MAN','S2','treatment','used',6,3,NULL);
INSERT INTO "kits" VALUES(1,'K608-3754','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K623-5842','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K931-2086','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K981-5521','MAN','S2','treatment','used',6,7,NULL);
INSERT INTO "kits" VALUES(3,'K179-5138','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K257-8975','LON','S1','control','used',3,2,NULL);
INSERT INTO "kits" VALUES(3,'K521-4775','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K542-1795','LON','S1','control','used',3,5,NULL);
INSERT INTO "kits" VALUES(3,'K577-5026','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K817-6734','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K903-1063','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K911-7407','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K951-8326','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K078-1181','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K096-0541','LON','S1','treatment','used',3,4,NULL);
INSERT INTO "kits" VALUES(3,'K289-9557','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K347-7671','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K392-8499','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K446-0522','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K599-0960','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K674-1042','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K860-7675','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K095-0339','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K115-4894','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K122-3568','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K209-9119','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K279-5060','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K300-4087','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K720-4419','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K877-4350','MAN','S2','control','used',5,1,NULL);
INSERT INTO "kits" VALUES(3,'K929-7915','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K001-2125','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K111-2215','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K352-9601','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K391-6184','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K397-0058','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K463-3392','MAN','S2','treatment','used',5,3,NULL);
INSERT INTO "kits" VALUES(3,'K511-6109','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K548-2600','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K761-8581','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K937-7903','LON','S3','control','discarded',16,NULL,'Fridge failed');
INSERT INTO "kits" VALUES(3,'K160-5775','LON','S3','treatment','unblinded',16,NULL,'Unblinded: Wrong kit taken');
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
INSERT INTO "ledger" VALUES(1,1,1,'2026-12-21T13:38:47.392406Z','trials-unit','trials-unit','create','{"design":{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"double","name":"BLIND","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20},"rehearsal":true,"rule_version":1,"seed_commitment":"1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e"}','0000000000000000000000000000000000000000000000000000000000000000','f11dc95b091fb8eb1ce33c8829fca503','8502a061531f30a68c9098c85034e9cb8a7fe92d3d66d99dd3c7f33477e7ca45');
INSERT INTO "ledger" VALUES(1,2,1,'2026-12-21T13:38:47.399488Z','trials-unit','trials-unit','site','{"site":"LON"}','8502a061531f30a68c9098c85034e9cb8a7fe92d3d66d99dd3c7f33477e7ca45','b12173774f20fa603fedc4ce139c232e','b1f02a1163b428fc4f76dd8ccacb572fa81c38d5588140948cab6c310f77ab79');
INSERT INTO "ledger" VALUES(1,3,1,'2026-12-21T13:38:47.404935Z','trials-unit','trials-unit','kits','{"control":["K108-6307","K128-4628","K162-6938","K331-5940","K464-3661","K471-5408","K556-4847","K596-6620","K666-9934","K902-5860","K914-8617","K975-3429"],"held":true,"shipment":"S1","site":"LON","treatment":["K059-5039","K059-5510","K147-6805","K221-7309","K465-3741","K506-2659","K661-6905","K767-3629","K768-6050","K795-5238","K872-8398","K908-4826"]}','b1f02a1163b428fc4f76dd8ccacb572fa81c38d5588140948cab6c310f77ab79','315f27b181953e796b306f1b8ecb3001','041dd2d2591c2e8dfad1c72b73970c28acaddbb043ba7427a9b05387b2b0ce57');
INSERT INTO "ledger" VALUES(1,4,1,'2026-12-21T13:38:47.411193Z','trials-unit','trials-unit','release','{"shipment":"S1","site":"LON"}','041dd2d2591c2e8dfad1c72b73970c28acaddbb043ba7427a9b05387b2b0ce57','eb4481e1f1b5ded603d3f9198b092b9c','24b65c8cddb173858953c923bb968b0b2f5a2c2b3631a7fead733691fada30f0');
INSERT INTO "ledger" VALUES(1,5,1,'2026-12-21T13:38:47.416994Z','trials-unit','trials-unit','site','{"site":"MAN"}','24b65c8cddb173858953c923bb968b0b2f5a2c2b3631a7fead733691fada30f0','bdc1e23385d3df1a1fcc525dbe7c2b64','49328a5e7cbb08cef135a2bc8a2a8951fb683ae02f50f2405d3e6d0ccd037259');
INSERT INTO "ledger" VALUES(1,6,1,'2026-12-21T13:38:47.418999Z','trials-unit','trials-unit','kits','{"control":["K027-9385","K175-8110","K249-5492","K275-7393","K284-9203","K296-8203","K457-9727","K594-7792","K771-1160","K827-7595","K832-6489","K928-1102"],"held":true,"shipment":"S2","site":"MAN","treatment":["K182-4837","K322-2515","K349-6448","K394-0437","K483-5914","K536-8027","K558-1568","K560-0366","K608-3754","K623-5842","K931-2086","K981-5521"]}','49328a5e7cbb08cef135a2bc8a2a8951fb683ae02f50f2405d3e6d0ccd037259','e2bd34a9ffd917e0bf5abb33a059b9e9','ece10cc5b3ea4f0bb5f4677104f45ce3309e0ebf16c8b69c6d8f0a88a605020d');
INSERT INTO "ledger" VALUES(1,7,1,'2026-12-21T13:38:47.421937Z','trials-unit','trials-unit','release','{"shipment":"S2","site":"MAN"}','ece10cc5b3ea4f0bb5f4677104f45ce3309e0ebf16c8b69c6d8f0a88a605020d','564a1cf89debf607168307106acde93d','ca023e2929e02b0f125e91b2eb178b293269fce8089546e62381846f18d0db83');
INSERT INTO "ledger" VALUES(1,8,1,'2026-12-21T13:38:47.426080Z','trials-unit','trials-unit','discard','{"kit":"K027-9385","reason":"Crushed"}','ca023e2929e02b0f125e91b2eb178b293269fce8089546e62381846f18d0db83','ddbcec2289ed2bed0367a51c5bfae920','4c0bc70aa5c5b3f9c2d934fbbc206769ce6dab4b3e5811e0b7226c9348506d7d');
INSERT INTO "ledger" VALUES(1,9,1,'2026-12-21T13:38:47.429190Z','trials-unit','trials-unit','user','{"name":"lon-nurse","role":"coordinator","site":"LON","token_hash":"21df115fab57dabc99d151a43a3cc25c1b4f39275e771d2440612f42c4582438"}','4c0bc70aa5c5b3f9c2d934fbbc206769ce6dab4b3e5811e0b7226c9348506d7d','ba72cdd0dc207177e84aa33b221bc658','5f4dc6dd3b2315667f577d3d7119d1c78dec106ad442a72b1ac78b2d39da69d5');
INSERT INTO "ledger" VALUES(1,10,1,'2026-12-21T13:38:47.433580Z','trials-unit','trials-unit','user','{"name":"watcher","role":"monitor","site":null,"token_hash":"7a8d2dfd77893838bb254627494653a171ebc4074b3da412ee7e99ca1b1be1a9"}','5f4dc6dd3b2315667f577d3d7119d1c78dec106ad442a72b1ac78b2d39da69d5','d7a6a7fd14cb2e281ce07dd89adf4d1f','93cc5e57ee6ec45c7d902755d7e703e08dc7f4a861b37bbecf145613704c1cda');
INSERT INTO "ledger" VALUES(1,11,1,'2026-12-21T13:38:47.437358Z','trials-unit','trials-unit','revoke','{"account":10,"name":"watcher","reason":"Left"}','93cc5e57ee6ec45c7d902755d7e703e08dc7f4a861b37bbecf145613704c1cda','e0ad30553ec746a373c67a20b855d58d','810583d42bc8bcb0dab3b0d9b7ef4eee3d39dc8702814218176975bf4110ef54');
INSERT INTO "ledger" VALUES(1,12,1,'2026-12-21T13:38:47.440948Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.9714328588182618,"kit":"K832-6489","m0":0,"m1":0,"n0":0,"n1":0,"p0":null,"p1":null,"patient":"P1","probability":0.5,"reason":null,"s0":0,"s1":0,"sequence":1,"site":"MAN","target":0.5}','810583d42bc8bcb0dab3b0d9b7ef4eee3d39dc8702814218176975bf4110ef54','a9a59b1d2f65b9fc10809393d8d15b95','a3fa76b140aa854c016f48d3800dd3905695f16e91c2348c8c93130637664c8d');
INSERT INTO "ledger" VALUES(1,13,1,'2026-12-21T13:38:47.446940Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P1","reason":null,"sequence":1}','a3fa76b140aa854c016f48d3800dd3905695f16e91c2348c8c93130637664c8d','f7c2fe92d365170ec418e9763de5acc4','6a287e859695f48948db7782981c31c6d8517df0359136232984b4c88c839310');
INSERT INTO "ledger" VALUES(1,14,1,'2026-12-21T13:38:47.451745Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7783567109848305,"kit":"K162-6938","m0":1,"m1":0,"n0":1,"n1":0,"p0":1.0,"p1":null,"patient":"P2","probability":0.6666666666666666,"reason":null,"s0":1,"s1":0,"sequence":2,"site":"LON","target":0.5}','6a287e859695f48948db7782981c31c6d8517df0359136232984b4c88c839310','0ab933a77913a48a7336577ace6867af','dc681217b54624ff2c4d9ae9b993996af994e0a3548bb1337e66e52a251d932a');
INSERT INTO "ledger" VALUES(1,15,1,'2026-12-21T13:38:47.455222Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P2","reason":null,"sequence":2}','dc681217b54624ff2c4d9ae9b993996af994e0a3548bb1337e66e52a251d932a','4c45217df8c65a62716c9878113cc2be','d25e2a5d6924f81ecd9654cdf6af08570cb78ba92279e4cbee2372eaf7e6e3ee');
INSERT INTO "ledger" VALUES(1,16,1,'2026-12-21T13:38:47.458117Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.3445784773532339,"kit":"K560-0366","m0":2,"m1":0,"n0":2,"n1":0,"p0":1.0,"p1":null,"patient":"P3","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":3,"site":"MAN","target":0.5}','d25e2a5d6924f81ecd9654cdf6af08570cb78ba92279e4cbee2372eaf7e6e3ee','571a3cb6036a2df90aa99b88655ec079','74633fa3d7c14579210aefcd4aa3f322f02244d3f89b9a5300e7a192b7905e88');
INSERT INTO "ledger" VALUES(1,17,1,'2026-12-21T13:38:47.462453Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P3","reason":null,"sequence":3}','74633fa3d7c14579210aefcd4aa3f322f02244d3f89b9a5300e7a192b7905e88','50cb60f27f76487d83b68f6f9f550ecf','9e3b15c2a91b4a8830383315bfa0410f83b62fa7d39f7607569131740ac54d28');
INSERT INTO "ledger" VALUES(1,18,1,'2026-12-21T13:38:47.465536Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.15979494966093255,"kit":"K147-6805","m0":2,"m1":1,"n0":2,"n1":1,"p0":1.0,"p1":0.0,"patient":"P4","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":4,"site":"LON","target":0.5}','9e3b15c2a91b4a8830383315bfa0410f83b62fa7d39f7607569131740ac54d28','4b5e9dbe4b298d6efb8e2f05273b4d49','80686fd5c85063a469752582af78fdbec9e0ed50927f9570f7c081c3ed4b0df6');
INSERT INTO "ledger" VALUES(1,19,1,'2026-12-21T13:38:47.469246Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P4","reason":null,"sequence":4}','80686fd5c85063a469752582af78fdbec9e0ed50927f9570f7c081c3ed4b0df6','f61a0950b0b4a4a6a667ae2d28384af0','8165cbddeec5bd3dc10af486ce4c156716b100e36074a987cc4d2c4050fa514f');
INSERT INTO "ledger" VALUES(1,20,1,'2026-12-21T13:38:47.472687Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.8875034922190197,"kit":"K284-9203","m0":2,"m1":2,"n0":2,"n1":2,"p0":1.0,"p1":0.5,"patient":"P5","probability":0.5,"reason":null,"s0":2,"s1":1,"sequence":5,"site":"MAN","target":0.5}','8165cbddeec5bd3dc10af486ce4c156716b100e36074a987cc4d2c4050fa514f','94c0654e55c2d48956408d6a8dd0ec8b','69da2388500206785a25d9146ce7bb9fbc6ef69b98bf1b6194fe76a4a7b8aa12');
INSERT INTO "ledger" VALUES(1,21,1,'2026-12-21T13:38:47.477325Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P5","reason":null,"sequence":5}','69da2388500206785a25d9146ce7bb9fbc6ef69b98bf1b6194fe76a4a7b8aa12','5e7ae4db5580189ebd3b1f8696d524cb','5c988cb9958b8fe0cc25891f8b5da98b756f3ce0a7431c95c6db23b4717b7e0e');
INSERT INTO "ledger" VALUES(1,22,1,'2026-12-21T13:38:47.480128Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.5141470040827997,"kit":"K059-5039","m0":3,"m1":2,"n0":3,"n1":2,"p0":1.0,"p1":0.5,"patient":"P6","probability":0.75,"reason":null,"s0":3,"s1":1,"sequence":6,"site":"LON","target":0.5}','5c988cb9958b8fe0cc25891f8b5da98b756f3ce0a7431c95c6db23b4717b7e0e','c5bda828e4daf76f5afaefa88c288887','c41c79a90a5b6f14527f3e7094908b52f57775e48bf743c138a770d714943453');
INSERT INTO "ledger" VALUES(1,23,1,'2026-12-21T13:38:47.483788Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P6","reason":null,"sequence":6}','c41c79a90a5b6f14527f3e7094908b52f57775e48bf743c138a770d714943453','d86c0db26a42855464bcbf9234ba5edf','5ad0b621182e870a99246969dc505d2b64ee7dee290d71fde9b96fe0e8b8db4d');
INSERT INTO "ledger" VALUES(1,24,1,'2026-12-21T13:38:47.486272Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.048722444885207716,"kit":"K981-5521","m0":3,"m1":3,"n0":3,"n1":3,"p0":1.0,"p1":0.3333333333333333,"patient":"P7","probability":0.5,"reason":null,"s0":3,"s1":1,"sequence":7,"site":"MAN","target":0.5}','5ad0b621182e870a99246969dc505d2b64ee7dee290d71fde9b96fe0e8b8db4d','280e17b0239e441c86969baac12eabef','ba2ae786585437326a63c848a79d7cef421e12a600d28325bf561b9b741d6195');
INSERT INTO "ledger" VALUES(1,25,1,'2026-12-21T13:38:47.489852Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P7","reason":null,"sequence":7}','ba2ae786585437326a63c848a79d7cef421e12a600d28325bf561b9b741d6195','ba4f48b1062055156257c76bffc2d883','8f73b9f5222b93e4564e417a93e1f3434c4c372c3cccf241d3db33691af1bed1');
INSERT INTO "ledger" VALUES(1,26,1,'2026-12-21T13:38:47.492922Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.10088994215821989,"kit":"K661-6905","m0":3,"m1":4,"n0":3,"n1":4,"p0":1.0,"p1":0.5,"patient":"P8","probability":0.25,"reason":null,"s0":3,"s1":2,"sequence":8,"site":"LON","target":0.5}','8f73b9f5222b93e4564e417a93e1f3434c4c372c3cccf241d3db33691af1bed1','1823a5d7cc9fa2a4970503cb889e8c3a','59b9a77f4fe3fb4bcf7e8b917c3df00f832a5b5971154df28131759805f385e5');
INSERT INTO "ledger" VALUES(1,27,1,'2026-12-21T13:38:47.496838Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P8","reason":null,"sequence":8}','59b9a77f4fe3fb4bcf7e8b917c3df00f832a5b5971154df28131759805f385e5','fda76f874527e2e484f9b1273f22cc59','1ee53ad186d09f67b02bbf829252605eb475a8230dc6984d661fff7be1e538f9');
INSERT INTO "ledger" VALUES(1,28,1,'2026-12-21T13:38:47.499714Z','trials-unit','trials-unit','replace','{"new":"K175-8110","old":"K832-6489","patient":"P1","reason":"Vial cracked","sequence":1}','1ee53ad186d09f67b02bbf829252605eb475a8230dc6984d661fff7be1e538f9','02e62238630fa7def93a570960484c8a','7156f2d07db90b502d08c773cecf4b1aeb64756e3b3765f24d29e91af74d56f8');
INSERT INTO "ledger" VALUES(1,29,1,'2026-12-21T13:38:47.503090Z','trials-unit','trials-unit','pause','{"new":"paused","old":"open","reason":"Outage"}','7156f2d07db90b502d08c773cecf4b1aeb64756e3b3765f24d29e91af74d56f8','78ce821f0ddc60a3c80a233d9e98d435','37cffad9fc34699108adef45b30d17c013ca06213a6fb014d48574f973900049');
INSERT INTO "ledger" VALUES(1,30,1,'2026-12-21T13:38:47.506063Z','trials-unit','trials-unit','manual','{"arm":"control","draw":0.0009559067858352366,"kit":null,"m0":3,"m1":5,"n0":3,"n1":5,"p0":1.0,"p1":0.6,"patient":"Pé9","probability":0.25,"reason":"By envelope","s0":3,"s1":3,"sequence":9,"site":"LON","target":0.5}','37cffad9fc34699108adef45b30d17c013ca06213a6fb014d48574f973900049','ae91cdea0903399314d9796c272ad097','ae531fea293efb6748284618b6b91df518a6e268706aa06750cf476ed5044934');
INSERT INTO "ledger" VALUES(1,31,1,'2026-12-21T13:38:47.508892Z','trials-unit','trials-unit','resume','{"new":"open","old":"paused","reason":"Back"}','ae531fea293efb6748284618b6b91df518a6e268706aa06750cf476ed5044934','a3031c75a806747620071a32e2718df1','40a2e6d93a8d4b6088d4715fa742449a1aaa1afe7fb27dad42fd8faf3fb3a214');
INSERT INTO "ledger" VALUES(1,32,1,'2026-12-21T13:38:47.510981Z','trials-unit','trials-unit','amend','{"new":{"patient":"P9","site":"LON"},"old":{"patient":"Pé9","site":"LON"},"patient":"P9","reason":"Typo","sequence":9}','40a2e6d93a8d4b6088d4715fa742449a1aaa1afe7fb27dad42fd8faf3fb3a214','6dd1cbdd2193e382aec214c945d569a6','a59e767767cc837a7ee4ee82c60978276c1a811a03af457677d6761511f0ee67');
INSERT INTO "ledger" VALUES(1,33,1,'2026-12-21T13:38:47.515031Z','trials-unit','trials-unit','import','{"events":[],"file":"standard input","id_column":"id","outcome_column":"outcome","reason":"Query","sha256":"2af87de1364c1fae6df4e1863cbea26b94f494fd465e5c815c6ed4146a29f130","sheet":null}','a59e767767cc837a7ee4ee82c60978276c1a811a03af457677d6761511f0ee67','a5ec7a6fe5410e7bba55073c2eb21c06','2dce6d09f989d3ac2ab5eeac908b841f14c8fa3a2b84fdb89ccc39f4669156f4');
INSERT INTO "ledger" VALUES(1,34,1,'2026-12-21T13:38:47.515031Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P9","reason":null,"sequence":9}','2dce6d09f989d3ac2ab5eeac908b841f14c8fa3a2b84fdb89ccc39f4669156f4','39d2d4b27931974d51717a0ac3b6756c','4fa36a14e09ae2d9f4af63801c7ba7b52947d5de14a48508103e192decb2668e');
INSERT INTO "ledger" VALUES(1,35,1,'2026-12-21T13:38:47.515031Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"success","patient":"P1","reason":"Query","sequence":1}','4fa36a14e09ae2d9f4af63801c7ba7b52947d5de14a48508103e192decb2668e','19197d0ae561a0c4930ed5dfbf81c320','ecb84d18fa88d5cd504e46d37ece03a6995ada16b706e927e28eb6a67258bfc0');
INSERT INTO "ledger" VALUES(1,36,1,'2026-12-21T13:38:47.522241Z','trials-unit','trials-unit','withdraw','{"new":true,"old":false,"patient":"P2","reason":"Moved","sequence":2}','ecb84d18fa88d5cd504e46d37ece03a6995ada16b706e927e28eb6a67258bfc0','dceb11637baf6a88e74147be2042425f','261b68774b881e641fba0bd8031207859faf7aa204ef2b4f44158da07382a96d');
INSERT INTO "ledger" VALUES(1,37,1,'2026-12-21T13:38:47.525066Z','trials-unit','trials-unit','flag','{"new":true,"old":false,"patient":"P3","reason":"Too young","sequence":3}','261b68774b881e641fba0bd8031207859faf7aa204ef2b4f44158da07382a96d','b17384dec86c563651011873f1eea62d','94da2f94c558e0240f020799d3bedbb6fb063e0de9c201ffc6d02a5d72662c17');
INSERT INTO "ledger" VALUES(1,38,1,'2026-12-21T13:38:47.527878Z','trials-unit','trials-unit','unblind','{"patient":"P4","reason":"Anaphylaxis","sequence":4}','94da2f94c558e0240f020799d3bedbb6fb063e0de9c201ffc6d02a5d72662c17','b357c74be16cff465268876adfd18121','2dd76f7704ed059a135eaa9e36ba855d821c59d11dfa070503a51a45dcda83d2');
INSERT INTO "ledger" VALUES(1,39,1,'2026-12-21T13:38:48.055840Z','trials-unit','trials-unit','look','{"reason":"Committee","what":"interim"}','2dd76f7704ed059a135eaa9e36ba855d821c59d11dfa070503a51a45dcda83d2','4d74e6246b88649849e7620e25d20fee','4bf89cba89837bfeb330619f8323f73b36402ec96a16b6820a28a55f5ac9aa1c');
INSERT INTO "ledger" VALUES(2,1,1,'2026-12-21T13:38:48.070929Z','trials-unit','trials-unit','create','{"design":{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"open","name":"DONE","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20},"rehearsal":true,"rule_version":1,"seed_commitment":"1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e"}','0000000000000000000000000000000000000000000000000000000000000000','919c288eeffb4e007a5caf4d4e6546b2','5f4319958889b32d2023097c2421861db47f48f25943b43726a7579746c83b0f');
INSERT INTO "ledger" VALUES(2,2,1,'2026-12-21T13:38:48.075733Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.9714328588182618,"kit":null,"m0":0,"m1":0,"n0":0,"n1":0,"p0":null,"p1":null,"patient":"P1","probability":0.5,"reason":null,"s0":0,"s1":0,"sequence":1,"site":"MAN","target":0.5}','5f4319958889b32d2023097c2421861db47f48f25943b43726a7579746c83b0f','f23731ccd24e240641ddb0e00d2f745f','2ff699948cf8ff760742058c42242027f4f6a3d3904837fa3a3647e99cf803da');
INSERT INTO "ledger" VALUES(2,3,1,'2026-12-21T13:38:48.082302Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P1","reason":null,"sequence":1}','2ff699948cf8ff760742058c42242027f4f6a3d3904837fa3a3647e99cf803da','801c2cf4ff5c9993e38e9d95f81830ae','b674d546ceda0e37754c83750ae07c5df742cc6df69926e10e5ded36997e8cb3');
INSERT INTO "ledger" VALUES(2,4,1,'2026-12-21T13:38:48.086039Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7783567109848305,"kit":null,"m0":1,"m1":0,"n0":1,"n1":0,"p0":1.0,"p1":null,"patient":"P2","probability":0.6666666666666666,"reason":null,"s0":1,"s1":0,"sequence":2,"site":"LON","target":0.5}','b674d546ceda0e37754c83750ae07c5df742cc6df69926e10e5ded36997e8cb3','e06c2559b73c2f0b661cb6c45e6fe11c','208ccc29e8f7ccf7eb67d0425be62b83a3100b89bb6e0b113cac63905d6e0dec');
INSERT INTO "ledger" VALUES(2,5,1,'2026-12-21T13:38:48.088466Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P2","reason":null,"sequence":2}','208ccc29e8f7ccf7eb67d0425be62b83a3100b89bb6e0b113cac63905d6e0dec','0e2e58b62faf326ec6896bff14352c6e','9f098296c6ee205dc34031199ccb05f9565399284337541ae1283622264ffb9c');
INSERT INTO "ledger" VALUES(2,6,1,'2026-12-21T13:38:48.090469Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.3445784773532339,"kit":null,"m0":2,"m1":0,"n0":2,"n1":0,"p0":1.0,"p1":null,"patient":"P3","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":3,"site":"MAN","target":0.5}','9f098296c6ee205dc34031199ccb05f9565399284337541ae1283622264ffb9c','5a8e27fea5efe0f927bf5f27ab7ccf89','903527758a4b129a7de0e1baf587989d2afeab8f96ded3330346d5eb06324bad');
INSERT INTO "ledger" VALUES(2,7,1,'2026-12-21T13:38:48.093767Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P3","reason":null,"sequence":3}','903527758a4b129a7de0e1baf587989d2afeab8f96ded3330346d5eb06324bad','e00f59fa36a0fcf2579f3142d280a7b5','2fb2bbb966147bcd2246ac9e7daf0851a1cf3ebaaa52e668644eee023a70fc19');
INSERT INTO "ledger" VALUES(2,8,1,'2026-12-21T13:38:48.097208Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.15979494966093255,"kit":null,"m0":2,"m1":1,"n0":2,"n1":1,"p0":1.0,"p1":0.0,"patient":"P4","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":4,"site":"LON","target":0.5}','2fb2bbb966147bcd2246ac9e7daf0851a1cf3ebaaa52e668644eee023a70fc19','b8910fcf75b088030f5415f3b56e0be2','0593b71c03a1235804823cd6246672d7bcdf3f874cf303dd94844f258c333ea9');
INSERT INTO "ledger" VALUES(2,9,1,'2026-12-21T13:38:48.100566Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P4","reason":null,"sequence":4}','0593b71c03a1235804823cd6246672d7bcdf3f874cf303dd94844f258c333ea9','7f77171d809297255ae1ba6a891be4ac','f3bc16c456f5aee6171d56cc46ea60ae36ec58b57f5c5fbc9f1a7e183a91704c');
INSERT INTO "ledger" VALUES(2,10,1,'2026-12-21T13:38:48.103387Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.8875034922190197,"kit":null,"m0":2,"m1":2,"n0":2,"n1":2,"p0":1.0,"p1":0.5,"patient":"P5","probability":0.5,"reason":null,"s0":2,"s1":1,"sequence":5,"site":"MAN","target":0.5}','f3bc16c456f5aee6171d56cc46ea60ae36ec58b57f5c5fbc9f1a7e183a91704c','5f56dfc29395ecfd7e35ddaa8a4785d4','53b7ba0c6b3068aa77c0a407ecc4fa5f7fed9dcefb49e6b5366d146a290ad43d');
INSERT INTO "ledger" VALUES(2,11,1,'2026-12-21T13:38:48.106596Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P5","reason":null,"sequence":5}','53b7ba0c6b3068aa77c0a407ecc4fa5f7fed9dcefb49e6b5366d146a290ad43d','9321b787a4bb071c17f93e93094c2e4e','46bbccf693952bd56876968836280818ae48da9e01c627810273e5078e59c0dd');
INSERT INTO "ledger" VALUES(2,12,1,'2026-12-21T13:38:48.109397Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.5141470040827997,"kit":null,"m0":3,"m1":2,"n0":3,"n1":2,"p0":1.0,"p1":0.5,"patient":"P6","probability":0.75,"reason":null,"s0":3,"s1":1,"sequence":6,"site":"LON","target":0.5}','46bbccf693952bd56876968836280818ae48da9e01c627810273e5078e59c0dd','8fde67304ffb70e04d4338887200fe92','1410bd0e6bed84242a5216b1fc4a39043f2bb27f28475925fbaf1717c421dddb');
INSERT INTO "ledger" VALUES(2,13,1,'2026-12-21T13:38:48.112306Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P6","reason":null,"sequence":6}','1410bd0e6bed84242a5216b1fc4a39043f2bb27f28475925fbaf1717c421dddb','520abc268afee247c7e63874e07abfe7','93644defc68b2b5539dc6f7554832f14de169483481ffd75d74af860c6b79828');
INSERT INTO "ledger" VALUES(2,14,1,'2026-12-21T13:38:48.114993Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.048722444885207716,"kit":null,"m0":3,"m1":3,"n0":3,"n1":3,"p0":1.0,"p1":0.3333333333333333,"patient":"P7","probability":0.5,"reason":null,"s0":3,"s1":1,"sequence":7,"site":"MAN","target":0.5}','93644defc68b2b5539dc6f7554832f14de169483481ffd75d74af860c6b79828','e9cb88d8b5b802810ad32e9b338f9cb9','7c814d72a1e7f0d556d584bb7db400cbc1ca4e6f24b676e6dd044c2dbf274a48');
INSERT INTO "ledger" VALUES(2,15,1,'2026-12-21T13:38:48.118155Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P7","reason":null,"sequence":7}','7c814d72a1e7f0d556d584bb7db400cbc1ca4e6f24b676e6dd044c2dbf274a48','3e8edecdfe1dc60c2da90e44cbfea84f','e98302fbbf28541a556ff921eff975be309a72d0ba76482371539f2637fe4744');
INSERT INTO "ledger" VALUES(2,16,1,'2026-12-21T13:38:48.120634Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.10088994215821989,"kit":null,"m0":3,"m1":4,"n0":3,"n1":4,"p0":1.0,"p1":0.5,"patient":"P8","probability":0.25,"reason":null,"s0":3,"s1":2,"sequence":8,"site":"LON","target":0.5}','e98302fbbf28541a556ff921eff975be309a72d0ba76482371539f2637fe4744','d2d2b2742948054e7ab4795c6d144b52','002eec35b0e8c2f36353d4ded35a027b7fbd16d2b6f39d11ba170de54eb1b37e');
INSERT INTO "ledger" VALUES(2,17,1,'2026-12-21T13:38:48.123511Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P8","reason":null,"sequence":8}','002eec35b0e8c2f36353d4ded35a027b7fbd16d2b6f39d11ba170de54eb1b37e','aa28cc4a98e2cbca92c12124584b5421','84e0014a04fbd23bfe782972f80149e8e4bee01dcd38ada757b7dbfc5dc93f03');
INSERT INTO "ledger" VALUES(2,18,1,'2026-12-21T13:38:48.125967Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.0009559067858352366,"kit":null,"m0":3,"m1":5,"n0":3,"n1":5,"p0":1.0,"p1":0.6,"patient":"P9","probability":0.25,"reason":null,"s0":3,"s1":3,"sequence":9,"site":"MAN","target":0.5}','84e0014a04fbd23bfe782972f80149e8e4bee01dcd38ada757b7dbfc5dc93f03','a1253a32f3d2672c053f2686612be62b','02f6991c7c0686d12abe37714258044b57e31026f879dab9c7691a378459a613');
INSERT INTO "ledger" VALUES(2,19,1,'2026-12-21T13:38:48.128796Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P9","reason":null,"sequence":9}','02f6991c7c0686d12abe37714258044b57e31026f879dab9c7691a378459a613','2c4966864c95584ba3a1186ac826a7b9','c321de43002ea248482ff50c40fe4d184cdd51f9236d2f9f3a1be4315ec25e5c');
INSERT INTO "ledger" VALUES(2,20,1,'2026-12-21T13:38:48.131090Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.4033383546106496,"kit":null,"m0":3,"m1":6,"n0":3,"n1":6,"p0":1.0,"p1":0.5,"patient":"P10","probability":0.25,"reason":null,"s0":3,"s1":3,"sequence":10,"site":"LON","target":0.5}','c321de43002ea248482ff50c40fe4d184cdd51f9236d2f9f3a1be4315ec25e5c','3e8a7bbf713b719e541090bb323d34e2','36ef520986728d3af1455a8d615cd0060516a9210c5e5abe0f6dfe0d14b8f795');
INSERT INTO "ledger" VALUES(2,21,1,'2026-12-21T13:38:48.134046Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P10","reason":null,"sequence":10}','36ef520986728d3af1455a8d615cd0060516a9210c5e5abe0f6dfe0d14b8f795','3f271d05a0e6e9d74c535c95cd46be45','cf68ba1daca6835ba913ec0b3f6bece209895ec22d2b2c6102cc356e11a1de6f');
INSERT INTO "ledger" VALUES(2,22,1,'2026-12-21T13:38:48.136261Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.15848549204424955,"kit":null,"m0":4,"m1":6,"n0":4,"n1":6,"p0":1.0,"p1":0.5,"patient":"P11","probability":0.25,"reason":null,"s0":4,"s1":3,"sequence":11,"site":"MAN","target":0.5}','cf68ba1daca6835ba913ec0b3f6bece209895ec22d2b2c6102cc356e11a1de6f','38d613ba5c8ffa6099138a6883506d4f','03c52e4b8bb99a8586e9b6b7927f6c7a88cc408f87ea9ae4d3a71d0d50a2d248');
INSERT INTO "ledger" VALUES(2,23,1,'2026-12-21T13:38:48.138739Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P11","reason":null,"sequence":11}','03c52e4b8bb99a8586e9b6b7927f6c7a88cc408f87ea9ae4d3a71d0d50a2d248','fd53ba736f1d8f05f53db72a1c36afe4','0e23b9e9f8f26696a86273c24407777e456f5420e8d4abf7061d47efc2429467');
INSERT INTO "ledger" VALUES(2,24,1,'2026-12-21T13:38:48.140923Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7113361172330508,"kit":null,"m0":4,"m1":7,"n0":4,"n1":7,"p0":1.0,"p1":0.5714285714285714,"patient":"P12","probability":0.25,"reason":null,"s0":4,"s1":4,"sequence":12,"site":"LON","target":0.5}','0e23b9e9f8f26696a86273c24407777e456f5420e8d4abf7061d47efc2429467','69fe4641ae7aa23fe10e110515194a2b','79490ee763d2c945240ec049d17d4dc8ea85ac32bbf6a20f648b87396dcf6a71');
INSERT INTO "ledger" VALUES(2,25,1,'2026-12-21T13:38:48.143542Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P12","reason":null,"sequence":12}','79490ee763d2c945240ec049d17d4dc8ea85ac32bbf6a20f648b87396dcf6a71','f70173e8121bcd248c5549282c775a0f','2762b7783b22006087c65c9672ed237196b21f9ae768793a08d7049f0207f5f7');
INSERT INTO "ledger" VALUES(2,26,1,'2026-12-21T13:38:48.146302Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.11208874968342164,"kit":null,"m0":5,"m1":7,"n0":5,"n1":7,"p0":0.8,"p1":0.5714285714285714,"patient":"P13","probability":0.1751919028056561,"reason":null,"s0":4,"s1":4,"sequence":13,"site":"MAN","target":0.3503838056113122}','2762b7783b22006087c65c9672ed237196b21f9ae768793a08d7049f0207f5f7','595a22f3d071409011edcce184f0c413','c3232b302f3bb10db41324c9b71ff5a76fe5fcf14d3afd96fe59b261464fd263');
INSERT INTO "ledger" VALUES(2,27,1,'2026-12-21T13:38:48.148804Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P13","reason":null,"sequence":13}','c3232b302f3bb10db41324c9b71ff5a76fe5fcf14d3afd96fe59b261464fd263','148fd371b78e228b1fe65617d6911011','3ad5b3a7aa978efd138711274ba340a79c5e413a2e9735011a8155d234f69ff8');
INSERT INTO "ledger" VALUES(2,28,1,'2026-12-21T13:38:48.151192Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.18973578767267607,"kit":null,"m0":5,"m1":8,"n0":5,"n1":8,"p0":0.8,"p1":0.625,"patient":"P14","probability":0.186776693700784,"reason":null,"s0":4,"s1":5,"sequence":14,"site":"LON","target":0.373553387401568}','3ad5b3a7aa978efd138711274ba340a79c5e413a2e9735011a8155d234f69ff8','d944a9e13634b462214a1375a2587a7b','db738589ef69a763fc64ddd7260d00f507e1a2120cf5989fc30f3b7dab92ef0f');
INSERT INTO "ledger" VALUES(2,29,1,'2026-12-21T13:38:48.154196Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P14","reason":null,"sequence":14}','db738589ef69a763fc64ddd7260d00f507e1a2120cf5989fc30f3b7dab92ef0f','1a78ad2749afd4012c0fcad432b3a15b','d8958fd3a46fed22d8986097c6f1765a056131ac1e06c1c2197ff1c21b3ff7c1');
INSERT INTO "ledger" VALUES(2,30,1,'2026-12-21T13:38:48.156777Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7054928928340722,"kit":null,"m0":6,"m1":8,"n0":6,"n1":8,"p0":0.8333333333333334,"p1":0.625,"patient":"P15","probability":0.16708444844431686,"reason":null,"s0":5,"s1":5,"sequence":15,"site":null,"target":0.3341688968886337}','d8958fd3a46fed22d8986097c6f1765a056131ac1e06c1c2197ff1c21b3ff7c1','ba304bf8b931340350799e64814b9c1c','cf24cede13304939b5c55f634dd83d00c24521d8a0b399572b0c096b5c3d3821');
INSERT INTO "ledger" VALUES(2,31,1,'2026-12-21T13:38:48.159885Z','trials-unit','trials-unit','close','{"new":"closed","old":"open","reason":"Funding"}','cf24cede13304939b5c55f634dd83d00c24521d8a0b399572b0c096b5c3d3821','ffa5b5a6117a686a495d31a68ded85a4','1233c73154410024b8a85e1bb99ab05c0533ca02d96c2f5aa919dbe54e8c25d9');
INSERT INTO "ledger" VALUES(2,32,1,'2026-12-21T13:38:48.165576Z','trials-unit','trials-unit','unverified','{"problem":"Entry 30: the table ''patients'' gives a different site for ''P15''.","reason":"Known edit","what":"lock"}','1233c73154410024b8a85e1bb99ab05c0533ca02d96c2f5aa919dbe54e8c25d9','18f124298215f86196025701006ae1fb','655d0fd9e01e5974561e7022e683a2d95c6367407e9f5c0905fb6c590cb313ee');
INSERT INTO "ledger" VALUES(2,33,1,'2026-12-21T13:38:48.165576Z','trials-unit','trials-unit','outcome','{"new":"missing","old":"pending","patient":"P15","reason":"Known edit","sequence":15}','655d0fd9e01e5974561e7022e683a2d95c6367407e9f5c0905fb6c590cb313ee','83579f345599ee570e3bb5ba931cc5b6','9e7b32817e7522bdfe64ae4a1e58df1a773b90bdbee637b9409ae65395864a68');
INSERT INTO "ledger" VALUES(2,34,1,'2026-12-21T13:38:48.165576Z','trials-unit','trials-unit','lock','{"new":"locked","old":"closed","reason":"Known edit"}','9e7b32817e7522bdfe64ae4a1e58df1a773b90bdbee637b9409ae65395864a68','ffd7ce819bbf1c151b11a9141386033b','9c7da9117868c7615ed497a59c12c3c93464549403770e599d9eb988f5e6a6a2');
INSERT INTO "ledger" VALUES(2,35,1,'2026-12-21T13:38:48.180700Z','trials-unit','trials-unit','look','{"reason":null,"what":"analysis"}','9c7da9117868c7615ed497a59c12c3c93464549403770e599d9eb988f5e6a6a2','ab915a6b4b12f9d9d966fe38b066ccfa','a99296262b94fc7807a99867adf6b895757297b7aaaf4f9815f8b5ef8ee90704');
INSERT INTO "ledger" VALUES(2,36,1,'2026-12-21T13:38:48.512051Z','trials-unit','trials-unit','unlock','{"new":"closed","old":"locked","reason":"Late certificate"}','a99296262b94fc7807a99867adf6b895757297b7aaaf4f9815f8b5ef8ee90704','1ef0c9e099f24d76b66866cc0068a8b4','c1ca7c8bf4d458109a2a243446dc1acf27bcb734302d0d1a8c68e8f7c5ff69eb');
INSERT INTO "ledger" VALUES(2,37,1,'2026-12-21T13:38:48.515581Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"missing","patient":"P15","reason":"Certificate","sequence":15}','c1ca7c8bf4d458109a2a243446dc1acf27bcb734302d0d1a8c68e8f7c5ff69eb','52962adc04bd551faa5c39ee07f77388','9a2dd4e0598af0ecad62f580e75d2e2730a5d67ffcb1fabcdc8bb17b3f05456a');
INSERT INTO "ledger" VALUES(2,38,1,'2026-12-21T13:38:48.518745Z','trials-unit','trials-unit','lock','{"new":"locked","old":"closed","reason":null}','9a2dd4e0598af0ecad62f580e75d2e2730a5d67ffcb1fabcdc8bb17b3f05456a','8954ce8959c6deb60cfec1eee793ede5','6b89c56e3a7657f850a7203be931320a8555a51ffdcf3301a7ce59f89c18c4a3');
INSERT INTO "ledger" VALUES(2,39,1,'2026-12-21T13:38:48.523658Z','trials-unit','trials-unit','look','{"reason":null,"what":"archive"}','6b89c56e3a7657f850a7203be931320a8555a51ffdcf3301a7ce59f89c18c4a3','027929f6c6849a64a934e06fbd511558','8e0ea0f747fed959f70fdcb6721318acffaeca749711b6e80bcde03c7b5b4457');
INSERT INTO "ledger" VALUES(2,40,1,'2026-12-21T13:38:48.526185Z','trials-unit','trials-unit','look','{"reason":null,"what":"analysis"}','8e0ea0f747fed959f70fdcb6721318acffaeca749711b6e80bcde03c7b5b4457','d0314fa99a8b5838e9f53dae48c885b4','cd5e097fec1f4148058c304d655ac0c57b2cad01acdd89a352e910152a998116');
INSERT INTO "ledger" VALUES(3,1,1,'2026-12-21T13:38:48.543541Z','trials-unit','trials-unit','create','{"design":{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"double","name":"SLIPS","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20},"rehearsal":true,"rule_version":1,"seed_commitment":"1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e"}','0000000000000000000000000000000000000000000000000000000000000000','52b409df03c0c3db29989b1b35cce44d','47d62c3c385a17c45f3e9e951656ba51f8ddaae791c1720b94153c741b97c6d3');
INSERT INTO "ledger" VALUES(3,2,1,'2026-12-21T13:38:48.548774Z','trials-unit','trials-unit','site','{"site":"LON"}','47d62c3c385a17c45f3e9e951656ba51f8ddaae791c1720b94153c741b97c6d3','d5a0b99a7575639ba885ff7055c429ab','85f61e970d0716647c75fa17eadc3cffd77dfee44030a6ffd1410aee3dff4cb7');
INSERT INTO "ledger" VALUES(3,3,2,'2026-12-21T13:38:48.553522Z','trials-unit','trials-unit','kits','{"control":["K179-5138","K257-8975","K521-4775","K542-1795","K577-5026","K817-6734","K903-1063","K911-7407","K951-8326"],"expires":"2999-12-31","held":false,"lot":"L1","shipment":"S1","site":"LON","treatment":["K078-1181","K096-0541","K289-9557","K347-7671","K392-8499","K446-0522","K599-0960","K674-1042","K860-7675"]}','85f61e970d0716647c75fa17eadc3cffd77dfee44030a6ffd1410aee3dff4cb7','d94867b649e7673acfe19397729a7b48','c3964dcf50ee36cc7b1b3de7d87a28b803ef5f3bbd784aafd4838b7a806894f7');
INSERT INTO "ledger" VALUES(3,4,1,'2026-12-21T13:38:48.561346Z','trials-unit','trials-unit','site','{"site":"MAN"}','c3964dcf50ee36cc7b1b3de7d87a28b803ef5f3bbd784aafd4838b7a806894f7','fdd2e02b6bba157b092bec121f0c0188','acd3840f06fd18dc762925b9b54a8eed1179d350828704448abf795a53833b0e');
INSERT INTO "ledger" VALUES(3,5,2,'2026-12-21T13:38:48.563722Z','trials-unit','trials-unit','kits','{"control":["K095-0339","K115-4894","K122-3568","K209-9119","K279-5060","K300-4087","K720-4419","K877-4350","K929-7915"],"expires":"2999-12-31","held":false,"lot":"L1","shipment":"S2","site":"MAN","treatment":["K001-2125","K111-2215","K352-9601","K391-6184","K397-0058","K463-3392","K511-6109","K548-2600","K761-8581"]}','acd3840f06fd18dc762925b9b54a8eed1179d350828704448abf795a53833b0e','5273e90ea32b43fb8105a1b741eb39f9','91aa31f7486d9db7cf92ab9e106af60369722701d16046bcacf53b8cdea1017e');
INSERT INTO "ledger" VALUES(3,6,1,'2026-12-21T13:38:48.568270Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.9714328588182618,"kit":"K877-4350","m0":0,"m1":0,"n0":0,"n1":0,"p0":null,"p1":null,"patient":"P1","probability":0.5,"reason":null,"s0":0,"s1":0,"sequence":1,"site":"MAN","target":0.5}','91aa31f7486d9db7cf92ab9e106af60369722701d16046bcacf53b8cdea1017e','f392719296dc264ed3a952795f11b1bd','efc56b8a76b5dc5cced23efb44d2041d748e5ad1d524c8991cf0d5d125a9ffad');
INSERT INTO "ledger" VALUES(3,7,1,'2026-12-21T13:38:48.575816Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P1","reason":null,"sequence":1}','efc56b8a76b5dc5cced23efb44d2041d748e5ad1d524c8991cf0d5d125a9ffad','1be0f3e380b188276fca54101aeceff7','c5f8a356d50e92775b6754aa835b79f1c934457c523138986261a64c88a625b2');
INSERT INTO "ledger" VALUES(3,8,1,'2026-12-21T13:38:48.579491Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7783567109848305,"kit":"K257-8975","m0":1,"m1":0,"n0":1,"n1":0,"p0":1.0,"p1":null,"patient":"P2","probability":0.6666666666666666,"reason":null,"s0":1,"s1":0,"sequence":2,"site":"LON","target":0.5}','c5f8a356d50e92775b6754aa835b79f1c934457c523138986261a64c88a625b2','da1afa116247d32f502eab2f5dffcffa','0e82ee8f914b4235e60e99e196289d08c108b8585679018b97fe5528db385519');
INSERT INTO "ledger" VALUES(3,9,1,'2026-12-21T13:38:48.582597Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P2","reason":null,"sequence":2}','0e82ee8f914b4235e60e99e196289d08c108b8585679018b97fe5528db385519','39bb0ba1bfee8443f2cf56390ca634a1','39cdbd8fd955164218b9300f256dae6cb67299b8775139d010bede5414e1da49');
INSERT INTO "ledger" VALUES(3,10,1,'2026-12-21T13:38:48.584751Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.3445784773532339,"kit":"K463-3392","m0":2,"m1":0,"n0":2,"n1":0,"p0":1.0,"p1":null,"patient":"P3","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":3,"site":"MAN","target":0.5}','39cdbd8fd955164218b9300f256dae6cb67299b8775139d010bede5414e1da49','7d0241801bcd91f2f7e5cea3ca8e8ef6','6ef53c0144465705e6e44da16bbeca29e8873639e8a333186fa2ce5dd48186a2');
INSERT INTO "ledger" VALUES(3,11,1,'2026-12-21T13:38:48.588541Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P3","reason":null,"sequence":3}','6ef53c0144465705e6e44da16bbeca29e8873639e8a333186fa2ce5dd48186a2','9af94cecf58b5ebde43049c77dc7267d','a174412624b703e76edd596f9ffb9930bcc0bab002168048a020c62806b2e770');
INSERT INTO "ledger" VALUES(3,12,1,'2026-12-21T13:38:48.591375Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.15979494966093255,"kit":"K096-0541","m0":2,"m1":1,"n0":2,"n1":1,"p0":1.0,"p1":0.0,"patient":"P4","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":4,"site":"LON","target":0.5}','a174412624b703e76edd596f9ffb9930bcc0bab002168048a020c62806b2e770','6d3e1ff4e0a1300e534116a5c107c3f9','7157ce1d0cf3d1e03af0e84c9e91d80d7633420ae7c13af1033ae00d2234a9a3');
INSERT INTO "ledger" VALUES(3,13,1,'2026-12-21T13:38:48.594791Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P4","reason":null,"sequence":4}','7157ce1d0cf3d1e03af0e84c9e91d80d7633420ae7c13af1033ae00d2234a9a3','593d31ceee8fa86cbd12b218af73f416','40815774493bbc2b13d4daeada73bb97d2e4e7f765fd3ec3ea1482cf4dc775bb');
INSERT INTO "ledger" VALUES(3,14,1,'2026-12-21T13:38:48.597554Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.8875034922190197,"kit":"K542-1795","m0":2,"m1":2,"n0":2,"n1":2,"p0":1.0,"p1":0.5,"patient":"P5","probability":0.5,"reason":null,"s0":2,"s1":1,"sequence":5,"site":"LON","target":0.5}','40815774493bbc2b13d4daeada73bb97d2e4e7f765fd3ec3ea1482cf4dc775bb','e099a998256e3655ccbc16d890d2b520','142c7adcb86f932e8dcad24db1eaba9dfadd53cda1bbaa6e17a5aa27a3c01b20');
INSERT INTO "ledger" VALUES(3,15,1,'2026-12-21T13:38:48.601649Z','trials-unit','trials-unit','swap','{"other":"P3","other_sequence":3,"patient":"P1","reason":"Forms mixed up","sequence":1}','142c7adcb86f932e8dcad24db1eaba9dfadd53cda1bbaa6e17a5aa27a3c01b20','26d31f1dc640928c1d4d1e3ef7151538','17f08002e8eab3c23bbee5818bf798648452e0a6232751b40ef5b0bd142f3c14');
INSERT INTO "ledger" VALUES(3,16,1,'2026-12-21T13:38:48.605525Z','trials-unit','trials-unit','kits','{"control":["K937-7903"],"held":false,"shipment":"S3","site":"LON","treatment":["K160-5775"]}','17f08002e8eab3c23bbee5818bf798648452e0a6232751b40ef5b0bd142f3c14','8a6597318e2101fc11efc588930fc8e3','f0d01b16f9d5b05b157ee5bb9bbf216a5d6d1b37913f448ce391b56a4d3f57f3');
INSERT INTO "ledger" VALUES(3,17,2,'2026-12-21T13:38:48.610876Z','trials-unit','trials-unit','unblind','{"kit":"K160-5775","patient":null,"reason":"Wrong kit taken","sequence":null}','f0d01b16f9d5b05b157ee5bb9bbf216a5d6d1b37913f448ce391b56a4d3f57f3','0f5986f83075d901cacf4ef7494f391e','eb9abd5a9d5bc804aab1190ca17035422b26b5cf340d1e990865c8ccc89d6d29');
INSERT INTO "ledger" VALUES(3,18,1,'2026-12-21T13:38:48.614511Z','trials-unit','trials-unit','hold','{"reason":"Fridge alarm","shipment":"S3","site":"LON"}','eb9abd5a9d5bc804aab1190ca17035422b26b5cf340d1e990865c8ccc89d6d29','467baf035e77f19863d3d434def990ba','abf42d352ec5371e233c0386663f08a451dd7f05e1dbafbefc6c6f20de39de03');
INSERT INTO "ledger" VALUES(3,19,1,'2026-12-21T13:38:48.618324Z','trials-unit','trials-unit','write-off','{"reason":"Fridge failed","shipment":"S3","site":"LON"}','abf42d352ec5371e233c0386663f08a451dd7f05e1dbafbefc6c6f20de39de03','e6721e548512052d520bc81907a85207','8606655821625ad68803ad34c5d3a11a572d6aacc2e5029d1b9fde671096aece');
INSERT INTO "ledger" VALUES(3,20,1,'2026-12-21T13:38:48.621593Z','trials-unit','trials-unit','site-close','{"reason":"No investigator","site":"MAN"}','8606655821625ad68803ad34c5d3a11a572d6aacc2e5029d1b9fde671096aece','b994df71c4dca68f99baaceb5c766560','bdbb9d1bf6a0bc33672bc6a2fcea956ebafb480a2c9575d801250b8ddb693c20');
INSERT INTO "ledger" VALUES(3,21,1,'2026-12-21T13:38:48.624387Z','trials-unit','trials-unit','site-open','{"reason":"Trained","site":"MAN"}','bdbb9d1bf6a0bc33672bc6a2fcea956ebafb480a2c9575d801250b8ddb693c20','8b0b4e5a798469d85c7fe5d0ea41169f','ab757a9c4278be15a4c76a83d4712d0b0d9f1ac2d6460daddb3432a6222f52ae');
INSERT INTO "ledger" VALUES(3,22,1,'2026-12-21T13:38:48.626815Z','trials-unit','trials-unit','user','{"name":"night","role":"on-call","site":null,"token_hash":"0696f5734a7778ed763daeab04aa5d8c77ae4976e02a5242ce519be03fef5fcd"}','ab757a9c4278be15a4c76a83d4712d0b0d9f1ac2d6460daddb3432a6222f52ae','94dbb7331d8194eaeb5046d257163af6','e59d1f41b771951ff78e8658d40205697782450cda6a35b8a89fa7238c1746db');
INSERT INTO "ledger" VALUES(3,23,1,'2026-12-21T13:38:48.632851Z','trials-unit','trials-unit','close','{"new":"closed","old":"open","reason":"Data freeze"}','e59d1f41b771951ff78e8658d40205697782450cda6a35b8a89fa7238c1746db','11b9224b3b1356297d8b2b3471313d33','24d1ada7a0820fd37be12c60fca2eecc76348867c6b12fb8131c19cd298961d8');
INSERT INTO "ledger" VALUES(3,24,1,'2026-12-21T13:38:48.636226Z','trials-unit','trials-unit','outcome','{"new":"missing","old":"pending","patient":"P5","reason":"Data freeze","sequence":5}','24d1ada7a0820fd37be12c60fca2eecc76348867c6b12fb8131c19cd298961d8','00d837c477d36159a7b03baf02cde31a','2cff242a291b197f7e7f89037e8a8a9f43531eb945dfcb09ec772f6b1dbcba09');
INSERT INTO "ledger" VALUES(3,25,1,'2026-12-21T13:38:48.636226Z','trials-unit','trials-unit','lock','{"new":"locked","old":"closed","reason":"Data freeze"}','2cff242a291b197f7e7f89037e8a8a9f43531eb945dfcb09ec772f6b1dbcba09','a530a06370437ab627da383dadf0e895','6b1e6678fe9fd85d58110282ccd2b9f9312f4fac810e1b1b77d718841c91ad5c');
INSERT INTO "ledger" VALUES(3,26,2,'2026-12-21T13:38:48.648449Z','trials-unit','trials-unit','unlock','{"new":"closed","old":"locked","reason":"Locked by mistake","undo":"lock"}','6b1e6678fe9fd85d58110282ccd2b9f9312f4fac810e1b1b77d718841c91ad5c','528b1eb3f9461ed5f03b1855d73da9bd','8c39733bcef4468bc5f2cde338136823c36d509dab5c433992d93a33afbc55fe');
INSERT INTO "ledger" VALUES(3,27,1,'2026-12-21T13:38:48.648449Z','trials-unit','trials-unit','outcome','{"new":"pending","old":"missing","patient":"P5","reason":"Locked by mistake","sequence":5}','8c39733bcef4468bc5f2cde338136823c36d509dab5c433992d93a33afbc55fe','ce3ae42596e0b963f5bb763cfbfbb786','62190bd16f6baedbfb539b37150316a9b32a4af703dd673fcc7b8ff7abfe4693');
INSERT INTO "ledger" VALUES(3,28,1,'2026-12-21T13:38:48.651605Z','trials-unit','trials-unit','outcome','{"new":"missing","old":"pending","patient":"P5","reason":"Lost","sequence":5}','62190bd16f6baedbfb539b37150316a9b32a4af703dd673fcc7b8ff7abfe4693','9ab198552a991a5fb258ba0f6b734641','e820db3b17e881021ea547baf3f849529455495025c96e8582b9361ce0c9d4c6');
INSERT INTO "ledger" VALUES(3,29,2,'2026-12-21T13:38:48.654208Z','trials-unit','trials-unit','lock','{"declared":0,"new":"locked","old":"closed","reason":"Lost"}','e820db3b17e881021ea547baf3f849529455495025c96e8582b9361ce0c9d4c6','229d05a5bad98bd0d03d58a5d3d8ec1b','cc8fabf0f0e8c15ba60be90f8b565f9d50dab131531c7dba421af28c9b31a360');
INSERT INTO "ledger" VALUES(3,30,2,'2026-12-21T13:38:48.660535Z','trials-unit','trials-unit','unlock','{"new":"closed","old":"locked","reason":"Locked by mistake again","undo":"lock"}','cc8fabf0f0e8c15ba60be90f8b565f9d50dab131531c7dba421af28c9b31a360','494a97e3e5644558b900fef50ec8bc0c','9f4c7ce0f04a586b91bb891dbcc8416f81b29e5ec85602bdb7f4fcbbea9ffc75');
INSERT INTO "ledger" VALUES(3,31,1,'2026-12-21T13:38:48.663667Z','trials-unit','trials-unit','resize','{"after_look":false,"new":24,"old":20,"reason":"Amendment"}','9f4c7ce0f04a586b91bb891dbcc8416f81b29e5ec85602bdb7f4fcbbea9ffc75','984e6a900bdd430b58117b3a551b213f','5f47703a3cac10b27453f87921e1139578ed57654d9a6d7b5fa1e45bd1e72318');
INSERT INTO "ledger" VALUES(4,1,1,'2026-12-21T13:38:48.672455Z','trials-unit','trials-unit','create','{"design":{"allocation":{"balance":["site","severity"],"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","smoothing":2,"target":"rshir-score","update_every":4,"zero_variance":"equal"},"analysis":{"adjust_for":["severity"],"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"open","eligibility":["Adult"],"factors":{"severity":["mild","severe"]},"name":"FACTORS","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20},"rehearsal":true,"rule_version":2,"seed_commitment":"1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e"}','0000000000000000000000000000000000000000000000000000000000000000','bb1a227601ff01c299666becad6a8079','4aa823b27f34b2c729368272de5ab9dc8a4c3892d3d5856f5bb3b3cc679146cb');
INSERT INTO "ledger" VALUES(4,2,2,'2026-12-21T13:38:48.679565Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.9714328588182618,"eligible":true,"factors":{"severity":"mild"},"kit":null,"m0":0,"m1":0,"n0":0,"n1":0,"p0":null,"p1":null,"patient":"P0","probability":0.5,"reason":null,"s0":0,"s1":0,"sequence":1,"site":"LON","target":0.5}','4aa823b27f34b2c729368272de5ab9dc8a4c3892d3d5856f5bb3b3cc679146cb','b7e1a9630532e074b322870a87eb5c12','aafba3ac1d74d06bba70ddb3f72bfa1b26339945f3faf63ef06559b9ebef90d5');
INSERT INTO "ledger" VALUES(4,3,1,'2026-12-21T13:38:48.690619Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P0","reason":null,"sequence":1}','aafba3ac1d74d06bba70ddb3f72bfa1b26339945f3faf63ef06559b9ebef90d5','d3935d0cc1f52105f916157db55caa5d','ff4cf8bcc767d1fbaf95bf8f3c2584ae1672103ce510e73045da09f1afc8f7f3');
INSERT INTO "ledger" VALUES(4,4,2,'2026-12-21T13:38:48.695065Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7783567109848305,"eligible":true,"factors":{"severity":"severe"},"kit":null,"m0":1,"m1":0,"n0":1,"n1":0,"p0":0.0,"p1":null,"patient":"P1","probability":0.75,"reason":null,"s0":0,"s1":0,"sequence":2,"site":"MAN","target":0.5}','ff4cf8bcc767d1fbaf95bf8f3c2584ae1672103ce510e73045da09f1afc8f7f3','e8e9386b426b360ca3d9cdce1581427c','b893d9432fcf824eff835a599020b7321b05a8f8e149c6a5f2913829aba4adb4');
INSERT INTO "ledger" VALUES(4,5,1,'2026-12-21T13:38:48.699532Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P1","reason":null,"sequence":2}','b893d9432fcf824eff835a599020b7321b05a8f8e149c6a5f2913829aba4adb4','be20e2241a047da7f1b179f635272604','c7126f6ae718751d0682e7fd000186e2b3f56ccb230ec99a80f1af90b6320e0c');
INSERT INTO "ledger" VALUES(4,6,2,'2026-12-21T13:38:48.702320Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.3445784773532339,"eligible":true,"factors":{"severity":"mild"},"kit":null,"m0":2,"m1":0,"n0":2,"n1":0,"p0":0.5,"p1":null,"patient":"P2","probability":0.75,"reason":null,"s0":1,"s1":0,"sequence":3,"site":"MAN","target":0.5}','c7126f6ae718751d0682e7fd000186e2b3f56ccb230ec99a80f1af90b6320e0c','965e9f1f2aeec38088ac7dad66bf6833','087ca0eda187757ec0bdbefaa496ba717ce3d3efbba40d542f4bb11923c138f0');
INSERT INTO "ledger" VALUES(4,7,1,'2026-12-21T13:38:48.707212Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P2","reason":null,"sequence":3}','087ca0eda187757ec0bdbefaa496ba717ce3d3efbba40d542f4bb11923c138f0','b3ce78868c881f438fc597eb4dee38cd','058a4e43de1e9a11acbddd11770d2681e9f504197f4551cc3d2f6c70c6341e51');
INSERT INTO "ledger" VALUES(4,8,2,'2026-12-21T13:38:48.710506Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.15979494966093255,"eligible":true,"factors":{"severity":"severe"},"kit":null,"m0":2,"m1":1,"n0":2,"n1":1,"p0":0.5,"p1":1.0,"patient":"P3","probability":0.75,"reason":null,"s0":1,"s1":1,"sequence":4,"site":"LON","target":0.5}','058a4e43de1e9a11acbddd11770d2681e9f504197f4551cc3d2f6c70c6341e51','03dd3819651cb73db2a51b38791e1823','5b16284655118549022ca5d56397d24aa346a50a2e61bb7cc5bd76d580f9a58f');
INSERT INTO "ledger" VALUES(4,9,1,'2026-12-21T13:38:48.713724Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P3","reason":null,"sequence":4}','5b16284655118549022ca5d56397d24aa346a50a2e61bb7cc5bd76d580f9a58f','501e49067d641a0c0e803e09da3bea02','9be200b02aa744736b7a3dd08b539e877f3584fb15d2cce58981fcb4849eee80');
INSERT INTO "ledger" VALUES(4,10,2,'2026-12-21T13:38:48.716864Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.8875034922190197,"eligible":true,"factors":{"severity":"mild"},"kit":null,"m0":2,"m1":2,"n0":2,"n1":2,"p0":0.5,"p1":0.5,"patient":"P4","probability":0.5,"reason":null,"s0":1,"s1":1,"sequence":5,"site":"MAN","target":0.5}','9be200b02aa744736b7a3dd08b539e877f3584fb15d2cce58981fcb4849eee80','d559939dd795a1c9160af46c1c39b2ce','28c6ad7486c76b136e59f084461382997fc19c03c9eb1f54f58a405585c66cf9');
INSERT INTO "ledger" VALUES(4,11,1,'2026-12-21T13:38:48.720918Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P4","reason":null,"sequence":5}','28c6ad7486c76b136e59f084461382997fc19c03c9eb1f54f58a405585c66cf9','462e673c9e3437519e351c0c03bc1e83','098aef740fc11b431a244507520fe47e533e0e716d56fa7c9f37400cec1bb9ad');
INSERT INTO "ledger" VALUES(4,12,2,'2026-12-21T13:38:48.723648Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.5141470040827997,"eligible":true,"factors":{"severity":"severe"},"kit":null,"m0":3,"m1":2,"n0":3,"n1":2,"p0":0.6666666666666666,"p1":0.5,"patient":"P5","probability":0.75,"reason":null,"s0":2,"s1":1,"sequence":6,"site":"MAN","target":0.5}','098aef740fc11b431a244507520fe47e533e0e716d56fa7c9f37400cec1bb9ad','2c2325218d6b54c5d2c62338dda54e2b','810f628a2515570019fac262c57b7a351bfd4048fbbe19bfc1b7c6da5e42acae');
INSERT INTO "ledger" VALUES(4,13,1,'2026-12-21T13:38:48.727132Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P5","reason":null,"sequence":6}','810f628a2515570019fac262c57b7a351bfd4048fbbe19bfc1b7c6da5e42acae','cc743057647910726a87ac6dba113f10','4e3576e98547cd71a9bdf1dcbd848f12ae453f5fc91100d08187637daf857c6a');
INSERT INTO "ledger" VALUES(4,14,2,'2026-12-21T13:38:48.730157Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.048722444885207716,"eligible":true,"factors":{"severity":"mild"},"kit":null,"m0":3,"m1":3,"n0":3,"n1":3,"p0":0.6666666666666666,"p1":0.6666666666666666,"patient":"P6","probability":0.75,"reason":null,"s0":2,"s1":2,"sequence":7,"site":"LON","target":0.5}','4e3576e98547cd71a9bdf1dcbd848f12ae453f5fc91100d08187637daf857c6a','d87b409c2ad269148b18f638b520f9aa','f44cd5eb66f4377b00693bdb246be59787accec8626f3f639e50eb9dd01a5e50');
INSERT INTO "ledger" VALUES(4,15,1,'2026-12-21T13:38:48.734024Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P6","reason":null,"sequence":7}','f44cd5eb66f4377b00693bdb246be59787accec8626f3f639e50eb9dd01a5e50','bae8bfc783f154eb50b983e9ea2a7913','f299aab53cd081d666631e27686669d3963dd7d31da5a6a96bd20e7dd480128b');
INSERT INTO "ledger" VALUES(4,16,2,'2026-12-21T13:38:48.736797Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.10088994215821989,"eligible":true,"factors":{"severity":"severe"},"kit":null,"m0":3,"m1":4,"n0":3,"n1":4,"p0":0.6666666666666666,"p1":0.5,"patient":"P7","probability":0.25,"reason":null,"s0":2,"s1":2,"sequence":8,"site":"MAN","target":0.5}','f299aab53cd081d666631e27686669d3963dd7d31da5a6a96bd20e7dd480128b','1ddb13c225c1c855320ebcc35fe24b80','1bfa40106ac657459517d1ca16aef6311cdf21a0c222dec03e71655080437ab3');
INSERT INTO "ledger" VALUES(4,17,1,'2026-12-21T13:38:48.740722Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P7","reason":null,"sequence":8}','1bfa40106ac657459517d1ca16aef6311cdf21a0c222dec03e71655080437ab3','a0ea2033cf4a107e6be4b760edf4f504','d2350f221e31b236df28a853a4267ef7c2928b0d452180d476c9777dec9688de');
INSERT INTO "ledger" VALUES(4,18,2,'2026-12-21T13:38:48.743375Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.0009559067858352366,"eligible":true,"factors":{"severity":"mild"},"kit":null,"m0":3,"m1":5,"n0":3,"n1":5,"p0":0.6666666666666666,"p1":0.6,"patient":"P8","probability":0.24721425741328054,"reason":null,"s0":2,"s1":3,"sequence":9,"site":"MAN","target":0.4944285148265611}','d2350f221e31b236df28a853a4267ef7c2928b0d452180d476c9777dec9688de','22526b65469a83e99a66c780d5c57335','1cf12323dc87c8e6d64743c161c7dd8b5e638b59f6c1a1235c66c8e28307af56');
INSERT INTO "ledger" VALUES(4,19,1,'2026-12-21T13:38:48.746992Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P8","reason":null,"sequence":9}','1cf12323dc87c8e6d64743c161c7dd8b5e638b59f6c1a1235c66c8e28307af56','f9215dab524626b735459bc9deef0134','6a2656a9e9fd8484a704ac8761966f3c11b8c0b4315117272c23cbc07adf1912');
INSERT INTO "ledger" VALUES(4,20,2,'2026-12-21T13:38:48.749644Z','trials-unit','trials-unit','manual','{"arm":"control","draw":0.4033383546106496,"eligible":true,"factors":{"severity":"mild"},"kit":null,"m0":3,"m1":6,"n0":3,"n1":6,"p0":0.6666666666666666,"p1":0.6666666666666666,"patient":"M1","probability":0.24721425741328054,"reason":"Outage","s0":2,"s1":4,"sequence":10,"site":"LON","target":0.4944285148265611}','6a2656a9e9fd8484a704ac8761966f3c11b8c0b4315117272c23cbc07adf1912','940f7a813b26facee525b5ed688391eb','f47a4a40e92748f558b25e406a122ed5daf2c94fb8405ccc5641d2e0aaae325f');
INSERT INTO "ledger" VALUES(4,21,2,'2026-12-21T13:38:48.753368Z','trials-unit','trials-unit','amend','{"new":{"severity":"mild"},"old":{"severity":"severe"},"patient":"P1","reason":"Misread","sequence":2}','f47a4a40e92748f558b25e406a122ed5daf2c94fb8405ccc5641d2e0aaae325f','c3b8358fec28dc77598e36dc11e10643','dbbb1b25b6fa81bb08e06f5efabc2977143a75a8743e481d43663220ef59194c');
INSERT INTO "ledger" VALUES(5,1,1,'2026-12-21T13:38:48.762351Z','trials-unit','trials-unit','create','{"design":{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":999,"test":"rerandomization"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"open","monitoring":{"futility":0.1,"looks":[6,12],"spending":"pocock"},"name":"LOOKS","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20},"rehearsal":true,"rule_version":2,"seed_commitment":"1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e"}','0000000000000000000000000000000000000000000000000000000000000000','fc26c5f9737645b3db6c96db676924a4','a1e24954920cf3acf77b9e1d7828534222ec51c87e86a47008839b0bffdef97f');
INSERT INTO "ledger" VALUES(5,2,1,'2026-12-21T13:38:48.769542Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.9714328588182618,"kit":null,"m0":0,"m1":0,"n0":0,"n1":0,"p0":null,"p1":null,"patient":"P1","probability":0.5,"reason":null,"s0":0,"s1":0,"sequence":1,"site":"MAN","target":0.5}','a1e24954920cf3acf77b9e1d7828534222ec51c87e86a47008839b0bffdef97f','558335fcba026222dd316a2f49d5d2f4','0a668a2d634c7fa653305c1542e2e6c038162cb1e1809392d98d2dfb08890d26');
INSERT INTO "ledger" VALUES(5,3,1,'2026-12-21T13:38:48.778175Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P1","reason":null,"sequence":1}','0a668a2d634c7fa653305c1542e2e6c038162cb1e1809392d98d2dfb08890d26','e4fb1c6735ecb36b0fbe809743511d41','8db0245e029a43f492c79e8c007844a793f65742a20cc3b0697f5b47e55935d2');
INSERT INTO "ledger" VALUES(5,4,1,'2026-12-21T13:38:48.782993Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7783567109848305,"kit":null,"m0":1,"m1":0,"n0":1,"n1":0,"p0":1.0,"p1":null,"patient":"P2","probability":0.6666666666666666,"reason":null,"s0":1,"s1":0,"sequence":2,"site":"LON","target":0.5}','8db0245e029a43f492c79e8c007844a793f65742a20cc3b0697f5b47e55935d2','b80f7d9dba0a410a089aecb767442dc5','e22db10ef79341ac808eaf024a4f75bc8242c1c55aacc15b768dbf12522439e3');
INSERT INTO "ledger" VALUES(5,5,1,'2026-12-21T13:38:48.786329Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P2","reason":null,"sequence":2}','e22db10ef79341ac808eaf024a4f75bc8242c1c55aacc15b768dbf12522439e3','bb30188f709866cb1c514de45027f401','814df256d47d97d91cae1551dd5dcca07f4494c6a002f4768d9232080feb4bb4');
INSERT INTO "ledger" VALUES(5,6,1,'2026-12-21T13:38:48.789488Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.3445784773532339,"kit":null,"m0":2,"m1":0,"n0":2,"n1":0,"p0":1.0,"p1":null,"patient":"P3","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":3,"site":"MAN","target":0.5}','814df256d47d97d91cae1551dd5dcca07f4494c6a002f4768d9232080feb4bb4','b143e8819ebc396774e0fc7af3115cf6','fe7d3037662034b1f91d57b8b45c44a2e4b37b3d289fd008142fb28aa26794e1');
INSERT INTO "ledger" VALUES(5,7,1,'2026-12-21T13:38:48.793067Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P3","reason":null,"sequence":3}','fe7d3037662034b1f91d57b8b45c44a2e4b37b3d289fd008142fb28aa26794e1','081729dd9e713b52b44c2460e7734836','8f42877d63be1920acc9a2b3b230afefd4f186856b0c9364e168decb632c5610');
INSERT INTO "ledger" VALUES(5,8,1,'2026-12-21T13:38:48.796377Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.15979494966093255,"kit":null,"m0":2,"m1":1,"n0":2,"n1":1,"p0":1.0,"p1":0.0,"patient":"P4","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":4,"site":"LON","target":0.5}','8f42877d63be1920acc9a2b3b230afefd4f186856b0c9364e168decb632c5610','6e16ce3c999bab23a7e3a29964867ee5','6add2d83e54d7c4caca5981b2eb2ff200e8f21e5dfd6a22391ec0e2c604bef19');
INSERT INTO "ledger" VALUES(5,9,1,'2026-12-21T13:38:48.799936Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P4","reason":null,"sequence":4}','6add2d83e54d7c4caca5981b2eb2ff200e8f21e5dfd6a22391ec0e2c604bef19','5b617ff3ea0bec46da2ced0104114acc','42bbe6f3abe914589724d9a1f689a8832bb9012fd51f0de1076e05f3eed885d4');
INSERT INTO "ledger" VALUES(5,10,1,'2026-12-21T13:38:48.803365Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.8875034922190197,"kit":null,"m0":2,"m1":2,"n0":2,"n1":2,"p0":1.0,"p1":0.5,"patient":"P5","probability":0.5,"reason":null,"s0":2,"s1":1,"sequence":5,"site":"MAN","target":0.5}','42bbe6f3abe914589724d9a1f689a8832bb9012fd51f0de1076e05f3eed885d4','9eb7000d9b25e08f56cabb497f942253','835ed8c1f297aa2ca65ff4030287756ad877ef8d7e3c02b541af3b78300667ca');
INSERT INTO "ledger" VALUES(5,11,1,'2026-12-21T13:38:48.806992Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P5","reason":null,"sequence":5}','835ed8c1f297aa2ca65ff4030287756ad877ef8d7e3c02b541af3b78300667ca','fb5b80f84bbae88334d7c2558e1fca25','a5869c73826aef10d2ae75464b5e70254b1341af266f5a5aeae5e57aff31690c');
INSERT INTO "ledger" VALUES(5,12,1,'2026-12-21T13:38:48.809688Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.5141470040827997,"kit":null,"m0":3,"m1":2,"n0":3,"n1":2,"p0":1.0,"p1":0.5,"patient":"P6","probability":0.75,"reason":null,"s0":3,"s1":1,"sequence":6,"site":"LON","target":0.5}','a5869c73826aef10d2ae75464b5e70254b1341af266f5a5aeae5e57aff31690c','135b86e70130007f79d4e3ffd4dc7b0b','956579f9c3fc51e6c019f67432b53ca6ce6fc0280e31897d27b6082238967eff');
INSERT INTO "ledger" VALUES(5,13,1,'2026-12-21T13:38:48.813028Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P6","reason":null,"sequence":6}','956579f9c3fc51e6c019f67432b53ca6ce6fc0280e31897d27b6082238967eff','bdddbaa54c1c1d47c4a088a167973d17','eee3b3894d985348f7d6df633d6c35fc7a64bc270cd4d2e125a6e06ff375763d');
INSERT INTO "ledger" VALUES(5,14,1,'2026-12-21T13:38:48.816345Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.048722444885207716,"kit":null,"m0":3,"m1":3,"n0":3,"n1":3,"p0":1.0,"p1":0.3333333333333333,"patient":"P7","probability":0.5,"reason":null,"s0":3,"s1":1,"sequence":7,"site":"MAN","target":0.5}','eee3b3894d985348f7d6df633d6c35fc7a64bc270cd4d2e125a6e06ff375763d','a79953109e619b0ece15a6b2a431dfdf','05a1846b429a830e6d73917f9790f72db19ae763489d075c6d33f1ef9a3726c8');
INSERT INTO "ledger" VALUES(5,15,1,'2026-12-21T13:38:48.822295Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P7","reason":null,"sequence":7}','05a1846b429a830e6d73917f9790f72db19ae763489d075c6d33f1ef9a3726c8','68fe1e6cbfa4b0792776b1ec4c315517','a35957791ec9a35c12b0fc11075b5ed707121b57e57714f077bd8c242f5d0785');
INSERT INTO "ledger" VALUES(5,16,1,'2026-12-21T13:38:48.836132Z','trials-unit','trials-unit','planned-look','{"advice":"futility","alpha_spent":0.023543869868728657,"boundary":1.932183566158592,"conditional_power":2.2596656096771774e-8,"look":1,"m0":3,"m1":4,"n0":3,"n1":4,"s0":3,"s1":2,"size":20,"statistic":-1.4491376746189437,"through":15}','a35957791ec9a35c12b0fc11075b5ed707121b57e57714f077bd8c242f5d0785','9ceb9f158454df93e421688d2384766c','6169052c5c69b3b00a8b427d277d55dd5afc1270853e04b614dedd5dae7ad136');
INSERT INTO "ledger" VALUES(5,17,1,'2026-12-21T13:38:48.836132Z','trials-unit','trials-unit','look','{"reason":null,"what":"planned"}','6169052c5c69b3b00a8b427d277d55dd5afc1270853e04b614dedd5dae7ad136','c115066447a9a4d44cec180fe677bf85','3ff0e2c1effcd6730f080f5793f7397b8dd9fb31687e779e2eaee047bdfeef35');
INSERT INTO "ledger" VALUES(5,18,1,'2026-12-21T13:38:48.840481Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.10088994215821989,"kit":null,"m0":3,"m1":4,"n0":3,"n1":4,"p0":1.0,"p1":0.5,"patient":"P8","probability":0.25,"reason":null,"s0":3,"s1":2,"sequence":8,"site":"LON","target":0.5}','3ff0e2c1effcd6730f080f5793f7397b8dd9fb31687e779e2eaee047bdfeef35','ec974e0394fb5751adede041391277c3','8682a16c54f95a618bb3e44cf042c3a071caf5c381c9eab4a80c05d8a030717a');
INSERT INTO "ledger" VALUES(5,19,1,'2026-12-21T13:38:48.844221Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P8","reason":null,"sequence":8}','8682a16c54f95a618bb3e44cf042c3a071caf5c381c9eab4a80c05d8a030717a','a38215dae36be618b82ee046d89050bf','1e28a5ff47f3b2d6c2c859ae3c0d70a1852e52c5d92c848c9a095c0bb2823c58');
INSERT INTO "ledger" VALUES(5,20,1,'2026-12-21T13:38:48.847182Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.0009559067858352366,"kit":null,"m0":3,"m1":5,"n0":3,"n1":5,"p0":1.0,"p1":0.6,"patient":"P9","probability":0.25,"reason":null,"s0":3,"s1":3,"sequence":9,"site":"MAN","target":0.5}','1e28a5ff47f3b2d6c2c859ae3c0d70a1852e52c5d92c848c9a095c0bb2823c58','203507ffffd0c3eefd132ef34f5f3b50','5d3351aaae455a918aaaaf8af25f722ce1340141867ccd791bc92b02f5c934ec');
INSERT INTO "ledger" VALUES(5,21,1,'2026-12-21T13:38:48.850983Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P9","reason":null,"sequence":9}','5d3351aaae455a918aaaaf8af25f722ce1340141867ccd791bc92b02f5c934ec','a4467d2ddef9a898cebb9ad93757db22','bdf2c59d5bf5692c2644efdc32cc542e57909e24291de52141c4b39c1cfdb8e3');
INSERT INTO "ledger" VALUES(5,22,1,'2026-12-21T13:38:48.853645Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.4033383546106496,"kit":null,"m0":3,"m1":6,"n0":3,"n1":6,"p0":1.0,"p1":0.5,"patient":"P10","probability":0.25,"reason":null,"s0":3,"s1":3,"sequence":10,"site":"LON","target":0.5}','bdf2c59d5bf5692c2644efdc32cc542e57909e24291de52141c4b39c1cfdb8e3','4ac6478d327cf2e5d745c03ec672ddc6','3ea9cda42d65848b812d0e501356e5b16445f902cf2b691ffadf401d7666140f');
INSERT INTO "ledger" VALUES(5,23,1,'2026-12-21T13:38:48.856810Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P10","reason":null,"sequence":10}','3ea9cda42d65848b812d0e501356e5b16445f902cf2b691ffadf401d7666140f','5ce2b4c4dfe4d9c015c9ef7d824d786f','1194b01598dca37494e040aad5cfc1a57858a51d44da9fec3fede9812f931632');
INSERT INTO "ledger" VALUES(5,24,1,'2026-12-21T13:38:48.859413Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.15848549204424955,"kit":null,"m0":4,"m1":6,"n0":4,"n1":6,"p0":1.0,"p1":0.5,"patient":"P11","probability":0.25,"reason":null,"s0":4,"s1":3,"sequence":11,"site":"MAN","target":0.5}','1194b01598dca37494e040aad5cfc1a57858a51d44da9fec3fede9812f931632','81705c2229520159bfa87fdd864d7f3d','3b65349c4a64fc54fe67a7fd397ca42f1b2bcb2262deb6d8e0d5136a344ce49d');
INSERT INTO "ledger" VALUES(5,25,1,'2026-12-21T13:38:48.862664Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P11","reason":null,"sequence":11}','3b65349c4a64fc54fe67a7fd397ca42f1b2bcb2262deb6d8e0d5136a344ce49d','d87448f96328f6497cc49b7a6b7ccbbc','7651f037fae8aabc9403f9de1038dccc2ba3961caeee873ca76f99410382490d');
INSERT INTO "ledger" VALUES(5,26,1,'2026-12-21T13:38:48.865590Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7113361172330508,"kit":null,"m0":4,"m1":7,"n0":4,"n1":7,"p0":1.0,"p1":0.5714285714285714,"patient":"P12","probability":0.25,"reason":null,"s0":4,"s1":4,"sequence":12,"site":"LON","target":0.5}','7651f037fae8aabc9403f9de1038dccc2ba3961caeee873ca76f99410382490d','07da0994bd6992804f0c38b1e7ef19b7','0169dafc513096e5c63ed24dea73c850afb7739e15ad10f753efe6f3f092079b');
INSERT INTO "ledger" VALUES(5,27,1,'2026-12-21T13:38:48.868975Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P12","reason":null,"sequence":12}','0169dafc513096e5c63ed24dea73c850afb7739e15ad10f753efe6f3f092079b','b6c11e406292b980480c1549cbba8e2d','ffe74db2f49bb9fc5a86ebcd8447db6e12ee5adadc2ba1c17d5b5903e7702713');
INSERT INTO "ledger" VALUES(5,28,1,'2026-12-21T13:38:48.872287Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.11208874968342164,"kit":null,"m0":5,"m1":7,"n0":5,"n1":7,"p0":0.8,"p1":0.5714285714285714,"patient":"P13","probability":0.1751919028056561,"reason":null,"s0":4,"s1":4,"sequence":13,"site":"MAN","target":0.3503838056113122}','ffe74db2f49bb9fc5a86ebcd8447db6e12ee5adadc2ba1c17d5b5903e7702713','69849fb403e973b6c040e67aae2fc140','9f6c64cf5b555608d58f6a00e3e056b96278704d589d98f10b39a491ebfeb1f6');
INSERT INTO "ledger" VALUES(5,29,1,'2026-12-21T13:38:48.875621Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P13","reason":null,"sequence":13}','9f6c64cf5b555608d58f6a00e3e056b96278704d589d98f10b39a491ebfeb1f6','7b7030f5e084b88669d47c965ccfc49e','66488729a0e2bd69bb50585be185b11e50eda53506cec6f1f41b18bcc58e0404');
INSERT INTO "ledger" VALUES(5,30,1,'2026-12-21T13:38:48.878425Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.18973578767267607,"kit":null,"m0":5,"m1":8,"n0":5,"n1":8,"p0":0.8,"p1":0.625,"patient":"P14","probability":0.186776693700784,"reason":null,"s0":4,"s1":5,"sequence":14,"site":"LON","target":0.373553387401568}','66488729a0e2bd69bb50585be185b11e50eda53506cec6f1f41b18bcc58e0404','e891f46c143ef4b4d39e773aa81157b3','f224f1888ffe90b81ca905c61e59729a47b9909723f8fbbc7393c8f8c6efa3e2');
INSERT INTO "ledger" VALUES(5,31,1,'2026-12-21T13:38:48.881810Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P14","reason":null,"sequence":14}','f224f1888ffe90b81ca905c61e59729a47b9909723f8fbbc7393c8f8c6efa3e2','0119c613bd813013c4f595331aa9e104','367b2cdf2ca1d9a1ebd4ef9008318518152b9b781ee4d1568406cd29f5193bc5');
INSERT INTO "ledger" VALUES(5,32,1,'2026-12-21T13:38:48.894498Z','trials-unit','trials-unit','planned-look','{"advice":"futility","alpha_spent":0.039486402178881566,"boundary":2.3664319132398464,"conditional_power":2.637565523840555e-8,"look":2,"m0":6,"m1":8,"n0":6,"n1":8,"s0":5,"s1":5,"size":20,"statistic":-0.8539125638299666,"through":31}','367b2cdf2ca1d9a1ebd4ef9008318518152b9b781ee4d1568406cd29f5193bc5','1fa57d17feaa68592c1f6da38df6c532','5eb90b51dcdf6bf26b17af6fb234ac58db54056167857c1084e60d24fdfa3cdd');
INSERT INTO "ledger" VALUES(5,33,1,'2026-12-21T13:38:48.894498Z','trials-unit','trials-unit','look','{"reason":null,"what":"planned"}','5eb90b51dcdf6bf26b17af6fb234ac58db54056167857c1084e60d24fdfa3cdd','dea40b9691b06143cb2765ccd23b6590','a75915b36968a9c9a766217b387f147922896d197d9e645052893cf73ab85db9');
INSERT INTO "ledger" VALUES(5,34,1,'2026-12-21T13:38:48.897536Z','trials-unit','trials-unit','stop','{"look":2,"reason":"Futility"}','a75915b36968a9c9a766217b387f147922896d197d9e645052893cf73ab85db9','2c677c6b0d9d2d296e5353d6a6e0e5bc','511fdcf0844e543173971cad0cb2b988d7dc4ce53f3132d29edb0c086683e022');
INSERT INTO "ledger" VALUES(1,40,1,'2026-12-21T13:38:49.012152Z','trials-unit','trials-unit','restore','{"backup_ends":"2026-12-21T13:38:48.055840Z","file":"first.db","reason":"New disk"}','4bf89cba89837bfeb330619f8323f73b36402ec96a16b6820a28a55f5ac9aa1c','eab1b65cebee1648a2e3d372378c8614','2ce82b570df9509cad6578320f22f534d638f2ff0092807c9cb54786af5c023b');
INSERT INTO "ledger" VALUES(2,41,1,'2026-12-21T13:38:49.013896Z','trials-unit','trials-unit','restore','{"backup_ends":"2026-12-21T13:38:48.526185Z","file":"first.db","reason":"New disk"}','cd5e097fec1f4148058c304d655ac0c57b2cad01acdd89a352e910152a998116','3927553a17d63e7e4b47fd1e0caaf66b','1a24be15077be897a7f53946e1ae82fa6ebe5d397bd558de7c33bd824270a768');
INSERT INTO "ledger" VALUES(3,32,1,'2026-12-21T13:38:49.014688Z','trials-unit','trials-unit','restore','{"backup_ends":"2026-12-21T13:38:48.663667Z","file":"first.db","reason":"New disk"}','5f47703a3cac10b27453f87921e1139578ed57654d9a6d7b5fa1e45bd1e72318','dda8ff1a3d8a024ec616e609ba1ac1a5','c70c6153736626f18ceba0b39b50546e7e4108adeaea8e36efc6d9416d993a65');
INSERT INTO "ledger" VALUES(4,22,1,'2026-12-21T13:38:49.015262Z','trials-unit','trials-unit','restore','{"backup_ends":"2026-12-21T13:38:48.753368Z","file":"first.db","reason":"New disk"}','dbbb1b25b6fa81bb08e06f5efabc2977143a75a8743e481d43663220ef59194c','374d258756f4260db308e2dee48daa43','7a303a9e648b2236471d6031e7a38665305e3baabf0ce9406d6e6b9b2c745bb8');
INSERT INTO "ledger" VALUES(5,35,1,'2026-12-21T13:38:49.015821Z','trials-unit','trials-unit','restore','{"backup_ends":"2026-12-21T13:38:48.897536Z","file":"first.db","reason":"New disk"}','511fdcf0844e543173971cad0cb2b988d7dc4ce53f3132d29edb0c086683e022','50559166d76bda3ffbdc816b78b02e55','6bbef4b1b619f0897ced70d615666c9f91eb747abed6d770c6309fd2b7ed3486');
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
INSERT INTO "patients" VALUES(1,1,'P1','p1','2026-12-21T13:38:47.440948Z','control',12,35,0.5,0.5,0,'MAN','failure','2026-12-21T13:38:47.515031Z',NULL,NULL,'K175-8110',NULL);
INSERT INTO "patients" VALUES(1,2,'P2','p2','2026-12-21T13:38:47.451745Z','control',14,15,0.5,6.66666666666666629659e-01,0,'LON','success','2026-12-21T13:38:47.455222Z','Moved',NULL,'K162-6938',NULL);
INSERT INTO "patients" VALUES(1,3,'P3','p3','2026-12-21T13:38:47.458117Z','treatment',16,17,0.5,1.0,0,'MAN','failure','2026-12-21T13:38:47.462453Z',NULL,'Too young','K560-0366',NULL);
INSERT INTO "patients" VALUES(1,4,'P4','p4','2026-12-21T13:38:47.465536Z','treatment',18,19,0.5,1.0,0,'LON','success','2026-12-21T13:38:47.469246Z',NULL,NULL,'K147-6805',NULL);
INSERT INTO "patients" VALUES(1,5,'P5','p5','2026-12-21T13:38:47.472687Z','control',20,21,0.5,0.5,0,'MAN','success','2026-12-21T13:38:47.477325Z',NULL,NULL,'K284-9203',NULL);
INSERT INTO "patients" VALUES(1,6,'P6','p6','2026-12-21T13:38:47.480128Z','treatment',22,23,0.5,0.75,0,'LON','failure','2026-12-21T13:38:47.483788Z',NULL,NULL,'K059-5039',NULL);
INSERT INTO "patients" VALUES(1,7,'P7','p7','2026-12-21T13:38:47.486272Z','treatment',24,25,0.5,0.5,0,'MAN','success','2026-12-21T13:38:47.489852Z',NULL,NULL,'K981-5521',NULL);
INSERT INTO "patients" VALUES(1,8,'P8','p8','2026-12-21T13:38:47.492922Z','treatment',26,27,0.5,0.25,0,'LON','success','2026-12-21T13:38:47.496838Z',NULL,NULL,'K661-6905',NULL);
INSERT INTO "patients" VALUES(1,9,'P9','p9','2026-12-21T13:38:47.506063Z','control',30,34,0.5,0.25,1,'LON','success','2026-12-21T13:38:47.515031Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,1,'P1','p1','2026-12-21T13:38:48.075733Z','control',2,3,0.5,0.5,0,'MAN','success','2026-12-21T13:38:48.082302Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,2,'P2','p2','2026-12-21T13:38:48.086039Z','control',4,5,0.5,6.66666666666666629659e-01,0,'LON','success','2026-12-21T13:38:48.088466Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,3,'P3','p3','2026-12-21T13:38:48.090469Z','treatment',6,7,0.5,1.0,0,'MAN','failure','2026-12-21T13:38:48.093767Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,4,'P4','p4','2026-12-21T13:38:48.097208Z','treatment',8,9,0.5,1.0,0,'LON','success','2026-12-21T13:38:48.100566Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,5,'P5','p5','2026-12-21T13:38:48.103387Z','control',10,11,0.5,0.5,0,'MAN','success','2026-12-21T13:38:48.106596Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,6,'P6','p6','2026-12-21T13:38:48.109397Z','treatment',12,13,0.5,0.75,0,'LON','failure','2026-12-21T13:38:48.112306Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,7,'P7','p7','2026-12-21T13:38:48.114993Z','treatment',14,15,0.5,0.5,0,'MAN','success','2026-12-21T13:38:48.118155Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,8,'P8','p8','2026-12-21T13:38:48.120634Z','treatment',16,17,0.5,0.25,0,'LON','success','2026-12-21T13:38:48.123511Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,9,'P9','p9','2026-12-21T13:38:48.125967Z','treatment',18,19,0.5,0.25,0,'MAN','failure','2026-12-21T13:38:48.128796Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,10,'P10','p10','2026-12-21T13:38:48.131090Z','control',20,21,0.5,0.25,0,'LON','success','2026-12-21T13:38:48.134046Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,11,'P11','p11','2026-12-21T13:38:48.136261Z','treatment',22,23,0.5,0.25,0,'MAN','success','2026-12-21T13:38:48.138739Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,12,'P12','p12','2026-12-21T13:38:48.140923Z','control',24,25,0.5,0.25,0,'LON','failure','2026-12-21T13:38:48.143542Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,13,'P13','p13','2026-12-21T13:38:48.146302Z','treatment',26,27,3.50383805611312215688e-01,1.75191902805656107844e-01,0,'MAN','success','2026-12-21T13:38:48.148804Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,14,'P14','p14','2026-12-21T13:38:48.151192Z','control',28,29,0.373553387401568,0.186776693700784,0,'LON','success','2026-12-21T13:38:48.154196Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,15,'P15','p15','2026-12-21T13:38:48.156777Z','control',30,37,3.34168896888633715214e-01,1.67084448444316857607e-01,0,NULL,'failure','2026-12-21T13:38:48.515581Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(3,1,'P3','p3','2026-12-21T13:38:48.568270Z','control',6,7,0.5,0.5,0,'MAN','success','2026-12-21T13:38:48.575816Z',NULL,NULL,'K877-4350',NULL);
INSERT INTO "patients" VALUES(3,2,'P2','p2','2026-12-21T13:38:48.579491Z','control',8,9,0.5,6.66666666666666629659e-01,0,'LON','success','2026-12-21T13:38:48.582597Z',NULL,NULL,'K257-8975',NULL);
INSERT INTO "patients" VALUES(3,3,'P1','p1','2026-12-21T13:38:48.584751Z','treatment',10,11,0.5,1.0,0,'MAN','failure','2026-12-21T13:38:48.588541Z',NULL,NULL,'K463-3392',NULL);
INSERT INTO "patients" VALUES(3,4,'P4','p4','2026-12-21T13:38:48.591375Z','treatment',12,13,0.5,1.0,0,'LON','success','2026-12-21T13:38:48.594791Z',NULL,NULL,'K096-0541',NULL);
INSERT INTO "patients" VALUES(3,5,'P5','p5','2026-12-21T13:38:48.597554Z','control',14,28,0.5,0.5,0,'LON','missing','2026-12-21T13:38:48.651605Z',NULL,NULL,'K542-1795',NULL);
INSERT INTO "patients" VALUES(4,1,'P0','p0','2026-12-21T13:38:48.679565Z','control',2,3,0.5,0.5,0,'LON','failure','2026-12-21T13:38:48.690619Z',NULL,NULL,NULL,'{"severity":"mild"}');
INSERT INTO "patients" VALUES(4,2,'P1','p1','2026-12-21T13:38:48.695065Z','control',4,5,0.5,0.75,0,'MAN','success','2026-12-21T13:38:48.699532Z',NULL,NULL,NULL,'{"severity":"mild"}');
INSERT INTO "patients" VALUES(4,3,'P2','p2','2026-12-21T13:38:48.702320Z','treatment',6,7,0.5,0.75,0,'MAN','success','2026-12-21T13:38:48.707212Z',NULL,NULL,NULL,'{"severity":"mild"}');
INSERT INTO "patients" VALUES(4,4,'P3','p3','2026-12-21T13:38:48.710506Z','treatment',8,9,0.5,0.75,0,'LON','failure','2026-12-21T13:38:48.713724Z',NULL,NULL,NULL,'{"severity":"severe"}');
INSERT INTO "patients" VALUES(4,5,'P4','p4','2026-12-21T13:38:48.716864Z','control',10,11,0.5,0.5,0,'MAN','success','2026-12-21T13:38:48.720918Z',NULL,NULL,NULL,'{"severity":"mild"}');
INSERT INTO "patients" VALUES(4,6,'P5','p5','2026-12-21T13:38:48.723648Z','treatment',12,13,0.5,0.75,0,'MAN','success','2026-12-21T13:38:48.727132Z',NULL,NULL,NULL,'{"severity":"severe"}');
INSERT INTO "patients" VALUES(4,7,'P6','p6','2026-12-21T13:38:48.730157Z','treatment',14,15,0.5,0.75,0,'LON','failure','2026-12-21T13:38:48.734024Z',NULL,NULL,NULL,'{"severity":"mild"}');
INSERT INTO "patients" VALUES(4,8,'P7','p7','2026-12-21T13:38:48.736797Z','treatment',16,17,0.5,0.25,0,'MAN','success','2026-12-21T13:38:48.740722Z',NULL,NULL,NULL,'{"severity":"severe"}');
INSERT INTO "patients" VALUES(4,9,'P8','p8','2026-12-21T13:38:48.743375Z','treatment',18,19,4.94428514826561082973e-01,2.47214257413280541486e-01,0,'MAN','success','2026-12-21T13:38:48.746992Z',NULL,NULL,NULL,'{"severity":"mild"}');
INSERT INTO "patients" VALUES(4,10,'M1','m1','2026-12-21T13:38:48.749644Z','control',20,NULL,4.94428514826561082973e-01,2.47214257413280541486e-01,1,'LON',NULL,NULL,NULL,NULL,NULL,'{"severity":"mild"}');
INSERT INTO "patients" VALUES(5,1,'P1','p1','2026-12-21T13:38:48.769542Z','control',2,3,0.5,0.5,0,'MAN','success','2026-12-21T13:38:48.778175Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(5,2,'P2','p2','2026-12-21T13:38:48.782993Z','control',4,5,0.5,6.66666666666666629659e-01,0,'LON','success','2026-12-21T13:38:48.786329Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(5,3,'P3','p3','2026-12-21T13:38:48.789488Z','treatment',6,7,0.5,1.0,0,'MAN','failure','2026-12-21T13:38:48.793067Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(5,4,'P4','p4','2026-12-21T13:38:48.796377Z','treatment',8,9,0.5,1.0,0,'LON','success','2026-12-21T13:38:48.799936Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(5,5,'P5','p5','2026-12-21T13:38:48.803365Z','control',10,11,0.5,0.5,0,'MAN','success','2026-12-21T13:38:48.806992Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(5,6,'P6','p6','2026-12-21T13:38:48.809688Z','treatment',12,13,0.5,0.75,0,'LON','failure','2026-12-21T13:38:48.813028Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(5,7,'P7','p7','2026-12-21T13:38:48.816345Z','treatment',14,15,0.5,0.5,0,'MAN','success','2026-12-21T13:38:48.822295Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(5,8,'P8','p8','2026-12-21T13:38:48.840481Z','treatment',18,19,0.5,0.25,0,'LON','success','2026-12-21T13:38:48.844221Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(5,9,'P9','p9','2026-12-21T13:38:48.847182Z','treatment',20,21,0.5,0.25,0,'MAN','failure','2026-12-21T13:38:48.850983Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(5,10,'P10','p10','2026-12-21T13:38:48.853645Z','control',22,23,0.5,0.25,0,'LON','success','2026-12-21T13:38:48.856810Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(5,11,'P11','p11','2026-12-21T13:38:48.859413Z','treatment',24,25,0.5,0.25,0,'MAN','success','2026-12-21T13:38:48.862664Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(5,12,'P12','p12','2026-12-21T13:38:48.865590Z','control',26,27,0.5,0.25,0,'LON','failure','2026-12-21T13:38:48.868975Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(5,13,'P13','p13','2026-12-21T13:38:48.872287Z','treatment',28,29,3.50383805611312215688e-01,1.75191902805656107844e-01,0,'MAN','success','2026-12-21T13:38:48.875621Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(5,14,'P14','p14','2026-12-21T13:38:48.878425Z','control',30,31,0.373553387401568,0.186776693700784,0,'LON','success','2026-12-21T13:38:48.881810Z',NULL,NULL,NULL,NULL);
CREATE TABLE seals (
	trial_id INTEGER NOT NULL, 
	name TEXT NOT NULL, 
	digest TEXT NOT NULL, 
	PRIMARY KEY (trial_id, name), 
	FOREIGN KEY(trial_id) REFERENCES trials (id)
);
INSERT INTO "seals" VALUES(1,'trial','474fb4f3ce7f87d5');
INSERT INTO "seals" VALUES(1,'end','40 2ce82b570df9509cad6578320f22f534d638f2ff0092807c9cb54786af5c023b 3b22ef35ea1f8915');
INSERT INTO "seals" VALUES(1,'sites:lon','f5cc80dee874643d');
INSERT INTO "seals" VALUES(1,'all sites','3d879cb7d8c3e495');
INSERT INTO "seals" VALUES(1,'shipments:3','50d5fc1e46c43489');
INSERT INTO "seals" VALUES(1,'all shipments','c38bc96a45257fbe');
INSERT INTO "seals" VALUES(1,'kits:K108-6307','e26f61fef8d9cf21');
INSERT INTO "seals" VALUES(1,'kits:K128-4628','159d81d50e59aeb1');
INSERT INTO "seals" VALUES(1,'kits:K162-6938','c641f9dd97c7fd72');
INSERT INTO "seals" VALUES(1,'kits:K331-5940','bde5f901594c57d2');
INSERT INTO "seals" VALUES(1,'kits:K464-3661','15a080069a39c564');
INSERT INTO "seals" VALUES(1,'kits:K471-5408','299c6c1a02ca387e');
INSERT INTO "seals" VALUES(1,'kits:K556-4847','c27aacdb69207ef7');
INSERT INTO "seals" VALUES(1,'kits:K596-6620','0e6b427e32562ca4');
INSERT INTO "seals" VALUES(1,'kits:K666-9934','e69d08442c192aa6');
INSERT INTO "seals" VALUES(1,'kits:K902-5860','c9cbc989a3d4dd95');
INSERT INTO "seals" VALUES(1,'kits:K914-8617','1e37ce6ae9c96155');
INSERT INTO "seals" VALUES(1,'kits:K975-3429','3fd1f3fe00f0a7bc');
INSERT INTO "seals" VALUES(1,'kits:K059-5039','6e9e4f8075a8e991');
INSERT INTO "seals" VALUES(1,'kits:K059-5510','a538e8876ba43b8f');
INSERT INTO "seals" VALUES(1,'kits:K147-6805','ea317c98ca5f2240');
INSERT INTO "seals" VALUES(1,'kits:K221-7309','3e2dda5ad57b24de');
INSERT INTO "seals" VALUES(1,'kits:K465-3741','6fb7e609156c93ed');
INSERT INTO "seals" VALUES(1,'kits:K506-2659','66d1fdfd679eb0c1');
INSERT INTO "seals" VALUES(1,'kits:K661-6905','fdb5f717b7288360');
INSERT INTO "seals" VALUES(1,'kits:K767-3629','9be7bcef6b87d1b1');
INSERT INTO "seals" VALUES(1,'kits:K768-6050','f37f0b0c35ae6faf');
INSERT INTO "seals" VALUES(1,'kits:K795-5238','a479c76acf10ad28');
INSERT INTO "seals" VALUES(1,'kits:K872-8398','178911ff86a22003');
INSERT INTO "seals" VALUES(1,'kits:K908-4826','238fc05ae8289957');
INSERT INTO "seals" VALUES(1,'packed:3','3df58be2cef591dd');
INSERT INTO "seals" VALUES(1,'shelf:LON:treatment','29d4d313e0fb940c');
INSERT INTO "seals" VALUES(1,'shelved from:LON','6839af23b39e2293');
INSERT INTO "seals" VALUES(1,'shelf:LON:control','96f321ed202e87c4');
INSERT INTO "seals" VALUES(1,'sites:man','53ec2650b084c513');
INSERT INTO "seals" VALUES(1,'shipments:6','7a614d4ee09e3716');
INSERT INTO "seals" VALUES(1,'kits:K027-9385','fea9ad1d00c33828');
INSERT INTO "seals" VALUES(1,'kits:K175-8110','091ba18dba7ecbdb');
INSERT INTO "seals" VALUES(1,'kits:K249-5492','f6d8051a68e1c293');
INSERT INTO "seals" VALUES(1,'kits:K275-7393','cc9dcb84f665ea9e');
INSERT INTO "seals" VALUES(1,'kits:K284-9203','5e68e71c89e7f3b1');
INSERT INTO "seals" VALUES(1,'kits:K296-8203','682bfd7b098b2fc6');
INSERT INTO "seals" VALUES(1,'kits:K457-9727','40cd714558d68ad0');
INSERT INTO "seals" VALUES(1,'kits:K594-7792','290490d9bf3de4ad');
INSERT INTO "seals" VALUES(1,'kits:K771-1160','0cce567fd7fa16fd');
INSERT INTO "seals" VALUES(1,'kits:K827-7595','cbfee2dcca8ac824');
INSERT INTO "seals" VALUES(1,'kits:K832-6489','f93959e8ab44ace0');
INSERT INTO "seals" VALUES(1,'kits:K928-1102','6bc7b032b516e9d1');
INSERT INTO "seals" VALUES(1,'kits:K182-4837','c41640486c3d3eae');
INSERT INTO "seals" VALUES(1,'kits:K322-2515','91de9dbeacf48c41');
INSERT INTO "seals" VALUES(1,'kits:K349-6448','6a61a3df13a6a893');
INSERT INTO "seals" VALUES(1,'kits:K394-0437','3805bf886c35da7e');
INSERT INTO "seals" VALUES(1,'kits:K483-5914','9d9010c7e8005313');
INSERT INTO "seals" VALUES(1,'kits:K536-8027','e2ba2016af52e4db');
INSERT INTO "seals" VALUES(1,'kits:K558-1568','aa9dd55215625d8f');
INSERT INTO "seals" VALUES(1,'kits:K560-0366','cfc300fbe383d3d7');
INSERT INTO "seals" VALUES(1,'kits:K608-3754','df343ca7e480c27e');
INSERT INTO "seals" VALUES(1,'kits:K623-5842','155d9c521296f5f2');
INSERT INTO "seals" VALUES(1,'kits:K931-2086','e9bf0fc342adeaf4');
INSERT INTO "seals" VALUES(1,'kits:K981-5521','c82965d56683cc88');
INSERT INTO "seals" VALUES(1,'packed:6','af5a17dae0147d49');
INSERT INTO "seals" VALUES(1,'shelf:MAN:control','db74cb6d8a2dd2a5');
INSERT INTO "seals" VALUES(1,'shelved from:MAN','2219056296b0dd66');
INSERT INTO "seals" VALUES(1,'shelf:MAN:treatment','7fc84806699bb1a0');
INSERT INTO "seals" VALUES(1,'accounts:9','cba782f7d7c5e7cd');
INSERT INTO "seals" VALUES(1,'all accounts','a9a17ccd08a8c859');
INSERT INTO "seals" VALUES(1,'active:lon-nurse','3313f6bed2a2211a');
INSERT INTO "seals" VALUES(1,'accounts:10','0f8903f9c0530565');
INSERT INTO "seals" VALUES(1,'patients:1','e1b290df841719d4');
INSERT INTO "seals" VALUES(1,'id:p1','d904f97e24baef89');
INSERT INTO "seals" VALUES(1,'patients:2','ba7aba17b3c22fa8');
INSERT INTO "seals" VALUES(1,'id:p2','0cfb45293c7cd738');
INSERT INTO "seals" VALUES(1,'patients:3','8e28dd769c377658');
INSERT INTO "seals" VALUES(1,'id:p3','02f2c231361b6e3b');
INSERT INTO "seals" VALUES(1,'patients:4','9b6fb976aad1f305');
INSERT INTO "seals" VALUES(1,'id:p4','d0f77d8fb46939fb');
INSERT INTO "seals" VALUES(1,'patients:5','7493f309103ac6eb');
INSERT INTO "seals" VALUES(1,'id:p5','899ba31dfb7cb3f6');
INSERT INTO "seals" VALUES(1,'patients:6','035b48fefde4a0af');
INSERT INTO "seals" VALUES(1,'id:p6','1c79a3d5f3a9a4a6');
INSERT INTO "seals" VALUES(1,'patients:7','2d1eef11be8d1855');
INSERT INTO "seals" VALUES(1,'id:p7','2fd45850d21b1198');
INSERT INTO "seals" VALUES(1,'patients:8','e372197457fba7f6');
INSERT INTO "seals" VALUES(1,'id:p8','098249da76109dc1');
INSERT INTO "seals" VALUES(1,'patients:9','88a35a5aca987c0a');
INSERT INTO "seals" VALUES(1,'id:p9','3313f6bed2a2211a');
INSERT INTO "seals" VALUES(2,'trial','f7b8fc2553bded77');
INSERT INTO "seals" VALUES(2,'end','41 1a24be15077be897a7f53946e1ae82fa6ebe5d397bd558de7c33bd824270a768 57b387cc41b6e4b9');
INSERT INTO "seals" VALUES(2,'patients:1','9f6afe1b9a57c97c');
INSERT INTO "seals" VALUES(2,'id:p1','d904f97e24baef89');
INSERT INTO "seals" VALUES(2,'patients:2','fc353b6a2b1daebd');
INSERT INTO "seals" VALUES(2,'id:p2','0cfb45293c7cd738');
INSERT INTO "seals" VALUES(2,'patients:3','26f3b9b3f2f0875f');
INSERT INTO "seals" VALUES(2,'id:p3','02f2c231361b6e3b');
INSERT INTO "seals" VALUES(2,'patients:4','63a0c79e5b045567');
INSERT INTO "seals" VALUES(2,'id:p4','d0f77d8fb46939fb');
INSERT INTO "seals" VALUES(2,'patients:5','6406c63083494a6e');
INSERT INTO "seals" VALUES(2,'id:p5','899ba31dfb7cb3f6');
INSERT INTO "seals" VALUES(2,'patients:6','84d4f60fce5b3053');
INSERT INTO "seals" VALUES(2,'id:p6','1c79a3d5f3a9a4a6');
INSERT INTO "seals" VALUES(2,'patients:7','d2bf8fd1340325cc');
INSERT INTO "seals" VALUES(2,'id:p7','2fd45850d21b1198');
INSERT INTO "seals" VALUES(2,'patients:8','3e39636430244a88');
INSERT INTO "seals" VALUES(2,'id:p8','098249da76109dc1');
INSERT INTO "seals" VALUES(2,'patients:9','d3a7d2eedeb82bc7');
INSERT INTO "seals" VALUES(2,'id:p9','3313f6bed2a2211a');
INSERT INTO "seals" VALUES(2,'patients:10','b414c93f3a8ba89d');
INSERT INTO "seals" VALUES(2,'id:p10','3b39d3f2d0b00db7');
INSERT INTO "seals" VALUES(2,'patients:11','6b6127ccddacb8fe');
INSERT INTO "seals" VALUES(2,'id:p11','54d72f46facbf118');
INSERT INTO "seals" VALUES(2,'patients:12','312e5bc9402f4e19');
INSERT INTO "seals" VALUES(2,'id:p12','4b82ecd3a616120d');
INSERT INTO "seals" VALUES(2,'patients:13','2e361e6c8924e0d5');
INSERT INTO "seals" VALUES(2,'id:p13','ac9d72bfaa109a4e');
INSERT INTO "seals" VALUES(2,'patients:14','007a306f1210c904');
INSERT INTO "seals" VALUES(2,'id:p14','82d57bb235936343');
INSERT INTO "seals" VALUES(2,'patients:15','7cdfa95ccacf2111');
INSERT INTO "seals" VALUES(2,'id:p15','4f11d17c11caa113');
INSERT INTO "seals" VALUES(3,'trial','98ce752b3076aa20');
INSERT INTO "seals" VALUES(3,'end','32 c70c6153736626f18ceba0b39b50546e7e4108adeaea8e36efc6d9416d993a65 6010dfd448cb2df7');
INSERT INTO "seals" VALUES(3,'sites:lon','f5cc80dee874643d');
INSERT INTO "seals" VALUES(3,'all sites','3d879cb7d8c3e495');
INSERT INTO "seals" VALUES(3,'shipments:3','0a03bdda40f175e8');
INSERT INTO "seals" VALUES(3,'all shipments','988713f77e8caf71');
INSERT INTO "seals" VALUES(3,'kits:K179-5138','f1f0e0db86602852');
INSERT INTO "seals" VALUES(3,'kits:K257-8975','c56634f993a02ec3');
INSERT INTO "seals" VALUES(3,'kits:K521-4775','f56e4e2844bc638c');
INSERT INTO "seals" VALUES(3,'kits:K542-1795','96b40cfe1c3772a2');
INSERT INTO "seals" VALUES(3,'kits:K577-5026','ae97044f286ba46e');
INSERT INTO "seals" VALUES(3,'kits:K817-6734','01a29e348d624860');
INSERT INTO "seals" VALUES(3,'kits:K903-1063','7abaa175c058a42e');
INSERT INTO "seals" VALUES(3,'kits:K911-7407','a82c69f16d6ec224');
INSERT INTO "seals" VALUES(3,'kits:K951-8326','622c265367104c78');
INSERT INTO "seals" VALUES(3,'kits:K078-1181','50d85542254bd1e1');
INSERT INTO "seals" VALUES(3,'kits:K096-0541','649d70fd3bafec9f');
INSERT INTO "seals" VALUES(3,'kits:K289-9557','83a6f3249d40aab9');
INSERT INTO "seals" VALUES(3,'kits:K347-7671','00cc421f8810e96d');
INSERT INTO "seals" VALUES(3,'kits:K392-8499','ab4857abf6b79b98');
INSERT INTO "seals" VALUES(3,'kits:K446-0522','eb9c777c118b85c9');
INSERT INTO "seals" VALUES(3,'kits:K599-0960','90541e7e764e64d9');
INSERT INTO "seals" VALUES(3,'kits:K674-1042','82096598ed5d9ca8');
INSERT INTO "seals" VALUES(3,'kits:K860-7675','387c9d9873e94312');
INSERT INTO "seals" VALUES(3,'packed:3','1be6f616197fe9ef');
INSERT INTO "seals" VALUES(3,'shelf:LON:control','8d79d41eb3195d9b');
INSERT INTO "seals" VALUES(3,'shelved from:LON','6f4f41a9ac2694ae');
INSERT INTO "seals" VALUES(3,'shelf:LON:treatment','d6460a5a966d9a9d');
INSERT INTO "seals" VALUES(3,'sites:man','53ec2650b084c513');
INSERT INTO "seals" VALUES(3,'shipments:5','74e3e95486b5c85c');
INSERT INTO "seals" VALUES(3,'kits:K095-0339','d82a6eb5f77eda2b');
INSERT INTO "seals" VALUES(3,'kits:K115-4894','83c914a302325624');
INSERT INTO "seals" VALUES(3,'kits:K122-3568','1e87bd0b803f1cf4');
INSERT INTO "seals" VALUES(3,'kits:K209-9119','0ad2e6ac79d68de7');
INSERT INTO "seals" VALUES(3,'kits:K279-5060','d32783c0c6652991');
INSERT INTO "seals" VALUES(3,'kits:K300-4087','7d6bf0fab62b7487');
INSERT INTO "seals" VALUES(3,'kits:K720-4419','59c2789e9d9ca47c');
INSERT INTO "seals" VALUES(3,'kits:K877-4350','5f00ef05eb1d9d49');
INSERT INTO "seals" VALUES(3,'kits:K929-7915','d1766475bc799406');
INSERT INTO "seals" VALUES(3,'kits:K001-2125','f712f7c05805d895');
INSERT INTO "seals" VALUES(3,'kits:K111-2215','f92326e4e691f3ae');
INSERT INTO "seals" VALUES(3,'kits:K352-9601','dc12a976f55b85dd');
INSERT INTO "seals" VALUES(3,'kits:K391-6184','004dc67250259f59');
INSERT INTO "seals" VALUES(3,'kits:K397-0058','0107a4c14dd90e31');
INSERT INTO "seals" VALUES(3,'kits:K463-3392','f3029c1a2130fd84');
INSERT INTO "seals" VALUES(3,'kits:K511-6109','25bde21fd76e9c0a');
INSERT INTO "seals" VALUES(3,'kits:K548-2600','3db8fced2789b929');
INSERT INTO "seals" VALUES(3,'kits:K761-8581','b3e473b789ca2672');
INSERT INTO "seals" VALUES(3,'packed:5','44d8db1b410ad6ec');
INSERT INTO "seals" VALUES(3,'shelf:MAN:control','8382f4dfe12605a9');
INSERT INTO "seals" VALUES(3,'shelved from:MAN','c6602f1b228ca5a9');
INSERT INTO "seals" VALUES(3,'shelf:MAN:treatment','171927aee9c4bdb1');
INSERT INTO "seals" VALUES(3,'patients:1','6130280a46bc0b4a');
INSERT INTO "seals" VALUES(3,'id:p1','02f2c231361b6e3b');
INSERT INTO "seals" VALUES(3,'patients:2','8c9aa78b0f6063d5');
INSERT INTO "seals" VALUES(3,'id:p2','0cfb45293c7cd738');
INSERT INTO "seals" VALUES(3,'patients:3','e4d59ea44eeb84a2');
INSERT INTO "seals" VALUES(3,'id:p3','d904f97e24baef89');
INSERT INTO "seals" VALUES(3,'patients:4','72b19c3f5bfac535');
INSERT INTO "seals" VALUES(3,'id:p4','d0f77d8fb46939fb');
INSERT INTO "seals" VALUES(3,'patients:5','c30d622ab685f63f');
INSERT INTO "seals" VALUES(3,'id:p5','899ba31dfb7cb3f6');
INSERT INTO "seals" VALUES(3,'shipments:16','135b0e8171e2bcf4');
INSERT INTO "seals" VALUES(3,'kits:K937-7903','ab22aa45909a0d0a');
INSERT INTO "seals" VALUES(3,'kits:K160-5775','0b8536fb15af92d0');
INSERT INTO "seals" VALUES(3,'packed:16','8b9dc4c270f4b709');
INSERT INTO "seals" VALUES(3,'accounts:22','52a23265a3e891f6');
INSERT INTO "seals" VALUES(3,'all accounts','f2c2bbf7eb7aecda');
INSERT INTO "seals" VALUES(3,'active:night','f2c2bbf7eb7aecda');
INSERT INTO "seals" VALUES(4,'trial','99735eedefe47bec');
INSERT INTO "seals" VALUES(4,'end','22 7a303a9e648b2236471d6031e7a38665305e3baabf0ce9406d6e6b9b2c745bb8 637b7d38a70bc29c');
INSERT INTO "seals" VALUES(4,'patients:1','1ed0a2ac61c8782c');
INSERT INTO "seals" VALUES(4,'id:p0','d904f97e24baef89');
INSERT INTO "seals" VALUES(4,'tallies:site=lon','8e374f3c27818114');
INSERT INTO "seals" VALUES(4,'tallies:severity=mild','5cfb53dd21c994a0');
INSERT INTO "seals" VALUES(4,'patients:2','ac36d803f4b394df');
INSERT INTO "seals" VALUES(4,'id:p1','0cfb45293c7cd738');
INSERT INTO "seals" VALUES(4,'tallies:site=man','173ec41b4088c18e');
INSERT INTO "seals" VALUES(4,'tallies:severity=severe','24cfb1f7b9c7c232');
INSERT INTO "seals" VALUES(4,'patients:3','8a48e5b0bcddcf4a');
INSERT INTO "seals" VALUES(4,'id:p2','02f2c231361b6e3b');
INSERT INTO "seals" VALUES(4,'patients:4','4fde04c1acc7d786');
INSERT INTO "seals" VALUES(4,'id:p3','d0f77d8fb46939fb');
INSERT INTO "seals" VALUES(4,'patients:5','0a4c7c4d064c691e');
INSERT INTO "seals" VALUES(4,'id:p4','899ba31dfb7cb3f6');
INSERT INTO "seals" VALUES(4,'patients:6','22a7b16177023660');
INSERT INTO "seals" VALUES(4,'id:p5','1c79a3d5f3a9a4a6');
INSERT INTO "seals" VALUES(4,'patients:7','524f6aac7b9d178a');
INSERT INTO "seals" VALUES(4,'id:p6','2fd45850d21b1198');
INSERT INTO "seals" VALUES(4,'patients:8','148b64471cef22f9');
INSERT INTO "seals" VALUES(4,'id:p7','098249da76109dc1');
INSERT INTO "seals" VALUES(4,'patients:9','663a7ec0969fcd30');
INSERT INTO "seals" VALUES(4,'id:p8','3313f6bed2a2211a');
INSERT INTO "seals" VALUES(4,'patients:10','04ab52f189bfcb27');
INSERT INTO "seals" VALUES(4,'id:m1','3b39d3f2d0b00db7');
INSERT INTO "seals" VALUES(5,'trial','004904305942bd1e');
INSERT INTO "seals" VALUES(5,'end','35 6bbef4b1b619f0897ced70d615666c9f91eb747abed6d770c6309fd2b7ed3486 91b453c45a5f484e');
INSERT INTO "seals" VALUES(5,'patients:1','c9ec1da4fde07cd1');
INSERT INTO "seals" VALUES(5,'id:p1','d904f97e24baef89');
INSERT INTO "seals" VALUES(5,'patients:2','dd6cb34369ae3ea0');
INSERT INTO "seals" VALUES(5,'id:p2','0cfb45293c7cd738');
INSERT INTO "seals" VALUES(5,'patients:3','ae2efa618327f314');
INSERT INTO "seals" VALUES(5,'id:p3','02f2c231361b6e3b');
INSERT INTO "seals" VALUES(5,'patients:4','40c1fd629df44015');
INSERT INTO "seals" VALUES(5,'id:p4','d0f77d8fb46939fb');
INSERT INTO "seals" VALUES(5,'patients:5','179ff26c043a6491');
INSERT INTO "seals" VALUES(5,'id:p5','899ba31dfb7cb3f6');
INSERT INTO "seals" VALUES(5,'patients:6','c8898676033d84e1');
INSERT INTO "seals" VALUES(5,'id:p6','1c79a3d5f3a9a4a6');
INSERT INTO "seals" VALUES(5,'patients:7','dc5dfcc4291a3ad5');
INSERT INTO "seals" VALUES(5,'id:p7','2fd45850d21b1198');
INSERT INTO "seals" VALUES(5,'patients:8','0750cf1dae55ca57');
INSERT INTO "seals" VALUES(5,'id:p8','098249da76109dc1');
INSERT INTO "seals" VALUES(5,'patients:9','64d0d53360932ecf');
INSERT INTO "seals" VALUES(5,'id:p9','3313f6bed2a2211a');
INSERT INTO "seals" VALUES(5,'patients:10','53fc7c2e7adfe44d');
INSERT INTO "seals" VALUES(5,'id:p10','3b39d3f2d0b00db7');
INSERT INTO "seals" VALUES(5,'patients:11','59ea586a4b6bd208');
INSERT INTO "seals" VALUES(5,'id:p11','54d72f46facbf118');
INSERT INTO "seals" VALUES(5,'patients:12','170a386a2b5d8925');
INSERT INTO "seals" VALUES(5,'id:p12','4b82ecd3a616120d');
INSERT INTO "seals" VALUES(5,'patients:13','4bfbccc835ce86b7');
INSERT INTO "seals" VALUES(5,'id:p13','ac9d72bfaa109a4e');
INSERT INTO "seals" VALUES(5,'patients:14','26a7edb9d479d33e');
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
	s1 INTEGER NOT NULL, size INTEGER DEFAULT '0' NOT NULL, first_lock INTEGER DEFAULT '0' NOT NULL, last_lock INTEGER DEFAULT '0' NOT NULL, last_look INTEGER DEFAULT '0' NOT NULL, planned_look INTEGER DEFAULT '0' NOT NULL, stopped BOOLEAN DEFAULT 0 NOT NULL, 
	PRIMARY KEY (id), 
	CONSTRAINT trials_name UNIQUE (name_key)
);
INSERT INTO "trials" VALUES(1,'BLIND','blind','{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"double","name":"BLIND","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20}','1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e','open',1,0,1,40,4,5,4,5,3,3,20,0,0,39,0,0);
INSERT INTO "trials" VALUES(2,'DONE','done','{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"open","name":"DONE","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20}','1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e','locked',1,1,1,41,7,8,7,8,5,5,20,34,38,41,0,0);
INSERT INTO "trials" VALUES(3,'SLIPS','slips','{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"double","name":"SLIPS","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20}','1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e','closed',1,0,1,32,3,2,2,2,2,1,24,0,0,0,0,0);
INSERT INTO "trials" VALUES(4,'FACTORS','factors','{"allocation":{"balance":["site","severity"],"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","smoothing":2,"target":"rshir-score","update_every":4,"zero_variance":"equal"},"analysis":{"adjust_for":["severity"],"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"open","eligibility":["Adult"],"factors":{"severity":["mild","severe"]},"name":"FACTORS","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20}','1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e','open',1,0,2,22,4,6,3,6,2,4,20,0,0,0,0,0);
INSERT INTO "trials" VALUES(5,'LOOKS','looks','{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":999,"test":"rerandomization"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"open","monitoring":{"futility":0.1,"looks":[6,12],"spending":"pocock"},"name":"LOOKS","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20}','1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e','closed',1,0,2,35,6,8,6,8,5,5,20,0,0,33,2,1);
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
