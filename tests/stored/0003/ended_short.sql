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
INSERT INTO "ledger" VALUES(1,1,1,'2026-12-23T07:13:02.074943Z','trials-unit','trials-unit','create','{"design":{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"open","monitoring":{"futility":0,"looks":[20,40],"spending":"obrien-fleming"},"name":"SHORT","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":60},"rehearsal":true,"rule_version":2,"seed_commitment":"1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e"}','0000000000000000000000000000000000000000000000000000000000000000','b2c1390c3d59647d1f77733c859b16b4','439547ad39095cd53017f92fefcbd53ca8e8b8d5daa99fdc4c16ca1b199f1535');
INSERT INTO "ledger" VALUES(1,2,1,'2026-12-23T07:13:02.108543Z','trials-unit','trials-unit','manual','{"arm":"control","draw":0.9714328588182618,"kit":null,"m0":0,"m1":0,"n0":0,"n1":0,"p0":null,"p1":null,"patient":"P0","probability":0.5,"reason":"r","s0":0,"s1":0,"sequence":1,"site":null,"target":0.5}','439547ad39095cd53017f92fefcbd53ca8e8b8d5daa99fdc4c16ca1b199f1535','a5b3c50101faa8560ac719baff39c3b4','04c3616ef5d5dc3dd409059937d4ed5c8f1a15c49e7674046dad859e3c8e0c3c');
INSERT INTO "ledger" VALUES(1,3,1,'2026-12-23T07:13:02.140604Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P0","reason":null,"sequence":1}','04c3616ef5d5dc3dd409059937d4ed5c8f1a15c49e7674046dad859e3c8e0c3c','d7cf5b103ee4e708b89ec1082bb83593','acf93a65b9cc4371a49fd8300ef125c13d9724cce156c6124e3aed7c6dd362c1');
INSERT INTO "ledger" VALUES(1,4,1,'2026-12-23T07:13:02.159370Z','trials-unit','trials-unit','manual','{"arm":"treatment","draw":0.7783567109848305,"kit":null,"m0":1,"m1":0,"n0":1,"n1":0,"p0":1.0,"p1":null,"patient":"P1","probability":0.6666666666666666,"reason":"r","s0":1,"s1":0,"sequence":2,"site":null,"target":0.5}','acf93a65b9cc4371a49fd8300ef125c13d9724cce156c6124e3aed7c6dd362c1','9d0efdbd9c0a003d5aa127b131251245','d4218b12e9a2db5bcf94156b45399f466439b17e22bb26677733e3e3e7d1e6ed');
INSERT INTO "ledger" VALUES(1,5,1,'2026-12-23T07:13:02.170105Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P1","reason":null,"sequence":2}','d4218b12e9a2db5bcf94156b45399f466439b17e22bb26677733e3e3e7d1e6ed','c56d2ada9ec5b11b07dfeb273fd40780','d502f39c6c3ffe3a9b8f336860746f1d02565abaec0b9426cfbf9de49b88f810');
INSERT INTO "ledger" VALUES(1,6,1,'2026-12-23T07:13:02.179704Z','trials-unit','trials-unit','manual','{"arm":"control","draw":0.3445784773532339,"kit":null,"m0":1,"m1":1,"n0":1,"n1":1,"p0":1.0,"p1":1.0,"patient":"P2","probability":0.5,"reason":"r","s0":1,"s1":1,"sequence":3,"site":null,"target":0.5}','d502f39c6c3ffe3a9b8f336860746f1d02565abaec0b9426cfbf9de49b88f810','9246462fad175113b38536a40845f381','6a0e7d93f69a56cb67de2dcc3d82465b3ae5f44ffff1da1e026565c9a2725a47');
INSERT INTO "ledger" VALUES(1,7,1,'2026-12-23T07:13:02.189470Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P2","reason":null,"sequence":3}','6a0e7d93f69a56cb67de2dcc3d82465b3ae5f44ffff1da1e026565c9a2725a47','efe1b4bc71b978f04dfcd6c0e758692b','ddda0a257e3a63e07206670cec04445699e7d8b8a12796b7ffa9ac9ebd7f7b81');
INSERT INTO "ledger" VALUES(1,8,1,'2026-12-23T07:13:02.198929Z','trials-unit','trials-unit','manual','{"arm":"treatment","draw":0.15979494966093255,"kit":null,"m0":2,"m1":1,"n0":2,"n1":1,"p0":1.0,"p1":1.0,"patient":"P3","probability":1.0,"reason":"r","s0":2,"s1":1,"sequence":4,"site":null,"target":0.5}','ddda0a257e3a63e07206670cec04445699e7d8b8a12796b7ffa9ac9ebd7f7b81','b9853d8948a08225d1bd2c106f1c1256','56c13dfc3874e394cd343b235aa17db45bb2f12dac09757ac850290053d3d877');
INSERT INTO "ledger" VALUES(1,9,1,'2026-12-23T07:13:02.208313Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P3","reason":null,"sequence":4}','56c13dfc3874e394cd343b235aa17db45bb2f12dac09757ac850290053d3d877','9b5c04d46f83e869a5d073f44ac864cb','21c5ecd020f40a8e4cf1c865277e3a5d71dc6629c692cd0b6f7f78e5042c39ae');
INSERT INTO "ledger" VALUES(1,10,1,'2026-12-23T07:13:02.216676Z','trials-unit','trials-unit','manual','{"arm":"control","draw":0.8875034922190197,"kit":null,"m0":2,"m1":2,"n0":2,"n1":2,"p0":1.0,"p1":1.0,"patient":"P4","probability":0.5,"reason":"r","s0":2,"s1":2,"sequence":5,"site":null,"target":0.5}','21c5ecd020f40a8e4cf1c865277e3a5d71dc6629c692cd0b6f7f78e5042c39ae','002fbe1f371446f29a7c8065a3905a7d','b868ecc28be936f7c1d35dc899b05b9136d25e963270289cf9c208d41c23fd3a');
INSERT INTO "ledger" VALUES(1,11,1,'2026-12-23T07:13:02.226399Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P4","reason":null,"sequence":5}','b868ecc28be936f7c1d35dc899b05b9136d25e963270289cf9c208d41c23fd3a','5ab0d806cd417c302193bdf4bf526004','cfdda314bdc49e019f3f00ff07c7a12f593c6752c37440ab296e69edf44ef3c6');
INSERT INTO "ledger" VALUES(1,12,1,'2026-12-23T07:13:02.234598Z','trials-unit','trials-unit','manual','{"arm":"treatment","draw":0.5141470040827997,"kit":null,"m0":3,"m1":2,"n0":3,"n1":2,"p0":1.0,"p1":1.0,"patient":"P5","probability":0.75,"reason":"r","s0":3,"s1":2,"sequence":6,"site":null,"target":0.5}','cfdda314bdc49e019f3f00ff07c7a12f593c6752c37440ab296e69edf44ef3c6','19d6b77a0e3a41a428085aedbc332099','801e1e91fc0f9904d95a0f684e49978cdcc0fe4512e583abc42b19848a7d9fc8');
INSERT INTO "ledger" VALUES(1,13,1,'2026-12-23T07:13:02.244006Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P5","reason":null,"sequence":6}','801e1e91fc0f9904d95a0f684e49978cdcc0fe4512e583abc42b19848a7d9fc8','97bc5eeded5a44ed4b6274279ff82a2c','d8884cd491b75108946c3f13a580300a6173c2acd22d7e7b3bb0c4ba317c2cb7');
INSERT INTO "ledger" VALUES(1,14,1,'2026-12-23T07:13:02.252312Z','trials-unit','trials-unit','manual','{"arm":"control","draw":0.048722444885207716,"kit":null,"m0":3,"m1":3,"n0":3,"n1":3,"p0":1.0,"p1":1.0,"patient":"P6","probability":0.5,"reason":"r","s0":3,"s1":3,"sequence":7,"site":null,"target":0.5}','d8884cd491b75108946c3f13a580300a6173c2acd22d7e7b3bb0c4ba317c2cb7','a0521cb0c7614f51fa4e014a4821a67e','5a0cc071e055faa6de1d1df5879dbcea756de3ee616d95f86609afe97fd4c0e2');
INSERT INTO "ledger" VALUES(1,15,1,'2026-12-23T07:13:02.261943Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P6","reason":null,"sequence":7}','5a0cc071e055faa6de1d1df5879dbcea756de3ee616d95f86609afe97fd4c0e2','f7a5f14fcdae43b7e2a54b727ab39e45','a958dced2f532ada86d74852b52d69b447f6e2941426fc6c8e8af99ce4d9f8aa');
INSERT INTO "ledger" VALUES(1,16,1,'2026-12-23T07:13:02.271613Z','trials-unit','trials-unit','manual','{"arm":"treatment","draw":0.10088994215821989,"kit":null,"m0":4,"m1":3,"n0":4,"n1":3,"p0":0.75,"p1":1.0,"patient":"P7","probability":0.75,"reason":"r","s0":3,"s1":3,"sequence":8,"site":null,"target":0.5}','a958dced2f532ada86d74852b52d69b447f6e2941426fc6c8e8af99ce4d9f8aa','eb7b363d324db7af0d0b8e6e73d1f4e9','33657cb06491a1eec30b514df08f55fc3e220703b682421f422c5edb650fed66');
INSERT INTO "ledger" VALUES(1,17,1,'2026-12-23T07:13:02.280795Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P7","reason":null,"sequence":8}','33657cb06491a1eec30b514df08f55fc3e220703b682421f422c5edb650fed66','6ca686715c47479347b6139dc5ea489a','f0fff12d6677c2463402b4bbe0c5b8912db1e032a75c4c149bb7442924a6b9d8');
INSERT INTO "ledger" VALUES(1,18,1,'2026-12-23T07:13:02.289067Z','trials-unit','trials-unit','manual','{"arm":"control","draw":0.0009559067858352366,"kit":null,"m0":4,"m1":4,"n0":4,"n1":4,"p0":0.75,"p1":1.0,"patient":"P8","probability":0.5,"reason":"r","s0":3,"s1":4,"sequence":9,"site":null,"target":0.5}','f0fff12d6677c2463402b4bbe0c5b8912db1e032a75c4c149bb7442924a6b9d8','b1183a4d298cac32a2db3b8f7baa0f8d','29d3a5076cb938e0634f0adae51bc11c6f34108cc1ecb242e2a703a02ea29760');
INSERT INTO "ledger" VALUES(1,19,1,'2026-12-23T07:13:02.298261Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P8","reason":null,"sequence":9}','29d3a5076cb938e0634f0adae51bc11c6f34108cc1ecb242e2a703a02ea29760','c636519c538373f495ca9c4ddb79c4fd','448cc5baa38e94ff9606823aeaa4b70483d1e9871ca3c66ec58dc2704c42392f');
INSERT INTO "ledger" VALUES(1,20,1,'2026-12-23T07:13:02.306680Z','trials-unit','trials-unit','manual','{"arm":"treatment","draw":0.4033383546106496,"kit":null,"m0":5,"m1":4,"n0":5,"n1":4,"p0":0.6,"p1":1.0,"patient":"P9","probability":0.75,"reason":"r","s0":3,"s1":4,"sequence":10,"site":null,"target":0.5}','448cc5baa38e94ff9606823aeaa4b70483d1e9871ca3c66ec58dc2704c42392f','01d10cd1f1203f36a0e422c7e65a3aa5','ac8a1a4047c709ade7a439f221aa24e6accdb99560a6ea999ec0f8494cd321e7');
INSERT INTO "ledger" VALUES(1,21,1,'2026-12-23T07:13:02.316270Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P9","reason":null,"sequence":10}','ac8a1a4047c709ade7a439f221aa24e6accdb99560a6ea999ec0f8494cd321e7','ced74befa57a1b3b582f5b2caa0822d9','6f09d832f147928295351c4892bf65784e355b9c69132a9cc7e2b252b4a9c949');
INSERT INTO "ledger" VALUES(1,22,1,'2026-12-23T07:13:02.324402Z','trials-unit','trials-unit','manual','{"arm":"control","draw":0.15848549204424955,"kit":null,"m0":5,"m1":5,"n0":5,"n1":5,"p0":0.6,"p1":1.0,"patient":"P10","probability":0.5,"reason":"r","s0":3,"s1":5,"sequence":11,"site":null,"target":0.5}','6f09d832f147928295351c4892bf65784e355b9c69132a9cc7e2b252b4a9c949','4f65a96be02a4707bf4c42fb05d96595','ac240035e1f26db8882e4977acc251fb3ac7627ad72a4482a1310e6ad04bdaf2');
INSERT INTO "ledger" VALUES(1,23,1,'2026-12-23T07:13:02.334059Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P10","reason":null,"sequence":11}','ac240035e1f26db8882e4977acc251fb3ac7627ad72a4482a1310e6ad04bdaf2','41e7853a1524675a2d53fb676a2a4b31','1f7eaf388d50f9524c0822188b06fa2d46859420f1af622f8a83e284ed6a6159');
INSERT INTO "ledger" VALUES(1,24,1,'2026-12-23T07:13:02.342522Z','trials-unit','trials-unit','manual','{"arm":"treatment","draw":0.7113361172330508,"kit":null,"m0":6,"m1":5,"n0":6,"n1":5,"p0":0.5,"p1":1.0,"patient":"P11","probability":0.75,"reason":"r","s0":3,"s1":5,"sequence":12,"site":null,"target":0.5}','1f7eaf388d50f9524c0822188b06fa2d46859420f1af622f8a83e284ed6a6159','adbf6f2b28e631f8ff5661ca73713dff','4d4e5813723be1fe988da1a92cff210d457e93e63b59d824c0f3fadb22d19da2');
INSERT INTO "ledger" VALUES(1,25,1,'2026-12-23T07:13:02.351724Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P11","reason":null,"sequence":12}','4d4e5813723be1fe988da1a92cff210d457e93e63b59d824c0f3fadb22d19da2','05d1f82add7ca1d61314ca0c194c0ddb','5aedf869cf48f0aa195d180348352c98d5534567af4564a35036db93ad1a5465');
INSERT INTO "ledger" VALUES(1,26,1,'2026-12-23T07:13:02.360143Z','trials-unit','trials-unit','manual','{"arm":"control","draw":0.11208874968342164,"kit":null,"m0":6,"m1":6,"n0":6,"n1":6,"p0":0.5,"p1":1.0,"patient":"P12","probability":0.5,"reason":"r","s0":3,"s1":6,"sequence":13,"site":null,"target":0.5}','5aedf869cf48f0aa195d180348352c98d5534567af4564a35036db93ad1a5465','2a7876ddc2f4e5969c1263de57fae3ca','fa2cd93baa55fc1a1094dab4cbbee61baf90b34ba9855ccf3462da505fe119fd');
INSERT INTO "ledger" VALUES(1,27,1,'2026-12-23T07:13:02.369404Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P12","reason":null,"sequence":13}','fa2cd93baa55fc1a1094dab4cbbee61baf90b34ba9855ccf3462da505fe119fd','c421efff4a551591b47c0bbb16f2cde0','b3a19fabcd79de9914901f0e8cff6e27fdffa93a03045f3599097095ce695b50');
INSERT INTO "ledger" VALUES(1,28,1,'2026-12-23T07:13:02.377295Z','trials-unit','trials-unit','manual','{"arm":"treatment","draw":0.18973578767267607,"kit":null,"m0":7,"m1":6,"n0":7,"n1":6,"p0":0.42857142857142855,"p1":1.0,"patient":"P13","probability":0.75,"reason":"r","s0":3,"s1":6,"sequence":14,"site":null,"target":0.5}','b3a19fabcd79de9914901f0e8cff6e27fdffa93a03045f3599097095ce695b50','7149a1959e4f4d5b8b833c4b36a9e5b1','1659c4d3bbc020aa7f202ea43552c5a735b9aefb82ba8dbbe81a0539d38a8ee8');
INSERT INTO "ledger" VALUES(1,29,1,'2026-12-23T07:13:02.384647Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P13","reason":null,"sequence":14}','1659c4d3bbc020aa7f202ea43552c5a735b9aefb82ba8dbbe81a0539d38a8ee8','c87b844118ddd851cc975f0961c7e31a','9dde0312448c6d76866ef1efa4b8dbc04d1a6f6d79ab3565e3e6711c4518ee9e');
INSERT INTO "ledger" VALUES(1,30,1,'2026-12-23T07:13:02.391147Z','trials-unit','trials-unit','manual','{"arm":"control","draw":0.7054928928340722,"kit":null,"m0":7,"m1":7,"n0":7,"n1":7,"p0":0.42857142857142855,"p1":1.0,"patient":"P14","probability":0.5,"reason":"r","s0":3,"s1":7,"sequence":15,"site":null,"target":0.5}','9dde0312448c6d76866ef1efa4b8dbc04d1a6f6d79ab3565e3e6711c4518ee9e','c90fe8c0dad23bd232ddaf358fe3f2b2','fb24b3e2f5d3562dbcd91b4b59cf331b885abff77a5b5016c10093b825126349');
INSERT INTO "ledger" VALUES(1,31,1,'2026-12-23T07:13:02.398528Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P14","reason":null,"sequence":15}','fb24b3e2f5d3562dbcd91b4b59cf331b885abff77a5b5016c10093b825126349','3ca9f1c473a933fde1df584fbef3005b','891bfa4ccf0574795bd8c86ce3fe48581dddf504fbe4ae9e7ee46bbadd438a54');
INSERT INTO "ledger" VALUES(1,32,1,'2026-12-23T07:13:02.405119Z','trials-unit','trials-unit','manual','{"arm":"treatment","draw":0.3164095972257134,"kit":null,"m0":8,"m1":7,"n0":8,"n1":7,"p0":0.375,"p1":1.0,"patient":"P15","probability":0.75,"reason":"r","s0":3,"s1":7,"sequence":16,"site":null,"target":0.5}','891bfa4ccf0574795bd8c86ce3fe48581dddf504fbe4ae9e7ee46bbadd438a54','0ec213c62e560994d70c544f5abc5561','b002268e3bf8a584cd99598b57a5c4a2fc818eb4650159b2abc4a84a2f95c352');
INSERT INTO "ledger" VALUES(1,33,1,'2026-12-23T07:13:02.412193Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P15","reason":null,"sequence":16}','b002268e3bf8a584cd99598b57a5c4a2fc818eb4650159b2abc4a84a2f95c352','e280da4747d79afbecdeb6b8f1b3fd24','3996049a023347aecc04e7757221d70845440b077681d9a20c5067a6fd451b99');
INSERT INTO "ledger" VALUES(1,34,1,'2026-12-23T07:13:02.418655Z','trials-unit','trials-unit','manual','{"arm":"control","draw":0.8588098767093229,"kit":null,"m0":8,"m1":8,"n0":8,"n1":8,"p0":0.375,"p1":1.0,"patient":"P16","probability":0.5,"reason":"r","s0":3,"s1":8,"sequence":17,"site":null,"target":0.5}','3996049a023347aecc04e7757221d70845440b077681d9a20c5067a6fd451b99','519a1120765844d1a0cc900cebd5ef8d','966ffe3951d512b5e7c94830e412b6beaeb47bafd635acb484d6bc7367b07389');
INSERT INTO "ledger" VALUES(1,35,1,'2026-12-23T07:13:02.425809Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P16","reason":null,"sequence":17}','966ffe3951d512b5e7c94830e412b6beaeb47bafd635acb484d6bc7367b07389','f681ef96f308744e0853fff53f8c5e9e','7f91eed3b013714038f394d23148a93fa0cf7b65468371217e4af8a924749e39');
INSERT INTO "ledger" VALUES(1,36,1,'2026-12-23T07:13:02.433205Z','trials-unit','trials-unit','manual','{"arm":"treatment","draw":0.8956881567067387,"kit":null,"m0":9,"m1":8,"n0":9,"n1":8,"p0":0.3333333333333333,"p1":1.0,"patient":"P17","probability":0.75,"reason":"r","s0":3,"s1":8,"sequence":18,"site":null,"target":0.5}','7f91eed3b013714038f394d23148a93fa0cf7b65468371217e4af8a924749e39','de24020999552d3e5e6c756524dd4b7f','673519af4667774cc63a03f60a3a2900a82fc62eb587a4efb01f9835756ffff3');
INSERT INTO "ledger" VALUES(1,37,1,'2026-12-23T07:13:02.440644Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P17","reason":null,"sequence":18}','673519af4667774cc63a03f60a3a2900a82fc62eb587a4efb01f9835756ffff3','6834fdbc87a6b2cee8342759d7135cad','b7b3c35c15636d4da39497871440e7d3dbb0512e6166af092a511ab7e66a0958');
INSERT INTO "ledger" VALUES(1,38,1,'2026-12-23T07:13:02.447807Z','trials-unit','trials-unit','manual','{"arm":"control","draw":0.3076388573839298,"kit":null,"m0":9,"m1":9,"n0":9,"n1":9,"p0":0.3333333333333333,"p1":0.8888888888888888,"patient":"P18","probability":0.9156745807765413,"reason":"r","s0":3,"s1":8,"sequence":19,"site":null,"target":0.8313491615530826}','b7b3c35c15636d4da39497871440e7d3dbb0512e6166af092a511ab7e66a0958','e33e05a58f0064397be38a89fc7835ff','d0906d99af3b975f1c2bcb186456e1c2a7f8ee362a5f894640df8feea45508a0');
INSERT INTO "ledger" VALUES(1,39,1,'2026-12-23T07:13:02.454800Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P18","reason":null,"sequence":19}','d0906d99af3b975f1c2bcb186456e1c2a7f8ee362a5f894640df8feea45508a0','2e66612c97c51dd34eb3d6bab5a8d359','755b67ec1626c4ab77cc8f42a5af055550b7016497d25f3818422cf6f7725748');
INSERT INTO "ledger" VALUES(1,40,1,'2026-12-23T07:13:02.461127Z','trials-unit','trials-unit','manual','{"arm":"treatment","draw":0.29443466287342934,"kit":null,"m0":10,"m1":9,"n0":10,"n1":9,"p0":0.3,"p1":0.8888888888888888,"patient":"P19","probability":0.9185909805543777,"reason":"r","s0":3,"s1":8,"sequence":20,"site":null,"target":0.8371819611087554}','755b67ec1626c4ab77cc8f42a5af055550b7016497d25f3818422cf6f7725748','033d3209fc1a5c6c9ffbab3c2041f0e1','e0fcb32cfa34b0dcf20249210cdb3d3ee05dc9392ba8695b080a2afb905d85d9');
INSERT INTO "ledger" VALUES(1,41,1,'2026-12-23T07:13:02.468161Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P19","reason":null,"sequence":20}','e0fcb32cfa34b0dcf20249210cdb3d3ee05dc9392ba8695b080a2afb905d85d9','095cda3606932c020ddc9ae4dd988a15','183eefa834b4fff6db7f19a53ca9d45e6d96ecdf8b88b3a698c1d8914e3e9cfb');
INSERT INTO "ledger" VALUES(1,42,1,'2026-12-23T07:13:03.949546Z','trials-unit','trials-unit','planned-look','{"advice":"continue","alpha_spent":0.00020701143629430938,"boundary":3.7103028732623686,"conditional_power":0.9910300711495837,"look":1,"m0":10,"m1":10,"n0":10,"n1":10,"s0":3,"s1":8,"size":60,"statistic":2.2473328748774732,"through":41}','183eefa834b4fff6db7f19a53ca9d45e6d96ecdf8b88b3a698c1d8914e3e9cfb','38de392786cf895c3fbee622b89f318e','48fc91cf5943702b834d6e90696bff72fe6ccc6404bd2e69c976c7bb6d1c9cda');
INSERT INTO "ledger" VALUES(1,43,1,'2026-12-23T07:13:03.949546Z','trials-unit','trials-unit','look','{"reason":null,"what":"planned"}','48fc91cf5943702b834d6e90696bff72fe6ccc6404bd2e69c976c7bb6d1c9cda','571572131e70a4ec9f471d6566f0944e','9d4774fcf6b2a475a0a3fbd45432d9301c0778eb0a1c936fa836089358b6b6f5');
INSERT INTO "ledger" VALUES(1,44,1,'2026-12-23T07:13:03.958998Z','trials-unit','trials-unit','close','{"new":"closed","old":"open","reason":"Looks good"}','9d4774fcf6b2a475a0a3fbd45432d9301c0778eb0a1c936fa836089358b6b6f5','cf38f86f7bb522df3c9448d42db51093','eb8bb3bddf38418fa2f8d8ce267175adf2a8fafd400af7a45f8b4909792c8154');
INSERT INTO "ledger" VALUES(1,45,1,'2026-12-23T07:13:03.975708Z','trials-unit','trials-unit','lock','{"new":"locked","old":"closed","reason":null}','eb8bb3bddf38418fa2f8d8ce267175adf2a8fafd400af7a45f8b4909792c8154','5d7a20e71726f98df2f5180e5de3f4d2','8122a52fd6d64fe75d25f9c41422537d5099ff95756760881cf13f5004a4ea77');
INSERT INTO "ledger" VALUES(1,46,1,'2026-12-23T07:13:04.016529Z','trials-unit','trials-unit','look','{"reason":null,"what":"analysis"}','8122a52fd6d64fe75d25f9c41422537d5099ff95756760881cf13f5004a4ea77','21642e84426d64a7cb7809bc0ad87663','497bf21a69de702cee017e671d050df0c7608a43afd7d6de67c826de6dcd2073');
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
INSERT INTO "patients" VALUES(1,1,'P0','p0','2026-12-23T07:13:02.108543Z','control',2,3,0.5,0.5,1,NULL,'success','2026-12-23T07:13:02.140604Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(1,2,'P1','p1','2026-12-23T07:13:02.159370Z','treatment',4,5,0.5,6.66666666666666629659e-01,1,NULL,'success','2026-12-23T07:13:02.170105Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(1,3,'P2','p2','2026-12-23T07:13:02.179704Z','control',6,7,0.5,0.5,1,NULL,'success','2026-12-23T07:13:02.189470Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(1,4,'P3','p3','2026-12-23T07:13:02.198929Z','treatment',8,9,0.5,1.0,1,NULL,'success','2026-12-23T07:13:02.208313Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(1,5,'P4','p4','2026-12-23T07:13:02.216676Z','control',10,11,0.5,0.5,1,NULL,'success','2026-12-23T07:13:02.226399Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(1,6,'P5','p5','2026-12-23T07:13:02.234598Z','treatment',12,13,0.5,0.75,1,NULL,'success','2026-12-23T07:13:02.244006Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(1,7,'P6','p6','2026-12-23T07:13:02.252312Z','control',14,15,0.5,0.5,1,NULL,'failure','2026-12-23T07:13:02.261943Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(1,8,'P7','p7','2026-12-23T07:13:02.271613Z','treatment',16,17,0.5,0.75,1,NULL,'success','2026-12-23T07:13:02.280795Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(1,9,'P8','p8','2026-12-23T07:13:02.289067Z','control',18,19,0.5,0.5,1,NULL,'failure','2026-12-23T07:13:02.298261Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(1,10,'P9','p9','2026-12-23T07:13:02.306680Z','treatment',20,21,0.5,0.75,1,NULL,'success','2026-12-23T07:13:02.316270Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(1,11,'P10','p10','2026-12-23T07:13:02.324402Z','control',22,23,0.5,0.5,1,NULL,'failure','2026-12-23T07:13:02.334059Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(1,12,'P11','p11','2026-12-23T07:13:02.342522Z','treatment',24,25,0.5,0.75,1,NULL,'success','2026-12-23T07:13:02.351724Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(1,13,'P12','p12','2026-12-23T07:13:02.360143Z','control',26,27,0.5,0.5,1,NULL,'failure','2026-12-23T07:13:02.369404Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(1,14,'P13','p13','2026-12-23T07:13:02.377295Z','treatment',28,29,0.5,0.75,1,NULL,'success','2026-12-23T07:13:02.384647Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(1,15,'P14','p14','2026-12-23T07:13:02.391147Z','control',30,31,0.5,0.5,1,NULL,'failure','2026-12-23T07:13:02.398528Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(1,16,'P15','p15','2026-12-23T07:13:02.405119Z','treatment',32,33,0.5,0.75,1,NULL,'success','2026-12-23T07:13:02.412193Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(1,17,'P16','p16','2026-12-23T07:13:02.418655Z','control',34,35,0.5,0.5,1,NULL,'failure','2026-12-23T07:13:02.425809Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(1,18,'P17','p17','2026-12-23T07:13:02.433205Z','treatment',36,37,0.5,0.75,1,NULL,'failure','2026-12-23T07:13:02.440644Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(1,19,'P18','p18','2026-12-23T07:13:02.447807Z','control',38,39,8.31349161553082582898e-01,9.15674580776541291449e-01,1,NULL,'failure','2026-12-23T07:13:02.454800Z',NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(1,20,'P19','p19','2026-12-23T07:13:02.461127Z','treatment',40,41,8.37181961108755423595e-01,9.18590980554377711797e-01,1,NULL,'failure','2026-12-23T07:13:02.468161Z',NULL,NULL,NULL,NULL);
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
INSERT INTO "seals" VALUES(1,'trial','080294033ef9c723');
INSERT INTO "seals" VALUES(1,'end','46 497bf21a69de702cee017e671d050df0c7608a43afd7d6de67c826de6dcd2073 718d0cc4d9279ae4');
INSERT INTO "seals" VALUES(1,'patients:1','7c23c7a78538391f');
INSERT INTO "seals" VALUES(1,'id:p0','d904f97e24baef89');
INSERT INTO "seals" VALUES(1,'patients:2','2e455ced9a18f10b');
INSERT INTO "seals" VALUES(1,'id:p1','0cfb45293c7cd738');
INSERT INTO "seals" VALUES(1,'patients:3','4945f093c52b0381');
INSERT INTO "seals" VALUES(1,'id:p2','02f2c231361b6e3b');
INSERT INTO "seals" VALUES(1,'patients:4','f8fb53cb50fb5d36');
INSERT INTO "seals" VALUES(1,'id:p3','d0f77d8fb46939fb');
INSERT INTO "seals" VALUES(1,'patients:5','c26b809d4466647d');
INSERT INTO "seals" VALUES(1,'id:p4','899ba31dfb7cb3f6');
INSERT INTO "seals" VALUES(1,'patients:6','10549fac24616628');
INSERT INTO "seals" VALUES(1,'id:p5','1c79a3d5f3a9a4a6');
INSERT INTO "seals" VALUES(1,'patients:7','17a4c1d761dd10f7');
INSERT INTO "seals" VALUES(1,'id:p6','2fd45850d21b1198');
INSERT INTO "seals" VALUES(1,'patients:8','102f18008146b2bc');
INSERT INTO "seals" VALUES(1,'id:p7','098249da76109dc1');
INSERT INTO "seals" VALUES(1,'patients:9','0d6db6ca6aa25690');
INSERT INTO "seals" VALUES(1,'id:p8','3313f6bed2a2211a');
INSERT INTO "seals" VALUES(1,'patients:10','11825807218236bc');
INSERT INTO "seals" VALUES(1,'id:p9','3b39d3f2d0b00db7');
INSERT INTO "seals" VALUES(1,'patients:11','31b4764dcb2ceca4');
INSERT INTO "seals" VALUES(1,'id:p10','54d72f46facbf118');
INSERT INTO "seals" VALUES(1,'patients:12','6fabeca9f0374117');
INSERT INTO "seals" VALUES(1,'id:p11','4b82ecd3a616120d');
INSERT INTO "seals" VALUES(1,'patients:13','c86fad1f90674518');
INSERT INTO "seals" VALUES(1,'id:p12','ac9d72bfaa109a4e');
INSERT INTO "seals" VALUES(1,'patients:14','e99c368bdda5faad');
INSERT INTO "seals" VALUES(1,'id:p13','82d57bb235936343');
INSERT INTO "seals" VALUES(1,'patients:15','85ec403ab7ce9f9d');
INSERT INTO "seals" VALUES(1,'id:p14','4f11d17c11caa113');
INSERT INTO "seals" VALUES(1,'patients:16','1b04002219e21a0f');
INSERT INTO "seals" VALUES(1,'id:p15','a0a02db9dca5b1f1');
INSERT INTO "seals" VALUES(1,'patients:17','6620789939e6092a');
INSERT INTO "seals" VALUES(1,'id:p16','269e8f604b58a3e7');
INSERT INTO "seals" VALUES(1,'patients:18','d68b97c6131cf6f7');
INSERT INTO "seals" VALUES(1,'id:p17','6f44b168503b2ac8');
INSERT INTO "seals" VALUES(1,'patients:19','3a261259bf365f44');
INSERT INTO "seals" VALUES(1,'id:p18','cf7294b41ae4a8ef');
INSERT INTO "seals" VALUES(1,'patients:20','883535d3991b7103');
INSERT INTO "seals" VALUES(1,'id:p19','4726fa77309377ce');
CREATE TABLE seeds (
	trial_id INTEGER NOT NULL, 
	seed TEXT NOT NULL, 
	PRIMARY KEY (trial_id), 
	FOREIGN KEY(trial_id) REFERENCES trials (id)
);
INSERT INTO "seeds" VALUES(1,'rehearsal');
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
CREATE TABLE sites (
	trial_id INTEGER NOT NULL, 
	site_key TEXT NOT NULL, 
	site TEXT NOT NULL, closed BOOLEAN DEFAULT 0 NOT NULL, 
	PRIMARY KEY (trial_id, site_key), 
	FOREIGN KEY(trial_id) REFERENCES trials (id)
);
CREATE TABLE tallies (
	trial_id INTEGER NOT NULL, 
	level TEXT NOT NULL, 
	n0 INTEGER NOT NULL, 
	n1 INTEGER NOT NULL, 
	PRIMARY KEY (trial_id, level), 
	FOREIGN KEY(trial_id) REFERENCES trials (id)
);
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
INSERT INTO "trials" VALUES(1,'SHORT','short','{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"open","monitoring":{"futility":0,"looks":[20,40],"spending":"obrien-fleming"},"name":"SHORT","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":60}','1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e','locked',1,1,2,46,10,10,10,10,3,8,60,45,45,46,1,0,0,0,0);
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
