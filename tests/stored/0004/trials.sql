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
INSERT INTO "accounts" VALUES(1,9,'lon-nurse','coordinator','8e6d30287beb5842e9fb9688cce965f6851251a83e36af3a9ba229472b6c9f04','LON',0,NULL);
INSERT INTO "accounts" VALUES(1,10,'watcher','monitor','c7fa11dd5e9287629160255e1732a14605b9c90e2ee39ea131d8b8f00a114f5b',NULL,1,NULL);
INSERT INTO "accounts" VALUES(3,22,'night','on-call','993b9b3c3ec87ed48d5b4b4300787e8346184e2791562d155839efffa5dd35b9',NULL,0,'2999-12-31');
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL, 
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('0004');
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
INSERT INTO "kits" VALUES(1,'K130-6881','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K176-7147','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K268-1151','LON','S1','control','used',3,2,NULL);
INSERT INTO "kits" VALUES(1,'K472-3142','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K659-0998','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K792-9289','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K794-4407','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K833-1640','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K837-0094','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K897-6896','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K967-4290','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K993-2679','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K007-5870','LON','S1','treatment','used',3,6,NULL);
INSERT INTO "kits" VALUES(1,'K012-1225','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K015-0942','LON','S1','treatment','used',3,4,NULL);
INSERT INTO "kits" VALUES(1,'K067-7472','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K071-0894','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K263-9214','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K348-7314','LON','S1','treatment','used',3,8,NULL);
INSERT INTO "kits" VALUES(1,'K377-5707','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K382-4095','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K570-8104','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K580-2698','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K749-2011','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K000-8376','MAN','S2','control','damaged',6,NULL,'Crushed');
INSERT INTO "kits" VALUES(1,'K052-3951','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K173-6999','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K257-2642','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K304-4004','MAN','S2','control','used',6,5,NULL);
INSERT INTO "kits" VALUES(1,'K448-9920','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K458-7491','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K548-1290','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K741-2116','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K856-7463','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K915-6225','MAN','S2','control','damaged',6,1,'Vial cracked');
INSERT INTO "kits" VALUES(1,'K929-3798','MAN','S2','control','used',6,1,NULL);
INSERT INTO "kits" VALUES(1,'K077-7375','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K117-7868','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K244-0134','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K344-0032','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K508-2239','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K593-2957','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K775-7490','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K784-9568','MAN','S2','treatment','used',6,3,NULL);
INSERT INTO "kits" VALUES(1,'K786-3695','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K796-2935','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K854-7626','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K937-2238','MAN','S2','treatment','used',6,7,NULL);
INSERT INTO "kits" VALUES(3,'K045-3839','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K103-8855','LON','S1','control','used',3,2,NULL);
INSERT INTO "kits" VALUES(3,'K196-2963','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K199-4811','LON','S1','control','used',3,5,NULL);
INSERT INTO "kits" VALUES(3,'K381-4262','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K450-5885','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K450-7337','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K554-6686','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K828-0634','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K244-7025','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K323-9959','LON','S1','treatment','used',3,4,NULL);
INSERT INTO "kits" VALUES(3,'K407-1003','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K478-5236','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K500-1606','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K592-4175','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K813-0659','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K890-5435','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K897-6812','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K102-6642','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K124-0487','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K282-3437','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K291-1296','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K353-4783','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K552-9317','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K567-9834','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K812-9505','MAN','S2','control','used',5,1,NULL);
INSERT INTO "kits" VALUES(3,'K973-0214','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K025-4743','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K069-3552','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K181-7101','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K282-7793','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K319-7202','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K400-8907','MAN','S2','treatment','used',5,3,NULL);
INSERT INTO "kits" VALUES(3,'K426-1368','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K670-5991','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K867-6572','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K839-9724','LON','S3','control','discarded',16,NULL,'Fridge failed');
INSERT INTO "kits" VALUES(3,'K199-0345','LON','S3','treatment','unblinded',16,NULL,'Unblinded: Wrong kit taken');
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
INSERT INTO "ledger" VALUES(1,1,1,'2026-12-23T07:13:10.387594Z','trials-unit','trials-unit','create','{"design":{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"double","name":"BLIND","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20},"rehearsal":true,"rule_version":1,"seed_commitment":"1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e"}','0000000000000000000000000000000000000000000000000000000000000000','dadcb3ed124a99b04803cb77e5b7d8c4','e488856e06eec0ddb83335d8e6667e5e16dff83554e57528ee521d33fed74315');
INSERT INTO "ledger" VALUES(1,2,1,'2026-12-23T07:13:10.407426Z','trials-unit','trials-unit','site','{"site":"LON"}','e488856e06eec0ddb83335d8e6667e5e16dff83554e57528ee521d33fed74315','faf1a4aa23b5495b176f4ba59c3379e2','be7b2682ef5e8a7e9ee0eb8863be711e0942a5d0addaade11d0065465ea41b80');
INSERT INTO "ledger" VALUES(1,3,1,'2026-12-23T07:13:10.426521Z','trials-unit','trials-unit','kits','{"control":["K130-6881","K176-7147","K268-1151","K472-3142","K659-0998","K792-9289","K794-4407","K833-1640","K837-0094","K897-6896","K967-4290","K993-2679"],"held":true,"shipment":"S1","site":"LON","treatment":["K007-5870","K012-1225","K015-0942","K067-7472","K071-0894","K263-9214","K348-7314","K377-5707","K382-4095","K570-8104","K580-2698","K749-2011"]}','be7b2682ef5e8a7e9ee0eb8863be711e0942a5d0addaade11d0065465ea41b80','6e829ec8dfc719ae6de6f62dca65eed2','5983616831fb1b12b50d84f0987ef53b2355ab095f4c94f68484c8f81bd21353');
INSERT INTO "ledger" VALUES(1,4,1,'2026-12-23T07:13:10.448246Z','trials-unit','trials-unit','release','{"shipment":"S1","site":"LON"}','5983616831fb1b12b50d84f0987ef53b2355ab095f4c94f68484c8f81bd21353','27dffd33bcdc12a398f00b5159692408','f24fc82bb7d1d76a6209b0e8b4d91b47e583a04a82739dcfa4259a87a3ae7b13');
INSERT INTO "ledger" VALUES(1,5,1,'2026-12-23T07:13:10.463609Z','trials-unit','trials-unit','site','{"site":"MAN"}','f24fc82bb7d1d76a6209b0e8b4d91b47e583a04a82739dcfa4259a87a3ae7b13','b0ecbf0d3393cd5740eaa12a06b166e5','e3daf34901e995670620673fc0e44d9067392e488e1f0dd4de545152020d2cbc');
INSERT INTO "ledger" VALUES(1,6,1,'2026-12-23T07:13:10.468902Z','trials-unit','trials-unit','kits','{"control":["K000-8376","K052-3951","K173-6999","K257-2642","K304-4004","K448-9920","K458-7491","K548-1290","K741-2116","K856-7463","K915-6225","K929-3798"],"held":true,"shipment":"S2","site":"MAN","treatment":["K077-7375","K117-7868","K244-0134","K344-0032","K508-2239","K593-2957","K775-7490","K784-9568","K786-3695","K796-2935","K854-7626","K937-2238"]}','e3daf34901e995670620673fc0e44d9067392e488e1f0dd4de545152020d2cbc','761e10508021f43475ebf86c1e025be7','0a53c7cbc9602a1cefbf3b3203dd3ba57f349b322e9e37a25f96f63aaf4be1a7');
INSERT INTO "ledger" VALUES(1,7,1,'2026-12-23T07:13:10.477221Z','trials-unit','trials-unit','release','{"shipment":"S2","site":"MAN"}','0a53c7cbc9602a1cefbf3b3203dd3ba57f349b322e9e37a25f96f63aaf4be1a7','e466e18f6c309dac9f5626be587f01d9','fcf8faff5fc4e1abbbd346a9ffb150018f462d9af0a16c9305049f57322b56b5');
INSERT INTO "ledger" VALUES(1,8,1,'2026-12-23T07:13:10.486975Z','trials-unit','trials-unit','discard','{"kit":"K000-8376","reason":"Crushed"}','fcf8faff5fc4e1abbbd346a9ffb150018f462d9af0a16c9305049f57322b56b5','76fe752c742fb43827069ecc7a6c1a20','04031e59daa395390e99ea0e16966f2eaa706b4dea7d8d4bb9e906e07917c60f');
INSERT INTO "ledger" VALUES(1,9,1,'2026-12-23T07:13:10.494719Z','trials-unit','trials-unit','user','{"name":"lon-nurse","role":"coordinator","site":"LON","token_hash":"8e6d30287beb5842e9fb9688cce965f6851251a83e36af3a9ba229472b6c9f04"}','04031e59daa395390e99ea0e16966f2eaa706b4dea7d8d4bb9e906e07917c60f','f168b9c95c4f222c6e5f052b039ba214','c884f097a2c039a67b0dceedb82089db70e55f74765ff85e8ea10936ec470b06');
INSERT INTO "ledger" VALUES(1,10,1,'2026-12-23T07:13:10.507369Z','trials-unit','trials-unit','user','{"name":"watcher","role":"monitor","site":null,"token_hash":"c7fa11dd5e9287629160255e1732a14605b9c90e2ee39ea131d8b8f00a114f5b"}','c884f097a2c039a67b0dceedb82089db70e55f74765ff85e8ea10936ec470b06','751ed2fdb0f1150e40e3a89de716302b','bb08b153b19474dd7d1f7ac03e37ee4315c5c4b4b2063ab4a98feed8c28abfdb');
INSERT INTO "ledger" VALUES(1,11,1,'2026-12-23T07:13:10.515893Z','trials-unit','trials-unit','revoke','{"account":10,"name":"watcher","reason":"Left"}','bb08b153b19474dd7d1f7ac03e37ee4315c5c4b4b2063ab4a98feed8c28abfdb','9fb2427bff715ff2eec6e643f52e6e35','b6df2659f18ccbd168e7f0a2ceaf6462183460ff8e592f33347fc2df76cf8447');
INSERT INTO "ledger" VALUES(1,12,1,'2026-12-23T07:13:10.529098Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.9714328588182618,"kit":"K915-6225","m0":0,"m1":0,"n0":0,"n1":0,"p0":null,"p1":null,"patient":"P1","probability":0.5,"reason":null,"s0":0,"s1":0,"sequence":1,"site":"MAN","target":0.5}','b6df2659f18ccbd168e7f0a2ceaf6462183460ff8e592f33347fc2df76cf8447','caabb7ca876dc5f3dfc9ab5d055d2aef','c7e54604c5f9c895768c4b82f45fd1cd81a54cae163230e663cdaedab9cb1687');
INSERT INTO "ledger" VALUES(1,13,1,'2026-12-23T07:13:10.549149Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P1","reason":null,"sequence":1}','c7e54604c5f9c895768c4b82f45fd1cd81a54cae163230e663cdaedab9cb1687','917e08c9a6127b7e1824d6bdade092a9','4c480e121bb49a24a15e91348a1f9b3447e0fae02a7a569b7a3949a08dd407a8');
INSERT INTO "ledger" VALUES(1,14,1,'2026-12-23T07:13:10.563156Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7783567109848305,"kit":"K268-1151","m0":1,"m1":0,"n0":1,"n1":0,"p0":1.0,"p1":null,"patient":"P2","probability":0.6666666666666666,"reason":null,"s0":1,"s1":0,"sequence":2,"site":"LON","target":0.5}','4c480e121bb49a24a15e91348a1f9b3447e0fae02a7a569b7a3949a08dd407a8','ab75df7a5e3b79befac33a1b67bd3a4c','e4b1685b039f36911ca92d5761f9265a3a64bae51d1035799a23adf6834c4a57');
INSERT INTO "ledger" VALUES(1,15,1,'2026-12-23T07:13:10.572257Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P2","reason":null,"sequence":2}','e4b1685b039f36911ca92d5761f9265a3a64bae51d1035799a23adf6834c4a57','284f0b25464c58dfae201d2b195010f6','d478cfc92371b60c2b4c0b2a4b9a95202270f9b4ff8974e5fde0f7402360706a');
INSERT INTO "ledger" VALUES(1,16,1,'2026-12-23T07:13:10.578133Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.3445784773532339,"kit":"K784-9568","m0":2,"m1":0,"n0":2,"n1":0,"p0":1.0,"p1":null,"patient":"P3","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":3,"site":"MAN","target":0.5}','d478cfc92371b60c2b4c0b2a4b9a95202270f9b4ff8974e5fde0f7402360706a','84bec6b9bc5dbcc128e9acf4e8dde34b','c9cd70f1751104a8e8e0f21932ab01ff0bb6501409cc373741aec68a36352049');
INSERT INTO "ledger" VALUES(1,17,1,'2026-12-23T07:13:10.585503Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P3","reason":null,"sequence":3}','c9cd70f1751104a8e8e0f21932ab01ff0bb6501409cc373741aec68a36352049','a6bf694eb731e618277bc44e42ddbe64','43b527411c34e61408816be714bf85528269c6c15657cac59863276f67d13617');
INSERT INTO "ledger" VALUES(1,18,1,'2026-12-23T07:13:10.591067Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.15979494966093255,"kit":"K015-0942","m0":2,"m1":1,"n0":2,"n1":1,"p0":1.0,"p1":0.0,"patient":"P4","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":4,"site":"LON","target":0.5}','43b527411c34e61408816be714bf85528269c6c15657cac59863276f67d13617','52e9e4e6a6783ce3a28c931744e32807','f861824cc35ac07b7358944bd45fe3cdc24b7edbb27f70c2598468f8cb472d69');
INSERT INTO "ledger" VALUES(1,19,1,'2026-12-23T07:13:10.598143Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P4","reason":null,"sequence":4}','f861824cc35ac07b7358944bd45fe3cdc24b7edbb27f70c2598468f8cb472d69','a3232e4fd1c27b617e59c22ca872db6b','c7cf84ca19f5cecc69aee8dc42aa74ef06c26e71883c472d58721e48fc2bc8c1');
INSERT INTO "ledger" VALUES(1,20,1,'2026-12-23T07:13:10.603815Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.8875034922190197,"kit":"K304-4004","m0":2,"m1":2,"n0":2,"n1":2,"p0":1.0,"p1":0.5,"patient":"P5","probability":0.5,"reason":null,"s0":2,"s1":1,"sequence":5,"site":"MAN","target":0.5}','c7cf84ca19f5cecc69aee8dc42aa74ef06c26e71883c472d58721e48fc2bc8c1','8dcd6873086353136910e244cebd8a40','d6b08dc5ea52de558ab0b9bd969274cabf640da404ac49d05ce30e90f65c7324');
INSERT INTO "ledger" VALUES(1,21,1,'2026-12-23T07:13:10.611009Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P5","reason":null,"sequence":5}','d6b08dc5ea52de558ab0b9bd969274cabf640da404ac49d05ce30e90f65c7324','15a09271619a3fcd3df871576df358c8','9745ad6d1f8ee63a54737a28c1b5849d46ca24d5dbfc162fa84a16b56b4c9ec4');
INSERT INTO "ledger" VALUES(1,22,1,'2026-12-23T07:13:10.615969Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.5141470040827997,"kit":"K007-5870","m0":3,"m1":2,"n0":3,"n1":2,"p0":1.0,"p1":0.5,"patient":"P6","probability":0.75,"reason":null,"s0":3,"s1":1,"sequence":6,"site":"LON","target":0.5}','9745ad6d1f8ee63a54737a28c1b5849d46ca24d5dbfc162fa84a16b56b4c9ec4','6636358d0750eb8993be7724246e8914','c86a1f54a445030494884a582b50607fa4f665469c99dee8a389914981d75b1f');
INSERT INTO "ledger" VALUES(1,23,1,'2026-12-23T07:13:10.622709Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P6","reason":null,"sequence":6}','c86a1f54a445030494884a582b50607fa4f665469c99dee8a389914981d75b1f','1fbe9a851671f657c3859cf8d0b63dd5','ccf5892a9122dd331e790a9d16c8c9e7a27c13d6b262d83fb922b2995a4aaee8');
INSERT INTO "ledger" VALUES(1,24,1,'2026-12-23T07:13:10.627365Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.048722444885207716,"kit":"K937-2238","m0":3,"m1":3,"n0":3,"n1":3,"p0":1.0,"p1":0.3333333333333333,"patient":"P7","probability":0.5,"reason":null,"s0":3,"s1":1,"sequence":7,"site":"MAN","target":0.5}','ccf5892a9122dd331e790a9d16c8c9e7a27c13d6b262d83fb922b2995a4aaee8','7151879d4e3ad9093410b6ffc1c98d3c','fe98de11496e9a39e79e7bd475349a514086fdd8d174f5712e6513511424a860');
INSERT INTO "ledger" VALUES(1,25,1,'2026-12-23T07:13:10.635041Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P7","reason":null,"sequence":7}','fe98de11496e9a39e79e7bd475349a514086fdd8d174f5712e6513511424a860','b874f32da0c217a80d7c47e998d32a69','8be604efb4d08b0d8bd190071a7027a9be2db6b15604f7cb4cc33b47ccd61cd1');
INSERT INTO "ledger" VALUES(1,26,1,'2026-12-23T07:13:10.639858Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.10088994215821989,"kit":"K348-7314","m0":3,"m1":4,"n0":3,"n1":4,"p0":1.0,"p1":0.5,"patient":"P8","probability":0.25,"reason":null,"s0":3,"s1":2,"sequence":8,"site":"LON","target":0.5}','8be604efb4d08b0d8bd190071a7027a9be2db6b15604f7cb4cc33b47ccd61cd1','6feac699f8b66a76ea75206fcddee6a3','53fe4019a385bac976b37896691276d54d8afdef8dbfe4e0c4954aa07234f9b8');
INSERT INTO "ledger" VALUES(1,27,1,'2026-12-23T07:13:10.646389Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P8","reason":null,"sequence":8}','53fe4019a385bac976b37896691276d54d8afdef8dbfe4e0c4954aa07234f9b8','afd8a0322bfd884e2f49c24bf0a0e60e','6e34f6131d0efc5bb25dc365379a373a18f9f5660fa4e72f03bd50c51a6fe0e7');
INSERT INTO "ledger" VALUES(1,28,1,'2026-12-23T07:13:10.650767Z','trials-unit','trials-unit','replace','{"new":"K929-3798","old":"K915-6225","patient":"P1","reason":"Vial cracked","sequence":1}','6e34f6131d0efc5bb25dc365379a373a18f9f5660fa4e72f03bd50c51a6fe0e7','d811813de56b9dd21beb6392d30a4166','c845c3a9ebd9675de077e3c00ece0f3433386bcb2094f9a2c2c0aa46fe2c01a0');
INSERT INTO "ledger" VALUES(1,29,1,'2026-12-23T07:13:10.657289Z','trials-unit','trials-unit','pause','{"new":"paused","old":"open","reason":"Outage"}','c845c3a9ebd9675de077e3c00ece0f3433386bcb2094f9a2c2c0aa46fe2c01a0','78dce472bafe111a3d76cca7b66e9127','8a8c5bb53e13c1ae0c6fa51f6fd67aadd2b606534639effad85ba4074a32cfea');
INSERT INTO "ledger" VALUES(1,30,1,'2026-12-23T07:13:10.662290Z','trials-unit','trials-unit','manual','{"arm":"control","draw":0.0009559067858352366,"kit":null,"m0":3,"m1":5,"n0":3,"n1":5,"p0":1.0,"p1":0.6,"patient":"Pé9","probability":0.25,"reason":"By envelope","s0":3,"s1":3,"sequence":9,"site":"LON","target":0.5}','8a8c5bb53e13c1ae0c6fa51f6fd67aadd2b606534639effad85ba4074a32cfea','8d0232629ee4a13a0e554c7788c4019a','51fbed7cb6076163022eed161d78b46fc841ced9d09255a9291edc5d748729c3');
INSERT INTO "ledger" VALUES(1,31,1,'2026-12-23T07:13:10.669860Z','trials-unit','trials-unit','resume','{"new":"open","old":"paused","reason":"Back"}','51fbed7cb6076163022eed161d78b46fc841ced9d09255a9291edc5d748729c3','de163b51e78c6f974b584a5ce823130e','b795175a2620d949c62f397124c9d7d901cc8e3a06180a462fe3799511380e7e');
INSERT INTO "ledger" VALUES(1,32,1,'2026-12-23T07:13:10.674319Z','trials-unit','trials-unit','amend','{"new":{"patient":"P9","site":"LON"},"old":{"patient":"Pé9","site":"LON"},"patient":"P9","reason":"Typo","sequence":9}','b795175a2620d949c62f397124c9d7d901cc8e3a06180a462fe3799511380e7e','22744143c70fa768aaa7aae69feacf16','693b4555cb0d78480654e22123c7091001f0ff87a564e2ee27dd8fde82623adf');
INSERT INTO "ledger" VALUES(1,33,1,'2026-12-23T07:13:10.682799Z','trials-unit','trials-unit','import','{"events":[],"file":"standard input","id_column":"id","outcome_column":"outcome","reason":"Query","sha256":"2af87de1364c1fae6df4e1863cbea26b94f494fd465e5c815c6ed4146a29f130","sheet":null}','693b4555cb0d78480654e22123c7091001f0ff87a564e2ee27dd8fde82623adf','806b59a996aa684a9f6b9655dd3f2cc4','4cfd6cf203199ee2354b1d069c861c13f239684bfaeb9b51a5b74885070f04da');
INSERT INTO "ledger" VALUES(1,34,1,'2026-12-23T07:13:10.682799Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P9","reason":null,"sequence":9}','4cfd6cf203199ee2354b1d069c861c13f239684bfaeb9b51a5b74885070f04da','cfffb9faa12d7105499c3cd7008a8a44','c1104b2296914a4dd6716b0603a9c43946ad2d077ef7f6786de3304a011b0fbe');
INSERT INTO "ledger" VALUES(1,35,1,'2026-12-23T07:13:10.682799Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"success","patient":"P1","reason":"Query","sequence":1}','c1104b2296914a4dd6716b0603a9c43946ad2d077ef7f6786de3304a011b0fbe','5f670adbb40b3511e8c9d33101995fb9','56b58ee202148bd36d0a598b9f8d27fd9015c5d58e2717ab0406da31a4d0f623');
INSERT INTO "ledger" VALUES(1,36,1,'2026-12-23T07:13:10.694679Z','trials-unit','trials-unit','withdraw','{"new":true,"old":false,"patient":"P2","reason":"Moved","sequence":2}','56b58ee202148bd36d0a598b9f8d27fd9015c5d58e2717ab0406da31a4d0f623','728ebe96a234f9569eaf424300467e97','79a5365c76002e1ccb7eebd1e674e3de326f581b570e5a675e898f91b4a0636d');
INSERT INTO "ledger" VALUES(1,37,1,'2026-12-23T07:13:10.700811Z','trials-unit','trials-unit','flag','{"new":true,"old":false,"patient":"P3","reason":"Too young","sequence":3}','79a5365c76002e1ccb7eebd1e674e3de326f581b570e5a675e898f91b4a0636d','141f3ee79550f1cb7167ce9de87f9121','e7e078898e233a61d427909dee385fee27ebf258fb7481cc3d58d66c77b83784');
INSERT INTO "ledger" VALUES(1,38,1,'2026-12-23T07:13:10.707197Z','trials-unit','trials-unit','unblind','{"patient":"P4","reason":"Anaphylaxis","sequence":4}','e7e078898e233a61d427909dee385fee27ebf258fb7481cc3d58d66c77b83784','76d56c458ff9e423342233868a61ed4b','c7b2917f7f2c73469bb2b7e0ab6f03ca47a420723b331d58f4b01581596cb29c');
INSERT INTO "ledger" VALUES(1,39,1,'2026-12-23T07:13:11.781146Z','trials-unit','trials-unit','look','{"reason":"Committee","what":"interim"}','c7b2917f7f2c73469bb2b7e0ab6f03ca47a420723b331d58f4b01581596cb29c','d4fdae7677df4c7d32e41f3601cdeb3b','6e76af23027d143e429ee17b456a6e326d1fcbe3ec4c409c95b76fcca06857d7');
INSERT INTO "ledger" VALUES(2,1,1,'2026-12-23T07:13:11.841738Z','trials-unit','trials-unit','create','{"design":{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"open","name":"DONE","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20},"rehearsal":true,"rule_version":1,"seed_commitment":"1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e"}','0000000000000000000000000000000000000000000000000000000000000000','f7aa1e9898b94a7ee3ba1907c3845e76','189a69bb5ae788f3d7cea3b1d8abd24ca45c39bd5668d77461b932f98701ed97');
INSERT INTO "ledger" VALUES(2,2,1,'2026-12-23T07:13:11.862176Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.9714328588182618,"kit":null,"m0":0,"m1":0,"n0":0,"n1":0,"p0":null,"p1":null,"patient":"P1","probability":0.5,"reason":null,"s0":0,"s1":0,"sequence":1,"site":"MAN","target":0.5}','189a69bb5ae788f3d7cea3b1d8abd24ca45c39bd5668d77461b932f98701ed97','b76b0eb22100075be19fae2b5a6f0ff9','03647d809da0e21760fe6279f511571b2419b62ee01173b468af3c10dfb2d909');
INSERT INTO "ledger" VALUES(2,3,1,'2026-12-23T07:13:11.880910Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P1","reason":null,"sequence":1}','03647d809da0e21760fe6279f511571b2419b62ee01173b468af3c10dfb2d909','a657333b95f845a8b0d0875befd7346c','a0323341114ae69aa7bb0d7975fb04140ed24c4875e68b9075fabe8b8f7b8a92');
INSERT INTO "ledger" VALUES(2,4,1,'2026-12-23T07:13:11.892292Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7783567109848305,"kit":null,"m0":1,"m1":0,"n0":1,"n1":0,"p0":1.0,"p1":null,"patient":"P2","probability":0.6666666666666666,"reason":null,"s0":1,"s1":0,"sequence":2,"site":"LON","target":0.5}','a0323341114ae69aa7bb0d7975fb04140ed24c4875e68b9075fabe8b8f7b8a92','92425b5bca0e4e857b7082e9cb81b09a','436adb4061ea8b3d9b0ed3d644c10b0c284e7eb76194b49e014337c42659f859');
INSERT INTO "ledger" VALUES(2,5,1,'2026-12-23T07:13:11.900097Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P2","reason":null,"sequence":2}','436adb4061ea8b3d9b0ed3d644c10b0c284e7eb76194b49e014337c42659f859','00e21ba40487b00f06f15e31110a1bc3','ae541a7fb4298a42ae8137ba52102a7bfa65cc5e922e6a4b8093b5e429d645c2');
INSERT INTO "ledger" VALUES(2,6,1,'2026-12-23T07:13:11.906698Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.3445784773532339,"kit":null,"m0":2,"m1":0,"n0":2,"n1":0,"p0":1.0,"p1":null,"patient":"P3","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":3,"site":"MAN","target":0.5}','ae541a7fb4298a42ae8137ba52102a7bfa65cc5e922e6a4b8093b5e429d645c2','238982fe5337c6893eed26ead93659df','7653b709c8c7ade197305fe796cc79ca72efa4fa281ce1c291e631db25f425f1');
INSERT INTO "ledger" VALUES(2,7,1,'2026-12-23T07:13:11.915225Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P3","reason":null,"sequence":3}','7653b709c8c7ade197305fe796cc79ca72efa4fa281ce1c291e631db25f425f1','d95728cde83577bd0149348f8b4fc7a9','33c4cde32e05f24ba904fc1eb8df420f97d5dd25517be812c601bf1e4c0b0312');
INSERT INTO "ledger" VALUES(2,8,1,'2026-12-23T07:13:11.922291Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.15979494966093255,"kit":null,"m0":2,"m1":1,"n0":2,"n1":1,"p0":1.0,"p1":0.0,"patient":"P4","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":4,"site":"LON","target":0.5}','33c4cde32e05f24ba904fc1eb8df420f97d5dd25517be812c601bf1e4c0b0312','b1361d229929805d406d371b1361d7eb','631ab2988bc8ba1392afdc6d5f387cbf6c61c0ed2c3d8a65ca4e690041368192');
INSERT INTO "ledger" VALUES(2,9,1,'2026-12-23T07:13:11.929690Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P4","reason":null,"sequence":4}','631ab2988bc8ba1392afdc6d5f387cbf6c61c0ed2c3d8a65ca4e690041368192','cb7428dc624a393be116be8b044f502d','ace4176974c5bcaa0f8a824f650ed5603eef35967dfcae0a59e9d91de0ec64e6');
INSERT INTO "ledger" VALUES(2,10,1,'2026-12-23T07:13:11.937020Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.8875034922190197,"kit":null,"m0":2,"m1":2,"n0":2,"n1":2,"p0":1.0,"p1":0.5,"patient":"P5","probability":0.5,"reason":null,"s0":2,"s1":1,"sequence":5,"site":"MAN","target":0.5}','ace4176974c5bcaa0f8a824f650ed5603eef35967dfcae0a59e9d91de0ec64e6','ccb3453e1d786a71d44d8b68e533d483','549adc2ccdbf3459e2c11c640569779f3a470a8ddde15c752a56b7dc538a259f');
INSERT INTO "ledger" VALUES(2,11,1,'2026-12-23T07:13:11.944333Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P5","reason":null,"sequence":5}','549adc2ccdbf3459e2c11c640569779f3a470a8ddde15c752a56b7dc538a259f','29e58252996d5b7e5049afd857b3f5f4','1f52ab931565148a377418b7d017234ac6530ac56b7c94e01adb3a3b34e4d418');
INSERT INTO "ledger" VALUES(2,12,1,'2026-12-23T07:13:11.951768Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.5141470040827997,"kit":null,"m0":3,"m1":2,"n0":3,"n1":2,"p0":1.0,"p1":0.5,"patient":"P6","probability":0.75,"reason":null,"s0":3,"s1":1,"sequence":6,"site":"LON","target":0.5}','1f52ab931565148a377418b7d017234ac6530ac56b7c94e01adb3a3b34e4d418','0d0fc50a336b57e9cd42933feef4af62','6e7c6039d19e39e24fc76a4152bb6a2eae9318c76573037b8123917f2c724008');
INSERT INTO "ledger" VALUES(2,13,1,'2026-12-23T07:13:11.958626Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P6","reason":null,"sequence":6}','6e7c6039d19e39e24fc76a4152bb6a2eae9318c76573037b8123917f2c724008','93f45eba97af1c6fe54090b5a0ca96f3','2e60dec8db849fcd4c781e4c9dc02b101afbcebadacd2aa665d0e94f08ddabdd');
INSERT INTO "ledger" VALUES(2,14,1,'2026-12-23T07:13:11.964443Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.048722444885207716,"kit":null,"m0":3,"m1":3,"n0":3,"n1":3,"p0":1.0,"p1":0.3333333333333333,"patient":"P7","probability":0.5,"reason":null,"s0":3,"s1":1,"sequence":7,"site":"MAN","target":0.5}','2e60dec8db849fcd4c781e4c9dc02b101afbcebadacd2aa665d0e94f08ddabdd','f27d90edb7b93328efaf79614bba320f','a7edaed3e052e21d50ea904ea2febcf3a2dd056c11cbb7a66df031fde9adb156');
INSERT INTO "ledger" VALUES(2,15,1,'2026-12-23T07:13:11.971310Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P7","reason":null,"sequence":7}','a7edaed3e052e21d50ea904ea2febcf3a2dd056c11cbb7a66df031fde9adb156','ec4ce72086475fd8713e79b7d5da8e31','9e1e3d280dcaf51dcf4d98f4b9c5de723c0e69ddf01ac2e7275575ced19d5808');
INSERT INTO "ledger" VALUES(2,16,1,'2026-12-23T07:13:11.976903Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.10088994215821989,"kit":null,"m0":3,"m1":4,"n0":3,"n1":4,"p0":1.0,"p1":0.5,"patient":"P8","probability":0.25,"reason":null,"s0":3,"s1":2,"sequence":8,"site":"LON","target":0.5}','9e1e3d280dcaf51dcf4d98f4b9c5de723c0e69ddf01ac2e7275575ced19d5808','08ede146ac6a74e603610cf793dfa3bc','191208d9d529f3f3b35fcfafc7b91fc911e3acc917887cb8271cfe7583ec4113');
INSERT INTO "ledger" VALUES(2,17,1,'2026-12-23T07:13:11.983182Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P8","reason":null,"sequence":8}','191208d9d529f3f3b35fcfafc7b91fc911e3acc917887cb8271cfe7583ec4113','40409fbeb469b348a1b57ce39d704eda','76e02b5d201cfe405e8bcce765670006acdd9aadd2ffc3399103fd8343c28205');
INSERT INTO "ledger" VALUES(2,18,1,'2026-12-23T07:13:11.988414Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.0009559067858352366,"kit":null,"m0":3,"m1":5,"n0":3,"n1":5,"p0":1.0,"p1":0.6,"patient":"P9","probability":0.25,"reason":null,"s0":3,"s1":3,"sequence":9,"site":"MAN","target":0.5}','76e02b5d201cfe405e8bcce765670006acdd9aadd2ffc3399103fd8343c28205','e56f122631d693429d2c01f59ad13041','24e19f95a324fef2798eefe78b37b7784d3bcbd67d2efc6db70dbe5ebc3ab617');
INSERT INTO "ledger" VALUES(2,19,1,'2026-12-23T07:13:11.995078Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P9","reason":null,"sequence":9}','24e19f95a324fef2798eefe78b37b7784d3bcbd67d2efc6db70dbe5ebc3ab617','3b72ad841e7e6ab883b6c3c17423e411','fd148b2190c0b0a7176ca05a3b5e9b1cd6df1c8cf718270a0194ca940edfe5d4');
INSERT INTO "ledger" VALUES(2,20,1,'2026-12-23T07:13:12.000517Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.4033383546106496,"kit":null,"m0":3,"m1":6,"n0":3,"n1":6,"p0":1.0,"p1":0.5,"patient":"P10","probability":0.25,"reason":null,"s0":3,"s1":3,"sequence":10,"site":"LON","target":0.5}','fd148b2190c0b0a7176ca05a3b5e9b1cd6df1c8cf718270a0194ca940edfe5d4','125c1bc2c1cb758d4ce89b3c8cfaafe4','9d7f4fbf37e2ddbcf2a6d3ab0ca9842ffb12f63aec1c69089fc5a6b4aeb5bd4b');
INSERT INTO "ledger" VALUES(2,21,1,'2026-12-23T07:13:12.006869Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P10","reason":null,"sequence":10}','9d7f4fbf37e2ddbcf2a6d3ab0ca9842ffb12f63aec1c69089fc5a6b4aeb5bd4b','7876fad6d58d889f0acb62fe083d4eea','bbdbf8ab34b371eab76bcae9fb7ebc0331519818bc1530867aa634a51256ca38');
INSERT INTO "ledger" VALUES(2,22,1,'2026-12-23T07:13:12.012368Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.15848549204424955,"kit":null,"m0":4,"m1":6,"n0":4,"n1":6,"p0":1.0,"p1":0.5,"patient":"P11","probability":0.25,"reason":null,"s0":4,"s1":3,"sequence":11,"site":"MAN","target":0.5}','bbdbf8ab34b371eab76bcae9fb7ebc0331519818bc1530867aa634a51256ca38','0519654945ae7a92ff6d07cafcb70703','d04e2c7f22617ca5fe3f75608f77332cb16d90e4d1dc01d9a467a2821babd2a3');
INSERT INTO "ledger" VALUES(2,23,1,'2026-12-23T07:13:12.019954Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P11","reason":null,"sequence":11}','d04e2c7f22617ca5fe3f75608f77332cb16d90e4d1dc01d9a467a2821babd2a3','c53dd113beed03d8741c97b727417db4','229e9ca26a9e11d9f7c8a1c5298583f3b259915b71a14c4f5960341dc8aefb19');
INSERT INTO "ledger" VALUES(2,24,1,'2026-12-23T07:13:12.027117Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7113361172330508,"kit":null,"m0":4,"m1":7,"n0":4,"n1":7,"p0":1.0,"p1":0.5714285714285714,"patient":"P12","probability":0.25,"reason":null,"s0":4,"s1":4,"sequence":12,"site":"LON","target":0.5}','229e9ca26a9e11d9f7c8a1c5298583f3b259915b71a14c4f5960341dc8aefb19','de33addd9b607e8c6998ccb50dd88fc9','fe82e4b463e8711fe3c13245710f163360cf83d23d9efe5224442e6d67d53873');
INSERT INTO "ledger" VALUES(2,25,1,'2026-12-23T07:13:12.035472Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P12","reason":null,"sequence":12}','fe82e4b463e8711fe3c13245710f163360cf83d23d9efe5224442e6d67d53873','abcb74b6bb7f3c456ae74a4487fc9309','ee67c21102388f452769b927e342539c4406dd7d34a50191b1b2ea1f7e3172a0');
INSERT INTO "ledger" VALUES(2,26,1,'2026-12-23T07:13:12.043303Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.11208874968342164,"kit":null,"m0":5,"m1":7,"n0":5,"n1":7,"p0":0.8,"p1":0.5714285714285714,"patient":"P13","probability":0.1751919028056561,"reason":null,"s0":4,"s1":4,"sequence":13,"site":"MAN","target":0.3503838056113122}','ee67c21102388f452769b927e342539c4406dd7d34a50191b1b2ea1f7e3172a0','f36eb3e7ac981e87f61661ab03dbb973','02852e35d0cc6be7c0ed0097b3de81181ff0c42ef0ce680cd8c42894b973a4d3');
INSERT INTO "ledger" VALUES(2,27,1,'2026-12-23T07:13:12.051711Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P13","reason":null,"sequence":13}','02852e35d0cc6be7c0ed0097b3de81181ff0c42ef0ce680cd8c42894b973a4d3','aca361ce0c3d86d608f90cbe04784dcf','73ccb700dffa7cb26b57182d6496c13c29d84e7faf11abea355c0b0826c35ac1');
INSERT INTO "ledger" VALUES(2,28,1,'2026-12-23T07:13:12.059102Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.18973578767267607,"kit":null,"m0":5,"m1":8,"n0":5,"n1":8,"p0":0.8,"p1":0.625,"patient":"P14","probability":0.186776693700784,"reason":null,"s0":4,"s1":5,"sequence":14,"site":"LON","target":0.373553387401568}','73ccb700dffa7cb26b57182d6496c13c29d84e7faf11abea355c0b0826c35ac1','14dfdd12f7d0b4027683e12f2c1058a4','447245aa15860b11632383d89fd345e271107745609f3db045750f733a3785fe');
INSERT INTO "ledger" VALUES(2,29,1,'2026-12-23T07:13:12.067260Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P14","reason":null,"sequence":14}','447245aa15860b11632383d89fd345e271107745609f3db045750f733a3785fe','5c1264543b4b2a7cd5c223a734eb0f9f','e6a71371763b9dfc02e7e7755a1f90e4f4347e16679b67bf3faec07a9c8013a1');
INSERT INTO "ledger" VALUES(2,30,1,'2026-12-23T07:13:12.073815Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7054928928340722,"kit":null,"m0":6,"m1":8,"n0":6,"n1":8,"p0":0.8333333333333334,"p1":0.625,"patient":"P15","probability":0.16708444844431686,"reason":null,"s0":5,"s1":5,"sequence":15,"site":null,"target":0.3341688968886337}','e6a71371763b9dfc02e7e7755a1f90e4f4347e16679b67bf3faec07a9c8013a1','2190548057528c5ab33128b3ffc97571','065631fb60baf3c91f39c36076ad868ea8ad0b8e98005abd439bffbf275c777b');
INSERT INTO "ledger" VALUES(2,31,1,'2026-12-23T07:13:12.080974Z','trials-unit','trials-unit','close','{"new":"closed","old":"open","reason":"Funding"}','065631fb60baf3c91f39c36076ad868ea8ad0b8e98005abd439bffbf275c777b','c8249d6ed42200594f2e94b4bc0d97c6','51337f22ed66deaba36dfaec16c3c429254cdff3d583005b00ba50605fd24b34');
INSERT INTO "ledger" VALUES(2,32,1,'2026-12-23T07:13:12.095108Z','trials-unit','trials-unit','unverified','{"problem":"Entry 30: the table ''patients'' gives a different site for ''P15''.","reason":"Known edit","what":"lock"}','51337f22ed66deaba36dfaec16c3c429254cdff3d583005b00ba50605fd24b34','8c69aad78035697b4b298741e33dc9f7','e7a024b73753badffad5a50871987625e2386092bec0b64efc0eb064f3ac38c9');
INSERT INTO "ledger" VALUES(2,33,1,'2026-12-23T07:13:12.095108Z','trials-unit','trials-unit','outcome','{"new":"missing","old":"pending","patient":"P15","reason":"Known edit","sequence":15}','e7a024b73753badffad5a50871987625e2386092bec0b64efc0eb064f3ac38c9','317b1d5c667f44089945555a60b51cfc','70b49d8160b34653c013f46882e3e015124133edaaf0f485e8a22ec218e10501');
INSERT INTO "ledger" VALUES(2,34,1,'2026-12-23T07:13:12.095108Z','trials-unit','trials-unit','lock','{"new":"locked","old":"closed","reason":"Known edit"}','70b49d8160b34653c013f46882e3e015124133edaaf0f485e8a22ec218e10501','8059dba61d34993c0bb743bdc6026c65','490c9664b4363e7b7583f63f7ea53f8114d3aaff37fd2a9e50089dd73e073d55');
INSERT INTO "ledger" VALUES(2,35,1,'2026-12-23T07:13:12.140050Z','trials-unit','trials-unit','look','{"reason":null,"what":"analysis"}','490c9664b4363e7b7583f63f7ea53f8114d3aaff37fd2a9e50089dd73e073d55','347dc7802b472e984ab207665a107f21','24aea3bb25d948c7c53dd43b0b5e541e3d7217234092af396eb9abb226951f11');
INSERT INTO "ledger" VALUES(2,36,1,'2026-12-23T07:13:16.175941Z','trials-unit','trials-unit','unlock','{"new":"closed","old":"locked","reason":"Late certificate"}','24aea3bb25d948c7c53dd43b0b5e541e3d7217234092af396eb9abb226951f11','7167e98ff90a13bcc6a7389da07bf47a','69f608623b2963236b89e01770f64880308c20f4ae3d6e9abe0301957858c723');
INSERT INTO "ledger" VALUES(2,37,1,'2026-12-23T07:13:16.182796Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"missing","patient":"P15","reason":"Certificate","sequence":15}','69f608623b2963236b89e01770f64880308c20f4ae3d6e9abe0301957858c723','b3f8787c0d00c1aec2ef66e109645931','a893d5c46cc2c5851dda49ed7d5b94e4234aadc21adf6540f58be28c814e4fda');
INSERT INTO "ledger" VALUES(2,38,1,'2026-12-23T07:13:16.190546Z','trials-unit','trials-unit','lock','{"new":"locked","old":"closed","reason":null}','a893d5c46cc2c5851dda49ed7d5b94e4234aadc21adf6540f58be28c814e4fda','26c9929feea38b94961d5c9e9a6cbc60','2a3e0301494a591f8950f6a34c885a445341c45bf24f6c5795ef7d56bb4d4ad2');
INSERT INTO "ledger" VALUES(2,39,1,'2026-12-23T07:13:16.205525Z','trials-unit','trials-unit','look','{"reason":null,"what":"archive"}','2a3e0301494a591f8950f6a34c885a445341c45bf24f6c5795ef7d56bb4d4ad2','4be4bd91c3877a43c25ffd2b63c66652','314b822a3ba7c82c06ae7ce6ea5e92d170be4f5e26cd31a78cf522bcaf6c6ebd');
INSERT INTO "ledger" VALUES(2,40,1,'2026-12-23T07:13:16.213378Z','trials-unit','trials-unit','look','{"reason":null,"what":"analysis"}','314b822a3ba7c82c06ae7ce6ea5e92d170be4f5e26cd31a78cf522bcaf6c6ebd','9c359a703e1ed4e159265905ece99360','5210b74d228da4f53029f5d77bc2ffb0614660d58076794d442a83cb6d15aef4');
INSERT INTO "ledger" VALUES(3,1,1,'2026-12-23T07:13:16.310730Z','trials-unit','trials-unit','create','{"design":{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"double","name":"SLIPS","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20},"rehearsal":true,"rule_version":1,"seed_commitment":"1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e"}','0000000000000000000000000000000000000000000000000000000000000000','bb622293f8de7a838767bcb92fd339d2','162ba327f90a7d44819ee30aa79cb7de7b17b089511566f05e7c73629d425a26');
INSERT INTO "ledger" VALUES(3,2,1,'2026-12-23T07:13:16.334771Z','trials-unit','trials-unit','site','{"site":"LON"}','162ba327f90a7d44819ee30aa79cb7de7b17b089511566f05e7c73629d425a26','477355de288bd006f223ffae361967d4','18ec7164eb920f4a01babfb11b55f8ec0db7d060b656bc8b916e38534a02b904');
INSERT INTO "ledger" VALUES(3,3,2,'2026-12-23T07:13:16.348148Z','trials-unit','trials-unit','kits','{"control":["K045-3839","K103-8855","K196-2963","K199-4811","K381-4262","K450-5885","K450-7337","K554-6686","K828-0634"],"expires":"2999-12-31","held":false,"lot":"L1","shipment":"S1","site":"LON","treatment":["K244-7025","K323-9959","K407-1003","K478-5236","K500-1606","K592-4175","K813-0659","K890-5435","K897-6812"]}','18ec7164eb920f4a01babfb11b55f8ec0db7d060b656bc8b916e38534a02b904','d70983955ad0604d6c6aeb67bea7c21f','87fa33a6580e5bba73f66e8ed8ef6ba7f4c231ff4dac76079752f6829df5c732');
INSERT INTO "ledger" VALUES(3,4,1,'2026-12-23T07:13:16.368855Z','trials-unit','trials-unit','site','{"site":"MAN"}','87fa33a6580e5bba73f66e8ed8ef6ba7f4c231ff4dac76079752f6829df5c732','813a9e14641f371eef79c4a84942aff1','8992c2f2e9fbc932352f8f9a361756024fc63ccfd41bd211f273401996573a73');
INSERT INTO "ledger" VALUES(3,5,2,'2026-12-23T07:13:16.375200Z','trials-unit','trials-unit','kits','{"control":["K102-6642","K124-0487","K282-3437","K291-1296","K353-4783","K552-9317","K567-9834","K812-9505","K973-0214"],"expires":"2999-12-31","held":false,"lot":"L1","shipment":"S2","site":"MAN","treatment":["K025-4743","K069-3552","K181-7101","K282-7793","K319-7202","K400-8907","K426-1368","K670-5991","K867-6572"]}','8992c2f2e9fbc932352f8f9a361756024fc63ccfd41bd211f273401996573a73','709dfff04e55bd54bf4cafebcc3e78c0','1df3ffcb6444aaa0f1e73799d4261376a73629d3fa22e75ac9174f65eba7d816');
INSERT INTO "ledger" VALUES(3,6,1,'2026-12-23T07:13:16.386973Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.9714328588182618,"kit":"K812-9505","m0":0,"m1":0,"n0":0,"n1":0,"p0":null,"p1":null,"patient":"P1","probability":0.5,"reason":null,"s0":0,"s1":0,"sequence":1,"site":"MAN","target":0.5}','1df3ffcb6444aaa0f1e73799d4261376a73629d3fa22e75ac9174f65eba7d816','78e71dd0935d59c34bed3ed363320372','410e568eabd068db944be360b8253db003fa73252a27448d31b02c8a99cc7eac');
INSERT INTO "ledger" VALUES(3,7,1,'2026-12-23T07:13:16.405128Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P1","reason":null,"sequence":1}','410e568eabd068db944be360b8253db003fa73252a27448d31b02c8a99cc7eac','6da4ba8d3ce4e7a30928e12ec486f3b6','2f65ca45bbde56eaa3939e3b17eef6391752e6552e2f92ef0ed866cbda37be61');
INSERT INTO "ledger" VALUES(3,8,1,'2026-12-23T07:13:16.415523Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7783567109848305,"kit":"K103-8855","m0":1,"m1":0,"n0":1,"n1":0,"p0":1.0,"p1":null,"patient":"P2","probability":0.6666666666666666,"reason":null,"s0":1,"s1":0,"sequence":2,"site":"LON","target":0.5}','2f65ca45bbde56eaa3939e3b17eef6391752e6552e2f92ef0ed866cbda37be61','fb27466072934ed767dae11944560f3a','b480dea66f51e308f87a088213a31ccfe121ac5629f8fdbd2bb0e6763bc22dee');
INSERT INTO "ledger" VALUES(3,9,1,'2026-12-23T07:13:16.425148Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P2","reason":null,"sequence":2}','b480dea66f51e308f87a088213a31ccfe121ac5629f8fdbd2bb0e6763bc22dee','8fb6bb0e2339acc0a8c4d7a06a738cd2','6a18ce70409188a6abefef326f7601b94dfedfcb4df7a987b84498c9fee8f852');
INSERT INTO "ledger" VALUES(3,10,1,'2026-12-23T07:13:16.431880Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.3445784773532339,"kit":"K400-8907","m0":2,"m1":0,"n0":2,"n1":0,"p0":1.0,"p1":null,"patient":"P3","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":3,"site":"MAN","target":0.5}','6a18ce70409188a6abefef326f7601b94dfedfcb4df7a987b84498c9fee8f852','6574a88bbc039873eee22f37759bea48','a34e00f2441fe01a38e0aa6c50853a2adecff5f530742f1d1f708b874ad16a69');
INSERT INTO "ledger" VALUES(3,11,1,'2026-12-23T07:13:16.441914Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P3","reason":null,"sequence":3}','a34e00f2441fe01a38e0aa6c50853a2adecff5f530742f1d1f708b874ad16a69','6f3ed1f52deffcaf0ba8187534fb5412','b35e8b900232649d50ce4a4e215f032926f751c7ec017e9191bdb40add952c83');
INSERT INTO "ledger" VALUES(3,12,1,'2026-12-23T07:13:16.449491Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.15979494966093255,"kit":"K323-9959","m0":2,"m1":1,"n0":2,"n1":1,"p0":1.0,"p1":0.0,"patient":"P4","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":4,"site":"LON","target":0.5}','b35e8b900232649d50ce4a4e215f032926f751c7ec017e9191bdb40add952c83','d064c71f7e2e915f495c605c2dedb8eb','090523ad9053561d3a97acfa91dfd4ef9d352dc7d01ecfd4e91fc6d8df7ab2ec');
INSERT INTO "ledger" VALUES(3,13,1,'2026-12-23T07:13:16.459744Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P4","reason":null,"sequence":4}','090523ad9053561d3a97acfa91dfd4ef9d352dc7d01ecfd4e91fc6d8df7ab2ec','a599cee31efb474ba92546f03ba3e097','62b0e1f2896ca0c1c82dfbf2de0e71c7332014376393a8f11594b4c661803640');
INSERT INTO "ledger" VALUES(3,14,1,'2026-12-23T07:13:16.467174Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.8875034922190197,"kit":"K199-4811","m0":2,"m1":2,"n0":2,"n1":2,"p0":1.0,"p1":0.5,"patient":"P5","probability":0.5,"reason":null,"s0":2,"s1":1,"sequence":5,"site":"LON","target":0.5}','62b0e1f2896ca0c1c82dfbf2de0e71c7332014376393a8f11594b4c661803640','0a1468fc7b6ad75873a4ecc95e2b3c2c','2ab4aeb1609ec181237bd2aa46f2aaeeef026571045f63f0f549dc38c0acd024');
INSERT INTO "ledger" VALUES(3,15,1,'2026-12-23T07:13:16.476698Z','trials-unit','trials-unit','swap','{"other":"P3","other_sequence":3,"patient":"P1","reason":"Forms mixed up","sequence":1}','2ab4aeb1609ec181237bd2aa46f2aaeeef026571045f63f0f549dc38c0acd024','db9228d2cc282a17ffe52d53d65e3734','61ab21c46d6e530fa2ca34fee395b6aa3c05ee41e6664358c15f675607f7769c');
INSERT INTO "ledger" VALUES(3,16,1,'2026-12-23T07:13:16.486330Z','trials-unit','trials-unit','kits','{"control":["K839-9724"],"held":false,"shipment":"S3","site":"LON","treatment":["K199-0345"]}','61ab21c46d6e530fa2ca34fee395b6aa3c05ee41e6664358c15f675607f7769c','e335676f69b150cb18e155d3ef444d20','deaed6e526644fb6239de88c187c511d30057a0b811c4b9b0df7f2bed32938f7');
INSERT INTO "ledger" VALUES(3,17,2,'2026-12-23T07:13:16.497784Z','trials-unit','trials-unit','unblind','{"kit":"K199-0345","patient":null,"reason":"Wrong kit taken","sequence":null}','deaed6e526644fb6239de88c187c511d30057a0b811c4b9b0df7f2bed32938f7','cb6e5de476fe88271a51ad6742682c4d','108dccaa5cd1d39d99209e3c174da5b877a953ba61667076908f27ea8470a0d6');
INSERT INTO "ledger" VALUES(3,18,1,'2026-12-23T07:13:16.505790Z','trials-unit','trials-unit','hold','{"reason":"Fridge alarm","shipment":"S3","site":"LON"}','108dccaa5cd1d39d99209e3c174da5b877a953ba61667076908f27ea8470a0d6','2f716e35d89c31d7012edca92fc42bb0','616fa8751acb1abbd29f040ae2cd61476fe4252e86b47ce8c814531ef36b6e97');
INSERT INTO "ledger" VALUES(3,19,1,'2026-12-23T07:13:16.514345Z','trials-unit','trials-unit','write-off','{"reason":"Fridge failed","shipment":"S3","site":"LON"}','616fa8751acb1abbd29f040ae2cd61476fe4252e86b47ce8c814531ef36b6e97','5056a6e53b457669fd272f646eed7010','e3b35f52b30622c59d1c7df08de7e70d7ae406fe36223e361292d9c27f86d268');
INSERT INTO "ledger" VALUES(3,20,1,'2026-12-23T07:13:16.523580Z','trials-unit','trials-unit','site-close','{"reason":"No investigator","site":"MAN"}','e3b35f52b30622c59d1c7df08de7e70d7ae406fe36223e361292d9c27f86d268','aa5f2bc1840f38c691cfe2cf3790dc2d','0b17a082cfdd9840662b9ca10e18c32b00a14606d7af468507b23db81d14b43a');
INSERT INTO "ledger" VALUES(3,21,1,'2026-12-23T07:13:16.530831Z','trials-unit','trials-unit','site-open','{"reason":"Trained","site":"MAN"}','0b17a082cfdd9840662b9ca10e18c32b00a14606d7af468507b23db81d14b43a','4c5db234fb1ab4e9bf4a770d3f039b4f','5d0e5d6c0d2a8cd3c3480ae0167eb43c65a156a3e963c1fb4bab5e0d0381f9fe');
INSERT INTO "ledger" VALUES(3,22,2,'2026-12-23T07:13:16.536841Z','trials-unit','trials-unit','user','{"expires":"2999-12-31","name":"night","role":"on-call","site":null,"token_hash":"993b9b3c3ec87ed48d5b4b4300787e8346184e2791562d155839efffa5dd35b9"}','5d0e5d6c0d2a8cd3c3480ae0167eb43c65a156a3e963c1fb4bab5e0d0381f9fe','9ead74ef07cba722d541c66a3004c83d','f1d7dddb256f9902ccea528208195fd6b402eeb1bc37b875ccf1deda9cd399a9');
INSERT INTO "ledger" VALUES(3,23,1,'2026-12-23T07:13:16.552611Z','trials-unit','trials-unit','invite','{"account":22,"name":"night","password_only":false}','f1d7dddb256f9902ccea528208195fd6b402eeb1bc37b875ccf1deda9cd399a9','bfc7b63ff23e89aedc5684dc0c201675','c2dd88eacf8d9576a144502250ec5b03c7f0105f718f0e1f06f61d36972d1c4d');
INSERT INTO "ledger" VALUES(3,24,1,'2026-12-23T07:13:16.565201Z','trials-unit','trials-unit','close','{"new":"closed","old":"open","reason":"Data freeze"}','c2dd88eacf8d9576a144502250ec5b03c7f0105f718f0e1f06f61d36972d1c4d','180678b3364c9a0d77922d0fa6708116','64a1ea6a8b339ea9d5be860a2877bda91f3d620112740fa973ba8b56eade537d');
INSERT INTO "ledger" VALUES(3,25,1,'2026-12-23T07:13:16.571470Z','trials-unit','trials-unit','outcome','{"new":"missing","old":"pending","patient":"P5","reason":"Data freeze","sequence":5}','64a1ea6a8b339ea9d5be860a2877bda91f3d620112740fa973ba8b56eade537d','2e83746b0e05f36080b4c27ab27fe5e1','86ed56d71da2c3792f1db885702b0c190edd5798fd48b5ef33837bc64340967e');
INSERT INTO "ledger" VALUES(3,26,1,'2026-12-23T07:13:16.571470Z','trials-unit','trials-unit','lock','{"new":"locked","old":"closed","reason":"Data freeze"}','86ed56d71da2c3792f1db885702b0c190edd5798fd48b5ef33837bc64340967e','8103b14a1fde078849f453d9ee877acd','2dab1494551732b6b01dc02933d9f6ec94cbcb6d0cd820cbb8105408e206947e');
INSERT INTO "ledger" VALUES(3,27,2,'2026-12-23T07:13:16.595549Z','trials-unit','trials-unit','unlock','{"new":"closed","old":"locked","reason":"Locked by mistake","undo":"lock"}','2dab1494551732b6b01dc02933d9f6ec94cbcb6d0cd820cbb8105408e206947e','48169eb78d4cba4e80201216be23808d','3df36aec5630b4f4fa20a95440184809577b7ace9c3c833a3ed478e6c828a74e');
INSERT INTO "ledger" VALUES(3,28,1,'2026-12-23T07:13:16.595549Z','trials-unit','trials-unit','outcome','{"new":"pending","old":"missing","patient":"P5","reason":"Locked by mistake","sequence":5}','3df36aec5630b4f4fa20a95440184809577b7ace9c3c833a3ed478e6c828a74e','c43818edda98d9cb8adf111ae43cfb8f','cccb26eb61db1e4edf3b8a9006feab4debb06d48a7e0bbc073136c3449174192');
INSERT INTO "ledger" VALUES(3,29,1,'2026-12-23T07:13:16.603154Z','trials-unit','trials-unit','outcome','{"new":"missing","old":"pending","patient":"P5","reason":"Lost","sequence":5}','cccb26eb61db1e4edf3b8a9006feab4debb06d48a7e0bbc073136c3449174192','8783efcc9b4b6fe4cb05375ea1bb91a9','c9a0f49c4c0ad8a746148a223809008dfc2c348aeaa72f91da4891963aad570d');
INSERT INTO "ledger" VALUES(3,30,2,'2026-12-23T07:13:16.610393Z','trials-unit','trials-unit','lock','{"declared":0,"new":"locked","old":"closed","reason":"Lost"}','c9a0f49c4c0ad8a746148a223809008dfc2c348aeaa72f91da4891963aad570d','0aea19c9bec4fffc2be77ac84dcb5ed0','0731e1d96b10e9c24577fa24868a8bce9109602d21feb48b50e300d4e7efafb7');
INSERT INTO "ledger" VALUES(3,31,2,'2026-12-23T07:13:16.625409Z','trials-unit','trials-unit','unlock','{"new":"closed","old":"locked","reason":"Locked by mistake again","undo":"lock"}','0731e1d96b10e9c24577fa24868a8bce9109602d21feb48b50e300d4e7efafb7','e043278cbcf52cf46758590759da58af','90250ed9147c9eaf7e72707b8de65dea2c3c8d5fbd8c6dc0edba8173a4ba2d0e');
INSERT INTO "ledger" VALUES(3,32,1,'2026-12-23T07:13:16.632030Z','trials-unit','trials-unit','resize','{"after_look":false,"new":24,"old":20,"reason":"Amendment"}','90250ed9147c9eaf7e72707b8de65dea2c3c8d5fbd8c6dc0edba8173a4ba2d0e','034427a1af0e36d3fbf2f1ce993add01','d296f5dfc337ebc3a30c2222e4468b966b6ccd6a08ee4b531e01086e9a857a92');
INSERT INTO "ledger" VALUES(4,1,1,'2026-12-23T07:13:16.650448Z','trials-unit','trials-unit','create','{"design":{"allocation":{"balance":["site","severity"],"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","smoothing":2,"target":"rshir-score","update_every":4,"zero_variance":"equal"},"analysis":{"adjust_for":["severity"],"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"open","eligibility":["Adult"],"factors":{"severity":["mild","severe"]},"name":"FACTORS","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20},"rehearsal":true,"rule_version":2,"seed_commitment":"1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e"}','0000000000000000000000000000000000000000000000000000000000000000','6b1fb506e70d9b323295e5b172f6858f','cb00756b349c3ec6d37b9f4b7de3a00406542faa661c11fbadf33fdabe6d9eb7');
INSERT INTO "ledger" VALUES(4,2,2,'2026-12-23T07:13:16.667219Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.9714328588182618,"eligible":true,"factors":{"severity":"mild"},"kit":null,"m0":0,"m1":0,"n0":0,"n1":0,"p0":null,"p1":null,"patient":"P0","probability":0.5,"reason":null,"s0":0,"s1":0,"sequence":1,"site":"LON","target":0.5}','cb00756b349c3ec6d37b9f4b7de3a00406542faa661c11fbadf33fdabe6d9eb7','c9258b32517f34880d7fe7d74fd2952a','b95ddf2329846701e0e90687146c245dab589be4144825ee045e01a6d5686ccf');
INSERT INTO "ledger" VALUES(4,3,1,'2026-12-23T07:13:16.692361Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P0","reason":null,"sequence":1}','b95ddf2329846701e0e90687146c245dab589be4144825ee045e01a6d5686ccf','862a770b87ef25b197dad69c11a6be41','ac8f2359ebf834db4ad8978f0626ed88adcbaa3175ad249791a6ab617fc9497d');
INSERT INTO "ledger" VALUES(4,4,2,'2026-12-23T07:13:16.703024Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7783567109848305,"eligible":true,"factors":{"severity":"severe"},"kit":null,"m0":1,"m1":0,"n0":1,"n1":0,"p0":0.0,"p1":null,"patient":"P1","probability":0.75,"reason":null,"s0":0,"s1":0,"sequence":2,"site":"MAN","target":0.5}','ac8f2359ebf834db4ad8978f0626ed88adcbaa3175ad249791a6ab617fc9497d','61d97927767c42904bc1173330d97825','d75cc8d9557986e40ce7a2fc99c95e676be58c671862af6479adf8fcb240b422');
INSERT INTO "ledger" VALUES(4,5,1,'2026-12-23T07:13:16.712005Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P1","reason":null,"sequence":2}','d75cc8d9557986e40ce7a2fc99c95e676be58c671862af6479adf8fcb240b422','e7bd308a99bf3d3ad15c09e8a68baec3','029096d2236fd6e56c030a1fe031e6bf4e630cef5934fc66eb5e1c2d4c21bb72');
INSERT INTO "ledger" VALUES(4,6,2,'2026-12-23T07:13:16.719762Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.3445784773532339,"eligible":true,"factors":{"severity":"mild"},"kit":null,"m0":2,"m1":0,"n0":2,"n1":0,"p0":0.5,"p1":null,"patient":"P2","probability":0.75,"reason":null,"s0":1,"s1":0,"sequence":3,"site":"MAN","target":0.5}','029096d2236fd6e56c030a1fe031e6bf4e630cef5934fc66eb5e1c2d4c21bb72','2a4c13d8b915a8924114474c9f9aad34','5a0d151f3b925210fe6d83e2d6db7f21ccbe0c9da0505037d2b8a144e67b5e4d');
INSERT INTO "ledger" VALUES(4,7,1,'2026-12-23T07:13:16.731377Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P2","reason":null,"sequence":3}','5a0d151f3b925210fe6d83e2d6db7f21ccbe0c9da0505037d2b8a144e67b5e4d','625b2b4adeb14be4540b6950066ef0a4','a24855fa83054d4f0352a5d13dc876c8aa630988ddc1729b645135c66a66dd77');
INSERT INTO "ledger" VALUES(4,8,2,'2026-12-23T07:13:16.739243Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.15979494966093255,"eligible":true,"factors":{"severity":"severe"},"kit":null,"m0":2,"m1":1,"n0":2,"n1":1,"p0":0.5,"p1":1.0,"patient":"P3","probability":0.75,"reason":null,"s0":1,"s1":1,"sequence":4,"site":"LON","target":0.5}','a24855fa83054d4f0352a5d13dc876c8aa630988ddc1729b645135c66a66dd77','69a49345f179533f359f7dd7ce57dc56','b75c2baa56e0c841bd37fe819220aa55028e42aeb260219e65ab3d52a207463f');
INSERT INTO "ledger" VALUES(4,9,1,'2026-12-23T07:13:16.748179Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P3","reason":null,"sequence":4}','b75c2baa56e0c841bd37fe819220aa55028e42aeb260219e65ab3d52a207463f','052b20725d6b36c2aff214f2c83a31d7','ab9bb0dfce3e4ba1bf39182c72e3fead998957261275e62d90b05a78cb83d9f6');
INSERT INTO "ledger" VALUES(4,10,2,'2026-12-23T07:13:16.756066Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.8875034922190197,"eligible":true,"factors":{"severity":"mild"},"kit":null,"m0":2,"m1":2,"n0":2,"n1":2,"p0":0.5,"p1":0.5,"patient":"P4","probability":0.5,"reason":null,"s0":1,"s1":1,"sequence":5,"site":"MAN","target":0.5}','ab9bb0dfce3e4ba1bf39182c72e3fead998957261275e62d90b05a78cb83d9f6','7eb161fa0f98896428eb17416bb79867','1246933f0ba96a261aea7cb9141f24d7e09eaecfa72e7d5c7bb755632c5e6a73');
INSERT INTO "ledger" VALUES(4,11,1,'2026-12-23T07:13:16.766849Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P4","reason":null,"sequence":5}','1246933f0ba96a261aea7cb9141f24d7e09eaecfa72e7d5c7bb755632c5e6a73','61210d7c6f17efbc0da7dcd032058b99','28a1b5a4c4d1ea89e61afc5fa4e9e70a9854c0f4041a2d5dae97468024236326');
INSERT INTO "ledger" VALUES(4,12,2,'2026-12-23T07:13:16.773386Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.5141470040827997,"eligible":true,"factors":{"severity":"severe"},"kit":null,"m0":3,"m1":2,"n0":3,"n1":2,"p0":0.6666666666666666,"p1":0.5,"patient":"P5","probability":0.75,"reason":null,"s0":2,"s1":1,"sequence":6,"site":"MAN","target":0.5}','28a1b5a4c4d1ea89e61afc5fa4e9e70a9854c0f4041a2d5dae97468024236326','e4f03e02c3a00f4469d931be936052a2','5b3b774d262cb8f8568d9004e152d605cb58598914c348b8af71b8f4c9b805fa');
INSERT INTO "ledger" VALUES(4,13,1,'2026-12-23T07:13:16.782175Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P5","reason":null,"sequence":6}','5b3b774d262cb8f8568d9004e152d605cb58598914c348b8af71b8f4c9b805fa','05325afe11b78ddf7cd64863a7a48a12','c26936c7ddd6e81cc754af5c85952c2823de857f5a6bf47eb26ee8015225ac5b');
INSERT INTO "ledger" VALUES(4,14,2,'2026-12-23T07:13:16.789106Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.048722444885207716,"eligible":true,"factors":{"severity":"mild"},"kit":null,"m0":3,"m1":3,"n0":3,"n1":3,"p0":0.6666666666666666,"p1":0.6666666666666666,"patient":"P6","probability":0.75,"reason":null,"s0":2,"s1":2,"sequence":7,"site":"LON","target":0.5}','c26936c7ddd6e81cc754af5c85952c2823de857f5a6bf47eb26ee8015225ac5b','e70682cc36889c660ce2176449dd7e0b','5470b6bc477f0db4faa9f18ea9323d44d76834eec29b06e6b7943858e55df504');
INSERT INTO "ledger" VALUES(4,15,1,'2026-12-23T07:13:16.798355Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P6","reason":null,"sequence":7}','5470b6bc477f0db4faa9f18ea9323d44d76834eec29b06e6b7943858e55df504','851c5cde0c83c94433e796340544f281','20f52b6cf0305f9ec97b1ed535f3bd0be3a27e1f169e3b18e9023b27a0cef60a');
INSERT INTO "ledger" VALUES(4,16,2,'2026-12-23T07:13:16.805929Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.10088994215821989,"eligible":true,"factors":{"severity":"severe"},"kit":null,"m0":3,"m1":4,"n0":3,"n1":4,"p0":0.6666666666666666,"p1":0.5,"patient":"P7","probability":0.25,"reason":null,"s0":2,"s1":2,"sequence":8,"site":"MAN","target":0.5}','20f52b6cf0305f9ec97b1ed535f3bd0be3a27e1f169e3b18e9023b27a0cef60a','07f25412d5a6d03bb201032d8438493a','fd5839d0d1673be8ddaa732b6f4a76ce4e73326456b5379b8317d2931d8f58c6');
INSERT INTO "ledger" VALUES(4,17,1,'2026-12-23T07:13:16.814851Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P7","reason":null,"sequence":8}','fd5839d0d1673be8ddaa732b6f4a76ce4e73326456b5379b8317d2931d8f58c6','29dbe46458551334116809b99cd78656','81e84bfd49abd539e15e06c67e27853bbbe34f10af3c4a17f2872006f87198c6');
INSERT INTO "ledger" VALUES(4,18,2,'2026-12-23T07:13:16.820999Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.0009559067858352366,"eligible":true,"factors":{"severity":"mild"},"kit":null,"m0":3,"m1":5,"n0":3,"n1":5,"p0":0.6666666666666666,"p1":0.6,"patient":"P8","probability":0.24721425741328054,"reason":null,"s0":2,"s1":3,"sequence":9,"site":"MAN","target":0.4944285148265611}','81e84bfd49abd539e15e06c67e27853bbbe34f10af3c4a17f2872006f87198c6','5949d317ae4839680de136204b452797','561daab72f70fee6a4b71fe43ecc158bfc0cf8d10fb023a7fa992f8dd1be81de');
INSERT INTO "ledger" VALUES(4,19,1,'2026-12-23T07:13:16.828927Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P8","reason":null,"sequence":9}','561daab72f70fee6a4b71fe43ecc158bfc0cf8d10fb023a7fa992f8dd1be81de','7fb9b781fb0fc2e83fc0c9a1a00175a0','c47e36bcd6dbdcfbb3734a1c3f1db361ed4062ba5c76cd491750323d852d6a56');
INSERT INTO "ledger" VALUES(4,20,2,'2026-12-23T07:13:16.835963Z','trials-unit','trials-unit','manual','{"arm":"control","draw":0.4033383546106496,"eligible":true,"factors":{"severity":"mild"},"kit":null,"m0":3,"m1":6,"n0":3,"n1":6,"p0":0.6666666666666666,"p1":0.6666666666666666,"patient":"M1","probability":0.24721425741328054,"reason":"Outage","s0":2,"s1":4,"sequence":10,"site":"LON","target":0.4944285148265611}','c47e36bcd6dbdcfbb3734a1c3f1db361ed4062ba5c76cd491750323d852d6a56','db7062eddfd6e1c75791f4b71cbe34be','297171be0b27146da8d8916df351050e2097e6270e72560c4c1d5d76e3bdb7fa');
INSERT INTO "ledger" VALUES(4,21,2,'2026-12-23T07:13:16.845877Z','trials-unit','trials-unit','amend','{"new":{"severity":"mild"},"old":{"severity":"severe"},"patient":"P1","reason":"Misread","sequence":2}','297171be0b27146da8d8916df351050e2097e6270e72560c4c1d5d76e3bdb7fa','56e06696ce6822db3c044dceb7f69b2f','c73440fbe4fa2ff1d7c9f5b0cd7db8f0bd188fcaf35d9dd87e922a2a268f215f');
INSERT INTO "ledger" VALUES(4,22,2,'2026-12-23T07:13:16.877209Z','trials-unit','trials-unit','import','{"address":"http://127.0.0.1:32885/api/","blanks":["9"],"events":[],"file":"REDCap project 17","id_column":"screening_no","instance":2,"outcome_column":"vital","project_id":17,"project_title":"NAC follow-up","reason":null,"sha256":"239d62c55c6c3f80681d3a2262ab7e9f71cf391b2ee5e614a38af2866e7ed860","sheet":null}','c73440fbe4fa2ff1d7c9f5b0cd7db8f0bd188fcaf35d9dd87e922a2a268f215f','13c9cecb0a26ecb8763f5fa8c1ed2673','4efe2a86acc61fbae19a3f242393a5f04dac3e250b7808477d3833d32a534dec');
INSERT INTO "ledger" VALUES(4,23,1,'2026-12-23T07:13:16.877209Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"M1","reason":null,"sequence":10}','4efe2a86acc61fbae19a3f242393a5f04dac3e250b7808477d3833d32a534dec','51aaf030c8ce9c06ee6b1ee6346772ab','18eaffdc73b700e4333f227bad8cbe2bed472c2f6f75019b1263b4d4b7218796');
INSERT INTO "ledger" VALUES(5,1,1,'2026-12-23T07:13:16.908136Z','trials-unit','trials-unit','create','{"design":{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":999,"test":"rerandomization"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"open","monitoring":{"futility":0.1,"looks":[6,12],"spending":"pocock"},"name":"LOOKS","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20},"rehearsal":true,"rule_version":2,"seed_commitment":"1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e"}','0000000000000000000000000000000000000000000000000000000000000000','434403624db9cf5a3e5871b0abde948f','65c8845ae80766e647bdb29d141478aa461ee5f14e5d77451c5ea196f29b5943');
INSERT INTO "ledger" VALUES(5,2,1,'2026-12-23T07:13:16.925790Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.9714328588182618,"kit":null,"m0":0,"m1":0,"n0":0,"n1":0,"p0":null,"p1":null,"patient":"P1","probability":0.5,"reason":null,"s0":0,"s1":0,"sequence":1,"site":"MAN","target":0.5}','65c8845ae80766e647bdb29d141478aa461ee5f14e5d77451c5ea196f29b5943','816358e448944dc0361d20f08f00b2a9','4c368aa8f4eb81fa630d0db626e95568328fe298a5342a5dbd4132ab2177d1ae');
INSERT INTO "ledger" VALUES(5,3,1,'2026-12-23T07:13:16.946841Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P1","reason":null,"sequence":1}','4c368aa8f4eb81fa630d0db626e95568328fe298a5342a5dbd4132ab2177d1ae','22624e4fe04615e535ae8e0624fcdc1c','448b4908602f615ac80b2a4b1684ee9c3197157367c108eb50bf55f0a076019b');
INSERT INTO "ledger" VALUES(5,4,1,'2026-12-23T07:13:16.957550Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7783567109848305,"kit":null,"m0":1,"m1":0,"n0":1,"n1":0,"p0":1.0,"p1":null,"patient":"P2","probability":0.6666666666666666,"reason":null,"s0":1,"s1":0,"sequence":2,"site":"LON","target":0.5}','448b4908602f615ac80b2a4b1684ee9c3197157367c108eb50bf55f0a076019b','51f5645f90de3f0943b3c47eff875e1f','2b825bc02e8a934c68066cbce6f5437bae46214a75d3cb129b902de98e12b2c3');
INSERT INTO "ledger" VALUES(5,5,1,'2026-12-23T07:13:16.965523Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P2","reason":null,"sequence":2}','2b825bc02e8a934c68066cbce6f5437bae46214a75d3cb129b902de98e12b2c3','010c9e745792f08f38f7bd2d9e92c073','20d97f8c16d9af198e9a25c23b1daedae868b26638b2049276bf8e3f8ab73161');
INSERT INTO "ledger" VALUES(5,6,1,'2026-12-23T07:13:16.972162Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.3445784773532339,"kit":null,"m0":2,"m1":0,"n0":2,"n1":0,"p0":1.0,"p1":null,"patient":"P3","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":3,"site":"MAN","target":0.5}','20d97f8c16d9af198e9a25c23b1daedae868b26638b2049276bf8e3f8ab73161','44c4b1985f7a4fc00624b1c8e24980de','790894ef7ea4062ea39c700e6a11db11e6c33b8dbe916de136547bb8c9553f32');
INSERT INTO "ledger" VALUES(5,7,1,'2026-12-23T07:13:16.981002Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P3","reason":null,"sequence":3}','790894ef7ea4062ea39c700e6a11db11e6c33b8dbe916de136547bb8c9553f32','a1d3c7949247535bb6933741f81530f1','be437fd91c4fbea0458e6f653e3d3e8d7d723b02f08354d7271a930bfac24e77');
INSERT INTO "ledger" VALUES(5,8,1,'2026-12-23T07:13:16.988701Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.15979494966093255,"kit":null,"m0":2,"m1":1,"n0":2,"n1":1,"p0":1.0,"p1":0.0,"patient":"P4","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":4,"site":"LON","target":0.5}','be437fd91c4fbea0458e6f653e3d3e8d7d723b02f08354d7271a930bfac24e77','e2c117a6eec3fb9fd0045c559bd17f9f','6ddb3ad2e5bdb8703eb18f62b51e6ab1c15ee3869f92a92b25fc3d24aef3cf02');
INSERT INTO "ledger" VALUES(5,9,1,'2026-12-23T07:13:16.996538Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P4","reason":null,"sequence":4}','6ddb3ad2e5bdb8703eb18f62b51e6ab1c15ee3869f92a92b25fc3d24aef3cf02','d7673254cd9c6b54bf175fcc885bacc4','89db51199eac6f5ded96c0f03a83932d4f532a26fbd702695f1fc8e34a369dca');
INSERT INTO "ledger" VALUES(5,10,1,'2026-12-23T07:13:17.004075Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.8875034922190197,"kit":null,"m0":2,"m1":2,"n0":2,"n1":2,"p0":1.0,"p1":0.5,"patient":"P5","probability":0.5,"reason":null,"s0":2,"s1":1,"sequence":5,"site":"MAN","target":0.5}','89db51199eac6f5ded96c0f03a83932d4f532a26fbd702695f1fc8e34a369dca','6fd2dbbb060b8107c4215c4f3600ced5','6ae8ecdebb295a0dd96f936bdc8e0067059de76f21b55d94cf27a9909c795a5f');
INSERT INTO "ledger" VALUES(5,11,1,'2026-12-23T07:13:17.012391Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P5","reason":null,"sequence":5}','6ae8ecdebb295a0dd96f936bdc8e0067059de76f21b55d94cf27a9909c795a5f','a4a6fdd3f336952ca75f2b7d5248a49b','cbf45fec960c21e215b995b8146eae9cabca2fc8cf1f5df7a9f6c1adc48cbdd9');
INSERT INTO "ledger" VALUES(5,12,1,'2026-12-23T07:13:17.019273Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.5141470040827997,"kit":null,"m0":3,"m1":2,"n0":3,"n1":2,"p0":1.0,"p1":0.5,"patient":"P6","probability":0.75,"reason":null,"s0":3,"s1":1,"sequence":6,"site":"LON","target":0.5}','cbf45fec960c21e215b995b8146eae9cabca2fc8cf1f5df7a9f6c1adc48cbdd9','4bca5d19c340a0eeb816fb4a297055b4','32008a3afcbc13952934e7c22c2984ee1a42ba84bca9306047fa5db8d9ae5666');
INSERT INTO "ledger" VALUES(5,13,1,'2026-12-23T07:13:17.029796Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P6","reason":null,"sequence":6}','32008a3afcbc13952934e7c22c2984ee1a42ba84bca9306047fa5db8d9ae5666','396c69e512652ae8701df25a9289d39c','f1fd8ea02f855dde2cb5163aaef2e62e07137c1c57cfed2b15af51227a22fef9');
INSERT INTO "ledger" VALUES(5,14,1,'2026-12-23T07:13:17.037209Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.048722444885207716,"kit":null,"m0":3,"m1":3,"n0":3,"n1":3,"p0":1.0,"p1":0.3333333333333333,"patient":"P7","probability":0.5,"reason":null,"s0":3,"s1":1,"sequence":7,"site":"MAN","target":0.5}','f1fd8ea02f855dde2cb5163aaef2e62e07137c1c57cfed2b15af51227a22fef9','754f72e5b82278574924c10e7306993b','6fa37e268af5d42bf0903fad42051240701d739b9204d4d18fc83b5b3a9ece25');
INSERT INTO "ledger" VALUES(5,15,1,'2026-12-23T07:13:17.045790Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P7","reason":null,"sequence":7}','6fa37e268af5d42bf0903fad42051240701d739b9204d4d18fc83b5b3a9ece25','957f1d2ec17708920a3fe35b1ee3c598','ecf7fce230f33c2439f9cbd5d56c432e15f26357efae875fcf18216a9692d4d9');
INSERT INTO "ledger" VALUES(5,16,2,'2026-12-23T07:13:17.252550Z','trials-unit','trials-unit','planned-look','{"advice":"futility","alpha_spent":0.023543869868728657,"boundary":1.932183566158592,"conditional_power":2.4198128801434163e-9,"look":1,"m0":3,"m1":4,"n0":3,"n1":4,"s0":3,"s1":2,"size":20,"statistic":-1.4491376746189437,"through":15}','ecf7fce230f33c2439f9cbd5d56c432e15f26357efae875fcf18216a9692d4d9','28e59454415579b440d3428e06fcbd68','b31f0d2241a730a0cd2528b4f59873f27796b33d581b9d33e3309bd47546d012');
INSERT INTO "ledger" VALUES(5,17,1,'2026-12-23T07:13:17.252550Z','trials-unit','trials-unit','look','{"reason":null,"what":"planned"}','b31f0d2241a730a0cd2528b4f59873f27796b33d581b9d33e3309bd47546d012','04df2b24c7ac4da893b73fd200142452','51c1d29b6be5d48c6402844cdc4c5baeaad73a16f934888037d93b3d94f9bd7f');
INSERT INTO "ledger" VALUES(5,18,1,'2026-12-23T07:13:17.261948Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.10088994215821989,"kit":null,"m0":3,"m1":4,"n0":3,"n1":4,"p0":1.0,"p1":0.5,"patient":"P8","probability":0.25,"reason":null,"s0":3,"s1":2,"sequence":8,"site":"LON","target":0.5}','51c1d29b6be5d48c6402844cdc4c5baeaad73a16f934888037d93b3d94f9bd7f','a216e433f2dd512d1b3ab8e5b9123b35','7938b3d86f6e15bf480a39eb68576499cd1bd1a6c4b3533133b2b60b13720b05');
INSERT INTO "ledger" VALUES(5,19,1,'2026-12-23T07:13:17.270183Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P8","reason":null,"sequence":8}','7938b3d86f6e15bf480a39eb68576499cd1bd1a6c4b3533133b2b60b13720b05','f798ee1f13bafe9d08077b6154de10f4','c479a53650cd05cb1dcf1d9b233ee644ec6a51a5d1cb176cbe5b48dc73691a7e');
INSERT INTO "ledger" VALUES(5,20,1,'2026-12-23T07:13:17.276993Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.0009559067858352366,"kit":null,"m0":3,"m1":5,"n0":3,"n1":5,"p0":1.0,"p1":0.6,"patient":"P9","probability":0.25,"reason":null,"s0":3,"s1":3,"sequence":9,"site":"MAN","target":0.5}','c479a53650cd05cb1dcf1d9b233ee644ec6a51a5d1cb176cbe5b48dc73691a7e','e70e3538b69c05dc0bfb072394e5e810','a47f529aea75344a6127914bc360437566cf525ab1eca1ae44c11cc9dd2eae13');
INSERT INTO "ledger" VALUES(5,21,1,'2026-12-23T07:13:17.284924Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P9","reason":null,"sequence":9}','a47f529aea75344a6127914bc360437566cf525ab1eca1ae44c11cc9dd2eae13','64ce582d2fb1ae79056402ecc0bf37d6','db0b644da3f746c42028ebd60af26d98e856e7f28275d8fbf38b20171d1cd4d5');
INSERT INTO "ledger" VALUES(5,22,1,'2026-12-23T07:13:17.292127Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.4033383546106496,"kit":null,"m0":3,"m1":6,"n0":3,"n1":6,"p0":1.0,"p1":0.5,"patient":"P10","probability":0.25,"reason":null,"s0":3,"s1":3,"sequence":10,"site":"LON","target":0.5}','db0b644da3f746c42028ebd60af26d98e856e7f28275d8fbf38b20171d1cd4d5','e0638e48c66054239f90b22d079dac18','7dc311474b839a7ceb3a15b8d4cd03a869a395c7c8e9881b1bcb9b814904928d');
INSERT INTO "ledger" VALUES(5,23,1,'2026-12-23T07:13:17.301207Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P10","reason":null,"sequence":10}','7dc311474b839a7ceb3a15b8d4cd03a869a395c7c8e9881b1bcb9b814904928d','1081dba692e56cbc05c54942b5e7d337','14a4cc1dfd2c73dd18c8ea4aa6951e3589fc8cd6273da27c783e31b63ac96ac1');
INSERT INTO "ledger" VALUES(5,24,1,'2026-12-23T07:13:17.307951Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.15848549204424955,"kit":null,"m0":4,"m1":6,"n0":4,"n1":6,"p0":1.0,"p1":0.5,"patient":"P11","probability":0.25,"reason":null,"s0":4,"s1":3,"sequence":11,"site":"MAN","target":0.5}','14a4cc1dfd2c73dd18c8ea4aa6951e3589fc8cd6273da27c783e31b63ac96ac1','1f04a000ac29e82dde3b974695b983cf','1630a2320bb935840816ed82601bfbab7055191069e0f8413b576fff5609adbe');
INSERT INTO "ledger" VALUES(5,25,1,'2026-12-23T07:13:17.315832Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P11","reason":null,"sequence":11}','1630a2320bb935840816ed82601bfbab7055191069e0f8413b576fff5609adbe','8a6691dadb6f1d3902e6cf819bece3c3','2139cf82f55baa8387f866cbac7877bc89dfee12d0c43dccd6faea10c2861376');
INSERT INTO "ledger" VALUES(5,26,1,'2026-12-23T07:13:17.322854Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7113361172330508,"kit":null,"m0":4,"m1":7,"n0":4,"n1":7,"p0":1.0,"p1":0.5714285714285714,"patient":"P12","probability":0.25,"reason":null,"s0":4,"s1":4,"sequence":12,"site":"LON","target":0.5}','2139cf82f55baa8387f866cbac7877bc89dfee12d0c43dccd6faea10c2861376','619e8909dd918550ae18c0f758ff1ba8','00dce8c5aa4873182c37c3089660146fbaf53fde41b4a57642305976f246aac5');
INSERT INTO "ledger" VALUES(5,27,1,'2026-12-23T07:13:17.331258Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P12","reason":null,"sequence":12}','00dce8c5aa4873182c37c3089660146fbaf53fde41b4a57642305976f246aac5','c6a138a04e92faff60a7472e751912fc','270807441aaeefe5f2517ac75cf37d78d6fa3c786fda814927140477e44545d2');
INSERT INTO "ledger" VALUES(5,28,1,'2026-12-23T07:13:17.339647Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.11208874968342164,"kit":null,"m0":5,"m1":7,"n0":5,"n1":7,"p0":0.8,"p1":0.5714285714285714,"patient":"P13","probability":0.1751919028056561,"reason":null,"s0":4,"s1":4,"sequence":13,"site":"MAN","target":0.3503838056113122}','270807441aaeefe5f2517ac75cf37d78d6fa3c786fda814927140477e44545d2','8bf8a537b0e26ea1581bd902c2571a19','d31019eda91dca738fb1cea5d513e7578d36601a010e07a4c90b167a2d6d7b0c');
INSERT INTO "ledger" VALUES(5,29,1,'2026-12-23T07:13:17.347431Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P13","reason":null,"sequence":13}','d31019eda91dca738fb1cea5d513e7578d36601a010e07a4c90b167a2d6d7b0c','b689f83c08e1ea6833d7169ec176d538','b4f477b61be7fd6e2b7bd7f0e2713e45e6409731211fd70fa9116c59754b7f57');
INSERT INTO "ledger" VALUES(5,30,1,'2026-12-23T07:13:17.354382Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.18973578767267607,"kit":null,"m0":5,"m1":8,"n0":5,"n1":8,"p0":0.8,"p1":0.625,"patient":"P14","probability":0.186776693700784,"reason":null,"s0":4,"s1":5,"sequence":14,"site":"LON","target":0.373553387401568}','b4f477b61be7fd6e2b7bd7f0e2713e45e6409731211fd70fa9116c59754b7f57','ae08f5d3a008c7a27c748e9aa5535e99','53bacda358443f7e81adbda5d27527568b824fa8a356345ae03fb56ea5aeca1a');
INSERT INTO "ledger" VALUES(5,31,1,'2026-12-23T07:13:17.362359Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P14","reason":null,"sequence":14}','53bacda358443f7e81adbda5d27527568b824fa8a356345ae03fb56ea5aeca1a','015752407343bb8616ee2592b3b2fdeb','1f1e393c1ba048a1616b0133cc407cde0281615b65e8d6bb850ec07bf685ecc7');
INSERT INTO "ledger" VALUES(5,32,2,'2026-12-23T07:13:17.485915Z','trials-unit','trials-unit','planned-look','{"advice":"futility","alpha_spent":0.039486402178881566,"boundary":2.3664319132398464,"conditional_power":6.053078643228264e-10,"look":2,"m0":6,"m1":8,"n0":6,"n1":8,"s0":5,"s1":5,"size":20,"statistic":-0.8539125638299666,"through":31}','1f1e393c1ba048a1616b0133cc407cde0281615b65e8d6bb850ec07bf685ecc7','af4d468d95fdfb7a05dc8c8e879c9435','a2ee5a81fe8e1a5b4ed90daabcaf4c7b17b019089666f8b2e8d13945a041ed87');
INSERT INTO "ledger" VALUES(5,33,1,'2026-12-23T07:13:17.485915Z','trials-unit','trials-unit','look','{"reason":null,"what":"planned"}','a2ee5a81fe8e1a5b4ed90daabcaf4c7b17b019089666f8b2e8d13945a041ed87','81efe8ee7414cddab9d7623ce03594b7','bc6f88476ad9009df03122516b179b7577de096bb51db0de3cf830782cc8e231');
INSERT INTO "ledger" VALUES(5,34,1,'2026-12-23T07:13:17.492404Z','trials-unit','trials-unit','stop','{"look":2,"reason":"Futility"}','bc6f88476ad9009df03122516b179b7577de096bb51db0de3cf830782cc8e231','4baa6788c91ae238a2b074665990554b','a8d5e3070edc2bca20d2a842407ffbbacb4088b79304a463d8b2dbcd06450389');
INSERT INTO "ledger" VALUES(6,1,1,'2026-12-23T07:13:17.512335Z','trials-unit','trials-unit','create','{"design":{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"open","monitoring":{"futility":0,"looks":[4],"spending":"none"},"name":"FOLLOWED","outcome":{"failure":["dead","0"],"follow_up":"1 minute","missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20},"rehearsal":true,"rule_version":3,"seed_commitment":"1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e"}','0000000000000000000000000000000000000000000000000000000000000000','b1144b0651074a4e75e633b5e158dab3','a1cdbbf935bacc8395934c50676ec8184953fe57f48d9e6ca5a8033e53e445e0');
INSERT INTO "ledger" VALUES(6,2,1,'2026-12-23T07:13:17.530786Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.9714328588182618,"kit":null,"m0":0,"m1":0,"n0":0,"n1":0,"p0":null,"p1":null,"patient":"P1","probability":0.5,"reason":null,"s0":0,"s1":0,"sequence":1,"site":"MAN","target":0.5}','a1cdbbf935bacc8395934c50676ec8184953fe57f48d9e6ca5a8033e53e445e0','7408072640c55d892545f0eb3a253169','ab7f98e711c08b0166fa67750b26754c780496a6ce31268e968a411f37b09fed');
INSERT INTO "ledger" VALUES(6,3,1,'2026-12-23T07:13:17.553685Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P1","reason":null,"sequence":1}','ab7f98e711c08b0166fa67750b26754c780496a6ce31268e968a411f37b09fed','4091e2cfed191fd938def75462487513','43c5480e9b326fd1ff040d4c80d2312f0bc3f7b73e81fdf2a0e398a255945121');
INSERT INTO "ledger" VALUES(6,4,1,'2026-12-23T07:13:17.565463Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7783567109848305,"kit":null,"m0":0,"m1":0,"n0":1,"n1":0,"p0":null,"p1":null,"patient":"P2","probability":0.6666666666666666,"reason":null,"s0":0,"s1":0,"sequence":2,"site":"LON","target":0.5}','43c5480e9b326fd1ff040d4c80d2312f0bc3f7b73e81fdf2a0e398a255945121','cbfa35b21c9866a070a6b2cea76cdfbc','ac9388d047512f5a86d0b20d8029fd758f8afbca09415f755de8cf22e539e16c');
INSERT INTO "ledger" VALUES(6,5,1,'2026-12-23T07:13:17.575546Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P2","reason":null,"sequence":2}','ac9388d047512f5a86d0b20d8029fd758f8afbca09415f755de8cf22e539e16c','e7d513ede17003bc06358efea25e34e4','fe0b5dd4c97abf053ee34c20134880c4506c428e9fb860de368a157829a7893f');
INSERT INTO "ledger" VALUES(6,6,1,'2026-12-23T07:13:17.582869Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.3445784773532339,"kit":null,"m0":0,"m1":0,"n0":2,"n1":0,"p0":null,"p1":null,"patient":"P3","probability":1.0,"reason":null,"s0":0,"s1":0,"sequence":3,"site":"MAN","target":0.5}','fe0b5dd4c97abf053ee34c20134880c4506c428e9fb860de368a157829a7893f','628c70124e3a84c6e68c850b33a1ece3','381a2d223293fc6c362aef62e649528116f8ff6e6109da3b2a68ffade74c8d3d');
INSERT INTO "ledger" VALUES(6,7,1,'2026-12-23T07:13:17.592097Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P3","reason":null,"sequence":3}','381a2d223293fc6c362aef62e649528116f8ff6e6109da3b2a68ffade74c8d3d','319c19ea6a064063a33c3f48fdad7a43','4f1fb68771591e20ae2e05de05a9e2e290d7cc09730bd59977f4526a5d474446');
INSERT INTO "ledger" VALUES(6,8,1,'2026-12-23T07:13:17.598847Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.15979494966093255,"kit":null,"m0":0,"m1":0,"n0":2,"n1":1,"p0":null,"p1":null,"patient":"P4","probability":1.0,"reason":null,"s0":0,"s1":0,"sequence":4,"site":"LON","target":0.5}','4f1fb68771591e20ae2e05de05a9e2e290d7cc09730bd59977f4526a5d474446','91d79334fa4e754ef6b3ffc9c29189a6','ea00622905f89a58dedd44859c0c60cfda81b33fedc1b6c6f84c813f3c99312c');
INSERT INTO "ledger" VALUES(6,9,1,'2026-12-23T07:13:17.607148Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P4","reason":null,"sequence":4}','ea00622905f89a58dedd44859c0c60cfda81b33fedc1b6c6f84c813f3c99312c','7d170badf3c698dcc603fa045efc6a4e','6201f31a9caf2791878f319a52a265fe105d0da7e5c3948b0af16998e0456314');
INSERT INTO "ledger" VALUES(6,10,1,'2026-12-23T07:13:17.613745Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.8875034922190197,"kit":null,"m0":0,"m1":0,"n0":2,"n1":2,"p0":null,"p1":null,"patient":"P5","probability":0.5,"reason":null,"s0":0,"s1":0,"sequence":5,"site":"MAN","target":0.5}','6201f31a9caf2791878f319a52a265fe105d0da7e5c3948b0af16998e0456314','a0c54156d6e2cd0321987dc1e2547f51','861a784257052fa84fb623fd5196ab62340b0e139d7ed95054b76527cb9b5d36');
INSERT INTO "ledger" VALUES(6,11,1,'2026-12-23T07:13:17.621371Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P5","reason":null,"sequence":5}','861a784257052fa84fb623fd5196ab62340b0e139d7ed95054b76527cb9b5d36','dbe8b3e513f28071db92e37846443d26','2e7abde7623da43416dea42cd1f8d7939af940e374e81a335bd77cb987094a90');
INSERT INTO "ledger" VALUES(6,12,1,'2026-12-23T07:13:17.627840Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.5141470040827997,"kit":null,"m0":0,"m1":0,"n0":3,"n1":2,"p0":null,"p1":null,"patient":"P6","probability":0.75,"reason":null,"s0":0,"s1":0,"sequence":6,"site":"LON","target":0.5}','2e7abde7623da43416dea42cd1f8d7939af940e374e81a335bd77cb987094a90','cf256f8ebb5054f30ff33bf604f0258f','4f2ccdff9df398df5131163b1da877ad52454825df0011c0dbdd63527e187434');
INSERT INTO "ledger" VALUES(6,13,1,'2026-12-23T07:13:17.635690Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P6","reason":null,"sequence":6}','4f2ccdff9df398df5131163b1da877ad52454825df0011c0dbdd63527e187434','d5d8443219c33c25f4351cad3ef80cd0','0fc9447ee0caa7a2967b6451a3d4d565ae4acfd9cdd6f343b6ebcb5cd96a9787');
INSERT INTO "ledger" VALUES(6,14,1,'2026-12-23T07:14:17.649256Z','trials-unit','trials-unit','clock','{}','0fc9447ee0caa7a2967b6451a3d4d565ae4acfd9cdd6f343b6ebcb5cd96a9787','031f59eef01da31f39238ab03aef71b5','31c508710b452241b1e754f2fb7251223dbddc4636adc88d922115b6a3c68715');
INSERT INTO "ledger" VALUES(6,15,2,'2026-12-23T07:14:17.674956Z','trials-unit','trials-unit','planned-look','{"advice":"continue","alpha_spent":0.0,"boundary":null,"conditional_power":4.6131624939150326e-10,"look":1,"m0":3,"m1":3,"n0":3,"n1":3,"s0":3,"s1":1,"size":20,"statistic":-1.7320508075688774,"through":14}','31c508710b452241b1e754f2fb7251223dbddc4636adc88d922115b6a3c68715','434488b2b332fc195ff31d40e5870d1d','a66c648d68ea56ddbf05a26cc44515e7ae0c9c5719632c4b7957eab475b99071');
INSERT INTO "ledger" VALUES(6,16,1,'2026-12-23T07:14:17.674956Z','trials-unit','trials-unit','look','{"reason":null,"what":"planned"}','a66c648d68ea56ddbf05a26cc44515e7ae0c9c5719632c4b7957eab475b99071','40073a7d0c00ebb014317c8b225ab892','d4402abbc2f681ce5ab9b589d68768f5dc0e49ef20f673b5a6cbce59f12020ca');
INSERT INTO "ledger" VALUES(6,17,1,'2026-12-23T07:13:17.683686Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.048722444885207716,"kit":null,"m0":3,"m1":3,"n0":3,"n1":3,"p0":1.0,"p1":0.3333333333333333,"patient":"P7","probability":0.5,"reason":null,"s0":3,"s1":1,"sequence":7,"site":"MAN","target":0.5}','d4402abbc2f681ce5ab9b589d68768f5dc0e49ef20f673b5a6cbce59f12020ca','02e64138304eab857bbf8e83ba2de462','ac0a1cb8ad147527ab200c58ef1040b3e16c329114b46df68e5578f553b0fe4c');
INSERT INTO "ledger" VALUES(6,18,1,'2026-12-23T07:13:17.692641Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P7","reason":null,"sequence":7}','ac0a1cb8ad147527ab200c58ef1040b3e16c329114b46df68e5578f553b0fe4c','0d1c57f56b127cc9c5f445aab9cf91c0','e5951344cbd880ab55ed478248956739d6519d4ccf2d43c4600bdc7801010ead');
INSERT INTO "ledger" VALUES(6,19,1,'2026-12-23T07:13:17.699382Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.10088994215821989,"kit":null,"m0":3,"m1":3,"n0":3,"n1":4,"p0":1.0,"p1":0.3333333333333333,"patient":"P8","probability":0.25,"reason":null,"s0":3,"s1":1,"sequence":8,"site":"LON","target":0.5}','e5951344cbd880ab55ed478248956739d6519d4ccf2d43c4600bdc7801010ead','6e1d9b116519ba5040743596e6d72745','12c1039d15febfb6d42377a20e6748624018c7e3aec560cc7291f7a0b0595bf3');
INSERT INTO "ledger" VALUES(6,20,1,'2026-12-23T07:13:17.707190Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P8","reason":null,"sequence":8}','12c1039d15febfb6d42377a20e6748624018c7e3aec560cc7291f7a0b0595bf3','f2fbf85917e7b5119867af7608e8f50e','0075b1ee71c3fbcdb6e4887ef856f76e8dd59cf080d379647ce19d85de4f14ac');
INSERT INTO "ledger" VALUES(6,21,2,'2026-12-23T07:13:17.713854Z','trials-unit','trials-unit','close','{"independent":true,"new":"closed","old":"open","reason":"Funding"}','0075b1ee71c3fbcdb6e4887ef856f76e8dd59cf080d379647ce19d85de4f14ac','e703fc98f15e9670abce90420d31a296','a162f827ca1bcd02d2409325ce99d4b37141ff80fb9b96b6c1d7edf7d830c23a');
INSERT INTO "ledger" VALUES(6,22,3,'2026-12-23T07:13:17.726503Z','trials-unit','trials-unit','lock','{"declared":0,"independent":false,"new":"locked","old":"closed","reason":null}','a162f827ca1bcd02d2409325ce99d4b37141ff80fb9b96b6c1d7edf7d830c23a','e51a626ef2cc6d06e58ea80b10f40c9e','fe144c412352327953106d612b2ea183d48f78691e8298a38aeb1fe3dd638334');
INSERT INTO "ledger" VALUES(7,1,1,'2026-12-23T07:13:17.755319Z','trials-unit','trials-unit','create','{"design":{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"open","name":"UNSAFE","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20},"rehearsal":true,"rule_version":1,"seed_commitment":"1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e"}','0000000000000000000000000000000000000000000000000000000000000000','1c0107065ff32e5fe299516ff72898db','228e684b48ce829143d9bad28dfb367f9cb9edf170df28b9762c3d04fe994ba1');
INSERT INTO "ledger" VALUES(7,2,1,'2026-12-23T07:13:17.774059Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.9714328588182618,"kit":null,"m0":0,"m1":0,"n0":0,"n1":0,"p0":null,"p1":null,"patient":"P1","probability":0.5,"reason":null,"s0":0,"s1":0,"sequence":1,"site":"MAN","target":0.5}','228e684b48ce829143d9bad28dfb367f9cb9edf170df28b9762c3d04fe994ba1','b7f34390e8c51f1c2ab034be5c185b82','5590e543845ea51d8dac7935c33fca667d502c4ee3097fa9e5278bf8ac32f34c');
INSERT INTO "ledger" VALUES(7,3,1,'2026-12-23T07:13:17.795995Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P1","reason":null,"sequence":1}','5590e543845ea51d8dac7935c33fca667d502c4ee3097fa9e5278bf8ac32f34c','9ff53fc77640adf4197cb333375249b9','1e7d5f0c1f66ac68a8a964da9a56cbf3cfa5d6520d5c07f72872ffbdfc76546f');
INSERT INTO "ledger" VALUES(7,4,1,'2026-12-23T07:13:17.808157Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7783567109848305,"kit":null,"m0":1,"m1":0,"n0":1,"n1":0,"p0":1.0,"p1":null,"patient":"P2","probability":0.6666666666666666,"reason":null,"s0":1,"s1":0,"sequence":2,"site":"LON","target":0.5}','1e7d5f0c1f66ac68a8a964da9a56cbf3cfa5d6520d5c07f72872ffbdfc76546f','60cc9ff9ff09ebd4400aafb95f811cde','acd425f218a49f0fabb35bf4fc6dcb5fe4436a1e162b01efa8c99cc76ef48f95');
INSERT INTO "ledger" VALUES(7,5,1,'2026-12-23T07:13:17.815949Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P2","reason":null,"sequence":2}','acd425f218a49f0fabb35bf4fc6dcb5fe4436a1e162b01efa8c99cc76ef48f95','398e7dd5abde072a95d1b0d6e6e3f51f','cb4068069111f9910a594f39474df2476e40106e7f833791dda5bbf7564289b3');
INSERT INTO "ledger" VALUES(7,6,1,'2026-12-23T07:13:17.821954Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.3445784773532339,"kit":null,"m0":2,"m1":0,"n0":2,"n1":0,"p0":1.0,"p1":null,"patient":"P3","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":3,"site":"MAN","target":0.5}','cb4068069111f9910a594f39474df2476e40106e7f833791dda5bbf7564289b3','7b7e2c4de9fd57fee376f2210bfeda40','fa7d85789d8790a67d26fe2b8ad3af8e4f30a5e3f2ca2e9371525ae9d676eb3c');
INSERT INTO "ledger" VALUES(7,7,1,'2026-12-23T07:13:17.835097Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P3","reason":null,"sequence":3}','fa7d85789d8790a67d26fe2b8ad3af8e4f30a5e3f2ca2e9371525ae9d676eb3c','b543f3bee531eeff94a83091b48d8d15','b489655e3b5691cb9fe3ec14cabafb8f411dd68bf5a8c9417b7904c026268090');
INSERT INTO "ledger" VALUES(7,8,2,'2026-12-23T07:13:17.842385Z','trials-unit','trials-unit','stop','{"look":0,"reason":"Safety"}','b489655e3b5691cb9fe3ec14cabafb8f411dd68bf5a8c9417b7904c026268090','fa31ae0178d04309e57d3e67f1cad50a','be81c6b08be9f99f7c4b1f054f5ba5cd17c9ee0350e5edb137e2956f7958aeca');
INSERT INTO "ledger" VALUES(1,40,1,'2026-12-23T07:13:18.183105Z','trials-unit','trials-unit','restore','{"backup_ends":"2026-12-23T07:13:11.781146Z","file":"first.db","reason":"New disk"}','6e76af23027d143e429ee17b456a6e326d1fcbe3ec4c409c95b76fcca06857d7','25060a2597cd5ab5426431f2e45fdc39','12134581b132b2d22182943054f53450dc3b5151efd5fda066ced5f9e1041271');
INSERT INTO "ledger" VALUES(2,41,1,'2026-12-23T07:13:18.188118Z','trials-unit','trials-unit','restore','{"backup_ends":"2026-12-23T07:13:16.213378Z","file":"first.db","reason":"New disk"}','5210b74d228da4f53029f5d77bc2ffb0614660d58076794d442a83cb6d15aef4','cb093f4a1a56296c4368f4207a7ac569','ecbe9242d793e0b9b3d90cb4c808dd4f468094697a6711018fcadefa63f2ea30');
INSERT INTO "ledger" VALUES(3,33,1,'2026-12-23T07:13:18.191637Z','trials-unit','trials-unit','restore','{"backup_ends":"2026-12-23T07:13:16.632030Z","file":"first.db","reason":"New disk"}','d296f5dfc337ebc3a30c2222e4468b966b6ccd6a08ee4b531e01086e9a857a92','5ca811f9fcaf15318eb41ac47a012cc0','6ed2f0490e81902b810b535a87d25de682e1ea88669aa6c410167b11f24f9377');
INSERT INTO "ledger" VALUES(4,24,1,'2026-12-23T07:13:18.193848Z','trials-unit','trials-unit','restore','{"backup_ends":"2026-12-23T07:13:16.877209Z","file":"first.db","reason":"New disk"}','18eaffdc73b700e4333f227bad8cbe2bed472c2f6f75019b1263b4d4b7218796','76307ff824b5f9d0daf5e3f3acf09a89','905c5141dcd552fffac8a26faa07d7f6cfffce735977922400507488001cc2b6');
INSERT INTO "ledger" VALUES(5,35,1,'2026-12-23T07:13:18.196002Z','trials-unit','trials-unit','restore','{"backup_ends":"2026-12-23T07:13:17.492404Z","file":"first.db","reason":"New disk"}','a8d5e3070edc2bca20d2a842407ffbbacb4088b79304a463d8b2dbcd06450389','754851ab863531d2cbe3b1328d183914','0a6ed94c269fd30d549804ee98d8db2837a9013518252eee735834377c2525de');
INSERT INTO "ledger" VALUES(6,23,1,'2026-12-23T07:13:18.198168Z','trials-unit','trials-unit','restore','{"backup_ends":"2026-12-23T07:13:17.726503Z","file":"first.db","reason":"New disk"}','fe144c412352327953106d612b2ea183d48f78691e8298a38aeb1fe3dd638334','3d2034101169a95cd3ac8cd7f8cf3c9f','69eb6c1752be1bd86a1f2a38cc0ab8d57f2a627f74fb4f8b09a5fb1c91ef2609');
INSERT INTO "ledger" VALUES(7,9,1,'2026-12-23T07:13:18.200021Z','trials-unit','trials-unit','restore','{"backup_ends":"2026-12-23T07:13:17.842385Z","file":"first.db","reason":"New disk"}','be81c6b08be9f99f7c4b1f054f5ba5cd17c9ee0350e5edb137e2956f7958aeca','f5c0174841e61bac17f700e55f35a15e','67a19d41a0543b8aa3a67bf573841a63617f0d0e43d3fc8dd7e9504b2273a809');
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
INSERT INTO "logins" VALUES(3,22,'night@example.org',NULL,'2026-12-23T07:13:16.552611Z',NULL,'PNQLFTNE7P44PZDTJ2L2LF6DULDBZ6VC',NULL,NULL);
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
INSERT INTO "patients" VALUES(1,1,'P1','p1','2026-12-23T07:13:10.529098Z','control',12,35,0.5,0.5,0,'MAN','failure','2026-12-23T07:13:10.682799Z',NULL,NULL,'K929-3798',NULL);
INSERT INTO "patients" VALUES(1,2,'P2','p2','2026-12-23T07:13:10.563156Z','control',14,15,0.5,6.66666666666666629659e-01,0,'LON','success','2026-12-23T07:13:10.572257Z','Moved',NULL,'K268-1151',NULL);
INSERT INTO "patients" VALUES(1,3,'P3','p3','2026-12-23T07:13:10.578133Z','treatment',16,17,0.5,1.0,0,'MAN','failure','2026-12-23T07:13:10.585503Z',NULL,'Too young','K784-9568',NULL);
INSERT INTO "patients" VALUES(1,4,'P4','p4','2026-12-23T07:13:10.591067Z','treatment',18,19,0.5,1.0,0,'LON','success','2026-12-23T07:13:10.598143Z',NULL,NULL,'K015-0942',NULL);
INSERT INTO "patients" VALUES(1,5,'P5','p5','2026-12-23T07:13:10.603815Z','control',20,21,0.5,0.5,0,'MAN','success','2026-12-23T07:13:10.611009Z',NULL,NULL,'K304-4004',NULL);
INSERT INTO "patients" VALUES(1,6,'P6','p6','2026-12-23T07:13:10.615969Z','treatment',22,23,0.5,0.75,0,'LON','failure','2026-12-23T07:13:10.622709Z',NULL,NULL,'K007-5870',NULL);
INSERT INTO "patients" VALUES(1,7,'P7','p7','2026-12-23T07:13:10.627365Z','treatment',24,25,0.5,0.5,0,'MAN','success','2026-12-23T07:13:10.635041Z',NULL,NULL,'K937-2238',NULL);
INSERT INTO "patients" VALUES(1,8,'P8','p8','2026-12-23T07:13:10.639858Z','treatment',26,27,0.5,0.25,0,'LON','success','2026-12-23T07:13:10.646389Z',NULL,NULL,'K348-7314',NULL);
INSERT INTO "patients" VALUES(1,9,'P9','p9','2026-12-23T07:13:10.662290Z','control',30,34,0.5,0.25,1,'LON','success','2026-12-23T07:13:10.682799Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,1,'P1','p1','2026-12-23T07:13:11.862176Z','control',2,3,0.5,0.5,0,'MAN','success','2026-12-23T07:13:11.880910Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,2,'P2','p2','2026-12-23T07:13:11.892292Z','control',4,5,0.5,6.66666666666666629659e-01,0,'LON','success','2026-12-23T07:13:11.900097Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,3,'P3','p3','2026-12-23T07:13:11.906698Z','treatment',6,7,0.5,1.0,0,'MAN','failure','2026-12-23T07:13:11.915225Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,4,'P4','p4','2026-12-23T07:13:11.922291Z','treatment',8,9,0.5,1.0,0,'LON','success','2026-12-23T07:13:11.929690Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,5,'P5','p5','2026-12-23T07:13:11.937020Z','control',10,11,0.5,0.5,0,'MAN','success','2026-12-23T07:13:11.944333Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,6,'P6','p6','2026-12-23T07:13:11.951768Z','treatment',12,13,0.5,0.75,0,'LON','failure','2026-12-23T07:13:11.958626Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,7,'P7','p7','2026-12-23T07:13:11.964443Z','treatment',14,15,0.5,0.5,0,'MAN','success','2026-12-23T07:13:11.971310Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,8,'P8','p8','2026-12-23T07:13:11.976903Z','treatment',16,17,0.5,0.25,0,'LON','success','2026-12-23T07:13:11.983182Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,9,'P9','p9','2026-12-23T07:13:11.988414Z','treatment',18,19,0.5,0.25,0,'MAN','failure','2026-12-23T07:13:11.995078Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,10,'P10','p10','2026-12-23T07:13:12.000517Z','control',20,21,0.5,0.25,0,'LON','success','2026-12-23T07:13:12.006869Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,11,'P11','p11','2026-12-23T07:13:12.012368Z','treatment',22,23,0.5,0.25,0,'MAN','success','2026-12-23T07:13:12.019954Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,12,'P12','p12','2026-12-23T07:13:12.027117Z','control',24,25,0.5,0.25,0,'LON','failure','2026-12-23T07:13:12.035472Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,13,'P13','p13','2026-12-23T07:13:12.043303Z','treatment',26,27,3.50383805611312215688e-01,1.75191902805656107844e-01,0,'MAN','success','2026-12-23T07:13:12.051711Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,14,'P14','p14','2026-12-23T07:13:12.059102Z','control',28,29,0.373553387401568,0.186776693700784,0,'LON','success','2026-12-23T07:13:12.067260Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,15,'P15','p15','2026-12-23T07:13:12.073815Z','control',30,37,3.34168896888633715214e-01,1.67084448444316857607e-01,0,NULL,'failure','2026-12-23T07:13:16.182796Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(3,1,'P3','p3','2026-12-23T07:13:16.386973Z','control',6,7,0.5,0.5,0,'MAN','success','2026-12-23T07:13:16.405128Z',NULL,NULL,'K812-9505',NULL);
INSERT INTO "patients" VALUES(3,2,'P2','p2','2026-12-23T07:13:16.415523Z','control',8,9,0.5,6.66666666666666629659e-01,0,'LON','success','2026-12-23T07:13:16.425148Z',NULL,NULL,'K103-8855',NULL);
INSERT INTO "patients" VALUES(3,3,'P1','p1','2026-12-23T07:13:16.431880Z','treatment',10,11,0.5,1.0,0,'MAN','failure','2026-12-23T07:13:16.441914Z',NULL,NULL,'K400-8907',NULL);
INSERT INTO "patients" VALUES(3,4,'P4','p4','2026-12-23T07:13:16.449491Z','treatment',12,13,0.5,1.0,0,'LON','success','2026-12-23T07:13:16.459744Z',NULL,NULL,'K323-9959',NULL);
INSERT INTO "patients" VALUES(3,5,'P5','p5','2026-12-23T07:13:16.467174Z','control',14,29,0.5,0.5,0,'LON','missing','2026-12-23T07:13:16.603154Z',NULL,NULL,'K199-4811',NULL);
INSERT INTO "patients" VALUES(4,1,'P0','p0','2026-12-23T07:13:16.667219Z','control',2,3,0.5,0.5,0,'LON','failure','2026-12-23T07:13:16.692361Z',NULL,NULL,NULL,'{"severity":"mild"}');
INSERT INTO "patients" VALUES(4,2,'P1','p1','2026-12-23T07:13:16.703024Z','control',4,5,0.5,0.75,0,'MAN','success','2026-12-23T07:13:16.712005Z',NULL,NULL,NULL,'{"severity":"mild"}');
INSERT INTO "patients" VALUES(4,3,'P2','p2','2026-12-23T07:13:16.719762Z','treatment',6,7,0.5,0.75,0,'MAN','success','2026-12-23T07:13:16.731377Z',NULL,NULL,NULL,'{"severity":"mild"}');
INSERT INTO "patients" VALUES(4,4,'P3','p3','2026-12-23T07:13:16.739243Z','treatment',8,9,0.5,0.75,0,'LON','failure','2026-12-23T07:13:16.748179Z',NULL,NULL,NULL,'{"severity":"severe"}');
INSERT INTO "patients" VALUES(4,5,'P4','p4','2026-12-23T07:13:16.756066Z','control',10,11,0.5,0.5,0,'MAN','success','2026-12-23T07:13:16.766849Z',NULL,NULL,NULL,'{"severity":"mild"}');
INSERT INTO "patients" VALUES(4,6,'P5','p5','2026-12-23T07:13:16.773386Z','treatment',12,13,0.5,0.75,0,'MAN','success','2026-12-23T07:13:16.782175Z',NULL,NULL,NULL,'{"severity":"severe"}');
INSERT INTO "patients" VALUES(4,7,'P6','p6','2026-12-23T07:13:16.789106Z','treatment',14,15,0.5,0.75,0,'LON','failure','2026-12-23T07:13:16.798355Z',NULL,NULL,NULL,'{"severity":"mild"}');
INSERT INTO "patients" VALUES(4,8,'P7','p7','2026-12-23T07:13:16.805929Z','treatment',16,17,0.5,0.25,0,'MAN','success','2026-12-23T07:13:16.814851Z',NULL,NULL,NULL,'{"severity":"severe"}');
INSERT INTO "patients" VALUES(4,9,'P8','p8','2026-12-23T07:13:16.820999Z','treatment',18,19,4.94428514826561082973e-01,2.47214257413280541486e-01,0,'MAN','success','2026-12-23T07:13:16.828927Z',NULL,NULL,NULL,'{"severity":"mild"}');
INSERT INTO "patients" VALUES(4,10,'M1','m1','2026-12-23T07:13:16.835963Z','control',20,23,4.94428514826561082973e-01,2.47214257413280541486e-01,1,'LON','success','2026-12-23T07:13:16.877209Z',NULL,NULL,NULL,'{"severity":"mild"}');
INSERT INTO "patients" VALUES(5,1,'P1','p1','2026-12-23T07:13:16.925790Z','control',2,3,0.5,0.5,0,'MAN','success','2026-12-23T07:13:16.946841Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(5,2,'P2','p2','2026-12-23T07:13:16.957550Z','control',4,5,0.5,6.66666666666666629659e-01,0,'LON','success','2026-12-23T07:13:16.965523Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(5,3,'P3','p3','2026-12-23T07:13:16.972162Z','treatment',6,7,0.5,1.0,0,'MAN','failure','2026-12-23T07:13:16.981002Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(5,4,'P4','p4','2026-12-23T07:13:16.988701Z','treatment',8,9,0.5,1.0,0,'LON','success','2026-12-23T07:13:16.996538Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(5,5,'P5','p5','2026-12-23T07:13:17.004075Z','control',10,11,0.5,0.5,0,'MAN','success','2026-12-23T07:13:17.012391Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(5,6,'P6','p6','2026-12-23T07:13:17.019273Z','treatment',12,13,0.5,0.75,0,'LON','failure','2026-12-23T07:13:17.029796Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(5,7,'P7','p7','2026-12-23T07:13:17.037209Z','treatment',14,15,0.5,0.5,0,'MAN','success','2026-12-23T07:13:17.045790Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(5,8,'P8','p8','2026-12-23T07:13:17.261948Z','treatment',18,19,0.5,0.25,0,'LON','success','2026-12-23T07:13:17.270183Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(5,9,'P9','p9','2026-12-23T07:13:17.276993Z','treatment',20,21,0.5,0.25,0,'MAN','failure','2026-12-23T07:13:17.284924Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(5,10,'P10','p10','2026-12-23T07:13:17.292127Z','control',22,23,0.5,0.25,0,'LON','success','2026-12-23T07:13:17.301207Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(5,11,'P11','p11','2026-12-23T07:13:17.307951Z','treatment',24,25,0.5,0.25,0,'MAN','success','2026-12-23T07:13:17.315832Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(5,12,'P12','p12','2026-12-23T07:13:17.322854Z','control',26,27,0.5,0.25,0,'LON','failure','2026-12-23T07:13:17.331258Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(5,13,'P13','p13','2026-12-23T07:13:17.339647Z','treatment',28,29,3.50383805611312215688e-01,1.75191902805656107844e-01,0,'MAN','success','2026-12-23T07:13:17.347431Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(5,14,'P14','p14','2026-12-23T07:13:17.354382Z','control',30,31,0.373553387401568,0.186776693700784,0,'LON','success','2026-12-23T07:13:17.362359Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(6,1,'P1','p1','2026-12-23T07:13:17.530786Z','control',2,3,0.5,0.5,0,'MAN','success','2026-12-23T07:13:17.553685Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(6,2,'P2','p2','2026-12-23T07:13:17.565463Z','control',4,5,0.5,6.66666666666666629659e-01,0,'LON','success','2026-12-23T07:13:17.575546Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(6,3,'P3','p3','2026-12-23T07:13:17.582869Z','treatment',6,7,0.5,1.0,0,'MAN','failure','2026-12-23T07:13:17.592097Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(6,4,'P4','p4','2026-12-23T07:13:17.598847Z','treatment',8,9,0.5,1.0,0,'LON','success','2026-12-23T07:13:17.607148Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(6,5,'P5','p5','2026-12-23T07:13:17.613745Z','control',10,11,0.5,0.5,0,'MAN','success','2026-12-23T07:13:17.621371Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(6,6,'P6','p6','2026-12-23T07:13:17.627840Z','treatment',12,13,0.5,0.75,0,'LON','failure','2026-12-23T07:13:17.635690Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(6,7,'P7','p7','2026-12-23T07:13:17.683686Z','treatment',17,18,0.5,0.5,0,'MAN','success','2026-12-23T07:13:17.692641Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(6,8,'P8','p8','2026-12-23T07:13:17.699382Z','treatment',19,20,0.5,0.25,0,'LON','success','2026-12-23T07:13:17.707190Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(7,1,'P1','p1','2026-12-23T07:13:17.774059Z','control',2,3,0.5,0.5,0,'MAN','success','2026-12-23T07:13:17.795995Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(7,2,'P2','p2','2026-12-23T07:13:17.808157Z','control',4,5,0.5,6.66666666666666629659e-01,0,'LON','success','2026-12-23T07:13:17.815949Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(7,3,'P3','p3','2026-12-23T07:13:17.821954Z','treatment',6,7,0.5,1.0,0,'MAN','failure','2026-12-23T07:13:17.835097Z',NULL,NULL,NULL,NULL);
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
INSERT INTO "seals" VALUES(1,'trial','d57e26eab93e2c11');
INSERT INTO "seals" VALUES(1,'end','40 12134581b132b2d22182943054f53450dc3b5151efd5fda066ced5f9e1041271 3f50df4ffb1e3c66');
INSERT INTO "seals" VALUES(1,'sites:lon','f5cc80dee874643d');
INSERT INTO "seals" VALUES(1,'all sites','3d879cb7d8c3e495');
INSERT INTO "seals" VALUES(1,'shipments:3','50d5fc1e46c43489');
INSERT INTO "seals" VALUES(1,'all shipments','c38bc96a45257fbe');
INSERT INTO "seals" VALUES(1,'kits:K130-6881','d806a086b4c1e9bd');
INSERT INTO "seals" VALUES(1,'kits:K176-7147','964c17c7c60bf3ab');
INSERT INTO "seals" VALUES(1,'kits:K268-1151','11efa11a81133274');
INSERT INTO "seals" VALUES(1,'kits:K472-3142','eda25e039a9e0724');
INSERT INTO "seals" VALUES(1,'kits:K659-0998','efdc73e42fc2d896');
INSERT INTO "seals" VALUES(1,'kits:K792-9289','bf26031a858a7932');
INSERT INTO "seals" VALUES(1,'kits:K794-4407','611cc2dad57aa844');
INSERT INTO "seals" VALUES(1,'kits:K833-1640','62103768a0f3781a');
INSERT INTO "seals" VALUES(1,'kits:K837-0094','bc816c8e4d1c7bf3');
INSERT INTO "seals" VALUES(1,'kits:K897-6896','9494484873fc4f92');
INSERT INTO "seals" VALUES(1,'kits:K967-4290','09393f3813240eb2');
INSERT INTO "seals" VALUES(1,'kits:K993-2679','cf44f12b6bd10445');
INSERT INTO "seals" VALUES(1,'kits:K007-5870','88244d34bdbe1f42');
INSERT INTO "seals" VALUES(1,'kits:K012-1225','37633ba94d88aa62');
INSERT INTO "seals" VALUES(1,'kits:K015-0942','d5045627802250d3');
INSERT INTO "seals" VALUES(1,'kits:K067-7472','9089cd3586cc22d5');
INSERT INTO "seals" VALUES(1,'kits:K071-0894','b9de81c2acc96bd0');
INSERT INTO "seals" VALUES(1,'kits:K263-9214','91eebbcb1b12f42a');
INSERT INTO "seals" VALUES(1,'kits:K348-7314','66dcd0e7145fe8ae');
INSERT INTO "seals" VALUES(1,'kits:K377-5707','48ae49df55df84b5');
INSERT INTO "seals" VALUES(1,'kits:K382-4095','926fd1664ded9dda');
INSERT INTO "seals" VALUES(1,'kits:K570-8104','cd240ab506ab0490');
INSERT INTO "seals" VALUES(1,'kits:K580-2698','5a5c382ec77032aa');
INSERT INTO "seals" VALUES(1,'kits:K749-2011','2c464562ea415589');
INSERT INTO "seals" VALUES(1,'packed:3','d7087f72f97ed337');
INSERT INTO "seals" VALUES(1,'shelf:LON:treatment','5e592b66ce8b6e46');
INSERT INTO "seals" VALUES(1,'shelved from:LON','6839af23b39e2293');
INSERT INTO "seals" VALUES(1,'shelf:LON:control','0e68765f9c609a0c');
INSERT INTO "seals" VALUES(1,'sites:man','53ec2650b084c513');
INSERT INTO "seals" VALUES(1,'shipments:6','7a614d4ee09e3716');
INSERT INTO "seals" VALUES(1,'kits:K000-8376','436be78df9f99559');
INSERT INTO "seals" VALUES(1,'kits:K052-3951','6782c46d926829ad');
INSERT INTO "seals" VALUES(1,'kits:K173-6999','a9154ead856204a3');
INSERT INTO "seals" VALUES(1,'kits:K257-2642','52150cd03b032829');
INSERT INTO "seals" VALUES(1,'kits:K304-4004','a7d0a89bb5143a87');
INSERT INTO "seals" VALUES(1,'kits:K448-9920','e9d794ccd258c7e6');
INSERT INTO "seals" VALUES(1,'kits:K458-7491','596731a0c29983f6');
INSERT INTO "seals" VALUES(1,'kits:K548-1290','c5bfed231bd810d4');
INSERT INTO "seals" VALUES(1,'kits:K741-2116','c73abada4166b6b6');
INSERT INTO "seals" VALUES(1,'kits:K856-7463','631e458d58addebc');
INSERT INTO "seals" VALUES(1,'kits:K915-6225','8d059831118050a0');
INSERT INTO "seals" VALUES(1,'kits:K929-3798','f8bbd21d788518a5');
INSERT INTO "seals" VALUES(1,'kits:K077-7375','8d17e05d8c8813a4');
INSERT INTO "seals" VALUES(1,'kits:K117-7868','b109deb380a6e90c');
INSERT INTO "seals" VALUES(1,'kits:K244-0134','ebc91708fae2fa0c');
INSERT INTO "seals" VALUES(1,'kits:K344-0032','c1310744ef450e88');
INSERT INTO "seals" VALUES(1,'kits:K508-2239','f2f729da58480551');
INSERT INTO "seals" VALUES(1,'kits:K593-2957','76f3ede360a2d301');
INSERT INTO "seals" VALUES(1,'kits:K775-7490','020f875d30a72807');
INSERT INTO "seals" VALUES(1,'kits:K784-9568','3bc2b51fdcc368d0');
INSERT INTO "seals" VALUES(1,'kits:K786-3695','4551d5661522a401');
INSERT INTO "seals" VALUES(1,'kits:K796-2935','a76bcaf80f26bbfb');
INSERT INTO "seals" VALUES(1,'kits:K854-7626','43ebc6245a3125e0');
INSERT INTO "seals" VALUES(1,'kits:K937-2238','211cc876ea26a6a1');
INSERT INTO "seals" VALUES(1,'packed:6','ad839c077fb410d6');
INSERT INTO "seals" VALUES(1,'shelf:MAN:control','d8ac289018893495');
INSERT INTO "seals" VALUES(1,'shelved from:MAN','2219056296b0dd66');
INSERT INTO "seals" VALUES(1,'shelf:MAN:treatment','3d2be6ad6bfa0bc7');
INSERT INTO "seals" VALUES(1,'accounts:9','630a43c401097b82');
INSERT INTO "seals" VALUES(1,'all accounts','a9a17ccd08a8c859');
INSERT INTO "seals" VALUES(1,'active:lon-nurse','3313f6bed2a2211a');
INSERT INTO "seals" VALUES(1,'accounts:10','fd98d9d892cb752f');
INSERT INTO "seals" VALUES(1,'patients:1','709af1da15cf00e1');
INSERT INTO "seals" VALUES(1,'id:p1','d904f97e24baef89');
INSERT INTO "seals" VALUES(1,'patients:2','9975bfd1c3310086');
INSERT INTO "seals" VALUES(1,'id:p2','0cfb45293c7cd738');
INSERT INTO "seals" VALUES(1,'patients:3','a97a2395ec38b6b6');
INSERT INTO "seals" VALUES(1,'id:p3','02f2c231361b6e3b');
INSERT INTO "seals" VALUES(1,'patients:4','290514712b84b0db');
INSERT INTO "seals" VALUES(1,'id:p4','d0f77d8fb46939fb');
INSERT INTO "seals" VALUES(1,'patients:5','61e1b9ff499f12fd');
INSERT INTO "seals" VALUES(1,'id:p5','899ba31dfb7cb3f6');
INSERT INTO "seals" VALUES(1,'patients:6','de5823192ad7a61e');
INSERT INTO "seals" VALUES(1,'id:p6','1c79a3d5f3a9a4a6');
INSERT INTO "seals" VALUES(1,'patients:7','0e9282de1cdeb92e');
INSERT INTO "seals" VALUES(1,'id:p7','2fd45850d21b1198');
INSERT INTO "seals" VALUES(1,'patients:8','7c40ea8593a60b30');
INSERT INTO "seals" VALUES(1,'id:p8','098249da76109dc1');
INSERT INTO "seals" VALUES(1,'patients:9','87fcb19f5153f98b');
INSERT INTO "seals" VALUES(1,'id:p9','3313f6bed2a2211a');
INSERT INTO "seals" VALUES(2,'trial','41cd8c28bf063aea');
INSERT INTO "seals" VALUES(2,'end','41 ecbe9242d793e0b9b3d90cb4c808dd4f468094697a6711018fcadefa63f2ea30 b7e93eb88b03d914');
INSERT INTO "seals" VALUES(2,'patients:1','89cfc886e8c4a347');
INSERT INTO "seals" VALUES(2,'id:p1','d904f97e24baef89');
INSERT INTO "seals" VALUES(2,'patients:2','c4afa7d8614ee949');
INSERT INTO "seals" VALUES(2,'id:p2','0cfb45293c7cd738');
INSERT INTO "seals" VALUES(2,'patients:3','f851222559a05db2');
INSERT INTO "seals" VALUES(2,'id:p3','02f2c231361b6e3b');
INSERT INTO "seals" VALUES(2,'patients:4','05b3885cc8e34aa8');
INSERT INTO "seals" VALUES(2,'id:p4','d0f77d8fb46939fb');
INSERT INTO "seals" VALUES(2,'patients:5','d4309c6ec25f60fb');
INSERT INTO "seals" VALUES(2,'id:p5','899ba31dfb7cb3f6');
INSERT INTO "seals" VALUES(2,'patients:6','e5ca35acaf946a63');
INSERT INTO "seals" VALUES(2,'id:p6','1c79a3d5f3a9a4a6');
INSERT INTO "seals" VALUES(2,'patients:7','ebc3fcfdc83975a9');
INSERT INTO "seals" VALUES(2,'id:p7','2fd45850d21b1198');
INSERT INTO "seals" VALUES(2,'patients:8','93f6c05e95c34076');
INSERT INTO "seals" VALUES(2,'id:p8','098249da76109dc1');
INSERT INTO "seals" VALUES(2,'patients:9','0959a36049d63f3e');
INSERT INTO "seals" VALUES(2,'id:p9','3313f6bed2a2211a');
INSERT INTO "seals" VALUES(2,'patients:10','cb4e60afb78f7423');
INSERT INTO "seals" VALUES(2,'id:p10','3b39d3f2d0b00db7');
INSERT INTO "seals" VALUES(2,'patients:11','d54f1907f2089750');
INSERT INTO "seals" VALUES(2,'id:p11','54d72f46facbf118');
INSERT INTO "seals" VALUES(2,'patients:12','bdac9771a1dbb5d6');
INSERT INTO "seals" VALUES(2,'id:p12','4b82ecd3a616120d');
INSERT INTO "seals" VALUES(2,'patients:13','f62dd3743a531b8f');
INSERT INTO "seals" VALUES(2,'id:p13','ac9d72bfaa109a4e');
INSERT INTO "seals" VALUES(2,'patients:14','e538046850ce7dd6');
INSERT INTO "seals" VALUES(2,'id:p14','82d57bb235936343');
INSERT INTO "seals" VALUES(2,'patients:15','72bdadb17abc6902');
INSERT INTO "seals" VALUES(2,'id:p15','4f11d17c11caa113');
INSERT INTO "seals" VALUES(3,'trial','fa446360bb06c276');
INSERT INTO "seals" VALUES(3,'end','33 6ed2f0490e81902b810b535a87d25de682e1ea88669aa6c410167b11f24f9377 a3b433bb2ded83ac');
INSERT INTO "seals" VALUES(3,'sites:lon','f5cc80dee874643d');
INSERT INTO "seals" VALUES(3,'all sites','3d879cb7d8c3e495');
INSERT INTO "seals" VALUES(3,'shipments:3','0a03bdda40f175e8');
INSERT INTO "seals" VALUES(3,'all shipments','988713f77e8caf71');
INSERT INTO "seals" VALUES(3,'kits:K045-3839','58534cb8c1e9c787');
INSERT INTO "seals" VALUES(3,'kits:K103-8855','bcdf9f4b5b61380a');
INSERT INTO "seals" VALUES(3,'kits:K196-2963','1bcc525d0fe09280');
INSERT INTO "seals" VALUES(3,'kits:K199-4811','b7ab23942e03b785');
INSERT INTO "seals" VALUES(3,'kits:K381-4262','3ec63f961dfd28e1');
INSERT INTO "seals" VALUES(3,'kits:K450-5885','1263904a984de4bf');
INSERT INTO "seals" VALUES(3,'kits:K450-7337','4dd76ff836e20f35');
INSERT INTO "seals" VALUES(3,'kits:K554-6686','bf83241035187e09');
INSERT INTO "seals" VALUES(3,'kits:K828-0634','d9cbde46557d0c57');
INSERT INTO "seals" VALUES(3,'kits:K244-7025','9553044f99801caf');
INSERT INTO "seals" VALUES(3,'kits:K323-9959','6b9d5aa61dd08518');
INSERT INTO "seals" VALUES(3,'kits:K407-1003','3ba31e53e04da8bc');
INSERT INTO "seals" VALUES(3,'kits:K478-5236','ab53e8336ea1c550');
INSERT INTO "seals" VALUES(3,'kits:K500-1606','20a6ceca688b01a9');
INSERT INTO "seals" VALUES(3,'kits:K592-4175','e1e3ca8c6ffd554b');
INSERT INTO "seals" VALUES(3,'kits:K813-0659','e92e54dd71c8e57f');
INSERT INTO "seals" VALUES(3,'kits:K890-5435','052fcf2306d9d797');
INSERT INTO "seals" VALUES(3,'kits:K897-6812','1a75fe8d6baeade7');
INSERT INTO "seals" VALUES(3,'packed:3','1b1686ff7438c6dd');
INSERT INTO "seals" VALUES(3,'shelf:LON:control','fcaf84e1d6dc9aa1');
INSERT INTO "seals" VALUES(3,'shelved from:LON','6f4f41a9ac2694ae');
INSERT INTO "seals" VALUES(3,'shelf:LON:treatment','9e3d8b2fdc825a25');
INSERT INTO "seals" VALUES(3,'sites:man','53ec2650b084c513');
INSERT INTO "seals" VALUES(3,'shipments:5','74e3e95486b5c85c');
INSERT INTO "seals" VALUES(3,'kits:K102-6642','77a4601d24162cd2');
INSERT INTO "seals" VALUES(3,'kits:K124-0487','09a17a4afaf60cad');
INSERT INTO "seals" VALUES(3,'kits:K282-3437','e73da23d7976a897');
INSERT INTO "seals" VALUES(3,'kits:K291-1296','4c8b7b9397d48509');
INSERT INTO "seals" VALUES(3,'kits:K353-4783','2de16c887e0f2b91');
INSERT INTO "seals" VALUES(3,'kits:K552-9317','54eab5dad960f1f0');
INSERT INTO "seals" VALUES(3,'kits:K567-9834','0b8328f95b6e29a9');
INSERT INTO "seals" VALUES(3,'kits:K812-9505','f0a6906a94720be4');
INSERT INTO "seals" VALUES(3,'kits:K973-0214','57b6ee359fbb6866');
INSERT INTO "seals" VALUES(3,'kits:K025-4743','8f27ce585efbe3df');
INSERT INTO "seals" VALUES(3,'kits:K069-3552','0b43a627188f5494');
INSERT INTO "seals" VALUES(3,'kits:K181-7101','a8c5432f8e31eae6');
INSERT INTO "seals" VALUES(3,'kits:K282-7793','863e97664e960db0');
INSERT INTO "seals" VALUES(3,'kits:K319-7202','3b619bb6a4d8a3cc');
INSERT INTO "seals" VALUES(3,'kits:K400-8907','efa77f4421eb0948');
INSERT INTO "seals" VALUES(3,'kits:K426-1368','d40c758590907442');
INSERT INTO "seals" VALUES(3,'kits:K670-5991','9e3eb0b19c11e002');
INSERT INTO "seals" VALUES(3,'kits:K867-6572','05d663d84b422c41');
INSERT INTO "seals" VALUES(3,'packed:5','af14afdb7b31ab26');
INSERT INTO "seals" VALUES(3,'shelf:MAN:control','c79c2c13b73d5bbd');
INSERT INTO "seals" VALUES(3,'shelved from:MAN','c6602f1b228ca5a9');
INSERT INTO "seals" VALUES(3,'shelf:MAN:treatment','ecbff8800a1d7429');
INSERT INTO "seals" VALUES(3,'patients:1','9488349c30fc640a');
INSERT INTO "seals" VALUES(3,'id:p1','02f2c231361b6e3b');
INSERT INTO "seals" VALUES(3,'patients:2','844257ef55405ede');
INSERT INTO "seals" VALUES(3,'id:p2','0cfb45293c7cd738');
INSERT INTO "seals" VALUES(3,'patients:3','aae30014e12b53bb');
INSERT INTO "seals" VALUES(3,'id:p3','d904f97e24baef89');
INSERT INTO "seals" VALUES(3,'patients:4','7dffe1aac16c1d00');
INSERT INTO "seals" VALUES(3,'id:p4','d0f77d8fb46939fb');
INSERT INTO "seals" VALUES(3,'patients:5','bcbe89db0f79fd32');
INSERT INTO "seals" VALUES(3,'id:p5','899ba31dfb7cb3f6');
INSERT INTO "seals" VALUES(3,'shipments:16','135b0e8171e2bcf4');
INSERT INTO "seals" VALUES(3,'kits:K839-9724','0110bbdbc4e575ce');
INSERT INTO "seals" VALUES(3,'kits:K199-0345','f32d430b9664b027');
INSERT INTO "seals" VALUES(3,'packed:16','7888537504fceda1');
INSERT INTO "seals" VALUES(3,'accounts:22','643d294bcf589cfe');
INSERT INTO "seals" VALUES(3,'all accounts','f2c2bbf7eb7aecda');
INSERT INTO "seals" VALUES(3,'active:night','f2c2bbf7eb7aecda');
INSERT INTO "seals" VALUES(4,'trial','915cf5b250d9618d');
INSERT INTO "seals" VALUES(4,'end','24 905c5141dcd552fffac8a26faa07d7f6cfffce735977922400507488001cc2b6 4425e68f38770380');
INSERT INTO "seals" VALUES(4,'patients:1','9e5019cd501d05d9');
INSERT INTO "seals" VALUES(4,'id:p0','d904f97e24baef89');
INSERT INTO "seals" VALUES(4,'tallies:site=lon','8e374f3c27818114');
INSERT INTO "seals" VALUES(4,'tallies:severity=mild','5cfb53dd21c994a0');
INSERT INTO "seals" VALUES(4,'patients:2','3ace03152814eede');
INSERT INTO "seals" VALUES(4,'id:p1','0cfb45293c7cd738');
INSERT INTO "seals" VALUES(4,'tallies:site=man','173ec41b4088c18e');
INSERT INTO "seals" VALUES(4,'tallies:severity=severe','24cfb1f7b9c7c232');
INSERT INTO "seals" VALUES(4,'patients:3','d547c9c6f603c2f8');
INSERT INTO "seals" VALUES(4,'id:p2','02f2c231361b6e3b');
INSERT INTO "seals" VALUES(4,'patients:4','7be1455e305c91de');
INSERT INTO "seals" VALUES(4,'id:p3','d0f77d8fb46939fb');
INSERT INTO "seals" VALUES(4,'patients:5','7e6ac93a26e54e38');
INSERT INTO "seals" VALUES(4,'id:p4','899ba31dfb7cb3f6');
INSERT INTO "seals" VALUES(4,'patients:6','7e8774e5389c5642');
INSERT INTO "seals" VALUES(4,'id:p5','1c79a3d5f3a9a4a6');
INSERT INTO "seals" VALUES(4,'patients:7','cce2b5b7b16bfd15');
INSERT INTO "seals" VALUES(4,'id:p6','2fd45850d21b1198');
INSERT INTO "seals" VALUES(4,'patients:8','e1b7f40fec3fe8ab');
INSERT INTO "seals" VALUES(4,'id:p7','098249da76109dc1');
INSERT INTO "seals" VALUES(4,'patients:9','77ca00aca9f75ec4');
INSERT INTO "seals" VALUES(4,'id:p8','3313f6bed2a2211a');
INSERT INTO "seals" VALUES(4,'patients:10','ca2b6098d8870376');
INSERT INTO "seals" VALUES(4,'id:m1','3b39d3f2d0b00db7');
INSERT INTO "seals" VALUES(5,'trial','7a9341a44c582ab4');
INSERT INTO "seals" VALUES(5,'end','35 0a6ed94c269fd30d549804ee98d8db2837a9013518252eee735834377c2525de 487f280829013b34');
INSERT INTO "seals" VALUES(5,'patients:1','c98fc18e32c5f82d');
INSERT INTO "seals" VALUES(5,'id:p1','d904f97e24baef89');
INSERT INTO "seals" VALUES(5,'patients:2','f4f71423ca49a909');
INSERT INTO "seals" VALUES(5,'id:p2','0cfb45293c7cd738');
INSERT INTO "seals" VALUES(5,'patients:3','93534a2e7762b6ad');
INSERT INTO "seals" VALUES(5,'id:p3','02f2c231361b6e3b');
INSERT INTO "seals" VALUES(5,'patients:4','58e9779e65ae3310');
INSERT INTO "seals" VALUES(5,'id:p4','d0f77d8fb46939fb');
INSERT INTO "seals" VALUES(5,'patients:5','87fb7e452e2db5ba');
INSERT INTO "seals" VALUES(5,'id:p5','899ba31dfb7cb3f6');
INSERT INTO "seals" VALUES(5,'patients:6','80059f73edea5956');
INSERT INTO "seals" VALUES(5,'id:p6','1c79a3d5f3a9a4a6');
INSERT INTO "seals" VALUES(5,'patients:7','ab607d73d06ace36');
INSERT INTO "seals" VALUES(5,'id:p7','2fd45850d21b1198');
INSERT INTO "seals" VALUES(5,'patients:8','cc41e555746288e1');
INSERT INTO "seals" VALUES(5,'id:p8','098249da76109dc1');
INSERT INTO "seals" VALUES(5,'patients:9','4f4b2b4d3d1f7904');
INSERT INTO "seals" VALUES(5,'id:p9','3313f6bed2a2211a');
INSERT INTO "seals" VALUES(5,'patients:10','aebdb4332c8ab7e0');
INSERT INTO "seals" VALUES(5,'id:p10','3b39d3f2d0b00db7');
INSERT INTO "seals" VALUES(5,'patients:11','57ad7fcc5060742a');
INSERT INTO "seals" VALUES(5,'id:p11','54d72f46facbf118');
INSERT INTO "seals" VALUES(5,'patients:12','14d05775269414e8');
INSERT INTO "seals" VALUES(5,'id:p12','4b82ecd3a616120d');
INSERT INTO "seals" VALUES(5,'patients:13','3a4a322f2317a9ac');
INSERT INTO "seals" VALUES(5,'id:p13','ac9d72bfaa109a4e');
INSERT INTO "seals" VALUES(5,'patients:14','bf50cb92c814e3af');
INSERT INTO "seals" VALUES(5,'id:p14','82d57bb235936343');
INSERT INTO "seals" VALUES(6,'trial','7e48b7f452a90f78');
INSERT INTO "seals" VALUES(6,'end','23 69eb6c1752be1bd86a1f2a38cc0ab8d57f2a627f74fb4f8b09a5fb1c91ef2609 860ec7aabdde4ee6');
INSERT INTO "seals" VALUES(6,'patients:1','a4322c67e4289bbf');
INSERT INTO "seals" VALUES(6,'id:p1','d904f97e24baef89');
INSERT INTO "seals" VALUES(6,'patients:2','d8445b8f632c957c');
INSERT INTO "seals" VALUES(6,'id:p2','0cfb45293c7cd738');
INSERT INTO "seals" VALUES(6,'patients:3','e8ec847ada14baf0');
INSERT INTO "seals" VALUES(6,'id:p3','02f2c231361b6e3b');
INSERT INTO "seals" VALUES(6,'patients:4','b96144844f6a0792');
INSERT INTO "seals" VALUES(6,'id:p4','d0f77d8fb46939fb');
INSERT INTO "seals" VALUES(6,'patients:5','81ab5c6fd03d11f2');
INSERT INTO "seals" VALUES(6,'id:p5','899ba31dfb7cb3f6');
INSERT INTO "seals" VALUES(6,'patients:6','cc8c8df62ac2829e');
INSERT INTO "seals" VALUES(6,'id:p6','1c79a3d5f3a9a4a6');
INSERT INTO "seals" VALUES(6,'patients:7','351187c8f43d2333');
INSERT INTO "seals" VALUES(6,'id:p7','2fd45850d21b1198');
INSERT INTO "seals" VALUES(6,'patients:8','306745619b147bfc');
INSERT INTO "seals" VALUES(6,'id:p8','098249da76109dc1');
INSERT INTO "seals" VALUES(7,'trial','623cf3860e4f5d56');
INSERT INTO "seals" VALUES(7,'end','9 67a19d41a0543b8aa3a67bf573841a63617f0d0e43d3fc8dd7e9504b2273a809 9a02395752f5d170');
INSERT INTO "seals" VALUES(7,'patients:1','7ae11a6b311d1937');
INSERT INTO "seals" VALUES(7,'id:p1','d904f97e24baef89');
INSERT INTO "seals" VALUES(7,'patients:2','4a363a3324f8f98e');
INSERT INTO "seals" VALUES(7,'id:p2','0cfb45293c7cd738');
INSERT INTO "seals" VALUES(7,'patients:3','3114868bd2ccc791');
INSERT INTO "seals" VALUES(7,'id:p3','02f2c231361b6e3b');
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
INSERT INTO "seeds" VALUES(6,'rehearsal');
INSERT INTO "seeds" VALUES(7,'rehearsal');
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
	s1 INTEGER NOT NULL, size INTEGER DEFAULT '0' NOT NULL, first_lock INTEGER DEFAULT '0' NOT NULL, last_lock INTEGER DEFAULT '0' NOT NULL, last_disclosure INTEGER DEFAULT '0' NOT NULL, planned_look INTEGER DEFAULT '0' NOT NULL, stopped BOOLEAN DEFAULT 0 NOT NULL, missing INTEGER DEFAULT '0' NOT NULL, withdrawn INTEGER DEFAULT '0' NOT NULL, flagged INTEGER DEFAULT '0' NOT NULL, waiting INTEGER DEFAULT '0' NOT NULL, waiting_known INTEGER DEFAULT '0' NOT NULL, waiting_missing INTEGER DEFAULT '0' NOT NULL, next_due TEXT, 
	PRIMARY KEY (id), 
	CONSTRAINT trials_name UNIQUE (name_key)
);
INSERT INTO "trials" VALUES(1,'BLIND','blind','{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"double","name":"BLIND","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20}','1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e','open',1,0,1,40,4,5,4,5,3,3,20,0,0,39,0,0,0,1,1,0,0,0,NULL);
INSERT INTO "trials" VALUES(2,'DONE','done','{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"open","name":"DONE","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20}','1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e','locked',1,1,1,41,7,8,7,8,5,5,20,34,38,41,0,0,0,0,0,0,0,0,NULL);
INSERT INTO "trials" VALUES(3,'SLIPS','slips','{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"double","name":"SLIPS","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20}','1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e','closed',1,0,1,33,3,2,2,2,2,1,24,0,0,0,0,0,1,0,0,0,0,0,NULL);
INSERT INTO "trials" VALUES(4,'FACTORS','factors','{"allocation":{"balance":["site","severity"],"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","smoothing":2,"target":"rshir-score","update_every":4,"zero_variance":"equal"},"analysis":{"adjust_for":["severity"],"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"open","eligibility":["Adult"],"factors":{"severity":["mild","severe"]},"name":"FACTORS","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20}','1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e','open',1,0,2,24,4,6,4,6,3,4,20,0,0,0,0,0,0,0,0,0,0,0,NULL);
INSERT INTO "trials" VALUES(5,'LOOKS','looks','{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":999,"test":"rerandomization"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"open","monitoring":{"futility":0.1,"looks":[6,12],"spending":"pocock"},"name":"LOOKS","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20}','1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e','closed',1,0,2,35,6,8,6,8,5,5,20,0,0,33,2,1,0,0,0,0,0,0,NULL);
INSERT INTO "trials" VALUES(6,'FOLLOWED','followed','{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"open","monitoring":{"futility":0,"looks":[4],"spending":"none"},"name":"FOLLOWED","outcome":{"failure":["dead","0"],"follow_up":"1 minute","missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20}','1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e','locked',1,1,3,23,3,5,3,3,3,1,20,22,22,23,1,0,0,0,0,2,2,0,'2026-12-23T07:14:17.683686Z');
INSERT INTO "trials" VALUES(7,'UNSAFE','unsafe','{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"open","name":"UNSAFE","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20}','1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e','closed',1,0,1,9,2,1,2,1,2,0,20,0,0,0,0,1,0,0,0,0,0,0,NULL);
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
