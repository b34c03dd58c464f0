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
INSERT INTO "accounts" VALUES(1,9,'lon-nurse','coordinator','9c26fa6df5388577e80323044600faa7ab5ba5f9721bacf42d31b5a0a18565ae','LON',0);
INSERT INTO "accounts" VALUES(1,10,'watcher','monitor','79e237ce3dc60aa1730df89cf7fde8b863c741b135f778af0c5dedde96a7f49e',NULL,1);
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL, 
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('0002');
CREATE TABLE kits (
	trial_id INTEGER NOT NULL, 
	kit TEXT NOT NULL, 
	site TEXT NOT NULL, 
	shipment TEXT NOT NULL, 
	arm TEXT NOT NULL, 
	state TEXT NOT NULL, 
	entry INTEGER NOT NULL, 
	sequence INTEGER, 
	PRIMARY KEY (trial_id, kit), 
	FOREIGN KEY(trial_id) REFERENCES trials (id)
);
INSERT INTO "kits" VALUES(1,'K051-9043','LON','S1','control','available',3,NULL);
INSERT INTO "kits" VALUES(1,'K148-2182','LON','S1','control','available',3,NULL);
INSERT INTO "kits" VALUES(1,'K173-1255','LON','S1','control','used',3,2);
INSERT INTO "kits" VALUES(1,'K272-4153','LON','S1','control','available',3,NULL);
INSERT INTO "kits" VALUES(1,'K421-0972','LON','S1','control','available',3,NULL);
INSERT INTO "kits" VALUES(1,'K517-6182','LON','S1','control','available',3,NULL);
INSERT INTO "kits" VALUES(1,'K541-3281','LON','S1','control','available',3,NULL);
INSERT INTO "kits" VALUES(1,'K639-6512','LON','S1','control','available',3,NULL);
INSERT INTO "kits" VALUES(1,'K699-6302','LON','S1','control','available',3,NULL);
INSERT INTO "kits" VALUES(1,'K863-8570','LON','S1','control','available',3,NULL);
INSERT INTO "kits" VALUES(1,'K917-6863','LON','S1','control','available',3,NULL);
INSERT INTO "kits" VALUES(1,'K926-4843','LON','S1','control','available',3,NULL);
INSERT INTO "kits" VALUES(1,'K052-0029','LON','S1','treatment','used',3,6);
INSERT INTO "kits" VALUES(1,'K217-7663','LON','S1','treatment','available',3,NULL);
INSERT INTO "kits" VALUES(1,'K336-3239','LON','S1','treatment','used',3,4);
INSERT INTO "kits" VALUES(1,'K341-5659','LON','S1','treatment','available',3,NULL);
INSERT INTO "kits" VALUES(1,'K455-6492','LON','S1','treatment','available',3,NULL);
INSERT INTO "kits" VALUES(1,'K473-5263','LON','S1','treatment','available',3,NULL);
INSERT INTO "kits" VALUES(1,'K536-2415','LON','S1','treatment','used',3,8);
INSERT INTO "kits" VALUES(1,'K570-1198','LON','S1','treatment','available',3,NULL);
INSERT INTO "kits" VALUES(1,'K599-6327','LON','S1','treatment','available',3,NULL);
INSERT INTO "kits" VALUES(1,'K653-9360','LON','S1','treatment','available',3,NULL);
INSERT INTO "kits" VALUES(1,'K756-1247','LON','S1','treatment','available',3,NULL);
INSERT INTO "kits" VALUES(1,'K888-8345','LON','S1','treatment','available',3,NULL);
INSERT INTO "kits" VALUES(1,'K044-5525','MAN','S2','control','damaged',6,NULL);
INSERT INTO "kits" VALUES(1,'K306-8120','MAN','S2','control','available',6,NULL);
INSERT INTO "kits" VALUES(1,'K442-6014','MAN','S2','control','used',6,1);
INSERT INTO "kits" VALUES(1,'K445-7526','MAN','S2','control','available',6,NULL);
INSERT INTO "kits" VALUES(1,'K446-7663','MAN','S2','control','used',6,5);
INSERT INTO "kits" VALUES(1,'K501-8842','MAN','S2','control','available',6,NULL);
INSERT INTO "kits" VALUES(1,'K660-6912','MAN','S2','control','available',6,NULL);
INSERT INTO "kits" VALUES(1,'K716-4697','MAN','S2','control','available',6,NULL);
INSERT INTO "kits" VALUES(1,'K754-9218','MAN','S2','control','available',6,NULL);
INSERT INTO "kits" VALUES(1,'K770-7464','MAN','S2','control','available',6,NULL);
INSERT INTO "kits" VALUES(1,'K835-3657','MAN','S2','control','damaged',6,1);
INSERT INTO "kits" VALUES(1,'K925-2956','MAN','S2','control','available',6,NULL);
INSERT INTO "kits" VALUES(1,'K050-2810','MAN','S2','treatment','available',6,NULL);
INSERT INTO "kits" VALUES(1,'K236-9045','MAN','S2','treatment','available',6,NULL);
INSERT INTO "kits" VALUES(1,'K280-9478','MAN','S2','treatment','available',6,NULL);
INSERT INTO "kits" VALUES(1,'K312-1624','MAN','S2','treatment','available',6,NULL);
INSERT INTO "kits" VALUES(1,'K469-2816','MAN','S2','treatment','available',6,NULL);
INSERT INTO "kits" VALUES(1,'K474-7242','MAN','S2','treatment','available',6,NULL);
INSERT INTO "kits" VALUES(1,'K524-2645','MAN','S2','treatment','available',6,NULL);
INSERT INTO "kits" VALUES(1,'K600-7639','MAN','S2','treatment','used',6,3);
INSERT INTO "kits" VALUES(1,'K663-4686','MAN','S2','treatment','available',6,NULL);
INSERT INTO "kits" VALUES(1,'K688-9983','MAN','S2','treatment','available',6,NULL);
INSERT INTO "kits" VALUES(1,'K814-3418','MAN','S2','treatment','available',6,NULL);
INSERT INTO "kits" VALUES(1,'K995-7851','MAN','S2','treatment','used',6,7);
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
INSERT INTO "ledger" VALUES(1,1,1,'2026-12-21T07:12:43.500969Z','trials-unit','trials-unit','create','{"design":{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"double","name":"BLIND","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20},"rehearsal":true,"rule_version":1,"seed_commitment":"1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e"}','0000000000000000000000000000000000000000000000000000000000000000','0972b7f8ed7476b31254a1c90aa04d41','25369bca6958ef2387a3f058568643a737aee67a4e8b4ce4f7e61e4c00c673b0');
INSERT INTO "ledger" VALUES(1,2,1,'2026-12-21T07:12:43.505864Z','trials-unit','trials-unit','site','{"site":"LON"}','25369bca6958ef2387a3f058568643a737aee67a4e8b4ce4f7e61e4c00c673b0','862f729a7d55f8a04eae994f3dfed60d','bd01f4a801791fa05b97b55a04a8d70687b47e3bc8adcf66404291eef641cb25');
INSERT INTO "ledger" VALUES(1,3,1,'2026-12-21T07:12:43.510478Z','trials-unit','trials-unit','kits','{"control":["K051-9043","K148-2182","K173-1255","K272-4153","K421-0972","K517-6182","K541-3281","K639-6512","K699-6302","K863-8570","K917-6863","K926-4843"],"held":true,"shipment":"S1","site":"LON","treatment":["K052-0029","K217-7663","K336-3239","K341-5659","K455-6492","K473-5263","K536-2415","K570-1198","K599-6327","K653-9360","K756-1247","K888-8345"]}','bd01f4a801791fa05b97b55a04a8d70687b47e3bc8adcf66404291eef641cb25','ad6ccbba083d09cb3a0cca29c86ecbbc','a6e03c262f8bd157d957db556760aed07d951e23ebc17790e330862161083f39');
INSERT INTO "ledger" VALUES(1,4,1,'2026-12-21T07:12:43.515902Z','trials-unit','trials-unit','release','{"shipment":"S1","site":"LON"}','a6e03c262f8bd157d957db556760aed07d951e23ebc17790e330862161083f39','64f09cccf946f1922c028f6c58e484b3','5e6aa149b783de8ad28624e25b110569f1747d0c8e2104cf0e92e74354678784');
INSERT INTO "ledger" VALUES(1,5,1,'2026-12-21T07:12:43.519672Z','trials-unit','trials-unit','site','{"site":"MAN"}','5e6aa149b783de8ad28624e25b110569f1747d0c8e2104cf0e92e74354678784','4b89a40b059980cba24f2431df56bad5','5df896b28f47eadd2f369f5d209dffcf2b297f2c56f388e8ee00bb8a8cd30730');
INSERT INTO "ledger" VALUES(1,6,1,'2026-12-21T07:12:43.523006Z','trials-unit','trials-unit','kits','{"control":["K044-5525","K306-8120","K442-6014","K445-7526","K446-7663","K501-8842","K660-6912","K716-4697","K754-9218","K770-7464","K835-3657","K925-2956"],"held":true,"shipment":"S2","site":"MAN","treatment":["K050-2810","K236-9045","K280-9478","K312-1624","K469-2816","K474-7242","K524-2645","K600-7639","K663-4686","K688-9983","K814-3418","K995-7851"]}','5df896b28f47eadd2f369f5d209dffcf2b297f2c56f388e8ee00bb8a8cd30730','0aa7e48dc5684f612f61440bd9a611dd','1b1437a53db16874ae577aa7063cab1e103ff5071b17f55997c5232ecaad911a');
INSERT INTO "ledger" VALUES(1,7,1,'2026-12-21T07:12:43.527311Z','trials-unit','trials-unit','release','{"shipment":"S2","site":"MAN"}','1b1437a53db16874ae577aa7063cab1e103ff5071b17f55997c5232ecaad911a','54b18be0aa99890d8559cc2305473948','a11ca1cb3ef4ec925ff4042011972483373239d9a130de0cca5a0e4b28cff7c4');
INSERT INTO "ledger" VALUES(1,8,1,'2026-12-21T07:12:43.531967Z','trials-unit','trials-unit','discard','{"kit":"K044-5525","reason":"Crushed"}','a11ca1cb3ef4ec925ff4042011972483373239d9a130de0cca5a0e4b28cff7c4','8209e7430948913e9db7cfdf673bb1b7','ee1b509b0f508c1c9ee31f6f713ce699a28eca61144194f4669fdb1e72204e17');
INSERT INTO "ledger" VALUES(1,9,1,'2026-12-21T07:12:43.536099Z','trials-unit','trials-unit','user','{"name":"lon-nurse","role":"coordinator","site":"LON","token_hash":"9c26fa6df5388577e80323044600faa7ab5ba5f9721bacf42d31b5a0a18565ae"}','ee1b509b0f508c1c9ee31f6f713ce699a28eca61144194f4669fdb1e72204e17','80b1b50495fdaf42f7f30a51256a3660','cc685e4393d2aedb1fa541e281d87a6dfdebbaa2d54d6bd03ef53e892e4c4dcf');
INSERT INTO "ledger" VALUES(1,10,1,'2026-12-21T07:12:43.538998Z','trials-unit','trials-unit','user','{"name":"watcher","role":"monitor","site":null,"token_hash":"79e237ce3dc60aa1730df89cf7fde8b863c741b135f778af0c5dedde96a7f49e"}','cc685e4393d2aedb1fa541e281d87a6dfdebbaa2d54d6bd03ef53e892e4c4dcf','d34076d8925b2c31b3db94c75fd8074b','cd6c8672ab37e7fc7b3bb146babf6c656bc794286ff89dfcaa68469a7cfe7526');
INSERT INTO "ledger" VALUES(1,11,1,'2026-12-21T07:12:43.541369Z','trials-unit','trials-unit','revoke','{"account":10,"name":"watcher","reason":"Left"}','cd6c8672ab37e7fc7b3bb146babf6c656bc794286ff89dfcaa68469a7cfe7526','2123b69b6817ef9bc55d8a1085a3d9cd','5e614b451e575aaf4658a2d51fc6d812291191e128d3aa4f5a7b94256fe7b7d6');
INSERT INTO "ledger" VALUES(1,12,1,'2026-12-21T07:12:43.549470Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.9714328588182618,"kit":"K835-3657","m0":0,"m1":0,"n0":0,"n1":0,"p0":null,"p1":null,"patient":"P1","probability":0.5,"reason":null,"s0":0,"s1":0,"sequence":1,"site":"MAN","target":0.5}','5e614b451e575aaf4658a2d51fc6d812291191e128d3aa4f5a7b94256fe7b7d6','f435e477ffc96283f6d4d85012d9d0d0','f0dde387f24df0615713215afed4a2c162105a784ce8b3cf03f954ffc154b83c');
INSERT INTO "ledger" VALUES(1,13,1,'2026-12-21T07:12:43.554457Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P1","reason":null,"sequence":1}','f0dde387f24df0615713215afed4a2c162105a784ce8b3cf03f954ffc154b83c','5463a810f10e97bfcc64356c6c70187c','eb2b4b835f11a9ce08227b9d14236a1a052dbbca44b00f0642765ddf48b117ee');
INSERT INTO "ledger" VALUES(1,14,1,'2026-12-21T07:12:43.560404Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7783567109848305,"kit":"K173-1255","m0":1,"m1":0,"n0":1,"n1":0,"p0":1.0,"p1":null,"patient":"P2","probability":0.6666666666666666,"reason":null,"s0":1,"s1":0,"sequence":2,"site":"LON","target":0.5}','eb2b4b835f11a9ce08227b9d14236a1a052dbbca44b00f0642765ddf48b117ee','dcb88c01c70446c99ee9a7db38383a76','24444428f34c301405508d76bf8471aa7dd2dedafcab71a3465afdda6429b6b3');
INSERT INTO "ledger" VALUES(1,15,1,'2026-12-21T07:12:43.563997Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P2","reason":null,"sequence":2}','24444428f34c301405508d76bf8471aa7dd2dedafcab71a3465afdda6429b6b3','7ebed7016d3dc7024d5e328669ce7d57','5f67a943af7acb83249de69e20942e9c8ecf28aa5e8fec6d17ac3bfdfadbf4dd');
INSERT INTO "ledger" VALUES(1,16,1,'2026-12-21T07:12:43.569151Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.3445784773532339,"kit":"K600-7639","m0":2,"m1":0,"n0":2,"n1":0,"p0":1.0,"p1":null,"patient":"P3","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":3,"site":"MAN","target":0.5}','5f67a943af7acb83249de69e20942e9c8ecf28aa5e8fec6d17ac3bfdfadbf4dd','355ff72d0179cc310c5d3966ee72d096','12e831bdf40f05a9167da79652113d72da3f9da420e77af1837bbdf9f2688da8');
INSERT INTO "ledger" VALUES(1,17,1,'2026-12-21T07:12:43.573020Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P3","reason":null,"sequence":3}','12e831bdf40f05a9167da79652113d72da3f9da420e77af1837bbdf9f2688da8','8760bc815652656c8add6b14b71d57b5','d7cb0b1db4ff3ff013faf1ead25fd260dcd9ad1ba70f98b92fe00c28f02e4da3');
INSERT INTO "ledger" VALUES(1,18,1,'2026-12-21T07:12:43.578234Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.15979494966093255,"kit":"K336-3239","m0":2,"m1":1,"n0":2,"n1":1,"p0":1.0,"p1":0.0,"patient":"P4","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":4,"site":"LON","target":0.5}','d7cb0b1db4ff3ff013faf1ead25fd260dcd9ad1ba70f98b92fe00c28f02e4da3','df94598531a68bd121b7d1143c9c80c9','b0e361f79bee59bc0ec5ea56a42348cdd25041efad94f11ed597a64980259bec');
INSERT INTO "ledger" VALUES(1,19,1,'2026-12-21T07:12:43.581822Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P4","reason":null,"sequence":4}','b0e361f79bee59bc0ec5ea56a42348cdd25041efad94f11ed597a64980259bec','39ed5f1b2c2574cfb1c1f08677f1e4a8','d40cc2523786613e47f93abc879d4dae4893138dc98410adfb644999d2c048eb');
INSERT INTO "ledger" VALUES(1,20,1,'2026-12-21T07:12:43.586828Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.8875034922190197,"kit":"K446-7663","m0":2,"m1":2,"n0":2,"n1":2,"p0":1.0,"p1":0.5,"patient":"P5","probability":0.5,"reason":null,"s0":2,"s1":1,"sequence":5,"site":"MAN","target":0.5}','d40cc2523786613e47f93abc879d4dae4893138dc98410adfb644999d2c048eb','d7551c431dff932814313b8a604479e3','b94ce9b68bf28761f92130b0886159f382106f60b8fb445f6a6233c5e752817e');
INSERT INTO "ledger" VALUES(1,21,1,'2026-12-21T07:12:43.590649Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P5","reason":null,"sequence":5}','b94ce9b68bf28761f92130b0886159f382106f60b8fb445f6a6233c5e752817e','34524d9afe388c3c403835c27645489b','4f5d8f6881d0a7084773e45040b2d9548fe7076c7211318ab8849979556cd1ee');
INSERT INTO "ledger" VALUES(1,22,1,'2026-12-21T07:12:43.595883Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.5141470040827997,"kit":"K052-0029","m0":3,"m1":2,"n0":3,"n1":2,"p0":1.0,"p1":0.5,"patient":"P6","probability":0.75,"reason":null,"s0":3,"s1":1,"sequence":6,"site":"LON","target":0.5}','4f5d8f6881d0a7084773e45040b2d9548fe7076c7211318ab8849979556cd1ee','468a2047d057a74441285e9c511ab81a','28d150b57934d1919f28f065e9bb76dccb2c1e6b0c79e6096a974a32cf900328');
INSERT INTO "ledger" VALUES(1,23,1,'2026-12-21T07:12:43.599222Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P6","reason":null,"sequence":6}','28d150b57934d1919f28f065e9bb76dccb2c1e6b0c79e6096a974a32cf900328','948e3422000c4f02dc15b90f9580493c','d9205ea97de92ca8238fcd6c62b06559b2e0d1e127ba68c55f7775e132eb68b5');
INSERT INTO "ledger" VALUES(1,24,1,'2026-12-21T07:12:43.604264Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.048722444885207716,"kit":"K995-7851","m0":3,"m1":3,"n0":3,"n1":3,"p0":1.0,"p1":0.3333333333333333,"patient":"P7","probability":0.5,"reason":null,"s0":3,"s1":1,"sequence":7,"site":"MAN","target":0.5}','d9205ea97de92ca8238fcd6c62b06559b2e0d1e127ba68c55f7775e132eb68b5','bf60032327d84f6c8ad57491558d0dde','dce00f1defab23d4194b430308314df01a3c1b75a60279f1806cbca1352cdc3d');
INSERT INTO "ledger" VALUES(1,25,1,'2026-12-21T07:12:43.607907Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P7","reason":null,"sequence":7}','dce00f1defab23d4194b430308314df01a3c1b75a60279f1806cbca1352cdc3d','ec3483e17c6ef186f74661c7272ae6c3','9dae828b6f6bfed35051b0f5b54a6d555bb4a2c2aca4c7deaf627353bc8bb9a8');
INSERT INTO "ledger" VALUES(1,26,1,'2026-12-21T07:12:43.613320Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.10088994215821989,"kit":"K536-2415","m0":3,"m1":4,"n0":3,"n1":4,"p0":1.0,"p1":0.5,"patient":"P8","probability":0.25,"reason":null,"s0":3,"s1":2,"sequence":8,"site":"LON","target":0.5}','9dae828b6f6bfed35051b0f5b54a6d555bb4a2c2aca4c7deaf627353bc8bb9a8','dff3ffc3052fb18f64f28f12313002cf','d04fefe131e41326b625962b4822a6269118c14a99ff13d2e837f168e8bf59d3');
INSERT INTO "ledger" VALUES(1,27,1,'2026-12-21T07:12:43.617160Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P8","reason":null,"sequence":8}','d04fefe131e41326b625962b4822a6269118c14a99ff13d2e837f168e8bf59d3','4b0a823b2952a2eef27d47c22fb7333e','2682c38362c1734b7cf06c8c6161798b6d08340a7baddcc523987358c4a99add');
INSERT INTO "ledger" VALUES(1,28,1,'2026-12-21T07:12:43.621505Z','trials-unit','trials-unit','replace','{"new":"K442-6014","old":"K835-3657","patient":"P1","reason":"Vial cracked","sequence":1}','2682c38362c1734b7cf06c8c6161798b6d08340a7baddcc523987358c4a99add','2852d0e144e39acef7ab6c66798c03d6','ae63fa823fc2777868a0f9c4c10100d15e3d02b68eeaf92a5ffd19140ae09669');
INSERT INTO "ledger" VALUES(1,29,1,'2026-12-21T07:12:43.625317Z','trials-unit','trials-unit','pause','{"new":"paused","old":"open","reason":"Outage"}','ae63fa823fc2777868a0f9c4c10100d15e3d02b68eeaf92a5ffd19140ae09669','6c34fdc638e358d01a519c149ca8cc96','3ed0453c4b36170b8ebff9565074eba747a542c49e2d850ac909b19ac746c51d');
INSERT INTO "ledger" VALUES(1,30,1,'2026-12-21T07:12:43.629795Z','trials-unit','trials-unit','manual','{"arm":"control","draw":0.0009559067858352366,"kit":null,"m0":3,"m1":5,"n0":3,"n1":5,"p0":1.0,"p1":0.6,"patient":"Pé9","probability":0.25,"reason":"By envelope","s0":3,"s1":3,"sequence":9,"site":"LON","target":0.5}','3ed0453c4b36170b8ebff9565074eba747a542c49e2d850ac909b19ac746c51d','9df3f328b7a8f2375cbc961444b2633a','738cfd95abf55e7aca12eb0e86b013d9dd7ea97239997d2d7045ebfe1d5fca0a');
INSERT INTO "ledger" VALUES(1,31,1,'2026-12-21T07:12:43.633022Z','trials-unit','trials-unit','resume','{"new":"open","old":"paused","reason":"Back"}','738cfd95abf55e7aca12eb0e86b013d9dd7ea97239997d2d7045ebfe1d5fca0a','3f329b2314994cb352ba9ba89e8043dd','c7d0dfa0f68bc990394633a96579c865ee51b4380bc51b3be00316d31d9d0a62');
INSERT INTO "ledger" VALUES(1,32,1,'2026-12-21T07:12:43.636155Z','trials-unit','trials-unit','amend','{"new":{"patient":"P9","site":"LON"},"old":{"patient":"Pé9","site":"LON"},"patient":"P9","reason":"Typo","sequence":9}','c7d0dfa0f68bc990394633a96579c865ee51b4380bc51b3be00316d31d9d0a62','b451b921a9c8bb5e8aba699fd751d5a6','637e7196370a681abb3bdd6d67196db6475733f502633c26dbce82d3f13386c2');
INSERT INTO "ledger" VALUES(1,33,1,'2026-12-21T07:12:43.641612Z','trials-unit','trials-unit','import','{"events":[],"file":"standard input","id_column":"id","outcome_column":"outcome","reason":"Query","sha256":"2af87de1364c1fae6df4e1863cbea26b94f494fd465e5c815c6ed4146a29f130","sheet":null}','637e7196370a681abb3bdd6d67196db6475733f502633c26dbce82d3f13386c2','e3c5289a0e32531e442a2223679ba163','00ecc7d1b8c4a37b761e7a4faab9c262295c7029e4fd989a7314037e2721df8c');
INSERT INTO "ledger" VALUES(1,34,1,'2026-12-21T07:12:43.641686Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P9","reason":null,"sequence":9}','00ecc7d1b8c4a37b761e7a4faab9c262295c7029e4fd989a7314037e2721df8c','70e10c917be7884e8c2ccbc599f3d13d','881e5da2d58c33620091ef8ea4e0724c4aa88b70d2ce928201e1ec9b0fbd8631');
INSERT INTO "ledger" VALUES(1,35,1,'2026-12-21T07:12:43.641719Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"success","patient":"P1","reason":"Query","sequence":1}','881e5da2d58c33620091ef8ea4e0724c4aa88b70d2ce928201e1ec9b0fbd8631','6be53e2a40aeea198461ce031467ff75','50f65e3503b9902a7c97cf935e0178c5224d6746fc942e2b95e2d7425d65afbb');
INSERT INTO "ledger" VALUES(1,36,1,'2026-12-21T07:12:43.645851Z','trials-unit','trials-unit','withdraw','{"new":true,"old":false,"patient":"P2","reason":"Moved","sequence":2}','50f65e3503b9902a7c97cf935e0178c5224d6746fc942e2b95e2d7425d65afbb','cb514154d335fd0dc2011e860feb5e67','b476f546a1138056731ed9986af2213638581d7485d52c9836e2a89eada10149');
INSERT INTO "ledger" VALUES(1,37,1,'2026-12-21T07:12:43.650298Z','trials-unit','trials-unit','flag','{"new":true,"old":false,"patient":"P3","reason":"Too young","sequence":3}','b476f546a1138056731ed9986af2213638581d7485d52c9836e2a89eada10149','8f3c410bb12c39176e13c632b3368471','ae59db1e27b9df0249a6135b036e6566070901dc7584b4f27a1af11f642ec01f');
INSERT INTO "ledger" VALUES(1,38,1,'2026-12-21T07:12:43.654152Z','trials-unit','trials-unit','unblind','{"patient":"P4","reason":"Anaphylaxis","sequence":4}','ae59db1e27b9df0249a6135b036e6566070901dc7584b4f27a1af11f642ec01f','b37c5ce6b7d796f0a94ef8adae5abf0b','752f474f80275199ff54d6662026b2dd0d9b613d5b91a7d1bcf6d69a0bd9fed9');
INSERT INTO "ledger" VALUES(1,39,1,'2026-12-21T07:12:44.010554Z','trials-unit','trials-unit','look','{"reason":"Committee","what":"interim"}','752f474f80275199ff54d6662026b2dd0d9b613d5b91a7d1bcf6d69a0bd9fed9','150ff11c122cc372eccec85d344c1af5','97a771fd166511d908ca504c724e4bc27bdb299e69802db0fc303a85d6146f06');
INSERT INTO "ledger" VALUES(2,1,1,'2026-12-21T07:12:44.021723Z','trials-unit','trials-unit','create','{"design":{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"open","name":"DONE","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20},"rehearsal":true,"rule_version":1,"seed_commitment":"1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e"}','0000000000000000000000000000000000000000000000000000000000000000','32dc9c505397b1bacd0ca8b4e383b873','38106f7c86f5b5e3702261c9110732b998fba0e4aca6529a572d305a2cdfa08f');
INSERT INTO "ledger" VALUES(2,2,1,'2026-12-21T07:12:44.030033Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.9714328588182618,"kit":null,"m0":0,"m1":0,"n0":0,"n1":0,"p0":null,"p1":null,"patient":"P1","probability":0.5,"reason":null,"s0":0,"s1":0,"sequence":1,"site":"MAN","target":0.5}','38106f7c86f5b5e3702261c9110732b998fba0e4aca6529a572d305a2cdfa08f','3ef9910da14ce5ddb2865fb5c7176faa','a93a3ad6af861b83fddbd18e73e08dc29c175eeee31f1e455803e8d90734b7d8');
INSERT INTO "ledger" VALUES(2,3,1,'2026-12-21T07:12:44.036825Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P1","reason":null,"sequence":1}','a93a3ad6af861b83fddbd18e73e08dc29c175eeee31f1e455803e8d90734b7d8','f256f90da2b1a44c83a49cb4f54797c5','024eba727405887eb331a367346c9fd7fd9542485f97902c9097a6bef48b1613');
INSERT INTO "ledger" VALUES(2,4,1,'2026-12-21T07:12:44.042487Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7783567109848305,"kit":null,"m0":1,"m1":0,"n0":1,"n1":0,"p0":1.0,"p1":null,"patient":"P2","probability":0.6666666666666666,"reason":null,"s0":1,"s1":0,"sequence":2,"site":"LON","target":0.5}','024eba727405887eb331a367346c9fd7fd9542485f97902c9097a6bef48b1613','1e2d7c52df35bd19e377e22006426c87','e78d270bc0b3fd393b27e3af74d6c87d5485681ced5b6c0f0d84cebe733af24f');
INSERT INTO "ledger" VALUES(2,5,1,'2026-12-21T07:12:44.046684Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P2","reason":null,"sequence":2}','e78d270bc0b3fd393b27e3af74d6c87d5485681ced5b6c0f0d84cebe733af24f','471e338cfbd71198bbeb0c8661292cf7','7c90c64d860ef5b7c94bb658ec03f8662077d5f5008f25b9b9939205dfe8eb3a');
INSERT INTO "ledger" VALUES(2,6,1,'2026-12-21T07:12:44.051601Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.3445784773532339,"kit":null,"m0":2,"m1":0,"n0":2,"n1":0,"p0":1.0,"p1":null,"patient":"P3","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":3,"site":"MAN","target":0.5}','7c90c64d860ef5b7c94bb658ec03f8662077d5f5008f25b9b9939205dfe8eb3a','1a0cdae05c1f4740c12dcdca3853b0e5','6625f6d85af33d9499785122c5d1f18485eb4cd34bc3a3ba83a568179bce46de');
INSERT INTO "ledger" VALUES(2,7,1,'2026-12-21T07:12:44.055775Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P3","reason":null,"sequence":3}','6625f6d85af33d9499785122c5d1f18485eb4cd34bc3a3ba83a568179bce46de','543d6c063ae5d3ae25c3afcbb0c5c70d','93a94d1db0e66bde153cd809bfab371e86103fc33806feaac400a471956ce21d');
INSERT INTO "ledger" VALUES(2,8,1,'2026-12-21T07:12:44.060911Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.15979494966093255,"kit":null,"m0":2,"m1":1,"n0":2,"n1":1,"p0":1.0,"p1":0.0,"patient":"P4","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":4,"site":"LON","target":0.5}','93a94d1db0e66bde153cd809bfab371e86103fc33806feaac400a471956ce21d','fc3390a63bcf05219d6b5a9a6c417326','5ff12ebb2ded14d12fd3670fca077a88a88c54c0c79c597d0f18fe4e34a0c06d');
INSERT INTO "ledger" VALUES(2,9,1,'2026-12-21T07:12:44.065113Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P4","reason":null,"sequence":4}','5ff12ebb2ded14d12fd3670fca077a88a88c54c0c79c597d0f18fe4e34a0c06d','e230158678964e318e2bc320641634e0','b3c1f8451aa84f7a59236abcfbb1a1ebdbb280b19534263bd60939bba1bab5be');
INSERT INTO "ledger" VALUES(2,10,1,'2026-12-21T07:12:44.069812Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.8875034922190197,"kit":null,"m0":2,"m1":2,"n0":2,"n1":2,"p0":1.0,"p1":0.5,"patient":"P5","probability":0.5,"reason":null,"s0":2,"s1":1,"sequence":5,"site":"MAN","target":0.5}','b3c1f8451aa84f7a59236abcfbb1a1ebdbb280b19534263bd60939bba1bab5be','94d3fb5c0b2d98f80565443eda9dc825','b7738b91521a2948d17d28cfacfe4db1f2560b002e8460d034861fa8440dcb0d');
INSERT INTO "ledger" VALUES(2,11,1,'2026-12-21T07:12:44.073976Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P5","reason":null,"sequence":5}','b7738b91521a2948d17d28cfacfe4db1f2560b002e8460d034861fa8440dcb0d','16da76c33736f1d7c429e97f441cb250','a92912e15d350ed771072d1781d3c7f147e2195b48e413171a1b8e6f01ee55d9');
INSERT INTO "ledger" VALUES(2,12,1,'2026-12-21T07:12:44.078750Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.5141470040827997,"kit":null,"m0":3,"m1":2,"n0":3,"n1":2,"p0":1.0,"p1":0.5,"patient":"P6","probability":0.75,"reason":null,"s0":3,"s1":1,"sequence":6,"site":"LON","target":0.5}','a92912e15d350ed771072d1781d3c7f147e2195b48e413171a1b8e6f01ee55d9','07bf6518f75c3c467d58d225f5f5ae25','14dd1666c01db266cf2a684680fe3bcece5d8670f76a18f315b2b045fd799438');
INSERT INTO "ledger" VALUES(2,13,1,'2026-12-21T07:12:44.082585Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P6","reason":null,"sequence":6}','14dd1666c01db266cf2a684680fe3bcece5d8670f76a18f315b2b045fd799438','7332190e6deb6a1cf9a258a504be91c2','1caaa118526a7d56206147bde1b9fa60a425de50eb530af021fbb4bcd70057ef');
INSERT INTO "ledger" VALUES(2,14,1,'2026-12-21T07:12:44.086954Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.048722444885207716,"kit":null,"m0":3,"m1":3,"n0":3,"n1":3,"p0":1.0,"p1":0.3333333333333333,"patient":"P7","probability":0.5,"reason":null,"s0":3,"s1":1,"sequence":7,"site":"MAN","target":0.5}','1caaa118526a7d56206147bde1b9fa60a425de50eb530af021fbb4bcd70057ef','ec0ef8e1d251d98012d10578d157fde2','fb7694136bf7accafe290ec5b6d130c0279cba4ac927784843d229081f9b1274');
INSERT INTO "ledger" VALUES(2,15,1,'2026-12-21T07:12:44.090518Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P7","reason":null,"sequence":7}','fb7694136bf7accafe290ec5b6d130c0279cba4ac927784843d229081f9b1274','e16521f8fec402d505affd5c29137f35','ead7f0597627e174b87e41fd60e0628033bd6970a41b3a92a5e02a50a3787636');
INSERT INTO "ledger" VALUES(2,16,1,'2026-12-21T07:12:44.094895Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.10088994215821989,"kit":null,"m0":3,"m1":4,"n0":3,"n1":4,"p0":1.0,"p1":0.5,"patient":"P8","probability":0.25,"reason":null,"s0":3,"s1":2,"sequence":8,"site":"LON","target":0.5}','ead7f0597627e174b87e41fd60e0628033bd6970a41b3a92a5e02a50a3787636','7fbc726cceed87f1d8076518017f2be3','64ac6c77b6f281922ccb585a2c2349982c574235ab1e6b86dc5bdddede9d8150');
INSERT INTO "ledger" VALUES(2,17,1,'2026-12-21T07:12:44.098687Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P8","reason":null,"sequence":8}','64ac6c77b6f281922ccb585a2c2349982c574235ab1e6b86dc5bdddede9d8150','44ea55089406936e00fca723d040b3eb','f0421b56ad636095fce4475ebb15787e99987503a304c9b1871b44eb5b88c5a5');
INSERT INTO "ledger" VALUES(2,18,1,'2026-12-21T07:12:44.102983Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.0009559067858352366,"kit":null,"m0":3,"m1":5,"n0":3,"n1":5,"p0":1.0,"p1":0.6,"patient":"P9","probability":0.25,"reason":null,"s0":3,"s1":3,"sequence":9,"site":"MAN","target":0.5}','f0421b56ad636095fce4475ebb15787e99987503a304c9b1871b44eb5b88c5a5','47c7d07818cb0c637c297faf924f4209','e7fa2d32535623260d866c3d88cec9a72bdd68d58cff3acbcbc79b273a3f8657');
INSERT INTO "ledger" VALUES(2,19,1,'2026-12-21T07:12:44.105959Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P9","reason":null,"sequence":9}','e7fa2d32535623260d866c3d88cec9a72bdd68d58cff3acbcbc79b273a3f8657','e0d51bd0a55b5f729bb259390bb84525','37949251a696588ec38f66e2f707cc97ea123f907686eef2ab2753a34c1c9cdf');
INSERT INTO "ledger" VALUES(2,20,1,'2026-12-21T07:12:44.109452Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.4033383546106496,"kit":null,"m0":3,"m1":6,"n0":3,"n1":6,"p0":1.0,"p1":0.5,"patient":"P10","probability":0.25,"reason":null,"s0":3,"s1":3,"sequence":10,"site":"LON","target":0.5}','37949251a696588ec38f66e2f707cc97ea123f907686eef2ab2753a34c1c9cdf','bd9e08eb23414903172a3122ce356a63','4d34e2c9d634afe3c14981132a81e323d4b3a0850e9ec2d8889875008e59a7e0');
INSERT INTO "ledger" VALUES(2,21,1,'2026-12-21T07:12:44.112242Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P10","reason":null,"sequence":10}','4d34e2c9d634afe3c14981132a81e323d4b3a0850e9ec2d8889875008e59a7e0','f355ef36400097869e09b4f648e5c6f2','9fdb45e562b0d283ae0a663cc95a0ef2dc84ba612f3dc67af27b131e3ed8881e');
INSERT INTO "ledger" VALUES(2,22,1,'2026-12-21T07:12:44.115873Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.15848549204424955,"kit":null,"m0":4,"m1":6,"n0":4,"n1":6,"p0":1.0,"p1":0.5,"patient":"P11","probability":0.25,"reason":null,"s0":4,"s1":3,"sequence":11,"site":"MAN","target":0.5}','9fdb45e562b0d283ae0a663cc95a0ef2dc84ba612f3dc67af27b131e3ed8881e','5e005571be103387b8f29bb653f56bb0','25e29b2e1a1a01e0be10612e514158daa9ea1c5a2e2860664e1f3a8535768bdf');
INSERT INTO "ledger" VALUES(2,23,1,'2026-12-21T07:12:44.118784Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P11","reason":null,"sequence":11}','25e29b2e1a1a01e0be10612e514158daa9ea1c5a2e2860664e1f3a8535768bdf','4f909ce7ff352425a1335979e977a516','2e5975a0889b5eb4f62dbe39fb5428c50b2af5e781dafd822725779ec2189c9e');
INSERT INTO "ledger" VALUES(2,24,1,'2026-12-21T07:12:44.122680Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7113361172330508,"kit":null,"m0":4,"m1":7,"n0":4,"n1":7,"p0":1.0,"p1":0.5714285714285714,"patient":"P12","probability":0.25,"reason":null,"s0":4,"s1":4,"sequence":12,"site":"LON","target":0.5}','2e5975a0889b5eb4f62dbe39fb5428c50b2af5e781dafd822725779ec2189c9e','6cdfa5e67c5af69b30c24df13d61d478','2f6d8321d182188fdd8aa334db6a13b2ba72c1329ce7722214eeb0ff7e7d17f0');
INSERT INTO "ledger" VALUES(2,25,1,'2026-12-21T07:12:44.125845Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P12","reason":null,"sequence":12}','2f6d8321d182188fdd8aa334db6a13b2ba72c1329ce7722214eeb0ff7e7d17f0','a3d01b295829b0f86fa6696abe895812','3df988e248020ced84b54c676a14472610e351459c9418e17355181b800ee87e');
INSERT INTO "ledger" VALUES(2,26,1,'2026-12-21T07:12:44.129467Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.11208874968342164,"kit":null,"m0":5,"m1":7,"n0":5,"n1":7,"p0":0.8,"p1":0.5714285714285714,"patient":"P13","probability":0.1751919028056561,"reason":null,"s0":4,"s1":4,"sequence":13,"site":"MAN","target":0.3503838056113122}','3df988e248020ced84b54c676a14472610e351459c9418e17355181b800ee87e','957ddca4aa6dcd4d351ebaec66b9ff64','cce379a1689d30c0dea9043f0438a84775712ca540fd63ab26c49540749984b1');
INSERT INTO "ledger" VALUES(2,27,1,'2026-12-21T07:12:44.132540Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P13","reason":null,"sequence":13}','cce379a1689d30c0dea9043f0438a84775712ca540fd63ab26c49540749984b1','5ad62a8b786eb39058d9a00b78fcfd42','537baf6832f44e26575d4ba3c0734964ba5ca02329e5b98d693ebaa0c7b861b9');
INSERT INTO "ledger" VALUES(2,28,1,'2026-12-21T07:12:44.136328Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.18973578767267607,"kit":null,"m0":5,"m1":8,"n0":5,"n1":8,"p0":0.8,"p1":0.625,"patient":"P14","probability":0.186776693700784,"reason":null,"s0":4,"s1":5,"sequence":14,"site":"LON","target":0.373553387401568}','537baf6832f44e26575d4ba3c0734964ba5ca02329e5b98d693ebaa0c7b861b9','a24633adf357148e5bd6b1e48f5bc7b0','21862f45441c571e2c61c1c98733d0cde861f49f86bdc29b451132b4d0c72c4a');
INSERT INTO "ledger" VALUES(2,29,1,'2026-12-21T07:12:44.139358Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P14","reason":null,"sequence":14}','21862f45441c571e2c61c1c98733d0cde861f49f86bdc29b451132b4d0c72c4a','509b9ba57958f582113863aa46689c92','ecdcf788d2740d43133cc49783c2d9f41993e26d40b066e952719184ff928455');
INSERT INTO "ledger" VALUES(2,30,1,'2026-12-21T07:12:44.142915Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7054928928340722,"kit":null,"m0":6,"m1":8,"n0":6,"n1":8,"p0":0.8333333333333334,"p1":0.625,"patient":"P15","probability":0.16708444844431686,"reason":null,"s0":5,"s1":5,"sequence":15,"site":null,"target":0.3341688968886337}','ecdcf788d2740d43133cc49783c2d9f41993e26d40b066e952719184ff928455','a4dd0fc66abde8eb8a60d317f55afb5d','8107a8e1d4548b7136d007e8a8287715488f70e60e725938026f4c31f56f0eef');
INSERT INTO "ledger" VALUES(2,31,1,'2026-12-21T07:12:44.145225Z','trials-unit','trials-unit','close','{"new":"closed","old":"open","reason":"Funding"}','8107a8e1d4548b7136d007e8a8287715488f70e60e725938026f4c31f56f0eef','b5fae1749a3a1329900c969b31fce0be','88e4729805142fa28bc6953784cd908a8e2ec571b504e090fdcade292fc02539');
INSERT INTO "ledger" VALUES(2,32,1,'2026-12-21T07:12:44.153173Z','trials-unit','trials-unit','unverified','{"problem":"Entry 30: the table ''patients'' gives a different site for ''P15''.","reason":"Known edit","what":"lock"}','88e4729805142fa28bc6953784cd908a8e2ec571b504e090fdcade292fc02539','6715342cb1ffc814cc4d6a6aaa8962ff','d2cfdb504f6dce3bd9578489a4a6cb49dce2e32f6cc8898dd3de529a3b132273');
INSERT INTO "ledger" VALUES(2,33,1,'2026-12-21T07:12:44.153943Z','trials-unit','trials-unit','outcome','{"new":"missing","old":"pending","patient":"P15","reason":"Known edit","sequence":15}','d2cfdb504f6dce3bd9578489a4a6cb49dce2e32f6cc8898dd3de529a3b132273','510495f77f6c8b7dd2ebc6e14dc8f4f7','91d42943d5a47f677c8b0ae348d1c2629c93fd303cf79d32d1e133445c03a267');
INSERT INTO "ledger" VALUES(2,34,1,'2026-12-21T07:12:44.154305Z','trials-unit','trials-unit','lock','{"new":"locked","old":"closed","reason":"Known edit"}','91d42943d5a47f677c8b0ae348d1c2629c93fd303cf79d32d1e133445c03a267','1ef183267ab0dc6d36c18f608c50b417','9aea13611993b26ece6f2781e7976f9f3f7552ce8c59c716dd44e4457e460fb0');
INSERT INTO "ledger" VALUES(2,35,1,'2026-12-21T07:12:44.161482Z','trials-unit','trials-unit','look','{"reason":null,"what":"analysis"}','9aea13611993b26ece6f2781e7976f9f3f7552ce8c59c716dd44e4457e460fb0','bbde9a7afa6d25331dbf89740bde2968','89bd0e35c7c7f93ee72cb4fa8dded02db330b10af234e02a0fed50e8fd2cb062');
INSERT INTO "ledger" VALUES(2,36,1,'2026-12-21T07:12:44.169154Z','trials-unit','trials-unit','unlock','{"new":"closed","old":"locked","reason":"Late certificate"}','89bd0e35c7c7f93ee72cb4fa8dded02db330b10af234e02a0fed50e8fd2cb062','df9cc58f73d8810354e0e34e2c425e68','f3f34ad037f9f4b5aa1d9b0c30e2cc22948e47fe0ed61d818bd5a25c83a0997a');
INSERT INTO "ledger" VALUES(2,37,1,'2026-12-21T07:12:44.172741Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"missing","patient":"P15","reason":"Certificate","sequence":15}','f3f34ad037f9f4b5aa1d9b0c30e2cc22948e47fe0ed61d818bd5a25c83a0997a','aad39c575a1335281555017d261dda15','f251ad90afb91afef457690cc8513c9c9bd92c8de9d4f4b16d2cc68671df35cd');
INSERT INTO "ledger" VALUES(2,38,1,'2026-12-21T07:12:44.177003Z','trials-unit','trials-unit','lock','{"new":"locked","old":"closed","reason":null}','f251ad90afb91afef457690cc8513c9c9bd92c8de9d4f4b16d2cc68671df35cd','892a48c86d0e17b89acfd6ad609c71e5','150e8699d1ade09d3a61a65b984577efaf1c77d45a63aee9d8c22d65f96063cd');
INSERT INTO "ledger" VALUES(2,39,1,'2026-12-21T07:12:44.179317Z','trials-unit','trials-unit','look','{"reason":null,"what":"archive"}','150e8699d1ade09d3a61a65b984577efaf1c77d45a63aee9d8c22d65f96063cd','594b1085525b28bd1e53fd78af84e649','a8046b814731e663f2e5af72a11312251fabbbf380cd3108100edb46acafda87');
INSERT INTO "ledger" VALUES(2,40,1,'2026-12-21T07:12:44.185244Z','trials-unit','trials-unit','look','{"reason":null,"what":"analysis"}','a8046b814731e663f2e5af72a11312251fabbbf380cd3108100edb46acafda87','e6dc9f11766a8146f6ffc3ff30f4e98e','bc0e3e50ed3fc2b2e7892c4f46c13e523a82a92be18bff63cf274a4564fb1180');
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
INSERT INTO "patients" VALUES(1,1,'P1','p1','2026-12-21T07:12:43.549470Z','control',12,35,0.5,0.5,0,'MAN','failure','2026-12-21T07:12:43.641719Z',NULL,NULL,'K442-6014');
INSERT INTO "patients" VALUES(1,2,'P2','p2','2026-12-21T07:12:43.560404Z','control',14,15,0.5,6.66666666666666629659e-01,0,'LON','success','2026-12-21T07:12:43.563997Z','Moved',NULL,'K173-1255');
INSERT INTO "patients" VALUES(1,3,'P3','p3','2026-12-21T07:12:43.569151Z','treatment',16,17,0.5,1.0,0,'MAN','failure','2026-12-21T07:12:43.573020Z',NULL,'Too young','K600-7639');
INSERT INTO "patients" VALUES(1,4,'P4','p4','2026-12-21T07:12:43.578234Z','treatment',18,19,0.5,1.0,0,'LON','success','2026-12-21T07:12:43.581822Z',NULL,NULL,'K336-3239');
INSERT INTO "patients" VALUES(1,5,'P5','p5','2026-12-21T07:12:43.586828Z','control',20,21,0.5,0.5,0,'MAN','success','2026-12-21T07:12:43.590649Z',NULL,NULL,'K446-7663');
INSERT INTO "patients" VALUES(1,6,'P6','p6','2026-12-21T07:12:43.595883Z','treatment',22,23,0.5,0.75,0,'LON','failure','2026-12-21T07:12:43.599222Z',NULL,NULL,'K052-0029');
INSERT INTO "patients" VALUES(1,7,'P7','p7','2026-12-21T07:12:43.604264Z','treatment',24,25,0.5,0.5,0,'MAN','success','2026-12-21T07:12:43.607907Z',NULL,NULL,'K995-7851');
INSERT INTO "patients" VALUES(1,8,'P8','p8','2026-12-21T07:12:43.613320Z','treatment',26,27,0.5,0.25,0,'LON','success','2026-12-21T07:12:43.617160Z',NULL,NULL,'K536-2415');
INSERT INTO "patients" VALUES(1,9,'P9','p9','2026-12-21T07:12:43.629795Z','control',30,34,0.5,0.25,1,'LON','success','2026-12-21T07:12:43.641686Z',NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,1,'P1','p1','2026-12-21T07:12:44.030033Z','control',2,3,0.5,0.5,0,'MAN','success','2026-12-21T07:12:44.036825Z',NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,2,'P2','p2','2026-12-21T07:12:44.042487Z','control',4,5,0.5,6.66666666666666629659e-01,0,'LON','success','2026-12-21T07:12:44.046684Z',NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,3,'P3','p3','2026-12-21T07:12:44.051601Z','treatment',6,7,0.5,1.0,0,'MAN','failure','2026-12-21T07:12:44.055775Z',NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,4,'P4','p4','2026-12-21T07:12:44.060911Z','treatment',8,9,0.5,1.0,0,'LON','success','2026-12-21T07:12:44.065113Z',NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,5,'P5','p5','2026-12-21T07:12:44.069812Z','control',10,11,0.5,0.5,0,'MAN','success','2026-12-21T07:12:44.073976Z',NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,6,'P6','p6','2026-12-21T07:12:44.078750Z','treatment',12,13,0.5,0.75,0,'LON','failure','2026-12-21T07:12:44.082585Z',NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,7,'P7','p7','2026-12-21T07:12:44.086954Z','treatment',14,15,0.5,0.5,0,'MAN','success','2026-12-21T07:12:44.090518Z',NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,8,'P8','p8','2026-12-21T07:12:44.094895Z','treatment',16,17,0.5,0.25,0,'LON','success','2026-12-21T07:12:44.098687Z',NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,9,'P9','p9','2026-12-21T07:12:44.102983Z','treatment',18,19,0.5,0.25,0,'MAN','failure','2026-12-21T07:12:44.105959Z',NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,10,'P10','p10','2026-12-21T07:12:44.109452Z','control',20,21,0.5,0.25,0,'LON','success','2026-12-21T07:12:44.112242Z',NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,11,'P11','p11','2026-12-21T07:12:44.115873Z','treatment',22,23,0.5,0.25,0,'MAN','success','2026-12-21T07:12:44.118784Z',NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,12,'P12','p12','2026-12-21T07:12:44.122680Z','control',24,25,0.5,0.25,0,'LON','failure','2026-12-21T07:12:44.125845Z',NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,13,'P13','p13','2026-12-21T07:12:44.129467Z','treatment',26,27,3.50383805611312215688e-01,1.75191902805656107844e-01,0,'MAN','success','2026-12-21T07:12:44.132540Z',NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,14,'P14','p14','2026-12-21T07:12:44.136328Z','control',28,29,0.373553387401568,0.186776693700784,0,'LON','success','2026-12-21T07:12:44.139358Z',NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,15,'P15','p15','2026-12-21T07:12:44.142915Z','control',30,37,3.34168896888633715214e-01,1.67084448444316857607e-01,0,NULL,'failure','2026-12-21T07:12:44.172741Z',NULL,NULL,NULL);
CREATE TABLE seeds (
	trial_id INTEGER NOT NULL, 
	seed TEXT NOT NULL, 
	PRIMARY KEY (trial_id), 
	FOREIGN KEY(trial_id) REFERENCES trials (id)
);
INSERT INTO "seeds" VALUES(1,'rehearsal');
INSERT INTO "seeds" VALUES(2,'rehearsal');
CREATE TABLE sites (
	trial_id INTEGER NOT NULL, 
	site_key TEXT NOT NULL, 
	site TEXT NOT NULL, 
	PRIMARY KEY (trial_id, site_key), 
	FOREIGN KEY(trial_id) REFERENCES trials (id)
);
INSERT INTO "sites" VALUES(1,'lon','LON');
INSERT INTO "sites" VALUES(1,'man','MAN');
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
	s1 INTEGER NOT NULL, 
	PRIMARY KEY (id), 
	CONSTRAINT trials_name UNIQUE (name_key)
);
INSERT INTO "trials" VALUES(1,'BLIND','blind','{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"double","name":"BLIND","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20}','1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e','open',1,0,1,39,4,5,4,5,3,3);
INSERT INTO "trials" VALUES(2,'DONE','done','{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"open","name":"DONE","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20}','1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e','locked',1,1,1,40,7,8,7,8,5,5);
CREATE UNIQUE INDEX patients_by_key ON patients (patient_key, trial_id);
CREATE INDEX ledger_by_kind ON ledger (kind, trial_id, number);
CREATE TRIGGER ledger_no_update BEFORE UPDATE ON ledger BEGIN SELECT RAISE(ABORT, 'ledger is append-only'); END;
CREATE TRIGGER ledger_no_delete BEFORE DELETE ON ledger BEGIN SELECT RAISE(ABORT, 'ledger is append-only'); END;
CREATE TRIGGER ledger_no_replace BEFORE INSERT ON ledger WHEN EXISTS (SELECT 1 FROM ledger WHERE trial_id = NEW.trial_id AND number = NEW.number) BEGIN SELECT RAISE(ABORT, 'ledger is append-only'); END;
CREATE TRIGGER seeds_no_update BEFORE UPDATE ON seeds BEGIN SELECT RAISE(ABORT, 'seeds is append-only'); END;
CREATE TRIGGER seeds_no_delete BEFORE DELETE ON seeds BEGIN SELECT RAISE(ABORT, 'seeds is append-only'); END;
CREATE TRIGGER seeds_no_replace BEFORE INSERT ON seeds WHEN EXISTS (SELECT 1 FROM seeds WHERE trial_id = NEW.trial_id) BEGIN SELECT RAISE(ABORT, 'seeds is append-only'); END;
CREATE INDEX kits_by_site ON kits (site, state);
COMMIT;
