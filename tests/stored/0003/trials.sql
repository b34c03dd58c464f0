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
INSERT INTO "accounts" VALUES(1,9,'lon-nurse','coordinator','1d34fcd5fece41c8dd415e470891f26cae8c642ebf28205edc3bcb86c5db1d6f','LON',0);
INSERT INTO "accounts" VALUES(1,10,'watcher','monitor','a5fcecd5b8c3ed8633cf47f9239714c69f1f3bdd386ba7b94611c8d866db7fe7',NULL,1);
INSERT INTO "accounts" VALUES(3,22,'night','on-call','9628d6a9951da4ae502f3c71d79cc9c6a9f8be0f5e9b5fd5c3f035c37a81c1a8',NULL,0);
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
INSERT INTO "kits" VALUES(1,'K107-2368','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K328-4365','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K409-1875','LON','S1','control','used',3,2,NULL);
INSERT INTO "kits" VALUES(1,'K453-3742','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K466-7223','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K521-0604','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K543-4605','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K589-7901','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K668-5873','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K876-8047','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K969-1101','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K996-6219','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K006-4054','LON','S1','treatment','used',3,6,NULL);
INSERT INTO "kits" VALUES(1,'K013-9139','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K163-9595','LON','S1','treatment','used',3,4,NULL);
INSERT INTO "kits" VALUES(1,'K358-2369','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K384-0202','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K423-3013','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K430-8494','LON','S1','treatment','used',3,8,NULL);
INSERT INTO "kits" VALUES(1,'K464-5829','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K872-4116','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K967-5234','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K975-0120','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K998-4782','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K234-0842','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K261-7565','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K388-8675','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K390-1916','MAN','S2','control','used',6,5,NULL);
INSERT INTO "kits" VALUES(1,'K538-9548','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K545-9389','MAN','S2','control','used',6,1,NULL);
INSERT INTO "kits" VALUES(1,'K569-4807','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K637-5516','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K670-6149','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K709-7082','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K720-0970','MAN','S2','control','damaged',6,1,'Vial cracked');
INSERT INTO "kits" VALUES(1,'K849-7157','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K013-0848','MAN','S2','treatment','damaged',6,NULL,'Crushed');
INSERT INTO "kits" VALUES(1,'K081-5048','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K085-1089','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K144-7542','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K224-2989','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K250-0441','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K461-5703','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K550-2419','MAN','S2','treatment','used',6,3,NULL);
INSERT INTO "kits" VALUES(1,'K573-8526','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K634-6163','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K955-4216','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K959-7252','MAN','S2','treatment','used',6,7,NULL);
INSERT INTO "kits" VALUES(3,'K034-1035','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K059-2358','LON','S1','control','used',3,2,NULL);
INSERT INTO "kits" VALUES(3,'K271-2116','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K468-1429','LON','S1','control','used',3,5,NULL);
INSERT INTO "kits" VALUES(3,'K504-9974','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K590-2246','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K643-4256','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K696-4925','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K722-8658','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K084-7559','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K301-3279','LON','S1','treatment','used',3,4,NULL);
INSERT INTO "kits" VALUES(3,'K359-5687','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K425-5341','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K619-3912','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K710-7482','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K776-2461','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K966-9901','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K978-1552','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K066-5154','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K074-5656','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K145-9577','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K253-7110','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K492-5216','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K646-9416','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K721-9696','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K857-5827','MAN','S2','control','used',5,1,NULL);
INSERT INTO "kits" VALUES(3,'K889-8392','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K204-6628','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K418-5971','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K505-1494','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K648-8784','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K730-1108','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K755-7658','MAN','S2','treatment','used',5,3,NULL);
INSERT INTO "kits" VALUES(3,'K794-3314','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K799-3159','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K826-9436','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K679-5503','LON','S3','control','discarded',16,NULL,'Fridge failed');
INSERT INTO "kits" VALUES(3,'K399-4412','LON','S3','treatment','unblinded',16,NULL,'Unblinded: Wrong kit taken');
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
INSERT INTO "ledger" VALUES(1,1,1,'2026-12-21T11:36:16.846977Z','trials-unit','trials-unit','create','{"design":{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"double","name":"BLIND","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20},"rehearsal":true,"rule_version":1,"seed_commitment":"1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e"}','0000000000000000000000000000000000000000000000000000000000000000','590bc15c8181460a924a942afaa940b7','c78e58e6921e7ee1b557f213430b0302e4cd92b3deb14b08f44411065b62e1c1');
INSERT INTO "ledger" VALUES(1,2,1,'2026-12-21T11:36:16.856352Z','trials-unit','trials-unit','site','{"site":"LON"}','c78e58e6921e7ee1b557f213430b0302e4cd92b3deb14b08f44411065b62e1c1','05e00842e14d9814d947e42ddb1bc02f','be8b22d7b8c5fc8dd4f7df359df134deef51ff61068618ea8c10be4a21327805');
INSERT INTO "ledger" VALUES(1,3,1,'2026-12-21T11:36:16.864041Z','trials-unit','trials-unit','kits','{"control":["K107-2368","K328-4365","K409-1875","K453-3742","K466-7223","K521-0604","K543-4605","K589-7901","K668-5873","K876-8047","K969-1101","K996-6219"],"held":true,"shipment":"S1","site":"LON","treatment":["K006-4054","K013-9139","K163-9595","K358-2369","K384-0202","K423-3013","K430-8494","K464-5829","K872-4116","K967-5234","K975-0120","K998-4782"]}','be8b22d7b8c5fc8dd4f7df359df134deef51ff61068618ea8c10be4a21327805','910b1e0a92fa2775557da5873aea50bc','0395b35c9b63f9235e67b52d9e8c26b2e6ebfadff485dfc602b4f3e8f89c696f');
INSERT INTO "ledger" VALUES(1,4,1,'2026-12-21T11:36:16.878583Z','trials-unit','trials-unit','release','{"shipment":"S1","site":"LON"}','0395b35c9b63f9235e67b52d9e8c26b2e6ebfadff485dfc602b4f3e8f89c696f','78af0d81bfeb06b26f8cf7953cf214f2','59c9c4b4c9c8d7891ce7ecf19a4d80611d77b159883081e6d5795cf23031aac9');
INSERT INTO "ledger" VALUES(1,5,1,'2026-12-21T11:36:16.887928Z','trials-unit','trials-unit','site','{"site":"MAN"}','59c9c4b4c9c8d7891ce7ecf19a4d80611d77b159883081e6d5795cf23031aac9','01dc58d221ab3393b1a6cc54ca6aa9a9','706f4b361149f0021b23c14045d2ea984e2a625a372ed0ca3956873b561d3087');
INSERT INTO "ledger" VALUES(1,6,1,'2026-12-21T11:36:16.891411Z','trials-unit','trials-unit','kits','{"control":["K234-0842","K261-7565","K388-8675","K390-1916","K538-9548","K545-9389","K569-4807","K637-5516","K670-6149","K709-7082","K720-0970","K849-7157"],"held":true,"shipment":"S2","site":"MAN","treatment":["K013-0848","K081-5048","K085-1089","K144-7542","K224-2989","K250-0441","K461-5703","K550-2419","K573-8526","K634-6163","K955-4216","K959-7252"]}','706f4b361149f0021b23c14045d2ea984e2a625a372ed0ca3956873b561d3087','0b320f8a7bb5a91e187b7222ba15c879','ececffa0e0e992162a7dd2aeec8dc3f5623df781511720d82d3c04801bafd5be');
INSERT INTO "ledger" VALUES(1,7,1,'2026-12-21T11:36:16.895449Z','trials-unit','trials-unit','release','{"shipment":"S2","site":"MAN"}','ececffa0e0e992162a7dd2aeec8dc3f5623df781511720d82d3c04801bafd5be','2af48ec9c29002c734ada8eab82ccdf7','a1312f500fba0b03e9fc47bdbfa39cc9661b4e722b64ac43021935c22f62b6bc');
INSERT INTO "ledger" VALUES(1,8,1,'2026-12-21T11:36:16.901134Z','trials-unit','trials-unit','discard','{"kit":"K013-0848","reason":"Crushed"}','a1312f500fba0b03e9fc47bdbfa39cc9661b4e722b64ac43021935c22f62b6bc','3223089c16792ec3337552e9fe0da5fd','0222321bea81297812d47762e23e3bfd02df476b21991c1246cebecd9617e110');
INSERT INTO "ledger" VALUES(1,9,1,'2026-12-21T11:36:16.905810Z','trials-unit','trials-unit','user','{"name":"lon-nurse","role":"coordinator","site":"LON","token_hash":"1d34fcd5fece41c8dd415e470891f26cae8c642ebf28205edc3bcb86c5db1d6f"}','0222321bea81297812d47762e23e3bfd02df476b21991c1246cebecd9617e110','cc3e9ccc074342b12d2dd8a5b76f1cd7','3cadf24d8529bc91b19bfd66ad84f0df3546d451ab25d3c3520eda509b4a1e5d');
INSERT INTO "ledger" VALUES(1,10,1,'2026-12-21T11:36:16.912110Z','trials-unit','trials-unit','user','{"name":"watcher","role":"monitor","site":null,"token_hash":"a5fcecd5b8c3ed8633cf47f9239714c69f1f3bdd386ba7b94611c8d866db7fe7"}','3cadf24d8529bc91b19bfd66ad84f0df3546d451ab25d3c3520eda509b4a1e5d','023584013b61477d5113950bf54561ab','8dfba6187c0e66add7c6302882a0dc827387617a3df4179c0b220c69aa9a3700');
INSERT INTO "ledger" VALUES(1,11,1,'2026-12-21T11:36:16.916439Z','trials-unit','trials-unit','revoke','{"account":10,"name":"watcher","reason":"Left"}','8dfba6187c0e66add7c6302882a0dc827387617a3df4179c0b220c69aa9a3700','b49336b22670d5dcb89a8319e9ef315e','d5b3941c797d0ca60eaa71c7c41dbb0ef3ea921cff35bcdd3e2977c5596af335');
INSERT INTO "ledger" VALUES(1,12,1,'2026-12-21T11:36:16.921897Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.9714328588182618,"kit":"K720-0970","m0":0,"m1":0,"n0":0,"n1":0,"p0":null,"p1":null,"patient":"P1","probability":0.5,"reason":null,"s0":0,"s1":0,"sequence":1,"site":"MAN","target":0.5}','d5b3941c797d0ca60eaa71c7c41dbb0ef3ea921cff35bcdd3e2977c5596af335','064dbed2e60f213fc952e422e0f1fbbf','a55f0dd74a087c8f9e5954f4977bbb0b8d919af5fa3a8d6da81fd883d80833a5');
INSERT INTO "ledger" VALUES(1,13,1,'2026-12-21T11:36:16.929983Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P1","reason":null,"sequence":1}','a55f0dd74a087c8f9e5954f4977bbb0b8d919af5fa3a8d6da81fd883d80833a5','3243c25f2efe0aeb3eb00cb0487da8c4','50cabc9e06430d0082e9ba5df9f99399c4d6b1f3f13d92ba2a943dfc2d74916a');
INSERT INTO "ledger" VALUES(1,14,1,'2026-12-21T11:36:16.935817Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7783567109848305,"kit":"K409-1875","m0":1,"m1":0,"n0":1,"n1":0,"p0":1.0,"p1":null,"patient":"P2","probability":0.6666666666666666,"reason":null,"s0":1,"s1":0,"sequence":2,"site":"LON","target":0.5}','50cabc9e06430d0082e9ba5df9f99399c4d6b1f3f13d92ba2a943dfc2d74916a','1d8e274d698f293ad138f7ca6cb8a3a7','0dfe872c68d52e5347fff3c2b934a80ffe64586c51c55f324360de97c364b5c0');
INSERT INTO "ledger" VALUES(1,15,1,'2026-12-21T11:36:16.939776Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P2","reason":null,"sequence":2}','0dfe872c68d52e5347fff3c2b934a80ffe64586c51c55f324360de97c364b5c0','2e1d9a92730ee1e0925417a530a84a6c','dc849f362b71d9e08be87096b8f56fe897a39cb8b6a473cb1d96d1358d660642');
INSERT INTO "ledger" VALUES(1,16,1,'2026-12-21T11:36:16.942458Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.3445784773532339,"kit":"K550-2419","m0":2,"m1":0,"n0":2,"n1":0,"p0":1.0,"p1":null,"patient":"P3","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":3,"site":"MAN","target":0.5}','dc849f362b71d9e08be87096b8f56fe897a39cb8b6a473cb1d96d1358d660642','175f8e9788aa5ab64dea2625d4f77f3f','2aa480fae6254bc027633e3b91c600ab2f7d7de0cc8181c471d11c037dc75f2a');
INSERT INTO "ledger" VALUES(1,17,1,'2026-12-21T11:36:16.946052Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P3","reason":null,"sequence":3}','2aa480fae6254bc027633e3b91c600ab2f7d7de0cc8181c471d11c037dc75f2a','4693d53ab61da615c644e3ad4792cfb0','30359e7831341d81c9f79fb41f7900b7d736db4ba71b961aad7689eae73c142c');
INSERT INTO "ledger" VALUES(1,18,1,'2026-12-21T11:36:16.948561Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.15979494966093255,"kit":"K163-9595","m0":2,"m1":1,"n0":2,"n1":1,"p0":1.0,"p1":0.0,"patient":"P4","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":4,"site":"LON","target":0.5}','30359e7831341d81c9f79fb41f7900b7d736db4ba71b961aad7689eae73c142c','a5ad2443f5727ef913c540f9ec4e22bd','e0be388458700a9d79122fcc4aef72c2190d6f1e00ede9169265de79cbafb91c');
INSERT INTO "ledger" VALUES(1,19,1,'2026-12-21T11:36:16.952246Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P4","reason":null,"sequence":4}','e0be388458700a9d79122fcc4aef72c2190d6f1e00ede9169265de79cbafb91c','5dcb6485b4a0ddcaf4da4f938b70e484','7119dcfecba7d26d86cfade5b0a463ccfbf4eec0cb9ec005ebef931024051511');
INSERT INTO "ledger" VALUES(1,20,1,'2026-12-21T11:36:16.955668Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.8875034922190197,"kit":"K390-1916","m0":2,"m1":2,"n0":2,"n1":2,"p0":1.0,"p1":0.5,"patient":"P5","probability":0.5,"reason":null,"s0":2,"s1":1,"sequence":5,"site":"MAN","target":0.5}','7119dcfecba7d26d86cfade5b0a463ccfbf4eec0cb9ec005ebef931024051511','3298304d52ec550106f2011e98c2b4c9','abfeae4c23684b1081b13133a65e280b4e7af661ab80e457d9606e03f0359545');
INSERT INTO "ledger" VALUES(1,21,1,'2026-12-21T11:36:16.959832Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P5","reason":null,"sequence":5}','abfeae4c23684b1081b13133a65e280b4e7af661ab80e457d9606e03f0359545','dc6f992289ba3a4e9ad1258e88e0d98b','9d27ece870b7b38d2e46460fb565df2ed8eda4a63cc5d0a51318f44bb96fd128');
INSERT INTO "ledger" VALUES(1,22,1,'2026-12-21T11:36:16.962404Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.5141470040827997,"kit":"K006-4054","m0":3,"m1":2,"n0":3,"n1":2,"p0":1.0,"p1":0.5,"patient":"P6","probability":0.75,"reason":null,"s0":3,"s1":1,"sequence":6,"site":"LON","target":0.5}','9d27ece870b7b38d2e46460fb565df2ed8eda4a63cc5d0a51318f44bb96fd128','c592e24975c03661ab267c22540b42d3','9e51490a86d7b79a4bba4bb176570082b8bd79983f4d446054ebdea42799438e');
INSERT INTO "ledger" VALUES(1,23,1,'2026-12-21T11:36:16.965639Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P6","reason":null,"sequence":6}','9e51490a86d7b79a4bba4bb176570082b8bd79983f4d446054ebdea42799438e','d139813aa5f423d9fb56cdfda87faf95','0c967cae70966cc13a95b4a737a2ebc7a10bcb507c6e2bc15bf13d59f12593ce');
INSERT INTO "ledger" VALUES(1,24,1,'2026-12-21T11:36:16.968063Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.048722444885207716,"kit":"K959-7252","m0":3,"m1":3,"n0":3,"n1":3,"p0":1.0,"p1":0.3333333333333333,"patient":"P7","probability":0.5,"reason":null,"s0":3,"s1":1,"sequence":7,"site":"MAN","target":0.5}','0c967cae70966cc13a95b4a737a2ebc7a10bcb507c6e2bc15bf13d59f12593ce','974fb6635ec56fd73fa26edc781c57a8','3158ccaa427d840a8d80b5ca1beb9f6966bd35d9b3b0ce4694994b6392cab131');
INSERT INTO "ledger" VALUES(1,25,1,'2026-12-21T11:36:16.971931Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P7","reason":null,"sequence":7}','3158ccaa427d840a8d80b5ca1beb9f6966bd35d9b3b0ce4694994b6392cab131','5cf3287f9a6fcdc0548d53e8abdd8ac6','cf6c1fd7163d804016add0c7dc3507790cfc6868f909b2c2628d15c7cb77d7d0');
INSERT INTO "ledger" VALUES(1,26,1,'2026-12-21T11:36:16.974651Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.10088994215821989,"kit":"K430-8494","m0":3,"m1":4,"n0":3,"n1":4,"p0":1.0,"p1":0.5,"patient":"P8","probability":0.25,"reason":null,"s0":3,"s1":2,"sequence":8,"site":"LON","target":0.5}','cf6c1fd7163d804016add0c7dc3507790cfc6868f909b2c2628d15c7cb77d7d0','423ec514d6358e163beccaabff1c3004','9b86acfe0a3acd20e0f602f2db9000b5bc72d1b670ef47fd31d6fdbeba7d30a4');
INSERT INTO "ledger" VALUES(1,27,1,'2026-12-21T11:36:16.978165Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P8","reason":null,"sequence":8}','9b86acfe0a3acd20e0f602f2db9000b5bc72d1b670ef47fd31d6fdbeba7d30a4','aeb77b9b99e741b321464e800ea03c17','967543479b03b1d3d96b4ae64dadb14f7bb7da93d5c19dc69e24577afb375422');
INSERT INTO "ledger" VALUES(1,28,1,'2026-12-21T11:36:16.980524Z','trials-unit','trials-unit','replace','{"new":"K545-9389","old":"K720-0970","patient":"P1","reason":"Vial cracked","sequence":1}','967543479b03b1d3d96b4ae64dadb14f7bb7da93d5c19dc69e24577afb375422','0c8ab5c554643d61471de09368f13af2','79ff9ea85abc40263ceaa1db2e3205bcefc2cfd10189756ff09f8c5996ef3e16');
INSERT INTO "ledger" VALUES(1,29,1,'2026-12-21T11:36:16.984696Z','trials-unit','trials-unit','pause','{"new":"paused","old":"open","reason":"Outage"}','79ff9ea85abc40263ceaa1db2e3205bcefc2cfd10189756ff09f8c5996ef3e16','68549fa2c818b6cd3d29b1a85c1ed380','6aa844b60359d0d2a25baa263b919fcf49d5b62e9ed6a2af46224bca0a798af5');
INSERT INTO "ledger" VALUES(1,30,1,'2026-12-21T11:36:16.987526Z','trials-unit','trials-unit','manual','{"arm":"control","draw":0.0009559067858352366,"kit":null,"m0":3,"m1":5,"n0":3,"n1":5,"p0":1.0,"p1":0.6,"patient":"Pé9","probability":0.25,"reason":"By envelope","s0":3,"s1":3,"sequence":9,"site":"LON","target":0.5}','6aa844b60359d0d2a25baa263b919fcf49d5b62e9ed6a2af46224bca0a798af5','c741d1d64760c5506c147effae53fb0b','a01998ab594666095318b092dae73f74cc18436a559fcd4b1780e3551044c7ee');
INSERT INTO "ledger" VALUES(1,31,1,'2026-12-21T11:36:16.993574Z','trials-unit','trials-unit','resume','{"new":"open","old":"paused","reason":"Back"}','a01998ab594666095318b092dae73f74cc18436a559fcd4b1780e3551044c7ee','870afc7ac66ff87fc97fa329a069e18a','162cce25dda6084a8a00ebe88827a74c2338c2b571c972645ffb528675638dab');
INSERT INTO "ledger" VALUES(1,32,1,'2026-12-21T11:36:16.996336Z','trials-unit','trials-unit','amend','{"new":{"patient":"P9","site":"LON"},"old":{"patient":"Pé9","site":"LON"},"patient":"P9","reason":"Typo","sequence":9}','162cce25dda6084a8a00ebe88827a74c2338c2b571c972645ffb528675638dab','1244c377870db124b2d64a6d3fd98d7d','53a7d175b5444a42e4baf441a332be64e3cf873ed912cb3c8cf198aeadf10374');
INSERT INTO "ledger" VALUES(1,33,1,'2026-12-21T11:36:17.001178Z','trials-unit','trials-unit','import','{"events":[],"file":"standard input","id_column":"id","outcome_column":"outcome","reason":"Query","sha256":"2af87de1364c1fae6df4e1863cbea26b94f494fd465e5c815c6ed4146a29f130","sheet":null}','53a7d175b5444a42e4baf441a332be64e3cf873ed912cb3c8cf198aeadf10374','acb91477cdedaa69c7b541f7c8180202','6a167dcad50fb71d277caf7b11454c053c7630c1e7a88496ed49b76981980b63');
INSERT INTO "ledger" VALUES(1,34,1,'2026-12-21T11:36:17.001178Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P9","reason":null,"sequence":9}','6a167dcad50fb71d277caf7b11454c053c7630c1e7a88496ed49b76981980b63','33452703017fcbf9c4aa133bd9bfb927','e0346feb59ace1a387141865cd7f41d8259344d58a2827344229946f5e7ba3ac');
INSERT INTO "ledger" VALUES(1,35,1,'2026-12-21T11:36:17.001178Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"success","patient":"P1","reason":"Query","sequence":1}','e0346feb59ace1a387141865cd7f41d8259344d58a2827344229946f5e7ba3ac','f2318f4b0311136621489e4807f4e56d','bb47dcbaa5641b82fb1af46cb23b60b29b2b1410ac8a7df5c98bee6a929276c2');
INSERT INTO "ledger" VALUES(1,36,1,'2026-12-21T11:36:17.007455Z','trials-unit','trials-unit','withdraw','{"new":true,"old":false,"patient":"P2","reason":"Moved","sequence":2}','bb47dcbaa5641b82fb1af46cb23b60b29b2b1410ac8a7df5c98bee6a929276c2','a9b6baee4e528e6fde88ff83275d11de','50e2e3c58530119b3d4e797d50daa9b9018574b0e8533c74e8f3ab32706ca94f');
INSERT INTO "ledger" VALUES(1,37,1,'2026-12-21T11:36:17.010853Z','trials-unit','trials-unit','flag','{"new":true,"old":false,"patient":"P3","reason":"Too young","sequence":3}','50e2e3c58530119b3d4e797d50daa9b9018574b0e8533c74e8f3ab32706ca94f','54b58eab319faf48aa2116f85c2cc3ab','0608d8e520073c6d1e20cb570180b8b1b04570c1a201b4f09d4e3f667709f2da');
INSERT INTO "ledger" VALUES(1,38,1,'2026-12-21T11:36:17.014506Z','trials-unit','trials-unit','unblind','{"patient":"P4","reason":"Anaphylaxis","sequence":4}','0608d8e520073c6d1e20cb570180b8b1b04570c1a201b4f09d4e3f667709f2da','3d15ff742f038f4ea9fbf25507ed7103','8efeb8c6aa3de3688f6ca692e4951ad4c8cbebeac50d81dab186e16b5b471e9a');
INSERT INTO "ledger" VALUES(1,39,1,'2026-12-21T11:36:17.636702Z','trials-unit','trials-unit','look','{"reason":"Committee","what":"interim"}','8efeb8c6aa3de3688f6ca692e4951ad4c8cbebeac50d81dab186e16b5b471e9a','7e38c8a72ed40fb35b7ccdb421f980e8','f86fb511b2cd223f9c16708368143edab3cd914515f66973c473adbe4d85bb07');
INSERT INTO "ledger" VALUES(2,1,1,'2026-12-21T11:36:17.652243Z','trials-unit','trials-unit','create','{"design":{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"open","name":"DONE","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20},"rehearsal":true,"rule_version":1,"seed_commitment":"1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e"}','0000000000000000000000000000000000000000000000000000000000000000','00edd72b3d119f908f0fcf4de3405bcb','e0833a081abae5edf4ef368f02341cca75ab2a886996d59043b3635e0a319912');
INSERT INTO "ledger" VALUES(2,2,1,'2026-12-21T11:36:17.657994Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.9714328588182618,"kit":null,"m0":0,"m1":0,"n0":0,"n1":0,"p0":null,"p1":null,"patient":"P1","probability":0.5,"reason":null,"s0":0,"s1":0,"sequence":1,"site":"MAN","target":0.5}','e0833a081abae5edf4ef368f02341cca75ab2a886996d59043b3635e0a319912','5b4800d8360346e0c85bdb1bb4528a66','8108e505c569d739c90b7918aa396764f73a4e376d49dc6457389a45f2448a42');
INSERT INTO "ledger" VALUES(2,3,1,'2026-12-21T11:36:17.665808Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P1","reason":null,"sequence":1}','8108e505c569d739c90b7918aa396764f73a4e376d49dc6457389a45f2448a42','703e04cb546f97936c9829cadd94bbee','c74f7dbca2c9ff0baf741023dd37e8364f5c5e7b0b5a488bc0051864d2a64428');
INSERT INTO "ledger" VALUES(2,4,1,'2026-12-21T11:36:17.669471Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7783567109848305,"kit":null,"m0":1,"m1":0,"n0":1,"n1":0,"p0":1.0,"p1":null,"patient":"P2","probability":0.6666666666666666,"reason":null,"s0":1,"s1":0,"sequence":2,"site":"LON","target":0.5}','c74f7dbca2c9ff0baf741023dd37e8364f5c5e7b0b5a488bc0051864d2a64428','ab5befc35f5c9c459c68d4b0aa831b8b','9e9031870151912bba479f75ed98de9c976f7290c9862120772aa031fbaeba29');
INSERT INTO "ledger" VALUES(2,5,1,'2026-12-21T11:36:17.672062Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P2","reason":null,"sequence":2}','9e9031870151912bba479f75ed98de9c976f7290c9862120772aa031fbaeba29','7bb3573baa7096307df2b4d4c86ee497','f03a9cd3e082c358218942e192070618166b98e0ba755daaa79f540be89dc793');
INSERT INTO "ledger" VALUES(2,6,1,'2026-12-21T11:36:17.674240Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.3445784773532339,"kit":null,"m0":2,"m1":0,"n0":2,"n1":0,"p0":1.0,"p1":null,"patient":"P3","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":3,"site":"MAN","target":0.5}','f03a9cd3e082c358218942e192070618166b98e0ba755daaa79f540be89dc793','b265fb73db15ec1a99e50d30189c23e0','9225e0b91a305617a85410f81332933235c051a0a8d284b7587be9b48a79c608');
INSERT INTO "ledger" VALUES(2,7,1,'2026-12-21T11:36:17.677106Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P3","reason":null,"sequence":3}','9225e0b91a305617a85410f81332933235c051a0a8d284b7587be9b48a79c608','67e650be23aabd0a8e6844096e730979','55f2a1442e4fbdc9fdbb0a9b1597d2f94fe4a423db5e8a386e86380d09f9c9a6');
INSERT INTO "ledger" VALUES(2,8,1,'2026-12-21T11:36:17.679563Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.15979494966093255,"kit":null,"m0":2,"m1":1,"n0":2,"n1":1,"p0":1.0,"p1":0.0,"patient":"P4","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":4,"site":"LON","target":0.5}','55f2a1442e4fbdc9fdbb0a9b1597d2f94fe4a423db5e8a386e86380d09f9c9a6','0e448596bb0cce496f61da59c28b78fc','d39b4f59c98fc917bdcd6f5bed12404957bca0fbf9876f15ca1f8f49f233bc77');
INSERT INTO "ledger" VALUES(2,9,1,'2026-12-21T11:36:17.681893Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P4","reason":null,"sequence":4}','d39b4f59c98fc917bdcd6f5bed12404957bca0fbf9876f15ca1f8f49f233bc77','e6f311426637cc78e8f24494513759fd','7ff00a03ac9152e1ed63a6d1ce4c4ae59e4405c00244814c3f4d96f596e70d1c');
INSERT INTO "ledger" VALUES(2,10,1,'2026-12-21T11:36:17.684336Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.8875034922190197,"kit":null,"m0":2,"m1":2,"n0":2,"n1":2,"p0":1.0,"p1":0.5,"patient":"P5","probability":0.5,"reason":null,"s0":2,"s1":1,"sequence":5,"site":"MAN","target":0.5}','7ff00a03ac9152e1ed63a6d1ce4c4ae59e4405c00244814c3f4d96f596e70d1c','eddf111a174576c28eb3aea0bdd289d2','12c736158b9970ab7776cd9a6e50a549e6f6973b55b4861eca50422690a2141b');
INSERT INTO "ledger" VALUES(2,11,1,'2026-12-21T11:36:17.686766Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P5","reason":null,"sequence":5}','12c736158b9970ab7776cd9a6e50a549e6f6973b55b4861eca50422690a2141b','22b24c3fa07b1b923f57c518fd435f2d','738ecbd4429ea6696978e5f8e64a21f1325874df297685c3df48c3133c40d97c');
INSERT INTO "ledger" VALUES(2,12,1,'2026-12-21T11:36:17.688883Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.5141470040827997,"kit":null,"m0":3,"m1":2,"n0":3,"n1":2,"p0":1.0,"p1":0.5,"patient":"P6","probability":0.75,"reason":null,"s0":3,"s1":1,"sequence":6,"site":"LON","target":0.5}','738ecbd4429ea6696978e5f8e64a21f1325874df297685c3df48c3133c40d97c','5ee90c7d24a52ee8764de18ca4fe6ff2','887354ca801feb5a1582b02d98e7f8fd9b5aba1d244575bf1c8e0c52f962effb');
INSERT INTO "ledger" VALUES(2,13,1,'2026-12-21T11:36:17.691319Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P6","reason":null,"sequence":6}','887354ca801feb5a1582b02d98e7f8fd9b5aba1d244575bf1c8e0c52f962effb','bb840ffe196ea227ead333916b84cb16','4692494894d1e248a104f3c34b67bbf2a1f6e38187b4bf43397be44ae6fdadee');
INSERT INTO "ledger" VALUES(2,14,1,'2026-12-21T11:36:17.693539Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.048722444885207716,"kit":null,"m0":3,"m1":3,"n0":3,"n1":3,"p0":1.0,"p1":0.3333333333333333,"patient":"P7","probability":0.5,"reason":null,"s0":3,"s1":1,"sequence":7,"site":"MAN","target":0.5}','4692494894d1e248a104f3c34b67bbf2a1f6e38187b4bf43397be44ae6fdadee','17b921fa14a86073977e9c414b5ca825','535bf74dd29e592d4834e8e12caccbbda7d1c9ffea64eee42490f87fc59fa293');
INSERT INTO "ledger" VALUES(2,15,1,'2026-12-21T11:36:17.695810Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P7","reason":null,"sequence":7}','535bf74dd29e592d4834e8e12caccbbda7d1c9ffea64eee42490f87fc59fa293','023b827e35669eceed563f2a3c393610','126ebc3fc5d64b18d48eaf36ca9117fb0895101012fe7c0e777152053384e784');
INSERT INTO "ledger" VALUES(2,16,1,'2026-12-21T11:36:17.697859Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.10088994215821989,"kit":null,"m0":3,"m1":4,"n0":3,"n1":4,"p0":1.0,"p1":0.5,"patient":"P8","probability":0.25,"reason":null,"s0":3,"s1":2,"sequence":8,"site":"LON","target":0.5}','126ebc3fc5d64b18d48eaf36ca9117fb0895101012fe7c0e777152053384e784','1cdb3113b77f0f447bc17a5b3572064c','8b8afb20238b726e8cd5084dfe50f524e408b1a5350361a7c8bab691adb4f2ae');
INSERT INTO "ledger" VALUES(2,17,1,'2026-12-21T11:36:17.700117Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P8","reason":null,"sequence":8}','8b8afb20238b726e8cd5084dfe50f524e408b1a5350361a7c8bab691adb4f2ae','aad045229126d98ae5907e5f4a0eea5d','9a9868a32cb98e2ab048684733f52d99e2accb523ad5bc2b47bffc9f194c9a44');
INSERT INTO "ledger" VALUES(2,18,1,'2026-12-21T11:36:17.702043Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.0009559067858352366,"kit":null,"m0":3,"m1":5,"n0":3,"n1":5,"p0":1.0,"p1":0.6,"patient":"P9","probability":0.25,"reason":null,"s0":3,"s1":3,"sequence":9,"site":"MAN","target":0.5}','9a9868a32cb98e2ab048684733f52d99e2accb523ad5bc2b47bffc9f194c9a44','79d75e03f7a285ddd963bb33998ac062','de01477f3105fd6e4175c30e09dc09bbae0af256098820c9cb4a9381016f213a');
INSERT INTO "ledger" VALUES(2,19,1,'2026-12-21T11:36:17.704200Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P9","reason":null,"sequence":9}','de01477f3105fd6e4175c30e09dc09bbae0af256098820c9cb4a9381016f213a','9301f4e5b322542fe454d0351243a7e3','83751354f71033b3192e6199c10a2635b91db97576b81532b0d82211b77e6d99');
INSERT INTO "ledger" VALUES(2,20,1,'2026-12-21T11:36:17.706153Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.4033383546106496,"kit":null,"m0":3,"m1":6,"n0":3,"n1":6,"p0":1.0,"p1":0.5,"patient":"P10","probability":0.25,"reason":null,"s0":3,"s1":3,"sequence":10,"site":"LON","target":0.5}','83751354f71033b3192e6199c10a2635b91db97576b81532b0d82211b77e6d99','143221de8217bf0d1422d5c2ac6ccdcf','bdf77fa33cccbcb4b4c67679bb9bd42af26635f32f650683e85c229ec9198fd3');
INSERT INTO "ledger" VALUES(2,21,1,'2026-12-21T11:36:17.708581Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P10","reason":null,"sequence":10}','bdf77fa33cccbcb4b4c67679bb9bd42af26635f32f650683e85c229ec9198fd3','3434acf7c04375e141a5724609c97da5','a3bda64730420ea5979faf2284ba0810b9537184b712241801add90170e339ba');
INSERT INTO "ledger" VALUES(2,22,1,'2026-12-21T11:36:17.710564Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.15848549204424955,"kit":null,"m0":4,"m1":6,"n0":4,"n1":6,"p0":1.0,"p1":0.5,"patient":"P11","probability":0.25,"reason":null,"s0":4,"s1":3,"sequence":11,"site":"MAN","target":0.5}','a3bda64730420ea5979faf2284ba0810b9537184b712241801add90170e339ba','eda099f2f8e3030b2bca9cca1dbf244f','281ccb84e7a648716679eee443f11f64cbe3f33b35f1306450ffedde74ecbad2');
INSERT INTO "ledger" VALUES(2,23,1,'2026-12-21T11:36:17.712785Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P11","reason":null,"sequence":11}','281ccb84e7a648716679eee443f11f64cbe3f33b35f1306450ffedde74ecbad2','5c4fa38161da7ba076af2305ad6f89f9','837edd2b8b30c7c57961ee284d4c065aba1db731c1f8c4c823ba141e8ef1ba32');
INSERT INTO "ledger" VALUES(2,24,1,'2026-12-21T11:36:17.714841Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7113361172330508,"kit":null,"m0":4,"m1":7,"n0":4,"n1":7,"p0":1.0,"p1":0.5714285714285714,"patient":"P12","probability":0.25,"reason":null,"s0":4,"s1":4,"sequence":12,"site":"LON","target":0.5}','837edd2b8b30c7c57961ee284d4c065aba1db731c1f8c4c823ba141e8ef1ba32','0e7448733c0ddf7ac99dc4ddc52e36e8','f79e4c8da68d086b113a6feda37e7bbbcf1686c2f894ea648a467d5e01d04387');
INSERT INTO "ledger" VALUES(2,25,1,'2026-12-21T11:36:17.717222Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P12","reason":null,"sequence":12}','f79e4c8da68d086b113a6feda37e7bbbcf1686c2f894ea648a467d5e01d04387','802b2d7da16781c6b92f99aded1540f5','ef448106b1c1f6fbd33fd1c16b968a5537793fb6526bd575e2a8d583a63f2cb1');
INSERT INTO "ledger" VALUES(2,26,1,'2026-12-21T11:36:17.719626Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.11208874968342164,"kit":null,"m0":5,"m1":7,"n0":5,"n1":7,"p0":0.8,"p1":0.5714285714285714,"patient":"P13","probability":0.1751919028056561,"reason":null,"s0":4,"s1":4,"sequence":13,"site":"MAN","target":0.3503838056113122}','ef448106b1c1f6fbd33fd1c16b968a5537793fb6526bd575e2a8d583a63f2cb1','042f43c658707324af828ce7bdc4b99c','5d4ef2f8d0afd0f2454ef968da5850536aa4f5746c287ed8038e9a5d45bb08e2');
INSERT INTO "ledger" VALUES(2,27,1,'2026-12-21T11:36:17.721937Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P13","reason":null,"sequence":13}','5d4ef2f8d0afd0f2454ef968da5850536aa4f5746c287ed8038e9a5d45bb08e2','8caefe57c32bdfd5af2600dd3d3c3fbe','b2008596aa1bad1fd66077b3ff16101edba1110d4f88b20cc85f25bd2be564e4');
INSERT INTO "ledger" VALUES(2,28,1,'2026-12-21T11:36:17.723950Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.18973578767267607,"kit":null,"m0":5,"m1":8,"n0":5,"n1":8,"p0":0.8,"p1":0.625,"patient":"P14","probability":0.186776693700784,"reason":null,"s0":4,"s1":5,"sequence":14,"site":"LON","target":0.373553387401568}','b2008596aa1bad1fd66077b3ff16101edba1110d4f88b20cc85f25bd2be564e4','da61f8d89537a00ea4739e98266882ed','f7299f946e852ec325cbe287cdbfda3840d837d671923c26aa5a8d3c87229b2f');
INSERT INTO "ledger" VALUES(2,29,1,'2026-12-21T11:36:17.726210Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P14","reason":null,"sequence":14}','f7299f946e852ec325cbe287cdbfda3840d837d671923c26aa5a8d3c87229b2f','1f38a4be57a615f05153e0fdba5f2d59','7cc5cef26328448bd0727d79202561dd364c22f20e2352e3c1944f08a9b616a2');
INSERT INTO "ledger" VALUES(2,30,1,'2026-12-21T11:36:17.728318Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7054928928340722,"kit":null,"m0":6,"m1":8,"n0":6,"n1":8,"p0":0.8333333333333334,"p1":0.625,"patient":"P15","probability":0.16708444844431686,"reason":null,"s0":5,"s1":5,"sequence":15,"site":null,"target":0.3341688968886337}','7cc5cef26328448bd0727d79202561dd364c22f20e2352e3c1944f08a9b616a2','26f00da14a283de9809c62600c690860','03022edd6890eac2f960e9e88062de9ec329b2123053c3fc1e54ed5957e32d30');
INSERT INTO "ledger" VALUES(2,31,1,'2026-12-21T11:36:17.730556Z','trials-unit','trials-unit','close','{"new":"closed","old":"open","reason":"Funding"}','03022edd6890eac2f960e9e88062de9ec329b2123053c3fc1e54ed5957e32d30','1d5edcfcaf96cb2a9bb51f185d74b02e','5ca94ddfdac801d54a270a546784e3d949856949135dea472294761e7ae54daf');
INSERT INTO "ledger" VALUES(2,32,1,'2026-12-21T11:36:17.735622Z','trials-unit','trials-unit','unverified','{"problem":"Entry 30: the table ''patients'' gives a different site for ''P15''.","reason":"Known edit","what":"lock"}','5ca94ddfdac801d54a270a546784e3d949856949135dea472294761e7ae54daf','2f4ac6e1b99265deb202ad240c3ad767','2929a05dff7a27e93912748193847db7831408210ef0da7ec420c2e8f1076c93');
INSERT INTO "ledger" VALUES(2,33,1,'2026-12-21T11:36:17.735622Z','trials-unit','trials-unit','outcome','{"new":"missing","old":"pending","patient":"P15","reason":"Known edit","sequence":15}','2929a05dff7a27e93912748193847db7831408210ef0da7ec420c2e8f1076c93','368e652ee04a140dc10bdf72a49773ad','a89874fa24193a63697e95fb87cb3880fbef6d500f742c6416dd5de019bdb2d6');
INSERT INTO "ledger" VALUES(2,34,1,'2026-12-21T11:36:17.735622Z','trials-unit','trials-unit','lock','{"new":"locked","old":"closed","reason":"Known edit"}','a89874fa24193a63697e95fb87cb3880fbef6d500f742c6416dd5de019bdb2d6','8a22f2f1de72180aa6cddd08b0cd810d','8d5b8005f07a4709d73fdfce03798161ef1f7fc8540a423fe1c6d4c18e41445a');
INSERT INTO "ledger" VALUES(2,35,1,'2026-12-21T11:36:17.748149Z','trials-unit','trials-unit','look','{"reason":null,"what":"analysis"}','8d5b8005f07a4709d73fdfce03798161ef1f7fc8540a423fe1c6d4c18e41445a','279a16501f9633fb420b54930988e24a','87dc84f120826678b3cf9c56c6359ad6a366873243220e087191578c23791f25');
INSERT INTO "ledger" VALUES(2,36,1,'2026-12-21T11:36:18.043749Z','trials-unit','trials-unit','unlock','{"new":"closed","old":"locked","reason":"Late certificate"}','87dc84f120826678b3cf9c56c6359ad6a366873243220e087191578c23791f25','50435f93241c755270aa1de7e4b462eb','8a76020d45ce4dc611b9f239bb5a6b41e9cf72a96ed7deed4534988a493d9f8b');
INSERT INTO "ledger" VALUES(2,37,1,'2026-12-21T11:36:18.047049Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"missing","patient":"P15","reason":"Certificate","sequence":15}','8a76020d45ce4dc611b9f239bb5a6b41e9cf72a96ed7deed4534988a493d9f8b','c1fa84790de3b68aa893b4363bf5302f','1222a9f23d054bff12b85e39a38f0809693fbd119fca38e1428fa0c6b2074c55');
INSERT INTO "ledger" VALUES(2,38,1,'2026-12-21T11:36:18.049878Z','trials-unit','trials-unit','lock','{"new":"locked","old":"closed","reason":null}','1222a9f23d054bff12b85e39a38f0809693fbd119fca38e1428fa0c6b2074c55','b450b6242f0562482ee87fb3e96bf7ec','9eadff9df6944ad797715641dffada6330ee620c6a0c9e0680c51631e089524d');
INSERT INTO "ledger" VALUES(2,39,1,'2026-12-21T11:36:18.055859Z','trials-unit','trials-unit','look','{"reason":null,"what":"archive"}','9eadff9df6944ad797715641dffada6330ee620c6a0c9e0680c51631e089524d','cba51c7cec7c4569a8f00dc14c615f79','b274ae3f831ef48afba325fa47b88660825877d490744ddd0d5f247aba3edb98');
INSERT INTO "ledger" VALUES(2,40,1,'2026-12-21T11:36:18.058458Z','trials-unit','trials-unit','look','{"reason":null,"what":"analysis"}','b274ae3f831ef48afba325fa47b88660825877d490744ddd0d5f247aba3edb98','1f52b6b5459c3c7e8807fac5a5769bd0','0c731c0510778ece9724e8c0a9192fac9eb30f250da329c965e5ad380508c7e3');
INSERT INTO "ledger" VALUES(3,1,1,'2026-12-21T11:36:18.076283Z','trials-unit','trials-unit','create','{"design":{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"double","name":"SLIPS","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20},"rehearsal":true,"rule_version":1,"seed_commitment":"1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e"}','0000000000000000000000000000000000000000000000000000000000000000','c81212b3fcfbeb2a9c05032f9f4ee446','9e15f454dc0e6d250bee6d2b23abeaab5ede7aa29c7d70ec8b3e7e783e00aa8c');
INSERT INTO "ledger" VALUES(3,2,1,'2026-12-21T11:36:18.082226Z','trials-unit','trials-unit','site','{"site":"LON"}','9e15f454dc0e6d250bee6d2b23abeaab5ede7aa29c7d70ec8b3e7e783e00aa8c','368d9e31dea4db51b28d4bf070526998','76e376f89a4e872a47279cd45f83a89dce6f2e5fe095398fe6641d1d975e57e8');
INSERT INTO "ledger" VALUES(3,3,2,'2026-12-21T11:36:18.091067Z','trials-unit','trials-unit','kits','{"control":["K034-1035","K059-2358","K271-2116","K468-1429","K504-9974","K590-2246","K643-4256","K696-4925","K722-8658"],"expires":"2999-12-31","held":false,"lot":"L1","shipment":"S1","site":"LON","treatment":["K084-7559","K301-3279","K359-5687","K425-5341","K619-3912","K710-7482","K776-2461","K966-9901","K978-1552"]}','76e376f89a4e872a47279cd45f83a89dce6f2e5fe095398fe6641d1d975e57e8','40823aca8585dfe8c0dca21b34d3be7a','ce19ce23de0c6c5377144be47b39dc1cf454b367a958e0d7948b587e89476198');
INSERT INTO "ledger" VALUES(3,4,1,'2026-12-21T11:36:18.100576Z','trials-unit','trials-unit','site','{"site":"MAN"}','ce19ce23de0c6c5377144be47b39dc1cf454b367a958e0d7948b587e89476198','ed65e8f27cd0a662b8138538985251a8','570deb232153b10f02a6dddd24b206dad4cbdee1e073bc77e74486a442846d70');
INSERT INTO "ledger" VALUES(3,5,2,'2026-12-21T11:36:18.103306Z','trials-unit','trials-unit','kits','{"control":["K066-5154","K074-5656","K145-9577","K253-7110","K492-5216","K646-9416","K721-9696","K857-5827","K889-8392"],"expires":"2999-12-31","held":false,"lot":"L1","shipment":"S2","site":"MAN","treatment":["K204-6628","K418-5971","K505-1494","K648-8784","K730-1108","K755-7658","K794-3314","K799-3159","K826-9436"]}','570deb232153b10f02a6dddd24b206dad4cbdee1e073bc77e74486a442846d70','66be872d46678b31301441adb7c5319d','849e7775a3edc40c4361bbd9007a1c2bc9e566ced8515160f1a542aa917b8e70');
INSERT INTO "ledger" VALUES(3,6,1,'2026-12-21T11:36:18.108428Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.9714328588182618,"kit":"K857-5827","m0":0,"m1":0,"n0":0,"n1":0,"p0":null,"p1":null,"patient":"P1","probability":0.5,"reason":null,"s0":0,"s1":0,"sequence":1,"site":"MAN","target":0.5}','849e7775a3edc40c4361bbd9007a1c2bc9e566ced8515160f1a542aa917b8e70','df7e93e73402c90ea93d3cf8f3f9237e','4083c2b9f2a2dea4e0590975f31e648c5937470e7b8b1ab5490855dd7179272b');
INSERT INTO "ledger" VALUES(3,7,1,'2026-12-21T11:36:18.116510Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P1","reason":null,"sequence":1}','4083c2b9f2a2dea4e0590975f31e648c5937470e7b8b1ab5490855dd7179272b','4aab635c6a4b9d711dd258c8add989b6','5f04f71669c8cf72484a5b1573a4ce0326bc340380f5c601cff4f7a48ab70e52');
INSERT INTO "ledger" VALUES(3,8,1,'2026-12-21T11:36:18.121291Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7783567109848305,"kit":"K059-2358","m0":1,"m1":0,"n0":1,"n1":0,"p0":1.0,"p1":null,"patient":"P2","probability":0.6666666666666666,"reason":null,"s0":1,"s1":0,"sequence":2,"site":"LON","target":0.5}','5f04f71669c8cf72484a5b1573a4ce0326bc340380f5c601cff4f7a48ab70e52','decabc0d0f181de3e848fab6c4b424e0','7af68ff3f59c112f53732acf1244d12e752022cdfd5f5c87990670fa881271b7');
INSERT INTO "ledger" VALUES(3,9,1,'2026-12-21T11:36:18.125186Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P2","reason":null,"sequence":2}','7af68ff3f59c112f53732acf1244d12e752022cdfd5f5c87990670fa881271b7','0297553a7d1751b12013d99de692ca7c','0840888017c7104e5f1d51e47f4fa8d2d8cdf5430cceb74871f3d0a2d7f08684');
INSERT INTO "ledger" VALUES(3,10,1,'2026-12-21T11:36:18.127867Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.3445784773532339,"kit":"K755-7658","m0":2,"m1":0,"n0":2,"n1":0,"p0":1.0,"p1":null,"patient":"P3","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":3,"site":"MAN","target":0.5}','0840888017c7104e5f1d51e47f4fa8d2d8cdf5430cceb74871f3d0a2d7f08684','a874f2acb551362e84fb2bd218f88fd5','0d836d1278ca249c73e0496aa9661c674595f062d3ab2eaa9b5639a8f51b2e43');
INSERT INTO "ledger" VALUES(3,11,1,'2026-12-21T11:36:18.131803Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P3","reason":null,"sequence":3}','0d836d1278ca249c73e0496aa9661c674595f062d3ab2eaa9b5639a8f51b2e43','dd5f71baf43cf96155f08f2901958bd6','c13813c5ab8be208051b813d357d4caa79e7ea9d79329a574c4aa26726c2c389');
INSERT INTO "ledger" VALUES(3,12,1,'2026-12-21T11:36:18.134794Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.15979494966093255,"kit":"K301-3279","m0":2,"m1":1,"n0":2,"n1":1,"p0":1.0,"p1":0.0,"patient":"P4","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":4,"site":"LON","target":0.5}','c13813c5ab8be208051b813d357d4caa79e7ea9d79329a574c4aa26726c2c389','0904029d1b950c0e665671a0836b528a','402cb4ca3fbe31532848b3d81e793116a34160fca975e499e7148df1065854a5');
INSERT INTO "ledger" VALUES(3,13,1,'2026-12-21T11:36:18.138776Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P4","reason":null,"sequence":4}','402cb4ca3fbe31532848b3d81e793116a34160fca975e499e7148df1065854a5','c25079545d436aac672531128147d624','3e8f5cd07a7ead7c0c916ee81ec7e66c7d6502d1fbb13cac4b831db82c7734c5');
INSERT INTO "ledger" VALUES(3,14,1,'2026-12-21T11:36:18.141757Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.8875034922190197,"kit":"K468-1429","m0":2,"m1":2,"n0":2,"n1":2,"p0":1.0,"p1":0.5,"patient":"P5","probability":0.5,"reason":null,"s0":2,"s1":1,"sequence":5,"site":"LON","target":0.5}','3e8f5cd07a7ead7c0c916ee81ec7e66c7d6502d1fbb13cac4b831db82c7734c5','b6ebec818025adb4fa41b0c4bbe33097','b44c2fb48f3b72c2bbce7a12d66f720eec4d70057cc5dea8b1419d1ee9e952fc');
INSERT INTO "ledger" VALUES(3,15,1,'2026-12-21T11:36:18.145138Z','trials-unit','trials-unit','swap','{"other":"P3","other_sequence":3,"patient":"P1","reason":"Forms mixed up","sequence":1}','b44c2fb48f3b72c2bbce7a12d66f720eec4d70057cc5dea8b1419d1ee9e952fc','5374003978129654d724f2e73ee7ab8c','7f260dcdb11d268b4830c6c892037212ba463a1a7b6ac9869791e44c831d9b59');
INSERT INTO "ledger" VALUES(3,16,1,'2026-12-21T11:36:18.148609Z','trials-unit','trials-unit','kits','{"control":["K679-5503"],"held":false,"shipment":"S3","site":"LON","treatment":["K399-4412"]}','7f260dcdb11d268b4830c6c892037212ba463a1a7b6ac9869791e44c831d9b59','185505f2df14eba9fefbb53657beaec6','964192c49255de37eab833fe3c0ccfa52e40de89a58d8af437d9aa91b5e83d3f');
INSERT INTO "ledger" VALUES(3,17,2,'2026-12-21T11:36:18.153577Z','trials-unit','trials-unit','unblind','{"kit":"K399-4412","patient":null,"reason":"Wrong kit taken","sequence":null}','964192c49255de37eab833fe3c0ccfa52e40de89a58d8af437d9aa91b5e83d3f','e2b78b57a68117855fa63357092995b8','65faa85f3bbf318d221809467fc435af84f58f2b0907a9b9ecbde03a10fb3f1c');
INSERT INTO "ledger" VALUES(3,18,1,'2026-12-21T11:36:18.156621Z','trials-unit','trials-unit','hold','{"reason":"Fridge alarm","shipment":"S3","site":"LON"}','65faa85f3bbf318d221809467fc435af84f58f2b0907a9b9ecbde03a10fb3f1c','59281eb378dbd420dfb8a0c4265385a9','afc36a9d0977d4ece11bb7db9719084a257be63ac9936296ded653cab0674eb7');
INSERT INTO "ledger" VALUES(3,19,1,'2026-12-21T11:36:18.159871Z','trials-unit','trials-unit','write-off','{"reason":"Fridge failed","shipment":"S3","site":"LON"}','afc36a9d0977d4ece11bb7db9719084a257be63ac9936296ded653cab0674eb7','a89ed5bda2692d69a0caacb6f2797265','022353f475af3434008ba071501c464674d46e0fcd8265be1355544e91a237c6');
INSERT INTO "ledger" VALUES(3,20,1,'2026-12-21T11:36:18.162714Z','trials-unit','trials-unit','site-close','{"reason":"No investigator","site":"MAN"}','022353f475af3434008ba071501c464674d46e0fcd8265be1355544e91a237c6','c7677bfd266d5e17576d642747e36cb6','d22d20cb20aad8065226715d9b13458a0e8f6b40d0979cf96b74da6fe6d7571b');
INSERT INTO "ledger" VALUES(3,21,1,'2026-12-21T11:36:18.165786Z','trials-unit','trials-unit','site-open','{"reason":"Trained","site":"MAN"}','d22d20cb20aad8065226715d9b13458a0e8f6b40d0979cf96b74da6fe6d7571b','c7a337b570cedee0b6d9e3efb3b5703b','196ea91be703251e94a764abb17f3198e4154dd28d25cf792fd22fbbe191aee9');
INSERT INTO "ledger" VALUES(3,22,1,'2026-12-21T11:36:18.168002Z','trials-unit','trials-unit','user','{"name":"night","role":"on-call","site":null,"token_hash":"9628d6a9951da4ae502f3c71d79cc9c6a9f8be0f5e9b5fd5c3f035c37a81c1a8"}','196ea91be703251e94a764abb17f3198e4154dd28d25cf792fd22fbbe191aee9','27a81ffc7adf96e56815a215e02b9d24','4f3f8619af7180900c39cb0ba4137dfea6bf25c556c26c2e881b5bc581a7a86b');
INSERT INTO "ledger" VALUES(3,23,1,'2026-12-21T11:36:18.173146Z','trials-unit','trials-unit','close','{"new":"closed","old":"open","reason":"Data freeze"}','4f3f8619af7180900c39cb0ba4137dfea6bf25c556c26c2e881b5bc581a7a86b','52eb54840e9b570df5d9f2480b185be4','eafde663f8c9bc1b2eb6e73195d00671510ccad9fe5a265b4a7ba095fffee49e');
INSERT INTO "ledger" VALUES(3,24,1,'2026-12-21T11:36:18.175836Z','trials-unit','trials-unit','outcome','{"new":"missing","old":"pending","patient":"P5","reason":"Data freeze","sequence":5}','eafde663f8c9bc1b2eb6e73195d00671510ccad9fe5a265b4a7ba095fffee49e','b6770f9e6ef915d61c86f564995c4c13','f3c76112901df2a774febd499447146c2fee88a3dad4c5df03091ef9e6d2bce0');
INSERT INTO "ledger" VALUES(3,25,1,'2026-12-21T11:36:18.175836Z','trials-unit','trials-unit','lock','{"new":"locked","old":"closed","reason":"Data freeze"}','f3c76112901df2a774febd499447146c2fee88a3dad4c5df03091ef9e6d2bce0','eac2617a2c54821b315c0d875aecb1c9','2ec3c9492e059db2d300b2effb4a08d1f5e51dc07a0f322d681e02c6447279fe');
INSERT INTO "ledger" VALUES(3,26,2,'2026-12-21T11:36:18.187235Z','trials-unit','trials-unit','unlock','{"new":"closed","old":"locked","reason":"Locked by mistake","undo":"lock"}','2ec3c9492e059db2d300b2effb4a08d1f5e51dc07a0f322d681e02c6447279fe','fafa4b5207aff788a1b2585b4627676f','e858f713d9c8f30937554a76910e7d0d54efb77ae5591a30f2c0b3290d62b07d');
INSERT INTO "ledger" VALUES(3,27,1,'2026-12-21T11:36:18.187235Z','trials-unit','trials-unit','outcome','{"new":"pending","old":"missing","patient":"P5","reason":"Locked by mistake","sequence":5}','e858f713d9c8f30937554a76910e7d0d54efb77ae5591a30f2c0b3290d62b07d','0a29bcee4de3888825ad5cb0144843a2','9190f3f766034cf00b74dd88ed9b51cdc25e044f86bd9602643481fec4d21491');
INSERT INTO "ledger" VALUES(3,28,1,'2026-12-21T11:36:18.191618Z','trials-unit','trials-unit','outcome','{"new":"missing","old":"pending","patient":"P5","reason":"Lost","sequence":5}','9190f3f766034cf00b74dd88ed9b51cdc25e044f86bd9602643481fec4d21491','9f183b4421a335b1eaf62a5d334b1710','e8ff583c0c40342b5322a9845353e0d421ff6255ff5873d0df3dc19b6e88be49');
INSERT INTO "ledger" VALUES(3,29,2,'2026-12-21T11:36:18.194592Z','trials-unit','trials-unit','lock','{"declared":0,"new":"locked","old":"closed","reason":"Lost"}','e8ff583c0c40342b5322a9845353e0d421ff6255ff5873d0df3dc19b6e88be49','77c7bce8a845e12addefa2efc96c9ec0','ec14bf85879bb59497daed2c9063a755e4e945e62e6ba265af0ff0e1bc1cb98d');
INSERT INTO "ledger" VALUES(3,30,2,'2026-12-21T11:36:18.199810Z','trials-unit','trials-unit','unlock','{"new":"closed","old":"locked","reason":"Locked by mistake again","undo":"lock"}','ec14bf85879bb59497daed2c9063a755e4e945e62e6ba265af0ff0e1bc1cb98d','1906d9446aacea95370aab0bb6786fde','bd0f00e1a08b8a3d21bad8602685b8fa88d6b9cc310ffa0ad1a84ef75c383d8b');
INSERT INTO "ledger" VALUES(3,31,1,'2026-12-21T11:36:18.202185Z','trials-unit','trials-unit','resize','{"after_look":false,"new":24,"old":20,"reason":"Amendment"}','bd0f00e1a08b8a3d21bad8602685b8fa88d6b9cc310ffa0ad1a84ef75c383d8b','ff6c8bbeb3cd4b8a0f47870bd532c492','9264eee2e8113e0d88beac15c7e1078ca2b6c3273a1f6c977d8230a518983ede');
INSERT INTO "ledger" VALUES(1,40,1,'2026-12-21T11:36:18.270478Z','trials-unit','trials-unit','restore','{"backup_ends":"2026-12-21T11:36:17.636702Z","file":"first.db","reason":"New disk"}','f86fb511b2cd223f9c16708368143edab3cd914515f66973c473adbe4d85bb07','f59dd15f43e8a1c74afb380b955abe5c','b963d39d7c8283aac1c34590b7317d371f1420f37677349680795090c8cb1216');
INSERT INTO "ledger" VALUES(2,41,1,'2026-12-21T11:36:18.271783Z','trials-unit','trials-unit','restore','{"backup_ends":"2026-12-21T11:36:18.058458Z","file":"first.db","reason":"New disk"}','0c731c0510778ece9724e8c0a9192fac9eb30f250da329c965e5ad380508c7e3','1da2235966e007481d325f8ce41e772b','f8dcb8caddc062dfef5cffb187a8992b647b5df38973345bc2ae6fd2d9d302b2');
INSERT INTO "ledger" VALUES(3,32,1,'2026-12-21T11:36:18.272393Z','trials-unit','trials-unit','restore','{"backup_ends":"2026-12-21T11:36:18.202185Z","file":"first.db","reason":"New disk"}','9264eee2e8113e0d88beac15c7e1078ca2b6c3273a1f6c977d8230a518983ede','db28b60137498e60c0a2a86e5300ca1b','2d5f45458e38aa44920d7b2497681e82c6afed80b48d8fa1add1d188bec60a4f');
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
INSERT INTO "patients" VALUES(1,1,'P1','p1','2026-12-21T11:36:16.921897Z','control',12,35,0.5,0.5,0,'MAN','failure','2026-12-21T11:36:17.001178Z',NULL,NULL,'K545-9389');
INSERT INTO "patients" VALUES(1,2,'P2','p2','2026-12-21T11:36:16.935817Z','control',14,15,0.5,6.66666666666666629659e-01,0,'LON','success','2026-12-21T11:36:16.939776Z','Moved',NULL,'K409-1875');
INSERT INTO "patients" VALUES(1,3,'P3','p3','2026-12-21T11:36:16.942458Z','treatment',16,17,0.5,1.0,0,'MAN','failure','2026-12-21T11:36:16.946052Z',NULL,'Too young','K550-2419');
INSERT INTO "patients" VALUES(1,4,'P4','p4','2026-12-21T11:36:16.948561Z','treatment',18,19,0.5,1.0,0,'LON','success','2026-12-21T11:36:16.952246Z',NULL,NULL,'K163-9595');
INSERT INTO "patients" VALUES(1,5,'P5','p5','2026-12-21T11:36:16.955668Z','control',20,21,0.5,0.5,0,'MAN','success','2026-12-21T11:36:16.959832Z',NULL,NULL,'K390-1916');
INSERT INTO "patients" VALUES(1,6,'P6','p6','2026-12-21T11:36:16.962404Z','treatment',22,23,0.5,0.75,0,'LON','failure','2026-12-21T11:36:16.965639Z',NULL,NULL,'K006-4054');
INSERT INTO "patients" VALUES(1,7,'P7','p7','2026-12-21T11:36:16.968063Z','treatment',24,25,0.5,0.5,0,'MAN','success','2026-12-21T11:36:16.971931Z',NULL,NULL,'K959-7252');
INSERT INTO "patients" VALUES(1,8,'P8','p8','2026-12-21T11:36:16.974651Z','treatment',26,27,0.5,0.25,0,'LON','success','2026-12-21T11:36:16.978165Z',NULL,NULL,'K430-8494');
INSERT INTO "patients" VALUES(1,9,'P9','p9','2026-12-21T11:36:16.987526Z','control',30,34,0.5,0.25,1,'LON','success','2026-12-21T11:36:17.001178Z',NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,1,'P1','p1','2026-12-21T11:36:17.657994Z','control',2,3,0.5,0.5,0,'MAN','success','2026-12-21T11:36:17.665808Z',NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,2,'P2','p2','2026-12-21T11:36:17.669471Z','control',4,5,0.5,6.66666666666666629659e-01,0,'LON','success','2026-12-21T11:36:17.672062Z',NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,3,'P3','p3','2026-12-21T11:36:17.674240Z','treatment',6,7,0.5,1.0,0,'MAN','failure','2026-12-21T11:36:17.677106Z',NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,4,'P4','p4','2026-12-21T11:36:17.679563Z','treatment',8,9,0.5,1.0,0,'LON','success','2026-12-21T11:36:17.681893Z',NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,5,'P5','p5','2026-12-21T11:36:17.684336Z','control',10,11,0.5,0.5,0,'MAN','success','2026-12-21T11:36:17.686766Z',NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,6,'P6','p6','2026-12-21T11:36:17.688883Z','treatment',12,13,0.5,0.75,0,'LON','failure','2026-12-21T11:36:17.691319Z',NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,7,'P7','p7','2026-12-21T11:36:17.693539Z','treatment',14,15,0.5,0.5,0,'MAN','success','2026-12-21T11:36:17.695810Z',NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,8,'P8','p8','2026-12-21T11:36:17.697859Z','treatment',16,17,0.5,0.25,0,'LON','success','2026-12-21T11:36:17.700117Z',NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,9,'P9','p9','2026-12-21T11:36:17.702043Z','treatment',18,19,0.5,0.25,0,'MAN','failure','2026-12-21T11:36:17.704200Z',NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,10,'P10','p10','2026-12-21T11:36:17.706153Z','control',20,21,0.5,0.25,0,'LON','success','2026-12-21T11:36:17.708581Z',NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,11,'P11','p11','2026-12-21T11:36:17.710564Z','treatment',22,23,0.5,0.25,0,'MAN','success','2026-12-21T11:36:17.712785Z',NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,12,'P12','p12','2026-12-21T11:36:17.714841Z','control',24,25,0.5,0.25,0,'LON','failure','2026-12-21T11:36:17.717222Z',NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,13,'P13','p13','2026-12-21T11:36:17.719626Z','treatment',26,27,3.50383805611312215688e-01,1.75191902805656107844e-01,0,'MAN','success','2026-12-21T11:36:17.721937Z',NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,14,'P14','p14','2026-12-21T11:36:17.723950Z','control',28,29,0.373553387401568,0.186776693700784,0,'LON','success','2026-12-21T11:36:17.726210Z',NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,15,'P15','p15','2026-12-21T11:36:17.728318Z','control',30,37,3.34168896888633715214e-01,1.67084448444316857607e-01,0,NULL,'failure','2026-12-21T11:36:18.047049Z',NULL,NULL,NULL);
INSERT INTO "patients" VALUES(3,1,'P3','p3','2026-12-21T11:36:18.108428Z','control',6,7,0.5,0.5,0,'MAN','success','2026-12-21T11:36:18.116510Z',NULL,NULL,'K857-5827');
INSERT INTO "patients" VALUES(3,2,'P2','p2','2026-12-21T11:36:18.121291Z','control',8,9,0.5,6.66666666666666629659e-01,0,'LON','success','2026-12-21T11:36:18.125186Z',NULL,NULL,'K059-2358');
INSERT INTO "patients" VALUES(3,3,'P1','p1','2026-12-21T11:36:18.127867Z','treatment',10,11,0.5,1.0,0,'MAN','failure','2026-12-21T11:36:18.131803Z',NULL,NULL,'K755-7658');
INSERT INTO "patients" VALUES(3,4,'P4','p4','2026-12-21T11:36:18.134794Z','treatment',12,13,0.5,1.0,0,'LON','success','2026-12-21T11:36:18.138776Z',NULL,NULL,'K301-3279');
INSERT INTO "patients" VALUES(3,5,'P5','p5','2026-12-21T11:36:18.141757Z','control',14,28,0.5,0.5,0,'LON','missing','2026-12-21T11:36:18.191618Z',NULL,NULL,'K468-1429');
CREATE TABLE seals (
	trial_id INTEGER NOT NULL, 
	name TEXT NOT NULL, 
	digest TEXT NOT NULL, 
	PRIMARY KEY (trial_id, name), 
	FOREIGN KEY(trial_id) REFERENCES trials (id)
);
INSERT INTO "seals" VALUES(1,'trial','6833be121b9a9a06');
INSERT INTO "seals" VALUES(1,'end','40 b963d39d7c8283aac1c34590b7317d371f1420f37677349680795090c8cb1216 7ed712843b7c2758');
INSERT INTO "seals" VALUES(1,'sites:lon','f5cc80dee874643d');
INSERT INTO "seals" VALUES(1,'all sites','3d879cb7d8c3e495');
INSERT INTO "seals" VALUES(1,'shipments:3','50d5fc1e46c43489');
INSERT INTO "seals" VALUES(1,'all shipments','c38bc96a45257fbe');
INSERT INTO "seals" VALUES(1,'kits:K107-2368','d2d41a930589723e');
INSERT INTO "seals" VALUES(1,'kits:K328-4365','e8a00789f1400076');
INSERT INTO "seals" VALUES(1,'kits:K409-1875','f9cc53019bd3d612');
INSERT INTO "seals" VALUES(1,'kits:K453-3742','e46d9f5593dff110');
INSERT INTO "seals" VALUES(1,'kits:K466-7223','828e9d44e3b71cac');
INSERT INTO "seals" VALUES(1,'kits:K521-0604','fd4f060cdd8a48b1');
INSERT INTO "seals" VALUES(1,'kits:K543-4605','0ec78a0e13bcc18f');
INSERT INTO "seals" VALUES(1,'kits:K589-7901','76cfc97162b1f887');
INSERT INTO "seals" VALUES(1,'kits:K668-5873','d531f99de0d463fc');
INSERT INTO "seals" VALUES(1,'kits:K876-8047','38f2cae208f00f6a');
INSERT INTO "seals" VALUES(1,'kits:K969-1101','2d5c45ea8955b3a8');
INSERT INTO "seals" VALUES(1,'kits:K996-6219','12526f9ff7bd22ee');
INSERT INTO "seals" VALUES(1,'kits:K006-4054','ea0b332d3ba8eb9c');
INSERT INTO "seals" VALUES(1,'kits:K013-9139','6a11ffc3a612b07e');
INSERT INTO "seals" VALUES(1,'kits:K163-9595','b285322a92b91b7a');
INSERT INTO "seals" VALUES(1,'kits:K358-2369','6ea04bb594a11634');
INSERT INTO "seals" VALUES(1,'kits:K384-0202','b7dfddc5de72ce84');
INSERT INTO "seals" VALUES(1,'kits:K423-3013','5959835d3687506e');
INSERT INTO "seals" VALUES(1,'kits:K430-8494','64511960b408b198');
INSERT INTO "seals" VALUES(1,'kits:K464-5829','f0192a67528a07cf');
INSERT INTO "seals" VALUES(1,'kits:K872-4116','e2415be9da363536');
INSERT INTO "seals" VALUES(1,'kits:K967-5234','fef2afb2046e813e');
INSERT INTO "seals" VALUES(1,'kits:K975-0120','54226b20278fcab6');
INSERT INTO "seals" VALUES(1,'kits:K998-4782','2017f788b6dc0c6c');
INSERT INTO "seals" VALUES(1,'packed:3','cd18756ae3838668');
INSERT INTO "seals" VALUES(1,'shelf:LON:treatment','3c0c95581859ca77');
INSERT INTO "seals" VALUES(1,'shelved from:LON','6839af23b39e2293');
INSERT INTO "seals" VALUES(1,'shelf:LON:control','46c14aff418f2dd1');
INSERT INTO "seals" VALUES(1,'sites:man','53ec2650b084c513');
INSERT INTO "seals" VALUES(1,'shipments:6','7a614d4ee09e3716');
INSERT INTO "seals" VALUES(1,'kits:K234-0842','7b1434ff1364674a');
INSERT INTO "seals" VALUES(1,'kits:K261-7565','d43921f96859cfcb');
INSERT INTO "seals" VALUES(1,'kits:K388-8675','d567fd10c07860ff');
INSERT INTO "seals" VALUES(1,'kits:K390-1916','d0aec1627d50aaad');
INSERT INTO "seals" VALUES(1,'kits:K538-9548','e6f67d769cdf2081');
INSERT INTO "seals" VALUES(1,'kits:K545-9389','c95ccf7f73f70050');
INSERT INTO "seals" VALUES(1,'kits:K569-4807','932cb1d09ecf778e');
INSERT INTO "seals" VALUES(1,'kits:K637-5516','b9709b80d57eff19');
INSERT INTO "seals" VALUES(1,'kits:K670-6149','e47e1066eff1b8ad');
INSERT INTO "seals" VALUES(1,'kits:K709-7082','292000c03e4e4ec9');
INSERT INTO "seals" VALUES(1,'kits:K720-0970','c2db012110b9b2fc');
INSERT INTO "seals" VALUES(1,'kits:K849-7157','ed0dcd9610cbe6c0');
INSERT INTO "seals" VALUES(1,'kits:K013-0848','02e1fadc7f88dd76');
INSERT INTO "seals" VALUES(1,'kits:K081-5048','e1d3fd093e40d203');
INSERT INTO "seals" VALUES(1,'kits:K085-1089','535c0ee0c83c602b');
INSERT INTO "seals" VALUES(1,'kits:K144-7542','17d7f4cd4106ee09');
INSERT INTO "seals" VALUES(1,'kits:K224-2989','a05b3565bf597fb2');
INSERT INTO "seals" VALUES(1,'kits:K250-0441','1ce5e12d3c0cd7cf');
INSERT INTO "seals" VALUES(1,'kits:K461-5703','916d46b27a95d4cf');
INSERT INTO "seals" VALUES(1,'kits:K550-2419','1142e095a0cf4911');
INSERT INTO "seals" VALUES(1,'kits:K573-8526','f108c4412c7e9b08');
INSERT INTO "seals" VALUES(1,'kits:K634-6163','46b0232c7dc3023a');
INSERT INTO "seals" VALUES(1,'kits:K955-4216','f3ec164895f9a33e');
INSERT INTO "seals" VALUES(1,'kits:K959-7252','ac1df09e19a446f8');
INSERT INTO "seals" VALUES(1,'packed:6','939c509f91a0d9e0');
INSERT INTO "seals" VALUES(1,'shelf:MAN:treatment','34dd85a10b6cddce');
INSERT INTO "seals" VALUES(1,'shelved from:MAN','2219056296b0dd66');
INSERT INTO "seals" VALUES(1,'shelf:MAN:control','2df18b04f5fabaed');
INSERT INTO "seals" VALUES(1,'accounts:9','1cf5a55dd95870b8');
INSERT INTO "seals" VALUES(1,'all accounts','a9a17ccd08a8c859');
INSERT INTO "seals" VALUES(1,'active:lon-nurse','3313f6bed2a2211a');
INSERT INTO "seals" VALUES(1,'accounts:10','9c3ef5c30bed3c93');
INSERT INTO "seals" VALUES(1,'patients:1','df12793b902a0e8e');
INSERT INTO "seals" VALUES(1,'id:p1','d904f97e24baef89');
INSERT INTO "seals" VALUES(1,'patients:2','b8fabcbef8d7d70d');
INSERT INTO "seals" VALUES(1,'id:p2','0cfb45293c7cd738');
INSERT INTO "seals" VALUES(1,'patients:3','69535dcc6e024214');
INSERT INTO "seals" VALUES(1,'id:p3','02f2c231361b6e3b');
INSERT INTO "seals" VALUES(1,'patients:4','4c96927230127086');
INSERT INTO "seals" VALUES(1,'id:p4','d0f77d8fb46939fb');
INSERT INTO "seals" VALUES(1,'patients:5','78b24740250fa9d7');
INSERT INTO "seals" VALUES(1,'id:p5','899ba31dfb7cb3f6');
INSERT INTO "seals" VALUES(1,'patients:6','e6bd0052c8202924');
INSERT INTO "seals" VALUES(1,'id:p6','1c79a3d5f3a9a4a6');
INSERT INTO "seals" VALUES(1,'patients:7','c03c76f4ab2cd945');
INSERT INTO "seals" VALUES(1,'id:p7','2fd45850d21b1198');
INSERT INTO "seals" VALUES(1,'patients:8','69b198eaa9a0431e');
INSERT INTO "seals" VALUES(1,'id:p8','098249da76109dc1');
INSERT INTO "seals" VALUES(1,'patients:9','7dc604291c85d3ef');
INSERT INTO "seals" VALUES(1,'id:p9','3313f6bed2a2211a');
INSERT INTO "seals" VALUES(2,'trial','9807b4401fa246a1');
INSERT INTO "seals" VALUES(2,'end','41 f8dcb8caddc062dfef5cffb187a8992b647b5df38973345bc2ae6fd2d9d302b2 d357dde5bcd059e3');
INSERT INTO "seals" VALUES(2,'patients:1','76a401e0005330b2');
INSERT INTO "seals" VALUES(2,'id:p1','d904f97e24baef89');
INSERT INTO "seals" VALUES(2,'patients:2','1fb0ae47fabc1f04');
INSERT INTO "seals" VALUES(2,'id:p2','0cfb45293c7cd738');
INSERT INTO "seals" VALUES(2,'patients:3','35e88ca183eadaa9');
INSERT INTO "seals" VALUES(2,'id:p3','02f2c231361b6e3b');
INSERT INTO "seals" VALUES(2,'patients:4','b83c4ff324fb44d9');
INSERT INTO "seals" VALUES(2,'id:p4','d0f77d8fb46939fb');
INSERT INTO "seals" VALUES(2,'patients:5','afbac782c60c0e7a');
INSERT INTO "seals" VALUES(2,'id:p5','899ba31dfb7cb3f6');
INSERT INTO "seals" VALUES(2,'patients:6','8a3682b224edd403');
INSERT INTO "seals" VALUES(2,'id:p6','1c79a3d5f3a9a4a6');
INSERT INTO "seals" VALUES(2,'patients:7','10db736b0e49b334');
INSERT INTO "seals" VALUES(2,'id:p7','2fd45850d21b1198');
INSERT INTO "seals" VALUES(2,'patients:8','51da4c204004bf0c');
INSERT INTO "seals" VALUES(2,'id:p8','098249da76109dc1');
INSERT INTO "seals" VALUES(2,'patients:9','e7e3399748b4bc08');
INSERT INTO "seals" VALUES(2,'id:p9','3313f6bed2a2211a');
INSERT INTO "seals" VALUES(2,'patients:10','0e4ad1bf567c8f3a');
INSERT INTO "seals" VALUES(2,'id:p10','3b39d3f2d0b00db7');
INSERT INTO "seals" VALUES(2,'patients:11','d75d5d65905c5790');
INSERT INTO "seals" VALUES(2,'id:p11','54d72f46facbf118');
INSERT INTO "seals" VALUES(2,'patients:12','e06fdb2cc3dd60d0');
INSERT INTO "seals" VALUES(2,'id:p12','4b82ecd3a616120d');
INSERT INTO "seals" VALUES(2,'patients:13','218a6c9e64edb801');
INSERT INTO "seals" VALUES(2,'id:p13','ac9d72bfaa109a4e');
INSERT INTO "seals" VALUES(2,'patients:14','d9fb504bd2245f6f');
INSERT INTO "seals" VALUES(2,'id:p14','82d57bb235936343');
INSERT INTO "seals" VALUES(2,'patients:15','f3ecbf8f15bee7a0');
INSERT INTO "seals" VALUES(2,'id:p15','4f11d17c11caa113');
INSERT INTO "seals" VALUES(3,'trial','f3e83799e72ed037');
INSERT INTO "seals" VALUES(3,'end','32 2d5f45458e38aa44920d7b2497681e82c6afed80b48d8fa1add1d188bec60a4f ffadd2343021ebe6');
INSERT INTO "seals" VALUES(3,'sites:lon','f5cc80dee874643d');
INSERT INTO "seals" VALUES(3,'all sites','3d879cb7d8c3e495');
INSERT INTO "seals" VALUES(3,'shipments:3','0a03bdda40f175e8');
INSERT INTO "seals" VALUES(3,'all shipments','988713f77e8caf71');
INSERT INTO "seals" VALUES(3,'kits:K034-1035','15b2f0fba9c8edb2');
INSERT INTO "seals" VALUES(3,'kits:K059-2358','93f138c59d850894');
INSERT INTO "seals" VALUES(3,'kits:K271-2116','cb8313cc3d8cfd7d');
INSERT INTO "seals" VALUES(3,'kits:K468-1429','7b5206a97d2de7ca');
INSERT INTO "seals" VALUES(3,'kits:K504-9974','3989c7a7bf7f2024');
INSERT INTO "seals" VALUES(3,'kits:K590-2246','a7cafeef2593a675');
INSERT INTO "seals" VALUES(3,'kits:K643-4256','0653a425fe75a901');
INSERT INTO "seals" VALUES(3,'kits:K696-4925','0bd190b40215fbe2');
INSERT INTO "seals" VALUES(3,'kits:K722-8658','8192df43a4d52763');
INSERT INTO "seals" VALUES(3,'kits:K084-7559','fee7ff3058357568');
INSERT INTO "seals" VALUES(3,'kits:K301-3279','3438420dc849eaf3');
INSERT INTO "seals" VALUES(3,'kits:K359-5687','79d860596ca5fb48');
INSERT INTO "seals" VALUES(3,'kits:K425-5341','6e9a2df97e1b2b84');
INSERT INTO "seals" VALUES(3,'kits:K619-3912','4408095f9da3ca42');
INSERT INTO "seals" VALUES(3,'kits:K710-7482','3c15cf0f0ce8b18a');
INSERT INTO "seals" VALUES(3,'kits:K776-2461','304dff8b05cc44ff');
INSERT INTO "seals" VALUES(3,'kits:K966-9901','0ffe70e6d56f4e58');
INSERT INTO "seals" VALUES(3,'kits:K978-1552','bec1cf55db724870');
INSERT INTO "seals" VALUES(3,'packed:3','0cf3a323533a8a05');
INSERT INTO "seals" VALUES(3,'shelf:LON:control','0ffcb3efb77ac627');
INSERT INTO "seals" VALUES(3,'shelved from:LON','6f4f41a9ac2694ae');
INSERT INTO "seals" VALUES(3,'shelf:LON:treatment','d4bce7b9460058c7');
INSERT INTO "seals" VALUES(3,'sites:man','53ec2650b084c513');
INSERT INTO "seals" VALUES(3,'shipments:5','74e3e95486b5c85c');
INSERT INTO "seals" VALUES(3,'kits:K066-5154','e2bf8b3a4d527914');
INSERT INTO "seals" VALUES(3,'kits:K074-5656','a4b9cb0cd386cdaf');
INSERT INTO "seals" VALUES(3,'kits:K145-9577','7d57517fc3d59061');
INSERT INTO "seals" VALUES(3,'kits:K253-7110','0b5e3e78f3f1ee0b');
INSERT INTO "seals" VALUES(3,'kits:K492-5216','269e011b618b93ed');
INSERT INTO "seals" VALUES(3,'kits:K646-9416','aabae2c30197e3af');
INSERT INTO "seals" VALUES(3,'kits:K721-9696','eb64fa4b00347c86');
INSERT INTO "seals" VALUES(3,'kits:K857-5827','abd5ca25beee0c2b');
INSERT INTO "seals" VALUES(3,'kits:K889-8392','87c9e9ed54bf24d0');
INSERT INTO "seals" VALUES(3,'kits:K204-6628','6be330e35a751cff');
INSERT INTO "seals" VALUES(3,'kits:K418-5971','35139b73a289fc99');
INSERT INTO "seals" VALUES(3,'kits:K505-1494','5f3d1da044baa333');
INSERT INTO "seals" VALUES(3,'kits:K648-8784','77f3edaf6da2eb2d');
INSERT INTO "seals" VALUES(3,'kits:K730-1108','f246b9df3ccc5c46');
INSERT INTO "seals" VALUES(3,'kits:K755-7658','cc84f195f07aedf9');
INSERT INTO "seals" VALUES(3,'kits:K794-3314','b0bef923f0924b45');
INSERT INTO "seals" VALUES(3,'kits:K799-3159','31068ec5362b3262');
INSERT INTO "seals" VALUES(3,'kits:K826-9436','b2e8cfd7c52548e3');
INSERT INTO "seals" VALUES(3,'packed:5','5ccae19270d788d4');
INSERT INTO "seals" VALUES(3,'shelf:MAN:control','d3a1940407d38bcc');
INSERT INTO "seals" VALUES(3,'shelved from:MAN','c6602f1b228ca5a9');
INSERT INTO "seals" VALUES(3,'shelf:MAN:treatment','ddae6ef749f0fe4f');
INSERT INTO "seals" VALUES(3,'patients:1','b138e2072c56b22b');
INSERT INTO "seals" VALUES(3,'id:p1','02f2c231361b6e3b');
INSERT INTO "seals" VALUES(3,'patients:2','9c4f2415f519ff3b');
INSERT INTO "seals" VALUES(3,'id:p2','0cfb45293c7cd738');
INSERT INTO "seals" VALUES(3,'patients:3','0489545fc7c7bc32');
INSERT INTO "seals" VALUES(3,'id:p3','d904f97e24baef89');
INSERT INTO "seals" VALUES(3,'patients:4','34f257942b30c726');
INSERT INTO "seals" VALUES(3,'id:p4','d0f77d8fb46939fb');
INSERT INTO "seals" VALUES(3,'patients:5','b2bda73ed0cad25f');
INSERT INTO "seals" VALUES(3,'id:p5','899ba31dfb7cb3f6');
INSERT INTO "seals" VALUES(3,'shipments:16','135b0e8171e2bcf4');
INSERT INTO "seals" VALUES(3,'kits:K679-5503','b868f2bd301c1cb6');
INSERT INTO "seals" VALUES(3,'kits:K399-4412','e8810a03240c0e71');
INSERT INTO "seals" VALUES(3,'packed:16','eb5275c62a01628a');
INSERT INTO "seals" VALUES(3,'accounts:22','b09338da1dc7a331');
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
INSERT INTO "trials" VALUES(2,'DONE','done','{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"open","name":"DONE","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20}','1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e','locked',1,1,1,41,7,8,7,8,5,5,20,34,38,41);
INSERT INTO "trials" VALUES(3,'SLIPS','slips','{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"double","name":"SLIPS","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20}','1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e','closed',1,0,1,32,3,2,2,2,2,1,24,0,0,0);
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
