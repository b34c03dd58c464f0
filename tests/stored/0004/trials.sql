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
INSERT INTO "accounts" VALUES(1,9,'lon-nurse','coordinator','83dd7f6d87c4f8ea2ec9c3f64a45d08687af1a4e6f47435d0bc96c034be38eb9','LON',0,NULL);
INSERT INTO "accounts" VALUES(1,10,'watcher','monitor','7ee5d7f6797c7e914c9f302aad3f1185817390abb62fb9c5bcccdc15a00fc625',NULL,1,NULL);
INSERT INTO "accounts" VALUES(3,22,'night','on-call','none:9670f240c863befddbb368d8e6c1ed3c',NULL,0,NULL);
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL, 
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('0004');
CREATE TABLE browsers (
	mark_hash TEXT NOT NULL, 
	person TEXT NOT NULL, 
	at TEXT NOT NULL, 
	PRIMARY KEY (mark_hash, person)
);
CREATE TABLE failures (
	id TEXT NOT NULL, 
	person TEXT NOT NULL, 
	allowance TEXT NOT NULL, 
	at TEXT NOT NULL, 
	PRIMARY KEY (id)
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
INSERT INTO "kits" VALUES(1,'K060-1889','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K124-3386','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K162-1938','LON','S1','control','used',3,2,NULL);
INSERT INTO "kits" VALUES(1,'K192-1509','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K284-8338','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K300-1908','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K306-6326','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K506-6607','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K509-0241','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K581-4052','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K672-5910','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K777-6639','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K069-2696','LON','S1','treatment','used',3,6,NULL);
INSERT INTO "kits" VALUES(1,'K162-6010','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K205-0083','LON','S1','treatment','used',3,4,NULL);
INSERT INTO "kits" VALUES(1,'K307-8053','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K383-1431','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K422-9748','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K543-8849','LON','S1','treatment','used',3,8,NULL);
INSERT INTO "kits" VALUES(1,'K586-0161','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K669-2597','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K682-8702','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K759-7634','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K892-2727','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K079-7686','MAN','S2','control','damaged',6,NULL,'Crushed');
INSERT INTO "kits" VALUES(1,'K107-4705','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K152-0444','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K176-2323','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K219-8917','MAN','S2','control','used',6,5,NULL);
INSERT INTO "kits" VALUES(1,'K250-4544','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K380-6701','MAN','S2','control','used',6,1,NULL);
INSERT INTO "kits" VALUES(1,'K428-8955','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K528-2498','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K654-1338','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K901-5542','MAN','S2','control','damaged',6,1,'Vial cracked');
INSERT INTO "kits" VALUES(1,'K981-0365','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K181-5893','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K299-3048','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K304-6665','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K349-6625','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K439-0655','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K499-1724','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K540-3478','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K561-6415','MAN','S2','treatment','used',6,3,NULL);
INSERT INTO "kits" VALUES(1,'K571-3093','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K650-9417','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K773-0569','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K827-2922','MAN','S2','treatment','used',6,7,NULL);
INSERT INTO "kits" VALUES(3,'K065-8664','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K267-4288','LON','S1','control','used',3,2,NULL);
INSERT INTO "kits" VALUES(3,'K370-7883','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K503-1939','LON','S1','control','used',3,5,NULL);
INSERT INTO "kits" VALUES(3,'K721-6625','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K781-2773','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K887-3754','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K954-5271','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K986-2279','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K149-7951','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K339-2065','LON','S1','treatment','used',3,4,NULL);
INSERT INTO "kits" VALUES(3,'K528-4584','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K570-9673','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K584-8074','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K625-6761','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K686-9571','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K758-7708','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K852-8435','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K107-6413','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K208-9026','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K370-2818','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K596-3844','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K634-3457','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K650-6377','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K688-0548','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K784-6086','MAN','S2','control','used',5,1,NULL);
INSERT INTO "kits" VALUES(3,'K878-0785','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K093-8670','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K126-2530','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K170-5809','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K217-1050','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K522-2175','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K532-6340','MAN','S2','treatment','used',5,3,NULL);
INSERT INTO "kits" VALUES(3,'K777-8926','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K828-3620','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K840-1369','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K336-9236','LON','S3','control','unblinded',16,NULL,'Unblinded: Wrong kit taken');
INSERT INTO "kits" VALUES(3,'K852-7356','LON','S3','treatment','discarded',16,NULL,'Fridge failed');
INSERT INTO "kits" VALUES(8,'K003-7837','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K022-0702','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K032-8152','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K051-5255','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K058-4644','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K105-2709','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K316-1973','LON','S1','control','used',3,5,NULL);
INSERT INTO "kits" VALUES(8,'K327-3500','LON','S1','control','used',3,15,NULL);
INSERT INTO "kits" VALUES(8,'K387-6105','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K399-4822','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K508-1259','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K551-8568','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K565-3305','LON','S1','control','used',3,12,NULL);
INSERT INTO "kits" VALUES(8,'K663-4876','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K757-1379','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K815-9769','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K831-5565','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K841-5571','LON','S1','control','used',3,1,NULL);
INSERT INTO "kits" VALUES(8,'K867-4136','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K962-2418','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K011-7468','LON','S1','treatment1','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K042-7024','LON','S1','treatment1','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K123-6958','LON','S1','treatment1','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K281-5896','LON','S1','treatment1','used',3,13,NULL);
INSERT INTO "kits" VALUES(8,'K287-8637','LON','S1','treatment1','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K342-6132','LON','S1','treatment1','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K347-3274','LON','S1','treatment1','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K410-4987','LON','S1','treatment1','used',3,8,NULL);
INSERT INTO "kits" VALUES(8,'K471-1722','LON','S1','treatment1','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K520-6180','LON','S1','treatment1','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K543-3687','LON','S1','treatment1','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K582-7715','LON','S1','treatment1','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K594-0245','LON','S1','treatment1','used',3,3,NULL);
INSERT INTO "kits" VALUES(8,'K632-7681','LON','S1','treatment1','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K744-3611','LON','S1','treatment1','used',3,9,NULL);
INSERT INTO "kits" VALUES(8,'K759-6038','LON','S1','treatment1','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K861-1170','LON','S1','treatment1','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K895-0333','LON','S1','treatment1','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K908-8616','LON','S1','treatment1','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K995-1443','LON','S1','treatment1','used',3,7,NULL);
INSERT INTO "kits" VALUES(8,'K033-6065','LON','S1','treatment2','used',3,6,NULL);
INSERT INTO "kits" VALUES(8,'K171-6836','LON','S1','treatment2','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K238-4312','LON','S1','treatment2','used',3,10,NULL);
INSERT INTO "kits" VALUES(8,'K285-8717','LON','S1','treatment2','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K310-1366','LON','S1','treatment2','used',3,4,NULL);
INSERT INTO "kits" VALUES(8,'K339-5792','LON','S1','treatment2','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K339-7831','LON','S1','treatment2','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K436-0443','LON','S1','treatment2','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K466-4549','LON','S1','treatment2','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K619-0223','LON','S1','treatment2','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K643-2883','LON','S1','treatment2','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K696-7610','LON','S1','treatment2','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K704-6956','LON','S1','treatment2','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K708-9522','LON','S1','treatment2','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K711-6485','LON','S1','treatment2','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K718-9285','LON','S1','treatment2','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K752-9155','LON','S1','treatment2','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K841-2565','LON','S1','treatment2','used',3,11,NULL);
INSERT INTO "kits" VALUES(8,'K889-5827','LON','S1','treatment2','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K979-7752','LON','S1','treatment2','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K126-8267','LON','S1','treatment3','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K154-5240','LON','S1','treatment3','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K182-2194','LON','S1','treatment3','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K196-0676','LON','S1','treatment3','used',3,2,NULL);
INSERT INTO "kits" VALUES(8,'K250-2895','LON','S1','treatment3','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K258-0664','LON','S1','treatment3','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K282-1887','LON','S1','treatment3','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K357-9407','LON','S1','treatment3','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K379-7224','LON','S1','treatment3','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K492-9058','LON','S1','treatment3','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K526-5335','LON','S1','treatment3','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K602-4005','LON','S1','treatment3','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K630-7315','LON','S1','treatment3','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K679-5916','LON','S1','treatment3','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K702-3845','LON','S1','treatment3','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K713-1348','LON','S1','treatment3','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K828-5827','LON','S1','treatment3','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K951-1174','LON','S1','treatment3','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K978-0461','LON','S1','treatment3','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K997-1050','LON','S1','treatment3','available',3,NULL,NULL);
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
INSERT INTO "ledger" VALUES(1,1,1,'2026-12-24T09:42:56.982832Z','trials-unit','trials-unit','create','{"design":{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"double","name":"BLIND","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20},"rehearsal":true,"rule_version":1,"seed_commitment":"1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e"}','0000000000000000000000000000000000000000000000000000000000000000','3294306c154ed49bd1a1a4258eed2098','bc7d72b5f0b723377ce93f1912cc4d605aebf29a1fedf53e2dc1450ca29cc74e');
INSERT INTO "ledger" VALUES(1,2,1,'2026-12-24T09:42:56.995443Z','trials-unit','trials-unit','site','{"site":"LON"}','bc7d72b5f0b723377ce93f1912cc4d605aebf29a1fedf53e2dc1450ca29cc74e','3105e91aaa24c889d8ea543c234b5f79','c2c4c8cc3d323680b8cb718a858789798547eacdaadc49ecbacf92f45bdccb67');
INSERT INTO "ledger" VALUES(1,3,1,'2026-12-24T09:42:57.004703Z','trials-unit','trials-unit','kits','{"control":["K060-1889","K124-3386","K162-1938","K192-1509","K284-8338","K300-1908","K306-6326","K506-6607","K509-0241","K581-4052","K672-5910","K777-6639"],"held":true,"shipment":"S1","site":"LON","treatment":["K069-2696","K162-6010","K205-0083","K307-8053","K383-1431","K422-9748","K543-8849","K586-0161","K669-2597","K682-8702","K759-7634","K892-2727"]}','c2c4c8cc3d323680b8cb718a858789798547eacdaadc49ecbacf92f45bdccb67','a8c5893426569bd5c8c622f888d9913a','8f519c037b62a769d1c1b2a7f3da2eeb365fada72937ec490b5f9660c1020197');
INSERT INTO "ledger" VALUES(1,4,1,'2026-12-24T09:42:57.016621Z','trials-unit','trials-unit','release','{"shipment":"S1","site":"LON"}','8f519c037b62a769d1c1b2a7f3da2eeb365fada72937ec490b5f9660c1020197','734d03eff64177baf181793b0373e9cd','b7b12bca51ddf293f4fc93dd6a2e7e68be3c50d1ffd1b3aeea268378fc169cd8');
INSERT INTO "ledger" VALUES(1,5,1,'2026-12-24T09:42:57.027068Z','trials-unit','trials-unit','site','{"site":"MAN"}','b7b12bca51ddf293f4fc93dd6a2e7e68be3c50d1ffd1b3aeea268378fc169cd8','32a6d2c0b31e018f5f886a84c0dd4f63','2a0973b257c76ab9a3b20090a342df205facd104b37f65d258938ef7bf921b2f');
INSERT INTO "ledger" VALUES(1,6,1,'2026-12-24T09:42:57.030484Z','trials-unit','trials-unit','kits','{"control":["K079-7686","K107-4705","K152-0444","K176-2323","K219-8917","K250-4544","K380-6701","K428-8955","K528-2498","K654-1338","K901-5542","K981-0365"],"held":true,"shipment":"S2","site":"MAN","treatment":["K181-5893","K299-3048","K304-6665","K349-6625","K439-0655","K499-1724","K540-3478","K561-6415","K571-3093","K650-9417","K773-0569","K827-2922"]}','2a0973b257c76ab9a3b20090a342df205facd104b37f65d258938ef7bf921b2f','74371e0911959c5a8e4f43c6836a6f80','3c07d99b902f4a648436b73209c4b18843c950e73035d413c5f98c5274002bbd');
INSERT INTO "ledger" VALUES(1,7,1,'2026-12-24T09:42:57.035719Z','trials-unit','trials-unit','release','{"shipment":"S2","site":"MAN"}','3c07d99b902f4a648436b73209c4b18843c950e73035d413c5f98c5274002bbd','7cceef4c5479b02d442f9cfde655706d','aae02b88fef334fb2e1bbbdb0f07e5ca0b56f90d23b0cd42245146fc797b7ce3');
INSERT INTO "ledger" VALUES(1,8,1,'2026-12-24T09:42:57.042088Z','trials-unit','trials-unit','discard','{"kit":"K079-7686","reason":"Crushed"}','aae02b88fef334fb2e1bbbdb0f07e5ca0b56f90d23b0cd42245146fc797b7ce3','044d33dc63876ddb9fe634c2dc74c05d','654cd6f88ea2f2c2520ead2a9430ff4c94b9939f55decc1e385da14b34e76424');
INSERT INTO "ledger" VALUES(1,9,1,'2026-12-24T09:42:57.047259Z','trials-unit','trials-unit','user','{"name":"lon-nurse","role":"coordinator","site":"LON","token_hash":"83dd7f6d87c4f8ea2ec9c3f64a45d08687af1a4e6f47435d0bc96c034be38eb9"}','654cd6f88ea2f2c2520ead2a9430ff4c94b9939f55decc1e385da14b34e76424','087fb24edf84176e844c07d3f69d9066','364b04c264534a0cf1d491fe250cf24cfdacaea350d39f0034b14d128da6fe01');
INSERT INTO "ledger" VALUES(1,10,1,'2026-12-24T09:42:57.057145Z','trials-unit','trials-unit','user','{"name":"watcher","role":"monitor","site":null,"token_hash":"7ee5d7f6797c7e914c9f302aad3f1185817390abb62fb9c5bcccdc15a00fc625"}','364b04c264534a0cf1d491fe250cf24cfdacaea350d39f0034b14d128da6fe01','e6da420fdd38f05d013c68c27a2a9924','838b606944d6902fc987a60308cea180037a138fe399bbaea69c130a0409fa3d');
INSERT INTO "ledger" VALUES(1,11,1,'2026-12-24T09:42:57.063398Z','trials-unit','trials-unit','revoke','{"account":10,"name":"watcher","reason":"Left"}','838b606944d6902fc987a60308cea180037a138fe399bbaea69c130a0409fa3d','72b64002d1f9dfce13a3d17ef7fda816','32ce67bb9c0a60e6a60a01cc71b72299e1926b9afa7193db1bec33e7f8b40feb');
INSERT INTO "ledger" VALUES(1,12,1,'2026-12-24T09:42:57.070928Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.9714328588182618,"kit":"K901-5542","m0":0,"m1":0,"n0":0,"n1":0,"p0":null,"p1":null,"patient":"P1","probability":0.5,"reason":null,"s0":0,"s1":0,"sequence":1,"site":"MAN","target":0.5}','32ce67bb9c0a60e6a60a01cc71b72299e1926b9afa7193db1bec33e7f8b40feb','4e5eacdce51b5e26adc7867d073a46e8','3618dec14f5c70292620e4c9fa799dd5102dae263b4b510ea373072d47854d45');
INSERT INTO "ledger" VALUES(1,13,1,'2026-12-24T09:42:57.080439Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P1","reason":null,"sequence":1}','3618dec14f5c70292620e4c9fa799dd5102dae263b4b510ea373072d47854d45','f64169f3a0537e041640efcd586876f6','2a8125992a9acb0612f7bdee09b1a2b7c27afe26968808a2d751c62a8a52947d');
INSERT INTO "ledger" VALUES(1,14,1,'2026-12-24T09:42:57.087085Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7783567109848305,"kit":"K162-1938","m0":1,"m1":0,"n0":1,"n1":0,"p0":1.0,"p1":null,"patient":"P2","probability":0.6666666666666666,"reason":null,"s0":1,"s1":0,"sequence":2,"site":"LON","target":0.5}','2a8125992a9acb0612f7bdee09b1a2b7c27afe26968808a2d751c62a8a52947d','cb3b3560cda9562d68b4e834df75043e','8071280c3653a5ed9ae4d120cee284271dfb7f3dc7e748ebc408eb4f593b7729');
INSERT INTO "ledger" VALUES(1,15,1,'2026-12-24T09:42:57.092306Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P2","reason":null,"sequence":2}','8071280c3653a5ed9ae4d120cee284271dfb7f3dc7e748ebc408eb4f593b7729','a7fb55511422822ccbc1c05667bc331c','f41f4c32518ccffdb35dcb11e90802081bdcc6806ccaaa7a09ce6f67dcb76169');
INSERT INTO "ledger" VALUES(1,16,1,'2026-12-24T09:42:57.095680Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.3445784773532339,"kit":"K561-6415","m0":2,"m1":0,"n0":2,"n1":0,"p0":1.0,"p1":null,"patient":"P3","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":3,"site":"MAN","target":0.5}','f41f4c32518ccffdb35dcb11e90802081bdcc6806ccaaa7a09ce6f67dcb76169','40f8a89f67fa1cb6e41e0b7bca736ec6','d03483f4fcf4efb3db2346e86ac1f4618bdacfd045599e65ae0b032a72c48064');
INSERT INTO "ledger" VALUES(1,17,1,'2026-12-24T09:42:57.101184Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P3","reason":null,"sequence":3}','d03483f4fcf4efb3db2346e86ac1f4618bdacfd045599e65ae0b032a72c48064','aaa19375340d1a5a63348df20c369b78','66a63747c03164365acd3fb8eeec22f250eed1a2862a2bb116b92e1ef0c990cd');
INSERT INTO "ledger" VALUES(1,18,1,'2026-12-24T09:42:57.104952Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.15979494966093255,"kit":"K205-0083","m0":2,"m1":1,"n0":2,"n1":1,"p0":1.0,"p1":0.0,"patient":"P4","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":4,"site":"LON","target":0.5}','66a63747c03164365acd3fb8eeec22f250eed1a2862a2bb116b92e1ef0c990cd','406e04659b2cb06a2c78dd0d0cf46b15','168ea4b646c0441c1607d0d14daf1ef139a44a245d9392574b1472a3d4b422b8');
INSERT INTO "ledger" VALUES(1,19,1,'2026-12-24T09:42:57.110192Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P4","reason":null,"sequence":4}','168ea4b646c0441c1607d0d14daf1ef139a44a245d9392574b1472a3d4b422b8','60df06deaf115b38d4d56c4f651d00d4','d150cb4eaa59f07004cc47f10a276c88e0d1f7fbe54665b1164a231638106ea0');
INSERT INTO "ledger" VALUES(1,20,1,'2026-12-24T09:42:57.114526Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.8875034922190197,"kit":"K219-8917","m0":2,"m1":2,"n0":2,"n1":2,"p0":1.0,"p1":0.5,"patient":"P5","probability":0.5,"reason":null,"s0":2,"s1":1,"sequence":5,"site":"MAN","target":0.5}','d150cb4eaa59f07004cc47f10a276c88e0d1f7fbe54665b1164a231638106ea0','3e0d833736b888eed43a39b224ba87c6','847ccad3421f250b21927a75545a0de1b731797ab4b0addcd075e23508ccd61f');
INSERT INTO "ledger" VALUES(1,21,1,'2026-12-24T09:42:57.119786Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P5","reason":null,"sequence":5}','847ccad3421f250b21927a75545a0de1b731797ab4b0addcd075e23508ccd61f','2d00f574bad37548f853d32403ac9d93','2d395b69fb059eee8a4edb86fe780fdb5898a7bb473a38b809237d9510862c39');
INSERT INTO "ledger" VALUES(1,22,1,'2026-12-24T09:42:57.123266Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.5141470040827997,"kit":"K069-2696","m0":3,"m1":2,"n0":3,"n1":2,"p0":1.0,"p1":0.5,"patient":"P6","probability":0.75,"reason":null,"s0":3,"s1":1,"sequence":6,"site":"LON","target":0.5}','2d395b69fb059eee8a4edb86fe780fdb5898a7bb473a38b809237d9510862c39','b24061a14b73aefcb2a1ae391a4ccb33','25b2ed850bbfa1bb982ca1b27969680fa60f850ce720a29b024cc9c7a41276f4');
INSERT INTO "ledger" VALUES(1,23,1,'2026-12-24T09:42:57.128083Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P6","reason":null,"sequence":6}','25b2ed850bbfa1bb982ca1b27969680fa60f850ce720a29b024cc9c7a41276f4','2c93f2c5d5d915b6a6764f272e812ee1','0211418559460519c632e67d8f7557e70b3c9d832fa6adae00e85ffe8457b300');
INSERT INTO "ledger" VALUES(1,24,1,'2026-12-24T09:42:57.131352Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.048722444885207716,"kit":"K827-2922","m0":3,"m1":3,"n0":3,"n1":3,"p0":1.0,"p1":0.3333333333333333,"patient":"P7","probability":0.5,"reason":null,"s0":3,"s1":1,"sequence":7,"site":"MAN","target":0.5}','0211418559460519c632e67d8f7557e70b3c9d832fa6adae00e85ffe8457b300','bb3bc3c8bbd683a77b5d00b8dee99a44','d4b42a794a92efb86992a69dde8cd95d83f3a86575735b166f88c859ccb1d468');
INSERT INTO "ledger" VALUES(1,25,1,'2026-12-24T09:42:57.136677Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P7","reason":null,"sequence":7}','d4b42a794a92efb86992a69dde8cd95d83f3a86575735b166f88c859ccb1d468','fb61c67f091146e1f72959d9b9336b70','36986043c7860410130cb2bae59560483efc3c6bd115dc6993a3cd267b1f4ed8');
INSERT INTO "ledger" VALUES(1,26,1,'2026-12-24T09:42:57.140083Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.10088994215821989,"kit":"K543-8849","m0":3,"m1":4,"n0":3,"n1":4,"p0":1.0,"p1":0.5,"patient":"P8","probability":0.25,"reason":null,"s0":3,"s1":2,"sequence":8,"site":"LON","target":0.5}','36986043c7860410130cb2bae59560483efc3c6bd115dc6993a3cd267b1f4ed8','02104c6b62e9c1f285ab59dd8f692796','9080f5be3ab531e60c90f3dcba6552ffe74aed9284de276d3b766d038b69f282');
INSERT INTO "ledger" VALUES(1,27,1,'2026-12-24T09:42:57.144896Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P8","reason":null,"sequence":8}','9080f5be3ab531e60c90f3dcba6552ffe74aed9284de276d3b766d038b69f282','34b13635f23f1f12735ec8ffa64deb0a','605279638dff5df08441ff1d30253e7bc781dcaf58a48794f1906118b1147865');
INSERT INTO "ledger" VALUES(1,28,1,'2026-12-24T09:42:57.148053Z','trials-unit','trials-unit','replace','{"new":"K380-6701","old":"K901-5542","patient":"P1","reason":"Vial cracked","sequence":1}','605279638dff5df08441ff1d30253e7bc781dcaf58a48794f1906118b1147865','d113408b490a87d096b8c84219ea33ec','9da4e1b072d1e648c69df8805eb166c921ba9c16517e084cd2f41af4cc547d1c');
INSERT INTO "ledger" VALUES(1,29,1,'2026-12-24T09:42:57.152680Z','trials-unit','trials-unit','pause','{"new":"paused","old":"open","reason":"Outage"}','9da4e1b072d1e648c69df8805eb166c921ba9c16517e084cd2f41af4cc547d1c','4703752f8febdfba173c3171600c4a84','b01494d107b0fa2c38dcd8b080412cae5edb15549f8161f7323ecf127e856320');
INSERT INTO "ledger" VALUES(1,30,1,'2026-12-24T09:42:57.156128Z','trials-unit','trials-unit','manual','{"arm":"control","draw":0.0009559067858352366,"kit":null,"m0":3,"m1":5,"n0":3,"n1":5,"p0":1.0,"p1":0.6,"patient":"Pé9","probability":0.25,"reason":"By envelope","s0":3,"s1":3,"sequence":9,"site":"LON","target":0.5}','b01494d107b0fa2c38dcd8b080412cae5edb15549f8161f7323ecf127e856320','9aa37eb0759b1d7648f70b3f59252f68','23fa2a630ba97b6c4bfd32d5c2846dd929af1cb26bfbd125c8f68cdcc14c7610');
INSERT INTO "ledger" VALUES(1,31,1,'2026-12-24T09:42:57.160553Z','trials-unit','trials-unit','resume','{"new":"open","old":"paused","reason":"Back"}','23fa2a630ba97b6c4bfd32d5c2846dd929af1cb26bfbd125c8f68cdcc14c7610','384b879f00ce3ac3a0a2719f801d5348','da292c7d4cbab5101e3c4408d458273128a898386dcd1254d2c975b96cdae087');
INSERT INTO "ledger" VALUES(1,32,1,'2026-12-24T09:42:57.163303Z','trials-unit','trials-unit','amend','{"new":{"patient":"P9","site":"LON"},"old":{"patient":"Pé9","site":"LON"},"patient":"P9","reason":"Typo","sequence":9}','da292c7d4cbab5101e3c4408d458273128a898386dcd1254d2c975b96cdae087','10511f3aa8c5a9b4d8d0a6d20500d7fb','c927e942cdb2abd601332d39027e3985e80d4c05cd8a06a8d432117fc99d2086');
INSERT INTO "ledger" VALUES(1,33,1,'2026-12-24T09:42:57.168959Z','trials-unit','trials-unit','import','{"events":[],"file":"standard input","id_column":"id","outcome_column":"outcome","reason":"Query","sha256":"2af87de1364c1fae6df4e1863cbea26b94f494fd465e5c815c6ed4146a29f130","sheet":null}','c927e942cdb2abd601332d39027e3985e80d4c05cd8a06a8d432117fc99d2086','bb8aa8fc7b5d4bb464550667835f856c','d7921c542b247af0805d7dad161e812ef39ee6a8603447b8234f6683aa12c354');
INSERT INTO "ledger" VALUES(1,34,1,'2026-12-24T09:42:57.168959Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P9","reason":null,"sequence":9}','d7921c542b247af0805d7dad161e812ef39ee6a8603447b8234f6683aa12c354','07bd55274752cc99d692c28188cb8472','8903aa30dd5dfa378ab057c85091c145735a2f0245e43f6a98025ce70254b01e');
INSERT INTO "ledger" VALUES(1,35,1,'2026-12-24T09:42:57.168959Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"success","patient":"P1","reason":"Query","sequence":1}','8903aa30dd5dfa378ab057c85091c145735a2f0245e43f6a98025ce70254b01e','06742204e11863ebd9c905ff359d7ae8','dab007186473c4d6a9f69b2da5f22649de3648476806e4d8fc367eb21231e1df');
INSERT INTO "ledger" VALUES(1,36,1,'2026-12-24T09:42:57.176047Z','trials-unit','trials-unit','withdraw','{"new":true,"old":false,"patient":"P2","reason":"Moved","sequence":2}','dab007186473c4d6a9f69b2da5f22649de3648476806e4d8fc367eb21231e1df','81e5b61076629459e65aea12b4b7972e','e9516ff0dd37829deaa68274150b0a3eca16fe54d50755e20e521075dd0fde1a');
INSERT INTO "ledger" VALUES(1,37,1,'2026-12-24T09:42:57.180438Z','trials-unit','trials-unit','flag','{"new":true,"old":false,"patient":"P3","reason":"Too young","sequence":3}','e9516ff0dd37829deaa68274150b0a3eca16fe54d50755e20e521075dd0fde1a','ebfb3ec00dcc9829bd1b64937368f647','1dd1725db181c9402a6b860b75a9e8b6b04b74cc1cf2e2913fa31138bfeb85b7');
INSERT INTO "ledger" VALUES(1,38,1,'2026-12-24T09:42:57.184592Z','trials-unit','trials-unit','unblind','{"patient":"P4","reason":"Anaphylaxis","sequence":4}','1dd1725db181c9402a6b860b75a9e8b6b04b74cc1cf2e2913fa31138bfeb85b7','0a2d0322d2dc0010f31c3c28d1d64c6d','ba0324bb64caf9df96caf8e0deff47be718fa5f9c8430f5001499d2587eb01de');
INSERT INTO "ledger" VALUES(1,39,1,'2026-12-24T09:42:57.864898Z','trials-unit','trials-unit','look','{"reason":"Committee","what":"interim"}','ba0324bb64caf9df96caf8e0deff47be718fa5f9c8430f5001499d2587eb01de','ad41c373d170e1c6fc76871d98451e69','4366281132c210645e7177d4672500fe79e64d51de9f8acd8eb7862945bf4406');
INSERT INTO "ledger" VALUES(2,1,1,'2026-12-24T09:42:57.890099Z','trials-unit','trials-unit','create','{"design":{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"open","name":"DONE","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20},"rehearsal":true,"rule_version":1,"seed_commitment":"1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e"}','0000000000000000000000000000000000000000000000000000000000000000','bd58cfd73386df31cbf9e7d293b6611e','649cf33397a6d95e6abaf981cc63c2c67a3222cc59ee20ac1213eb26380b67f9');
INSERT INTO "ledger" VALUES(2,2,1,'2026-12-24T09:42:57.897729Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.9714328588182618,"kit":null,"m0":0,"m1":0,"n0":0,"n1":0,"p0":null,"p1":null,"patient":"P1","probability":0.5,"reason":null,"s0":0,"s1":0,"sequence":1,"site":"MAN","target":0.5}','649cf33397a6d95e6abaf981cc63c2c67a3222cc59ee20ac1213eb26380b67f9','bdc3664aa9e4320b52082fbc4d5a252f','ba3ad01f55727aecd5c268130b9f411d49d6846b964ab18e0d7ffdbda485985d');
INSERT INTO "ledger" VALUES(2,3,1,'2026-12-24T09:42:57.907478Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P1","reason":null,"sequence":1}','ba3ad01f55727aecd5c268130b9f411d49d6846b964ab18e0d7ffdbda485985d','5b7ce55f6fa7c968e3aa76dc04101a03','5163cc16eb2daec29db51c35e0c8614f5ea1ef1ce4d93322edcf2bd12e15480d');
INSERT INTO "ledger" VALUES(2,4,1,'2026-12-24T09:42:57.912343Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7783567109848305,"kit":null,"m0":1,"m1":0,"n0":1,"n1":0,"p0":1.0,"p1":null,"patient":"P2","probability":0.6666666666666666,"reason":null,"s0":1,"s1":0,"sequence":2,"site":"LON","target":0.5}','5163cc16eb2daec29db51c35e0c8614f5ea1ef1ce4d93322edcf2bd12e15480d','5cd35362d61430832e758328ce6b26f0','56249666ea1daed771b145d74e49bbf25208f72598ebfee8650f5012920b0376');
INSERT INTO "ledger" VALUES(2,5,1,'2026-12-24T09:42:57.916095Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P2","reason":null,"sequence":2}','56249666ea1daed771b145d74e49bbf25208f72598ebfee8650f5012920b0376','b670a1e74fcb582a16f83b038d87c52e','6638db5149694a677e4bc9660b5a41f228d5ab107baf9ad7a1374dd15d4265c7');
INSERT INTO "ledger" VALUES(2,6,1,'2026-12-24T09:42:57.919104Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.3445784773532339,"kit":null,"m0":2,"m1":0,"n0":2,"n1":0,"p0":1.0,"p1":null,"patient":"P3","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":3,"site":"MAN","target":0.5}','6638db5149694a677e4bc9660b5a41f228d5ab107baf9ad7a1374dd15d4265c7','7b4a6f39a36e672eb1a485f4b8a1de06','1b6b3436162b90404aa9f03a6a58751ac9e9d77fad91e99ff68ec23793430006');
INSERT INTO "ledger" VALUES(2,7,1,'2026-12-24T09:42:57.923569Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P3","reason":null,"sequence":3}','1b6b3436162b90404aa9f03a6a58751ac9e9d77fad91e99ff68ec23793430006','7d19a5a96bab581a8e9d05b502a29715','fe9a770d51c26140a4e29797373e8026407904a35ddcccc39427b4096c88f6fc');
INSERT INTO "ledger" VALUES(2,8,1,'2026-12-24T09:42:57.927231Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.15979494966093255,"kit":null,"m0":2,"m1":1,"n0":2,"n1":1,"p0":1.0,"p1":0.0,"patient":"P4","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":4,"site":"LON","target":0.5}','fe9a770d51c26140a4e29797373e8026407904a35ddcccc39427b4096c88f6fc','4ab28172d9d05aa54b44a84441e4a3a9','21917e81e617398bd8fde535b708b473ac1b992ee0bf76d05b29419d753b2c43');
INSERT INTO "ledger" VALUES(2,9,1,'2026-12-24T09:42:57.931184Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P4","reason":null,"sequence":4}','21917e81e617398bd8fde535b708b473ac1b992ee0bf76d05b29419d753b2c43','9e98be20df11fb7805e13fc2d185ac49','4710c47edc21c47282d3ccdb9da77542cd9898ce2feb38a32f05f4752fd1ef35');
INSERT INTO "ledger" VALUES(2,10,1,'2026-12-24T09:42:57.934532Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.8875034922190197,"kit":null,"m0":2,"m1":2,"n0":2,"n1":2,"p0":1.0,"p1":0.5,"patient":"P5","probability":0.5,"reason":null,"s0":2,"s1":1,"sequence":5,"site":"MAN","target":0.5}','4710c47edc21c47282d3ccdb9da77542cd9898ce2feb38a32f05f4752fd1ef35','87f7364c5e7f7b36db064cd31ef2884e','c90ee9a5ec49d696b5b0b8a029eb1d9fd3a157159c713a5b7667a469a696efa1');
INSERT INTO "ledger" VALUES(2,11,1,'2026-12-24T09:42:57.938285Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P5","reason":null,"sequence":5}','c90ee9a5ec49d696b5b0b8a029eb1d9fd3a157159c713a5b7667a469a696efa1','cdd6e45683334f21d448a4e4c25b3545','044efbb05d3b1cd5cfe991445465e7546010e6bcf23350dbb8cfc467ea2e3f82');
INSERT INTO "ledger" VALUES(2,12,1,'2026-12-24T09:42:57.941452Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.5141470040827997,"kit":null,"m0":3,"m1":2,"n0":3,"n1":2,"p0":1.0,"p1":0.5,"patient":"P6","probability":0.75,"reason":null,"s0":3,"s1":1,"sequence":6,"site":"LON","target":0.5}','044efbb05d3b1cd5cfe991445465e7546010e6bcf23350dbb8cfc467ea2e3f82','e516cddbd1a020ecf935169c4f29a787','1637a2a7cdae74cdf0520c30f883d3d6ad137d0de7ef040276cdcbc31b9f32d6');
INSERT INTO "ledger" VALUES(2,13,1,'2026-12-24T09:42:57.945365Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P6","reason":null,"sequence":6}','1637a2a7cdae74cdf0520c30f883d3d6ad137d0de7ef040276cdcbc31b9f32d6','80c81a2d976c3e71c5759b1ef8014f93','a8fd3ae76ffcebf619db139952d0215cdcb5762856d66cee59b3f1fe43c08fe4');
INSERT INTO "ledger" VALUES(2,14,1,'2026-12-24T09:42:57.948571Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.048722444885207716,"kit":null,"m0":3,"m1":3,"n0":3,"n1":3,"p0":1.0,"p1":0.3333333333333333,"patient":"P7","probability":0.5,"reason":null,"s0":3,"s1":1,"sequence":7,"site":"MAN","target":0.5}','a8fd3ae76ffcebf619db139952d0215cdcb5762856d66cee59b3f1fe43c08fe4','71877cf97d4dc8582d6443ef8af129d1','c856474e187a60a6e0a88376846253674792264b9d939c7789648488f0a93c6c');
INSERT INTO "ledger" VALUES(2,15,1,'2026-12-24T09:42:57.953080Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P7","reason":null,"sequence":7}','c856474e187a60a6e0a88376846253674792264b9d939c7789648488f0a93c6c','80883c33af78bdfb59a38e3a58de90cc','5d43e6bc5a06fc2d267c937a6955e0804b44c3f9017ec9d80200a9e3ef5bf4b0');
INSERT INTO "ledger" VALUES(2,16,1,'2026-12-24T09:42:57.956473Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.10088994215821989,"kit":null,"m0":3,"m1":4,"n0":3,"n1":4,"p0":1.0,"p1":0.5,"patient":"P8","probability":0.25,"reason":null,"s0":3,"s1":2,"sequence":8,"site":"LON","target":0.5}','5d43e6bc5a06fc2d267c937a6955e0804b44c3f9017ec9d80200a9e3ef5bf4b0','f91fb3bfaba8f61fba79aba242550e37','aeb8cacef90019bb81764739fa64271867c0746ee350ff678c18cdf79fa2b4dd');
INSERT INTO "ledger" VALUES(2,17,1,'2026-12-24T09:42:57.960763Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P8","reason":null,"sequence":8}','aeb8cacef90019bb81764739fa64271867c0746ee350ff678c18cdf79fa2b4dd','b5ac7f4028fd107e5384137b7e5a2b24','8305073400346780abb9f4792700bd7ee047894632bde45445b6987471fb7f09');
INSERT INTO "ledger" VALUES(2,18,1,'2026-12-24T09:42:57.964100Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.0009559067858352366,"kit":null,"m0":3,"m1":5,"n0":3,"n1":5,"p0":1.0,"p1":0.6,"patient":"P9","probability":0.25,"reason":null,"s0":3,"s1":3,"sequence":9,"site":"MAN","target":0.5}','8305073400346780abb9f4792700bd7ee047894632bde45445b6987471fb7f09','591629ace99eab8a0dd4bdfa05dfeca2','da395816bd7da685280c7fd6cd2e6c6cf6c18fa8ccb66046b97b51df20bce5a0');
INSERT INTO "ledger" VALUES(2,19,1,'2026-12-24T09:42:57.968612Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P9","reason":null,"sequence":9}','da395816bd7da685280c7fd6cd2e6c6cf6c18fa8ccb66046b97b51df20bce5a0','1706efd37c2d1c3caf43b0e155beb092','f798941ab505c6a31de69d963f1f40c009d04b4c18045fce31c66573174b7c3f');
INSERT INTO "ledger" VALUES(2,20,1,'2026-12-24T09:42:57.972066Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.4033383546106496,"kit":null,"m0":3,"m1":6,"n0":3,"n1":6,"p0":1.0,"p1":0.5,"patient":"P10","probability":0.25,"reason":null,"s0":3,"s1":3,"sequence":10,"site":"LON","target":0.5}','f798941ab505c6a31de69d963f1f40c009d04b4c18045fce31c66573174b7c3f','90d39fae12b32a0758b6959a140c1b46','771b893faf086564d7180bf54975991e41a35a13e08ec125ea468eb8da0be89d');
INSERT INTO "ledger" VALUES(2,21,1,'2026-12-24T09:42:57.976267Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P10","reason":null,"sequence":10}','771b893faf086564d7180bf54975991e41a35a13e08ec125ea468eb8da0be89d','ec04a81e482bdbb41fd48cdbdd8a632d','6b031303b9a7bb7bfcc19ff80604e284b3f111e41cc5593b558e70a29867c7a3');
INSERT INTO "ledger" VALUES(2,22,1,'2026-12-24T09:42:57.979598Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.15848549204424955,"kit":null,"m0":4,"m1":6,"n0":4,"n1":6,"p0":1.0,"p1":0.5,"patient":"P11","probability":0.25,"reason":null,"s0":4,"s1":3,"sequence":11,"site":"MAN","target":0.5}','6b031303b9a7bb7bfcc19ff80604e284b3f111e41cc5593b558e70a29867c7a3','b3e34fcf86d24bea0771f4c43fbfdab1','2771c6b1f4a5d8b93f96c1ca63016a925f03d103cebca70ee3a6b37c17b545ba');
INSERT INTO "ledger" VALUES(2,23,1,'2026-12-24T09:42:57.983756Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P11","reason":null,"sequence":11}','2771c6b1f4a5d8b93f96c1ca63016a925f03d103cebca70ee3a6b37c17b545ba','10c056e3369c7f7a04122fd8ffb01bf3','e36ecafb6778f604bb0e49bc1df3b55407173fcfaa9207468990b4e2c8b41c3d');
INSERT INTO "ledger" VALUES(2,24,1,'2026-12-24T09:42:57.987074Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7113361172330508,"kit":null,"m0":4,"m1":7,"n0":4,"n1":7,"p0":1.0,"p1":0.5714285714285714,"patient":"P12","probability":0.25,"reason":null,"s0":4,"s1":4,"sequence":12,"site":"LON","target":0.5}','e36ecafb6778f604bb0e49bc1df3b55407173fcfaa9207468990b4e2c8b41c3d','ee12f1d6ba823f24b738bbf93b62bc54','7ea72dc9e46ce0b021fe34ba46f0a99c717ef2dc367a2e6b682da08677757cfd');
INSERT INTO "ledger" VALUES(2,25,1,'2026-12-24T09:42:57.991213Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P12","reason":null,"sequence":12}','7ea72dc9e46ce0b021fe34ba46f0a99c717ef2dc367a2e6b682da08677757cfd','7da74e3ac1b9b647442df8e37c9e0adf','f4c5237aaefeefe56d43724c3ca70503c00e7e529ed351e3ba66ae480df03246');
INSERT INTO "ledger" VALUES(2,26,1,'2026-12-24T09:42:57.994808Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.11208874968342164,"kit":null,"m0":5,"m1":7,"n0":5,"n1":7,"p0":0.8,"p1":0.5714285714285714,"patient":"P13","probability":0.1751919028056561,"reason":null,"s0":4,"s1":4,"sequence":13,"site":"MAN","target":0.3503838056113122}','f4c5237aaefeefe56d43724c3ca70503c00e7e529ed351e3ba66ae480df03246','7926a4c50327aab72fbce8269019d48f','d6a44db51747a84d0d7f6f1fdddcc92ead71abdfe5167b0f96a7ff7e82a91fed');
INSERT INTO "ledger" VALUES(2,27,1,'2026-12-24T09:42:57.998888Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P13","reason":null,"sequence":13}','d6a44db51747a84d0d7f6f1fdddcc92ead71abdfe5167b0f96a7ff7e82a91fed','09acd4713a66d85a650b6fab8e60f3a9','a46c80d7fc7e2a1dde554146fc9137a4d8e14d803983df34ba80086fdda6201a');
INSERT INTO "ledger" VALUES(2,28,1,'2026-12-24T09:42:58.002011Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.18973578767267607,"kit":null,"m0":5,"m1":8,"n0":5,"n1":8,"p0":0.8,"p1":0.625,"patient":"P14","probability":0.186776693700784,"reason":null,"s0":4,"s1":5,"sequence":14,"site":"LON","target":0.373553387401568}','a46c80d7fc7e2a1dde554146fc9137a4d8e14d803983df34ba80086fdda6201a','d1d792d5812ea2a6391a51ffc3c542a2','3faafa0f8bc9feb443d6ae98fb69465342c2243007bfe8debe0ea6d9f02d3b75');
INSERT INTO "ledger" VALUES(2,29,1,'2026-12-24T09:42:58.005858Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P14","reason":null,"sequence":14}','3faafa0f8bc9feb443d6ae98fb69465342c2243007bfe8debe0ea6d9f02d3b75','82cd79da757b81d30148b6f9e60484af','e70620d47950119f48749a94ddfb6e248ae9ec562c104ebe27c5c29b6ba21781');
INSERT INTO "ledger" VALUES(2,30,1,'2026-12-24T09:42:58.008822Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7054928928340722,"kit":null,"m0":6,"m1":8,"n0":6,"n1":8,"p0":0.8333333333333334,"p1":0.625,"patient":"P15","probability":0.16708444844431686,"reason":null,"s0":5,"s1":5,"sequence":15,"site":null,"target":0.3341688968886337}','e70620d47950119f48749a94ddfb6e248ae9ec562c104ebe27c5c29b6ba21781','484e31649f4dbdd7d0c4b98a6619a3ba','092e24055149936ed60b68e46d7c55a1da0e5b3327598afb46da39393f700548');
INSERT INTO "ledger" VALUES(2,31,1,'2026-12-24T09:42:58.012344Z','trials-unit','trials-unit','close','{"new":"closed","old":"open","reason":"Funding"}','092e24055149936ed60b68e46d7c55a1da0e5b3327598afb46da39393f700548','82d8da6bd976d9942495c0aa4a304e64','b78d90e06463ce18b238e0b48aebdba1d357ad86ccc1c43ddb632ea7d39df053');
INSERT INTO "ledger" VALUES(2,32,1,'2026-12-24T09:42:58.019078Z','trials-unit','trials-unit','unverified','{"problem":"Entry 30: the table ''patients'' gives a different site for ''P15''.","reason":"Known edit","what":"lock"}','b78d90e06463ce18b238e0b48aebdba1d357ad86ccc1c43ddb632ea7d39df053','61e132d10cc56f8a03dbf514e965c10b','4f2bb2e37733fe58bf1861723b18e3d44600e1f3dc1dc16b36c9c2d38f10eb54');
INSERT INTO "ledger" VALUES(2,33,1,'2026-12-24T09:42:58.019078Z','trials-unit','trials-unit','outcome','{"new":"missing","old":"pending","patient":"P15","reason":"Known edit","sequence":15}','4f2bb2e37733fe58bf1861723b18e3d44600e1f3dc1dc16b36c9c2d38f10eb54','3a2887e6e7f1602320a4791b0d63e377','806248e1fa53258cfc35a172b7d68f0c473c77ed6cd03e15c6182f7dce4680c5');
INSERT INTO "ledger" VALUES(2,34,1,'2026-12-24T09:42:58.019078Z','trials-unit','trials-unit','lock','{"new":"locked","old":"closed","reason":"Known edit"}','806248e1fa53258cfc35a172b7d68f0c473c77ed6cd03e15c6182f7dce4680c5','26ef0f78b9834f041220a70793141d69','b0469d48558ed917d5ae67c907668a34fe12aa85d487da28ba49c61b3b0d874d');
INSERT INTO "ledger" VALUES(2,35,1,'2026-12-24T09:42:58.039738Z','trials-unit','trials-unit','look','{"reason":null,"what":"analysis"}','b0469d48558ed917d5ae67c907668a34fe12aa85d487da28ba49c61b3b0d874d','fc261bfd3938bf4022b9dccf102d96a4','cab2577a3c836a32e787505d6306418a14d293b47508a0b1b4014d29a1d62ecc');
INSERT INTO "ledger" VALUES(2,36,1,'2026-12-24T09:42:58.646860Z','trials-unit','trials-unit','unlock','{"new":"closed","old":"locked","reason":"Late certificate"}','cab2577a3c836a32e787505d6306418a14d293b47508a0b1b4014d29a1d62ecc','65175cd5feda384d152582e9008d36c8','3d76bb4587172cd93649143649fbb6e9aaadaf6221ca3d07f515fd8376bebd3a');
INSERT INTO "ledger" VALUES(2,37,1,'2026-12-24T09:42:58.650962Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"missing","patient":"P15","reason":"Certificate","sequence":15}','3d76bb4587172cd93649143649fbb6e9aaadaf6221ca3d07f515fd8376bebd3a','33418f689aad9fa87d85e08aef5f08e1','ddc65c1adfc555b2c663d146c4307a2237718fbbf529300e003eeabd67f3d6b2');
INSERT INTO "ledger" VALUES(2,38,1,'2026-12-24T09:42:58.655540Z','trials-unit','trials-unit','lock','{"new":"locked","old":"closed","reason":null}','ddc65c1adfc555b2c663d146c4307a2237718fbbf529300e003eeabd67f3d6b2','16d96c8089e70fdb32b71509052e0bf5','4c839d3787273cb21490bce23c8773e7225202135c583330f4cb3a7fb856b874');
INSERT INTO "ledger" VALUES(2,39,1,'2026-12-24T09:42:58.665170Z','trials-unit','trials-unit','look','{"reason":null,"what":"archive"}','4c839d3787273cb21490bce23c8773e7225202135c583330f4cb3a7fb856b874','da7b14a574614747b01a9602c1d00515','892705ea58d1cf48ac7804b93542f0645f8d71be87f88ff6481ab061abcebb76');
INSERT INTO "ledger" VALUES(2,40,1,'2026-12-24T09:42:58.669422Z','trials-unit','trials-unit','look','{"reason":null,"what":"analysis"}','892705ea58d1cf48ac7804b93542f0645f8d71be87f88ff6481ab061abcebb76','c2dc35f380c5de7c790f7d602a56e2a5','3e94f6693efbe353e36741468ec80ff555b367b2fa06b6b7604fe71cf5e5623a');
INSERT INTO "ledger" VALUES(3,1,1,'2026-12-24T09:42:58.722819Z','trials-unit','trials-unit','create','{"design":{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"double","name":"SLIPS","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20},"rehearsal":true,"rule_version":1,"seed_commitment":"1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e"}','0000000000000000000000000000000000000000000000000000000000000000','8a4481788d9fdd31c1608c6c01c9ee30','d07ed599f294db02c93f750b28c35eb641c979aff973ff7c26ac67a92b6b8500');
INSERT INTO "ledger" VALUES(3,2,1,'2026-12-24T09:42:58.731904Z','trials-unit','trials-unit','site','{"site":"LON"}','d07ed599f294db02c93f750b28c35eb641c979aff973ff7c26ac67a92b6b8500','d851030d64d81fadb1dde08880a00b7f','8d3b8ab9d3f5016eaba6d5f8d94ff182798943eddd019c83c9486148767fcd76');
INSERT INTO "ledger" VALUES(3,3,2,'2026-12-24T09:42:58.740505Z','trials-unit','trials-unit','kits','{"control":["K065-8664","K267-4288","K370-7883","K503-1939","K721-6625","K781-2773","K887-3754","K954-5271","K986-2279"],"expires":"2999-12-31","held":false,"lot":"L1","shipment":"S1","site":"LON","treatment":["K149-7951","K339-2065","K528-4584","K570-9673","K584-8074","K625-6761","K686-9571","K758-7708","K852-8435"]}','8d3b8ab9d3f5016eaba6d5f8d94ff182798943eddd019c83c9486148767fcd76','f5025ff7645a207e7161616dbea3108c','8bcb01329fa0babfd6f5aa8e1a7a9a392f2dc0f344b0334c4daf1c3ca42f70b3');
INSERT INTO "ledger" VALUES(3,4,1,'2026-12-24T09:42:58.753759Z','trials-unit','trials-unit','site','{"site":"MAN"}','8bcb01329fa0babfd6f5aa8e1a7a9a392f2dc0f344b0334c4daf1c3ca42f70b3','36f7b6850067bad76f9ca8178594599a','3d6155865d831effa11d47a0c0e1ec6d2bc4e009a98ef81fec38b9d1cd915bb1');
INSERT INTO "ledger" VALUES(3,5,2,'2026-12-24T09:42:58.757975Z','trials-unit','trials-unit','kits','{"control":["K107-6413","K208-9026","K370-2818","K596-3844","K634-3457","K650-6377","K688-0548","K784-6086","K878-0785"],"expires":"2999-12-31","held":false,"lot":"L1","shipment":"S2","site":"MAN","treatment":["K093-8670","K126-2530","K170-5809","K217-1050","K522-2175","K532-6340","K777-8926","K828-3620","K840-1369"]}','3d6155865d831effa11d47a0c0e1ec6d2bc4e009a98ef81fec38b9d1cd915bb1','a6a8a887d7f5c0e934218028799feeba','286f1736c32817513b77a10152c99218734e507812ae25728cd821a4220a5c9d');
INSERT INTO "ledger" VALUES(3,6,1,'2026-12-24T09:42:58.766025Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.9714328588182618,"kit":"K784-6086","m0":0,"m1":0,"n0":0,"n1":0,"p0":null,"p1":null,"patient":"P1","probability":0.5,"reason":null,"s0":0,"s1":0,"sequence":1,"site":"MAN","target":0.5}','286f1736c32817513b77a10152c99218734e507812ae25728cd821a4220a5c9d','6d90c5f53e142031e6c5924ac3eda4ec','22336578c091c4d818d72a746158270c269680914dceec0109e8aa373be4a434');
INSERT INTO "ledger" VALUES(3,7,1,'2026-12-24T09:42:58.778784Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P1","reason":null,"sequence":1}','22336578c091c4d818d72a746158270c269680914dceec0109e8aa373be4a434','638ba2c2878667c29e59026bedf0d44e','b3895e5805897142250ac716046f454afc470f7ab97594ffc9cc5223dafd182e');
INSERT INTO "ledger" VALUES(3,8,1,'2026-12-24T09:42:58.784857Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7783567109848305,"kit":"K267-4288","m0":1,"m1":0,"n0":1,"n1":0,"p0":1.0,"p1":null,"patient":"P2","probability":0.6666666666666666,"reason":null,"s0":1,"s1":0,"sequence":2,"site":"LON","target":0.5}','b3895e5805897142250ac716046f454afc470f7ab97594ffc9cc5223dafd182e','32aa9d11ff955c6e2ac59941401bc2e8','4c3aa4f38602e49579ae384563a1d5b0ab6e41e834b8185b58e3e45ac6566726');
INSERT INTO "ledger" VALUES(3,9,1,'2026-12-24T09:42:58.789789Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P2","reason":null,"sequence":2}','4c3aa4f38602e49579ae384563a1d5b0ab6e41e834b8185b58e3e45ac6566726','e70844445f736b976057937a71050028','6a87ea4f3678b8b134da206b1cf3b11a562803c956667cafdd8673b5861e0a69');
INSERT INTO "ledger" VALUES(3,10,1,'2026-12-24T09:42:58.793111Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.3445784773532339,"kit":"K532-6340","m0":2,"m1":0,"n0":2,"n1":0,"p0":1.0,"p1":null,"patient":"P3","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":3,"site":"MAN","target":0.5}','6a87ea4f3678b8b134da206b1cf3b11a562803c956667cafdd8673b5861e0a69','ba68c7479d524f56c18b4f7f729b4d74','c1335f5cf709aafc0e1504cc0bf9479d3cc80393975a97f5a1ed9a2c85c042fb');
INSERT INTO "ledger" VALUES(3,11,1,'2026-12-24T09:42:58.799432Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P3","reason":null,"sequence":3}','c1335f5cf709aafc0e1504cc0bf9479d3cc80393975a97f5a1ed9a2c85c042fb','ef7597c4272d91b4db04f16025033cfc','8eec4a5058aca78c43cb4fca32bef3d526755484ea0749de280683732d43bcc2');
INSERT INTO "ledger" VALUES(3,12,1,'2026-12-24T09:42:58.804552Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.15979494966093255,"kit":"K339-2065","m0":2,"m1":1,"n0":2,"n1":1,"p0":1.0,"p1":0.0,"patient":"P4","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":4,"site":"LON","target":0.5}','8eec4a5058aca78c43cb4fca32bef3d526755484ea0749de280683732d43bcc2','20189cf111cd66d099f69a8742b9f529','5c51b3634f6dfe76d44f97b3bc1ed5462cd0b2dce3d01e7980e162708558a5ef');
INSERT INTO "ledger" VALUES(3,13,1,'2026-12-24T09:42:58.811413Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P4","reason":null,"sequence":4}','5c51b3634f6dfe76d44f97b3bc1ed5462cd0b2dce3d01e7980e162708558a5ef','f3d07275603a6d5ccb01b057937b6fff','c1bf0d2b6aea300689cd8ea3fcb58e737778ad2b20a7761c4f6a2c537f33b981');
INSERT INTO "ledger" VALUES(3,14,1,'2026-12-24T09:42:58.816522Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.8875034922190197,"kit":"K503-1939","m0":2,"m1":2,"n0":2,"n1":2,"p0":1.0,"p1":0.5,"patient":"P5","probability":0.5,"reason":null,"s0":2,"s1":1,"sequence":5,"site":"LON","target":0.5}','c1bf0d2b6aea300689cd8ea3fcb58e737778ad2b20a7761c4f6a2c537f33b981','88500a69bcbc906ba80cb9e89a1cf501','88bc4f96662fc9216eb7f8b81e4828aa1614c3a3daa60f2c0f43f3383bc8b3e7');
INSERT INTO "ledger" VALUES(3,15,1,'2026-12-24T09:42:58.823233Z','trials-unit','trials-unit','swap','{"other":"P3","other_sequence":3,"patient":"P1","reason":"Forms mixed up","sequence":1}','88bc4f96662fc9216eb7f8b81e4828aa1614c3a3daa60f2c0f43f3383bc8b3e7','7eeb0166da724565e81ddb4fdcd8c77a','a04c04d2242d15ed935f4be0e45fc3f7fdf3dfc34f5bedfb6ab5ca75a5946391');
INSERT INTO "ledger" VALUES(3,16,1,'2026-12-24T09:42:58.828936Z','trials-unit','trials-unit','kits','{"control":["K336-9236"],"held":false,"shipment":"S3","site":"LON","treatment":["K852-7356"]}','a04c04d2242d15ed935f4be0e45fc3f7fdf3dfc34f5bedfb6ab5ca75a5946391','bbc4ffa8a17016875695be88c0740ba4','d656749452d53e96ed29a6108f94a403b06e4331fd6b49817cf8a0da241c154d');
INSERT INTO "ledger" VALUES(3,17,2,'2026-12-24T09:42:58.835999Z','trials-unit','trials-unit','unblind','{"kit":"K336-9236","patient":null,"reason":"Wrong kit taken","sequence":null}','d656749452d53e96ed29a6108f94a403b06e4331fd6b49817cf8a0da241c154d','e8690910c335bf228de7ab7b486160a8','b4abe2d2bb8c6966cbc5642b1a8b530c53d33831b55d40bd633e2f2a628abc7d');
INSERT INTO "ledger" VALUES(3,18,1,'2026-12-24T09:42:58.840053Z','trials-unit','trials-unit','hold','{"reason":"Fridge alarm","shipment":"S3","site":"LON"}','b4abe2d2bb8c6966cbc5642b1a8b530c53d33831b55d40bd633e2f2a628abc7d','68cb02c6776cc9410d9f9f1d52e82079','c6780522e3157789d5f1409b150f63af8c612bd63dbccf919bbf490699cd5e19');
INSERT INTO "ledger" VALUES(3,19,1,'2026-12-24T09:42:58.844573Z','trials-unit','trials-unit','write-off','{"reason":"Fridge failed","shipment":"S3","site":"LON"}','c6780522e3157789d5f1409b150f63af8c612bd63dbccf919bbf490699cd5e19','c926c1dd7cf2c551cf65860ef6d4c985','5366d08a267c923cc06f01f8a24a169d5e7fb9b7e83fec2a738d4f89f314e9c7');
INSERT INTO "ledger" VALUES(3,20,1,'2026-12-24T09:42:58.849330Z','trials-unit','trials-unit','site-close','{"reason":"No investigator","site":"MAN"}','5366d08a267c923cc06f01f8a24a169d5e7fb9b7e83fec2a738d4f89f314e9c7','79f49c48d0d9f0d10edb5eda2b5dc93c','446d3b3d20cd4692c45f753beaa1a4ad1a122e7ce1906aee5a3d98d85cc9ddad');
INSERT INTO "ledger" VALUES(3,21,1,'2026-12-24T09:42:58.852752Z','trials-unit','trials-unit','site-open','{"reason":"Trained","site":"MAN"}','446d3b3d20cd4692c45f753beaa1a4ad1a122e7ce1906aee5a3d98d85cc9ddad','4a98e18761f3ae1dd1f8e877f56e624e','f3a2cce6c2129fff63c5eb0235c0a9143faab1d61bba0ce96e1b85a6dbccaf3b');
INSERT INTO "ledger" VALUES(3,22,2,'2026-12-24T09:42:58.855462Z','trials-unit','trials-unit','user','{"expires":"2999-12-31","name":"night","role":"on-call","site":null,"token_hash":"676525c44b20a9d013219b893c2cd177ba24713cf64b84128044cf5a43b40303"}','f3a2cce6c2129fff63c5eb0235c0a9143faab1d61bba0ce96e1b85a6dbccaf3b','8ceaeb1a1eeb42461af882b888ee840d','75451ef40e0e1f29a71c71ac471d050db2d379a27861e982cb9850c102850eb6');
INSERT INTO "ledger" VALUES(3,23,1,'2026-12-24T09:42:58.863732Z','trials-unit','trials-unit','invite','{"account":22,"name":"night","password_only":false}','75451ef40e0e1f29a71c71ac471d050db2d379a27861e982cb9850c102850eb6','b7275e9f94eb23944c1f85d815282a93','50e4ecc578add91b10dc634ec708d5b0a5b354bf62286d77f39e46a12f6c767e');
INSERT INTO "ledger" VALUES(3,24,1,'2026-12-24T09:42:58.870709Z','trials-unit','trials-unit','token','{"account":22,"ended":true,"expires":null,"name":"night","token_hash":"none:9670f240c863befddbb368d8e6c1ed3c"}','50e4ecc578add91b10dc634ec708d5b0a5b354bf62286d77f39e46a12f6c767e','5ab4ba7c430cbcab66e8c505d66f64a9','e4a9d8558e9317210bac4e504029cf7ea7ef0e91558752a41a4b27358decd281');
INSERT INTO "ledger" VALUES(3,25,1,'2026-12-24T09:42:58.874963Z','trials-unit','trials-unit','close','{"new":"closed","old":"open","reason":"Data freeze"}','e4a9d8558e9317210bac4e504029cf7ea7ef0e91558752a41a4b27358decd281','c4fd0426438dc81f3b734765bb247df5','382384303f23941a5f05a6a8b1f24934b89c5473adafe8e87f388af8e9a556f0');
INSERT INTO "ledger" VALUES(3,26,1,'2026-12-24T09:42:58.878118Z','trials-unit','trials-unit','outcome','{"new":"missing","old":"pending","patient":"P5","reason":"Data freeze","sequence":5}','382384303f23941a5f05a6a8b1f24934b89c5473adafe8e87f388af8e9a556f0','a6dd7ffcdfa3eccd2147c6944c3955fc','b37d55ef49a6ad17d7fce3b5ee3f34ecca7e56b879ca2cb1f50127804cd3440b');
INSERT INTO "ledger" VALUES(3,27,1,'2026-12-24T09:42:58.878118Z','trials-unit','trials-unit','lock','{"new":"locked","old":"closed","reason":"Data freeze"}','b37d55ef49a6ad17d7fce3b5ee3f34ecca7e56b879ca2cb1f50127804cd3440b','c43a6f7a9e94033f2da33c7befaf8555','eab649d44f125d32a62afa5b3b4805d61c7d629310dcbf0aee27cffe32c7aebe');
INSERT INTO "ledger" VALUES(3,28,2,'2026-12-24T09:42:58.890459Z','trials-unit','trials-unit','unlock','{"new":"closed","old":"locked","reason":"Locked by mistake","undo":"lock"}','eab649d44f125d32a62afa5b3b4805d61c7d629310dcbf0aee27cffe32c7aebe','ee2f60c1b1244d826e8e9864424afb03','a2a00def5e2384ef9f6a2ea755132c3a1f571f2e6cdb704d21794721ede4fb86');
INSERT INTO "ledger" VALUES(3,29,1,'2026-12-24T09:42:58.890459Z','trials-unit','trials-unit','outcome','{"new":"pending","old":"missing","patient":"P5","reason":"Locked by mistake","sequence":5}','a2a00def5e2384ef9f6a2ea755132c3a1f571f2e6cdb704d21794721ede4fb86','a25512e7202c2e0ecc9d6bb83ad9bb14','1a4ff291b1de4958c4a78f33d5be17e3305afffbbba0c43848b552d391fcbc5b');
INSERT INTO "ledger" VALUES(3,30,1,'2026-12-24T09:42:58.894331Z','trials-unit','trials-unit','outcome','{"new":"missing","old":"pending","patient":"P5","reason":"Lost","sequence":5}','1a4ff291b1de4958c4a78f33d5be17e3305afffbbba0c43848b552d391fcbc5b','3a33407e244098335305246294700220','7fa20e0c375dd415ed8d8105d00491c97bc6866cb539bba52701c2ccc0c6b6de');
INSERT INTO "ledger" VALUES(3,31,2,'2026-12-24T09:42:58.898377Z','trials-unit','trials-unit','lock','{"declared":0,"new":"locked","old":"closed","reason":"Lost"}','7fa20e0c375dd415ed8d8105d00491c97bc6866cb539bba52701c2ccc0c6b6de','81fdadc35daadb3320caa81d3d3210c8','b0281d2203e3f43e85f03b0f51070aa94ba705386ed5c1d291f86c839dc0cd51');
INSERT INTO "ledger" VALUES(3,32,2,'2026-12-24T09:42:58.906475Z','trials-unit','trials-unit','unlock','{"new":"closed","old":"locked","reason":"Locked by mistake again","undo":"lock"}','b0281d2203e3f43e85f03b0f51070aa94ba705386ed5c1d291f86c839dc0cd51','1bd9eb5941c68d92721d14ef35884642','8a930177a15f31920e9ff0bf3be4b24cd9dd1ccd39e7bbbfec311a2dca837211');
INSERT INTO "ledger" VALUES(3,33,1,'2026-12-24T09:42:58.909623Z','trials-unit','trials-unit','resize','{"after_look":false,"new":24,"old":20,"reason":"Amendment"}','8a930177a15f31920e9ff0bf3be4b24cd9dd1ccd39e7bbbfec311a2dca837211','558c6e013e5b61056ffc211792790c94','f9976bacf65f6751764e879e2a198e1c7bebbfd570cf01304f16fb89426b41c3');
INSERT INTO "ledger" VALUES(4,1,1,'2026-12-24T09:42:58.919939Z','trials-unit','trials-unit','create','{"design":{"allocation":{"balance":["site","severity"],"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","smoothing":2,"target":"rshir-score","update_every":4,"zero_variance":"equal"},"analysis":{"adjust_for":["severity"],"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"open","eligibility":["Adult"],"factors":{"severity":["mild","severe"]},"name":"FACTORS","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20},"rehearsal":true,"rule_version":2,"seed_commitment":"1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e"}','0000000000000000000000000000000000000000000000000000000000000000','d820386327a521c745856d29d5e50d3c','3fd168c14fe0bb309ebb9c96ee7c768225c2836a55078b85678e6def4eaf83ed');
INSERT INTO "ledger" VALUES(4,2,2,'2026-12-24T09:42:58.928303Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.9714328588182618,"eligible":true,"factors":{"severity":"mild"},"kit":null,"m0":0,"m1":0,"n0":0,"n1":0,"p0":null,"p1":null,"patient":"P0","probability":0.5,"reason":null,"s0":0,"s1":0,"sequence":1,"site":"LON","target":0.5}','3fd168c14fe0bb309ebb9c96ee7c768225c2836a55078b85678e6def4eaf83ed','6b41a277e37ee588e725702d3e705ee6','2e656523528bc75a13a8855ae7fd53dd93f73bec7b88e9fcad265c0669ad2c0e');
INSERT INTO "ledger" VALUES(4,3,1,'2026-12-24T09:42:58.941189Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P0","reason":null,"sequence":1}','2e656523528bc75a13a8855ae7fd53dd93f73bec7b88e9fcad265c0669ad2c0e','b2f48946f6bbfb8f2c19d874fabc4bc7','b8c8737f72d48cd18d08a40e963a7c619ecacebd806f2739974896f9f0a4bedb');
INSERT INTO "ledger" VALUES(4,4,2,'2026-12-24T09:42:58.950152Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7783567109848305,"eligible":true,"factors":{"severity":"severe"},"kit":null,"m0":1,"m1":0,"n0":1,"n1":0,"p0":0.0,"p1":null,"patient":"P1","probability":0.75,"reason":null,"s0":0,"s1":0,"sequence":2,"site":"MAN","target":0.5}','b8c8737f72d48cd18d08a40e963a7c619ecacebd806f2739974896f9f0a4bedb','d4398afb1f11c29e6fd570c0db4d9efe','98046c95d526f4d467db9dc5e03fc121d917bfb695940a8f2b212dfba324657b');
INSERT INTO "ledger" VALUES(4,5,1,'2026-12-24T09:42:58.954974Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P1","reason":null,"sequence":2}','98046c95d526f4d467db9dc5e03fc121d917bfb695940a8f2b212dfba324657b','254a8814531963e9cd513b73c6be98f8','e48f74a64007c9f28fe334a7dbbc72dbd0cddd01bec644f6109c02562d3a3370');
INSERT INTO "ledger" VALUES(4,6,2,'2026-12-24T09:42:58.958443Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.3445784773532339,"eligible":true,"factors":{"severity":"mild"},"kit":null,"m0":2,"m1":0,"n0":2,"n1":0,"p0":0.5,"p1":null,"patient":"P2","probability":0.75,"reason":null,"s0":1,"s1":0,"sequence":3,"site":"MAN","target":0.5}','e48f74a64007c9f28fe334a7dbbc72dbd0cddd01bec644f6109c02562d3a3370','e83b1cbe945d28341144e06af4a3a083','1c3d91ebc110ca8efb8f80d92cda86646dfbfe0012de0d025abe7c6dd14c3395');
INSERT INTO "ledger" VALUES(4,7,1,'2026-12-24T09:42:58.963788Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P2","reason":null,"sequence":3}','1c3d91ebc110ca8efb8f80d92cda86646dfbfe0012de0d025abe7c6dd14c3395','bd9bb01cef6aadfa234713cfc90ebc2f','ba67f05f2f56a9a334d2aa4c8d22d7038f85837d21797181f99a4696669a9136');
INSERT INTO "ledger" VALUES(4,8,2,'2026-12-24T09:42:58.966960Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.15979494966093255,"eligible":true,"factors":{"severity":"severe"},"kit":null,"m0":2,"m1":1,"n0":2,"n1":1,"p0":0.5,"p1":1.0,"patient":"P3","probability":0.75,"reason":null,"s0":1,"s1":1,"sequence":4,"site":"LON","target":0.5}','ba67f05f2f56a9a334d2aa4c8d22d7038f85837d21797181f99a4696669a9136','1fdf750a9bbaf0cb543fd357ec7b5cf3','aaa2f914040009d8ae1dc8dad31b1a84757af9f07eecafe5c58b2cffba750bcd');
INSERT INTO "ledger" VALUES(4,9,1,'2026-12-24T09:42:58.971210Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P3","reason":null,"sequence":4}','aaa2f914040009d8ae1dc8dad31b1a84757af9f07eecafe5c58b2cffba750bcd','7f0d6598a70d5a20d7a670cc3c882bf9','7d219f3fa50c34a9e6a9fad5acdd3af55b62895cd53ad05a0e702de8b8fd4f0e');
INSERT INTO "ledger" VALUES(4,10,2,'2026-12-24T09:42:58.974601Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.8875034922190197,"eligible":true,"factors":{"severity":"mild"},"kit":null,"m0":2,"m1":2,"n0":2,"n1":2,"p0":0.5,"p1":0.5,"patient":"P4","probability":0.5,"reason":null,"s0":1,"s1":1,"sequence":5,"site":"MAN","target":0.5}','7d219f3fa50c34a9e6a9fad5acdd3af55b62895cd53ad05a0e702de8b8fd4f0e','70deed2a3ef669b9e8d1a4bd0d753050','01b24aad75f41dffc6cb0d2f1a5b1b75096e3ca0f20ec7baf108a7eeb7454ae4');
INSERT INTO "ledger" VALUES(4,11,1,'2026-12-24T09:42:58.979373Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P4","reason":null,"sequence":5}','01b24aad75f41dffc6cb0d2f1a5b1b75096e3ca0f20ec7baf108a7eeb7454ae4','f9d9ff680f36633966209cd95251078f','ff560227cea9eec2b824985d4df9259f22daba02f7e6e7819a472a10c7b97eb6');
INSERT INTO "ledger" VALUES(4,12,2,'2026-12-24T09:42:58.982322Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.5141470040827997,"eligible":true,"factors":{"severity":"severe"},"kit":null,"m0":3,"m1":2,"n0":3,"n1":2,"p0":0.6666666666666666,"p1":0.5,"patient":"P5","probability":0.75,"reason":null,"s0":2,"s1":1,"sequence":6,"site":"MAN","target":0.5}','ff560227cea9eec2b824985d4df9259f22daba02f7e6e7819a472a10c7b97eb6','807211ff0266fbff8ee04c3016e586ec','454825dbff65eba9f3dc2982313f50394954beb9ddcd3e1b9083830c4c5d975f');
INSERT INTO "ledger" VALUES(4,13,1,'2026-12-24T09:42:58.986485Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P5","reason":null,"sequence":6}','454825dbff65eba9f3dc2982313f50394954beb9ddcd3e1b9083830c4c5d975f','751d4928723390127047f972473fad88','7bac51c6a2830259aa671caf99fc3fda2acdbdcfcf330b435178fcbfe59629b5');
INSERT INTO "ledger" VALUES(4,14,2,'2026-12-24T09:42:58.989338Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.048722444885207716,"eligible":true,"factors":{"severity":"mild"},"kit":null,"m0":3,"m1":3,"n0":3,"n1":3,"p0":0.6666666666666666,"p1":0.6666666666666666,"patient":"P6","probability":0.75,"reason":null,"s0":2,"s1":2,"sequence":7,"site":"LON","target":0.5}','7bac51c6a2830259aa671caf99fc3fda2acdbdcfcf330b435178fcbfe59629b5','7a149dbfce785172aec8ce52398c5c6a','dd032d6c75db424626a5adf34a6854a74b3dbde74ca87d2a2f84c0c1deb1b111');
INSERT INTO "ledger" VALUES(4,15,1,'2026-12-24T09:42:58.993448Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P6","reason":null,"sequence":7}','dd032d6c75db424626a5adf34a6854a74b3dbde74ca87d2a2f84c0c1deb1b111','1b868944e0aee7580dd8a2e0db56fc31','5d13984b8373daaf2c1462b6e98939ca642c81e0e24371ff47edb9f112c4ba5b');
INSERT INTO "ledger" VALUES(4,16,2,'2026-12-24T09:42:58.996428Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.10088994215821989,"eligible":true,"factors":{"severity":"severe"},"kit":null,"m0":3,"m1":4,"n0":3,"n1":4,"p0":0.6666666666666666,"p1":0.5,"patient":"P7","probability":0.25,"reason":null,"s0":2,"s1":2,"sequence":8,"site":"MAN","target":0.5}','5d13984b8373daaf2c1462b6e98939ca642c81e0e24371ff47edb9f112c4ba5b','2bd1d5032c7c87738c3581b44c85e935','f087dace3c1a7f98c9c03bdef2dbf13aba15d630d4e301858da061407ddf0206');
INSERT INTO "ledger" VALUES(4,17,1,'2026-12-24T09:42:59.000568Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P7","reason":null,"sequence":8}','f087dace3c1a7f98c9c03bdef2dbf13aba15d630d4e301858da061407ddf0206','764ca8dd7bc652cf8a03d8c4935a4f65','60945f4567f8d216fe64e40778cc246fa6a1b2df18b9637ba31b25f55d26cd45');
INSERT INTO "ledger" VALUES(4,18,2,'2026-12-24T09:42:59.003440Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.0009559067858352366,"eligible":true,"factors":{"severity":"mild"},"kit":null,"m0":3,"m1":5,"n0":3,"n1":5,"p0":0.6666666666666666,"p1":0.6,"patient":"P8","probability":0.24721425741328054,"reason":null,"s0":2,"s1":3,"sequence":9,"site":"MAN","target":0.4944285148265611}','60945f4567f8d216fe64e40778cc246fa6a1b2df18b9637ba31b25f55d26cd45','77aa4251de78363b2d5c3c7c2e9d2dd6','78cad622e222c8ad3d27e56552f0cc037ddd57bea30f75a7485c54db0631764d');
INSERT INTO "ledger" VALUES(4,19,1,'2026-12-24T09:42:59.007408Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P8","reason":null,"sequence":9}','78cad622e222c8ad3d27e56552f0cc037ddd57bea30f75a7485c54db0631764d','5d2b47d2e331b97f15930978969d07d7','0b6b6ebf42305a277444c4d34c82c43cf592adff2605e3f2390a1faf3907059a');
INSERT INTO "ledger" VALUES(4,20,2,'2026-12-24T09:42:59.010185Z','trials-unit','trials-unit','manual','{"arm":"control","draw":0.4033383546106496,"eligible":true,"factors":{"severity":"mild"},"kit":null,"m0":3,"m1":6,"n0":3,"n1":6,"p0":0.6666666666666666,"p1":0.6666666666666666,"patient":"M1","probability":0.24721425741328054,"reason":"Outage","s0":2,"s1":4,"sequence":10,"site":"LON","target":0.4944285148265611}','0b6b6ebf42305a277444c4d34c82c43cf592adff2605e3f2390a1faf3907059a','038e5c4c39c28ef59675f1b911616bae','9474aab15251b5e0e90073c99f168291d36ebeaa2bb6c8df8f365e967bc46fd8');
INSERT INTO "ledger" VALUES(4,21,2,'2026-12-24T09:42:59.014389Z','trials-unit','trials-unit','amend','{"new":{"severity":"mild"},"old":{"severity":"severe"},"patient":"P1","reason":"Misread","sequence":2}','9474aab15251b5e0e90073c99f168291d36ebeaa2bb6c8df8f365e967bc46fd8','b5f6c7a82f433aa361c0eec3f7e6be7c','4760052b553ca205ca99ce0f4f84c65f5204fc3f72bfcba020fee20426a95f94');
INSERT INTO "ledger" VALUES(4,22,2,'2026-12-24T09:42:59.032549Z','trials-unit','trials-unit','import','{"address":"http://127.0.0.1:37835/api/","blanks":["9"],"events":[],"file":"REDCap project 17","id_column":"screening_no","instance":2,"outcome_column":"vital","project_id":17,"project_title":"NAC follow-up","reason":null,"sha256":"239d62c55c6c3f80681d3a2262ab7e9f71cf391b2ee5e614a38af2866e7ed860","sheet":null}','4760052b553ca205ca99ce0f4f84c65f5204fc3f72bfcba020fee20426a95f94','2b4237b0177c63b53cb8aeb4934941e1','c04db2fdf70c4af7a3ea3f9501243cd645e63c83f69960d2d9be4b2dafd4a230');
INSERT INTO "ledger" VALUES(4,23,1,'2026-12-24T09:42:59.032549Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"M1","reason":null,"sequence":10}','c04db2fdf70c4af7a3ea3f9501243cd645e63c83f69960d2d9be4b2dafd4a230','cf673f6deb6379ad5bd3142f3abaf7e4','6c1e2b8965eba399686dd1cd8edd7fdb2d1079da1c0ea021192707e5864c0c25');
INSERT INTO "ledger" VALUES(5,1,1,'2026-12-24T09:42:59.050544Z','trials-unit','trials-unit','create','{"design":{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":999,"test":"rerandomization"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"open","monitoring":{"futility":0.1,"looks":[6,12],"spending":"pocock"},"name":"LOOKS","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20},"rehearsal":true,"rule_version":2,"seed_commitment":"1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e"}','0000000000000000000000000000000000000000000000000000000000000000','582182b13d2080fd472e224d575645a0','fc9eaf3aeccee55995c1e625d0174ec5dc18c93a3598ab9a792b97e268bea9a9');
INSERT INTO "ledger" VALUES(5,2,1,'2026-12-24T09:42:59.061456Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.9714328588182618,"kit":null,"m0":0,"m1":0,"n0":0,"n1":0,"p0":null,"p1":null,"patient":"P1","probability":0.5,"reason":null,"s0":0,"s1":0,"sequence":1,"site":"MAN","target":0.5}','fc9eaf3aeccee55995c1e625d0174ec5dc18c93a3598ab9a792b97e268bea9a9','d7a652b97262261494b12e7fa046a996','375cde8c5a92e37b649c565956de3f83148ab0dd6ef438d92ca1b53c27c1881a');
INSERT INTO "ledger" VALUES(5,3,1,'2026-12-24T09:42:59.074970Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P1","reason":null,"sequence":1}','375cde8c5a92e37b649c565956de3f83148ab0dd6ef438d92ca1b53c27c1881a','54c29c278ead84ad07a7e78baba67df8','c3d465264a4ac06a34c6a6125aa2b5b80658255ac6f4a6f8c38dd971e691e00c');
INSERT INTO "ledger" VALUES(5,4,1,'2026-12-24T09:42:59.080755Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7783567109848305,"kit":null,"m0":1,"m1":0,"n0":1,"n1":0,"p0":1.0,"p1":null,"patient":"P2","probability":0.6666666666666666,"reason":null,"s0":1,"s1":0,"sequence":2,"site":"LON","target":0.5}','c3d465264a4ac06a34c6a6125aa2b5b80658255ac6f4a6f8c38dd971e691e00c','06baa70253f195966ba028a8a9718639','c2c2820d72c13a1eb1b719b17a069752a0aa710034252d82aecc2e9d057f8757');
INSERT INTO "ledger" VALUES(5,5,1,'2026-12-24T09:42:59.085150Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P2","reason":null,"sequence":2}','c2c2820d72c13a1eb1b719b17a069752a0aa710034252d82aecc2e9d057f8757','82f7f6b1dee94d1e59231f53f76b0832','e7f083640a8760012fa0214463ad8843b2c31d1aa5dcd41f2f3bce0c02a903fe');
INSERT INTO "ledger" VALUES(5,6,1,'2026-12-24T09:42:59.088347Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.3445784773532339,"kit":null,"m0":2,"m1":0,"n0":2,"n1":0,"p0":1.0,"p1":null,"patient":"P3","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":3,"site":"MAN","target":0.5}','e7f083640a8760012fa0214463ad8843b2c31d1aa5dcd41f2f3bce0c02a903fe','58e8fcc6b47175d63cbbeaf0f021a9ba','338164d8ca64f639c1bf403c2c36972737e22c85e68b91c9c4b7a05db1f5b96f');
INSERT INTO "ledger" VALUES(5,7,1,'2026-12-24T09:42:59.093424Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P3","reason":null,"sequence":3}','338164d8ca64f639c1bf403c2c36972737e22c85e68b91c9c4b7a05db1f5b96f','8c452f18fffef68978f5bc2a109ddd1a','f7b11a5f0595046f964e5048b7da44c9d43d3d6c43f64009d9cee3730d28482d');
INSERT INTO "ledger" VALUES(5,8,1,'2026-12-24T09:42:59.097270Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.15979494966093255,"kit":null,"m0":2,"m1":1,"n0":2,"n1":1,"p0":1.0,"p1":0.0,"patient":"P4","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":4,"site":"LON","target":0.5}','f7b11a5f0595046f964e5048b7da44c9d43d3d6c43f64009d9cee3730d28482d','373473ec8a8bf372eb40c2ce19930803','5c32efa6ea071820ddbfc547b3104db61c1d84c3f3ac4571a56dffbde8a15d0d');
INSERT INTO "ledger" VALUES(5,9,1,'2026-12-24T09:42:59.101854Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P4","reason":null,"sequence":4}','5c32efa6ea071820ddbfc547b3104db61c1d84c3f3ac4571a56dffbde8a15d0d','79fb7d79fe5346cd434875198357e282','fe22be88893bcafc0d5e4c8bc92cb7a9a462b243524cfef7fabb26994b837823');
INSERT INTO "ledger" VALUES(5,10,1,'2026-12-24T09:42:59.106026Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.8875034922190197,"kit":null,"m0":2,"m1":2,"n0":2,"n1":2,"p0":1.0,"p1":0.5,"patient":"P5","probability":0.5,"reason":null,"s0":2,"s1":1,"sequence":5,"site":"MAN","target":0.5}','fe22be88893bcafc0d5e4c8bc92cb7a9a462b243524cfef7fabb26994b837823','53f7c09655bf21cc9f7bb4f845cdb154','bf4ba4dad614a4872588dc7deb57dd26207451c9ddf8fef129321c6b3232e542');
INSERT INTO "ledger" VALUES(5,11,1,'2026-12-24T09:42:59.110850Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P5","reason":null,"sequence":5}','bf4ba4dad614a4872588dc7deb57dd26207451c9ddf8fef129321c6b3232e542','f05cae8c899143cb07852f60cfe32f89','1d3e064101c4f1826cb22776f0df9eafc5f7554c9b90e664e3bbd7abaff2a78b');
INSERT INTO "ledger" VALUES(5,12,1,'2026-12-24T09:42:59.114289Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.5141470040827997,"kit":null,"m0":3,"m1":2,"n0":3,"n1":2,"p0":1.0,"p1":0.5,"patient":"P6","probability":0.75,"reason":null,"s0":3,"s1":1,"sequence":6,"site":"LON","target":0.5}','1d3e064101c4f1826cb22776f0df9eafc5f7554c9b90e664e3bbd7abaff2a78b','a746a11950d020188e21769458f314ae','b00ab1ba57697d75cb2f01924ac55aa9cd558e05f86cd989d65a60fbfbe8ee4d');
INSERT INTO "ledger" VALUES(5,13,1,'2026-12-24T09:42:59.118738Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P6","reason":null,"sequence":6}','b00ab1ba57697d75cb2f01924ac55aa9cd558e05f86cd989d65a60fbfbe8ee4d','22642059c75ac10a2e9e16d754d3496a','ab3dcfa58647ca4930d4b0c2b5defaf00a24849636a0d18398b556b77ee37467');
INSERT INTO "ledger" VALUES(5,14,1,'2026-12-24T09:42:59.122225Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.048722444885207716,"kit":null,"m0":3,"m1":3,"n0":3,"n1":3,"p0":1.0,"p1":0.3333333333333333,"patient":"P7","probability":0.5,"reason":null,"s0":3,"s1":1,"sequence":7,"site":"MAN","target":0.5}','ab3dcfa58647ca4930d4b0c2b5defaf00a24849636a0d18398b556b77ee37467','5eb15bbf49323b7f281ef34e56e586e6','be44f389838bc9fd13ba334d96297284e8e3980c2263f6c30ee32327dd3d7fea');
INSERT INTO "ledger" VALUES(5,15,1,'2026-12-24T09:42:59.126395Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P7","reason":null,"sequence":7}','be44f389838bc9fd13ba334d96297284e8e3980c2263f6c30ee32327dd3d7fea','d1b1481778604e8273a87f4504f23fb6','4f8f63d77b5b9cf0a502d772c419eacf4b29fd1c37c2c8882a8398c9db958006');
INSERT INTO "ledger" VALUES(5,16,2,'2026-12-24T09:42:59.218353Z','trials-unit','trials-unit','planned-look','{"advice":"futility","alpha_spent":0.023543869868728657,"boundary":1.932183566158592,"conditional_power":2.4198128801434163e-9,"look":1,"m0":3,"m1":4,"n0":3,"n1":4,"s0":3,"s1":2,"size":20,"statistic":-1.4491376746189437,"through":15}','4f8f63d77b5b9cf0a502d772c419eacf4b29fd1c37c2c8882a8398c9db958006','f62af1485471a6a2b1568afdf5536058','bc17473bef8efd3db1e9de6b364844f50383f93be2fbbec26bb4d8a74710e9b2');
INSERT INTO "ledger" VALUES(5,17,1,'2026-12-24T09:42:59.218353Z','trials-unit','trials-unit','look','{"reason":null,"what":"planned"}','bc17473bef8efd3db1e9de6b364844f50383f93be2fbbec26bb4d8a74710e9b2','779e94857f2979af812ceadfba3743aa','fb686fa0241e9db52d811468506979bea619e86b2fdff0421bdf805cfa20f09f');
INSERT INTO "ledger" VALUES(5,18,1,'2026-12-24T09:42:59.224028Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.10088994215821989,"kit":null,"m0":3,"m1":4,"n0":3,"n1":4,"p0":1.0,"p1":0.5,"patient":"P8","probability":0.25,"reason":null,"s0":3,"s1":2,"sequence":8,"site":"LON","target":0.5}','fb686fa0241e9db52d811468506979bea619e86b2fdff0421bdf805cfa20f09f','ecbac0bc366afa75b02af08df8c92d86','b9ef3e282d65f6d7c793fb59367fcee740169d06e96db92e071d161addf229e4');
INSERT INTO "ledger" VALUES(5,19,1,'2026-12-24T09:42:59.228597Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P8","reason":null,"sequence":8}','b9ef3e282d65f6d7c793fb59367fcee740169d06e96db92e071d161addf229e4','20dc0c52e920933f7d9607df728193ca','3e9aeda685300e5a4ba309c768e03ad68a37a6c7d0a54485e6dd28ee626b5b89');
INSERT INTO "ledger" VALUES(5,20,1,'2026-12-24T09:42:59.231919Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.0009559067858352366,"kit":null,"m0":3,"m1":5,"n0":3,"n1":5,"p0":1.0,"p1":0.6,"patient":"P9","probability":0.25,"reason":null,"s0":3,"s1":3,"sequence":9,"site":"MAN","target":0.5}','3e9aeda685300e5a4ba309c768e03ad68a37a6c7d0a54485e6dd28ee626b5b89','bba353914796ce12a83c5998190c247a','555eac906b46232c51266810cb514de59dce3758d2167f3e1272c68fdc1feaf3');
INSERT INTO "ledger" VALUES(5,21,1,'2026-12-24T09:42:59.236141Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P9","reason":null,"sequence":9}','555eac906b46232c51266810cb514de59dce3758d2167f3e1272c68fdc1feaf3','32576b276634eb24786410a5554fcfb1','188dee9b699d75b79c2b2c7da37e6e30a65ca8e16c1b3bed661f83250ebd462d');
INSERT INTO "ledger" VALUES(5,22,1,'2026-12-24T09:42:59.239376Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.4033383546106496,"kit":null,"m0":3,"m1":6,"n0":3,"n1":6,"p0":1.0,"p1":0.5,"patient":"P10","probability":0.25,"reason":null,"s0":3,"s1":3,"sequence":10,"site":"LON","target":0.5}','188dee9b699d75b79c2b2c7da37e6e30a65ca8e16c1b3bed661f83250ebd462d','68a2441e216a9113c445d1118fc87273','90cee6da67c2f5b7d56de7dfd158dc401c789e502cb21678d0377d072fefd693');
INSERT INTO "ledger" VALUES(5,23,1,'2026-12-24T09:42:59.243741Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P10","reason":null,"sequence":10}','90cee6da67c2f5b7d56de7dfd158dc401c789e502cb21678d0377d072fefd693','a0b744b898c191448fd94c43b9c12cdf','68f8809e8b1c2e00e0db154b5a0fa3205f500d8d814a64f7070c60152b5eb556');
INSERT INTO "ledger" VALUES(5,24,1,'2026-12-24T09:42:59.247147Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.15848549204424955,"kit":null,"m0":4,"m1":6,"n0":4,"n1":6,"p0":1.0,"p1":0.5,"patient":"P11","probability":0.25,"reason":null,"s0":4,"s1":3,"sequence":11,"site":"MAN","target":0.5}','68f8809e8b1c2e00e0db154b5a0fa3205f500d8d814a64f7070c60152b5eb556','638431b753c1e7972e7a5a95975e28d4','468cb9ff5a4ebd54d6270c0f58eaff59874e49ec9ee7dc2099da53064a279fac');
INSERT INTO "ledger" VALUES(5,25,1,'2026-12-24T09:42:59.251429Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P11","reason":null,"sequence":11}','468cb9ff5a4ebd54d6270c0f58eaff59874e49ec9ee7dc2099da53064a279fac','c053cf5385f3e71ac7046cf43b3815ab','cbbcfc82e14933786bbc30f1d8c8d43ad672bf12ddbece5d9de5b377eb9ba06f');
INSERT INTO "ledger" VALUES(5,26,1,'2026-12-24T09:42:59.254512Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7113361172330508,"kit":null,"m0":4,"m1":7,"n0":4,"n1":7,"p0":1.0,"p1":0.5714285714285714,"patient":"P12","probability":0.25,"reason":null,"s0":4,"s1":4,"sequence":12,"site":"LON","target":0.5}','cbbcfc82e14933786bbc30f1d8c8d43ad672bf12ddbece5d9de5b377eb9ba06f','4be3324a0b15f6f3298944d706f65b30','efb3e4c40b0c9d26c6c332d4e4a7b665aaa9f3474f9c071d5c7176578ca66c5e');
INSERT INTO "ledger" VALUES(5,27,1,'2026-12-24T09:42:59.258474Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P12","reason":null,"sequence":12}','efb3e4c40b0c9d26c6c332d4e4a7b665aaa9f3474f9c071d5c7176578ca66c5e','8c2116021b38d2e5f0d5f1a54682f5db','49fd1eebb895f217cd69d9e4664cf8d0f086828833c889e4f8079bb954053ee9');
INSERT INTO "ledger" VALUES(5,28,1,'2026-12-24T09:42:59.262304Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.11208874968342164,"kit":null,"m0":5,"m1":7,"n0":5,"n1":7,"p0":0.8,"p1":0.5714285714285714,"patient":"P13","probability":0.1751919028056561,"reason":null,"s0":4,"s1":4,"sequence":13,"site":"MAN","target":0.3503838056113122}','49fd1eebb895f217cd69d9e4664cf8d0f086828833c889e4f8079bb954053ee9','1261f401dd609ed57727e28c2a98b899','093d6940974e67f9a443bfbdd0dbf5abf4d04a84a2bad24e738435ef9ec2a989');
INSERT INTO "ledger" VALUES(5,29,1,'2026-12-24T09:42:59.269391Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P13","reason":null,"sequence":13}','093d6940974e67f9a443bfbdd0dbf5abf4d04a84a2bad24e738435ef9ec2a989','15d1845ab78f450ed1911e8f25292ca5','e210da9bcbd0364cc6704552a296843c827021e3ba895858e065de5e101f34d4');
INSERT INTO "ledger" VALUES(5,30,1,'2026-12-24T09:42:59.272762Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.18973578767267607,"kit":null,"m0":5,"m1":8,"n0":5,"n1":8,"p0":0.8,"p1":0.625,"patient":"P14","probability":0.186776693700784,"reason":null,"s0":4,"s1":5,"sequence":14,"site":"LON","target":0.373553387401568}','e210da9bcbd0364cc6704552a296843c827021e3ba895858e065de5e101f34d4','47deb6080f413a1acc384b89c064832b','36e4c9efdedccc7cef93233644a5b5d9f0adda12c163f09de47a57832e72b5e8');
INSERT INTO "ledger" VALUES(5,31,1,'2026-12-24T09:42:59.276820Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P14","reason":null,"sequence":14}','36e4c9efdedccc7cef93233644a5b5d9f0adda12c163f09de47a57832e72b5e8','70f6cabfb893f67b95adc50b1de61e23','281ccf063ba65c543534dd541cf11a35d974cad85d301928d78e1a3a1caa8143');
INSERT INTO "ledger" VALUES(5,32,2,'2026-12-24T09:42:59.328424Z','trials-unit','trials-unit','planned-look','{"advice":"futility","alpha_spent":0.039486402178881566,"boundary":2.3664319132398464,"conditional_power":6.053078643228264e-10,"look":2,"m0":6,"m1":8,"n0":6,"n1":8,"s0":5,"s1":5,"size":20,"statistic":-0.8539125638299666,"through":31}','281ccf063ba65c543534dd541cf11a35d974cad85d301928d78e1a3a1caa8143','5e32c0bc7f4d818d07c7c2ca6714275f','ab58a7479fc2b6d23c71434df85808df79c7664a00eca7b0b67e40dd615badc9');
INSERT INTO "ledger" VALUES(5,33,1,'2026-12-24T09:42:59.328424Z','trials-unit','trials-unit','look','{"reason":null,"what":"planned"}','ab58a7479fc2b6d23c71434df85808df79c7664a00eca7b0b67e40dd615badc9','9e19f1935f154f6ba61a8360c8e13e52','92e54c5831696a29d6cb4472d64d4693a3088dfa3ea57e124d78b79b81aa0259');
INSERT INTO "ledger" VALUES(5,34,1,'2026-12-24T09:42:59.332348Z','trials-unit','trials-unit','stop','{"look":2,"reason":"Futility"}','92e54c5831696a29d6cb4472d64d4693a3088dfa3ea57e124d78b79b81aa0259','6f3c84883d9142fe519d0cec081f70d9','dbfd100564c6c3cc0c26acdb6239383ea7ddee663b0eb432994f79adedbf46b6');
INSERT INTO "ledger" VALUES(6,1,1,'2026-12-24T09:42:59.343438Z','trials-unit','trials-unit','create','{"design":{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"open","monitoring":{"futility":0,"looks":[4],"spending":"none"},"name":"FOLLOWED","outcome":{"failure":["dead","0"],"follow_up":"1 minute","missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20},"rehearsal":true,"rule_version":3,"seed_commitment":"1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e"}','0000000000000000000000000000000000000000000000000000000000000000','885cfe0d45177909d823b820d6535b19','f98a91ca7757a5fc6d3d024861870c586c4ba81b97002d0227b7d9e3d464e6f5');
INSERT INTO "ledger" VALUES(6,2,1,'2026-12-24T09:42:59.352034Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.9714328588182618,"kit":null,"m0":0,"m1":0,"n0":0,"n1":0,"p0":null,"p1":null,"patient":"P1","probability":0.5,"reason":null,"s0":0,"s1":0,"sequence":1,"site":"MAN","target":0.5}','f98a91ca7757a5fc6d3d024861870c586c4ba81b97002d0227b7d9e3d464e6f5','ab71149762d0e61986a76321331e5543','80909cba5e24f43a276d4502dd339c40e452a2bafa331c0ed3cae0a370c7feda');
INSERT INTO "ledger" VALUES(6,3,1,'2026-12-24T09:42:59.362518Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P1","reason":null,"sequence":1}','80909cba5e24f43a276d4502dd339c40e452a2bafa331c0ed3cae0a370c7feda','48661422104055b3d3eed2c0375ecfa2','c60807e0bd60f9f5d818cbacc8387969d9397e055bb1d436a721079ddb9ae94f');
INSERT INTO "ledger" VALUES(6,4,1,'2026-12-24T09:42:59.367840Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7783567109848305,"kit":null,"m0":0,"m1":0,"n0":1,"n1":0,"p0":null,"p1":null,"patient":"P2","probability":0.6666666666666666,"reason":null,"s0":0,"s1":0,"sequence":2,"site":"LON","target":0.5}','c60807e0bd60f9f5d818cbacc8387969d9397e055bb1d436a721079ddb9ae94f','0bae54845eccfacabc16a12a2a1886fd','587aad8f5a6ec05dcffbc8f78aca2b65d8c56fa98deabeb43770d9574621b030');
INSERT INTO "ledger" VALUES(6,5,1,'2026-12-24T09:42:59.372388Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P2","reason":null,"sequence":2}','587aad8f5a6ec05dcffbc8f78aca2b65d8c56fa98deabeb43770d9574621b030','5d7a6d6f1d411807702231d9589ce275','7af02a277b5fe97f538ab18c549bae78db5dc5f613c615652b9c80f68436c7b5');
INSERT INTO "ledger" VALUES(6,6,1,'2026-12-24T09:42:59.375881Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.3445784773532339,"kit":null,"m0":0,"m1":0,"n0":2,"n1":0,"p0":null,"p1":null,"patient":"P3","probability":1.0,"reason":null,"s0":0,"s1":0,"sequence":3,"site":"MAN","target":0.5}','7af02a277b5fe97f538ab18c549bae78db5dc5f613c615652b9c80f68436c7b5','98a8089e93708276be8b3b8ff8ff3024','a7d538667a5ffbee2a74e26938a766c99ae8be39a28bf13b7e6038c13e88ad50');
INSERT INTO "ledger" VALUES(6,7,1,'2026-12-24T09:42:59.380806Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P3","reason":null,"sequence":3}','a7d538667a5ffbee2a74e26938a766c99ae8be39a28bf13b7e6038c13e88ad50','af7189c329413423cbdcaac540cdd579','bb3e17b4058c360e2e27fc5be97e236f6b9a06173f24c530b2a10e34fde27343');
INSERT INTO "ledger" VALUES(6,8,1,'2026-12-24T09:42:59.383916Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.15979494966093255,"kit":null,"m0":0,"m1":0,"n0":2,"n1":1,"p0":null,"p1":null,"patient":"P4","probability":1.0,"reason":null,"s0":0,"s1":0,"sequence":4,"site":"LON","target":0.5}','bb3e17b4058c360e2e27fc5be97e236f6b9a06173f24c530b2a10e34fde27343','a621c82e4dddf653c02b7526da1f3d7e','e6839379bedbb36b78014b0aa01e0fdb56aa0d57f62d896184a689ed76c67704');
INSERT INTO "ledger" VALUES(6,9,1,'2026-12-24T09:42:59.387967Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P4","reason":null,"sequence":4}','e6839379bedbb36b78014b0aa01e0fdb56aa0d57f62d896184a689ed76c67704','3645bbcde536cb551fc5a3cf11fb9e6e','40f921435dba416e2030cc0f75e78c38ffe773a3a61f3e367baa30e209f6e631');
INSERT INTO "ledger" VALUES(6,10,1,'2026-12-24T09:42:59.391177Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.8875034922190197,"kit":null,"m0":0,"m1":0,"n0":2,"n1":2,"p0":null,"p1":null,"patient":"P5","probability":0.5,"reason":null,"s0":0,"s1":0,"sequence":5,"site":"MAN","target":0.5}','40f921435dba416e2030cc0f75e78c38ffe773a3a61f3e367baa30e209f6e631','4d681d7486598290adf99e19256b28b6','3029b029483ae524c9a2883068b6cafc835ff4a2d39db782fe15ff671b16267a');
INSERT INTO "ledger" VALUES(6,11,1,'2026-12-24T09:42:59.395484Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P5","reason":null,"sequence":5}','3029b029483ae524c9a2883068b6cafc835ff4a2d39db782fe15ff671b16267a','823124ec5e48e123bc23b81aa5e6a4a8','e91dcdd203106527698c74b441134c23a82bf37bf4180d8e7e80f9c6629b9682');
INSERT INTO "ledger" VALUES(6,12,1,'2026-12-24T09:42:59.398760Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.5141470040827997,"kit":null,"m0":0,"m1":0,"n0":3,"n1":2,"p0":null,"p1":null,"patient":"P6","probability":0.75,"reason":null,"s0":0,"s1":0,"sequence":6,"site":"LON","target":0.5}','e91dcdd203106527698c74b441134c23a82bf37bf4180d8e7e80f9c6629b9682','f5bb671c5fca698ab63154db83ac604d','4d983a0d4bc9be1ce1975158c68800b9b37a5d27c10c7af1a126a3d6a070e288');
INSERT INTO "ledger" VALUES(6,13,1,'2026-12-24T09:42:59.402695Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P6","reason":null,"sequence":6}','4d983a0d4bc9be1ce1975158c68800b9b37a5d27c10c7af1a126a3d6a070e288','cbe7f07b354b4b450adfc52f1888efcc','edf4f40b7f1924407eddd3de50f9aa92a2c4dcefff365e1e19281b3d792499e8');
INSERT INTO "ledger" VALUES(6,14,1,'2026-12-24T09:43:59.409259Z','trials-unit','trials-unit','clock','{}','edf4f40b7f1924407eddd3de50f9aa92a2c4dcefff365e1e19281b3d792499e8','e1ba43342e39ccfe3dced42610b8cde4','2d72cfb8ef3964acf63d81cf3e9143d30aff20a7313acc1710eae40db7309c4e');
INSERT INTO "ledger" VALUES(6,15,2,'2026-12-24T09:43:59.424146Z','trials-unit','trials-unit','planned-look','{"advice":"continue","alpha_spent":0.0,"boundary":null,"conditional_power":4.6131624939150326e-10,"look":1,"m0":3,"m1":3,"n0":3,"n1":3,"s0":3,"s1":1,"size":20,"statistic":-1.7320508075688774,"through":14}','2d72cfb8ef3964acf63d81cf3e9143d30aff20a7313acc1710eae40db7309c4e','d7d0aa185e965b9e9bfd8755eb68471a','33349828a6c0c0db26977ed581578b68724c398c07199f7d6c8f553bd17de709');
INSERT INTO "ledger" VALUES(6,16,1,'2026-12-24T09:43:59.424146Z','trials-unit','trials-unit','look','{"reason":null,"what":"planned"}','33349828a6c0c0db26977ed581578b68724c398c07199f7d6c8f553bd17de709','d6a31023b13722980cd914e045f3fcf9','15ff5e6a7a236839f4845a3b50fddde67171116086b2ff3168ba0f3d5752ee2f');
INSERT INTO "ledger" VALUES(6,17,1,'2026-12-24T09:42:59.429494Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.048722444885207716,"kit":null,"m0":3,"m1":3,"n0":3,"n1":3,"p0":1.0,"p1":0.3333333333333333,"patient":"P7","probability":0.5,"reason":null,"s0":3,"s1":1,"sequence":7,"site":"MAN","target":0.5}','15ff5e6a7a236839f4845a3b50fddde67171116086b2ff3168ba0f3d5752ee2f','0aa75faf724275c7eae14e620633a550','e9927062841f5768afda82d1a8f356741e0abdd5d56def1fd7d3a6c7d6077d47');
INSERT INTO "ledger" VALUES(6,18,1,'2026-12-24T09:42:59.435047Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P7","reason":null,"sequence":7}','e9927062841f5768afda82d1a8f356741e0abdd5d56def1fd7d3a6c7d6077d47','96a7e34f965e61976c4fa4603d30ec4b','81df1309db3427dbdb9334195bed92678e86106fd07d3a5cf24e34cf6ee7c1df');
INSERT INTO "ledger" VALUES(6,19,1,'2026-12-24T09:42:59.438426Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.10088994215821989,"kit":null,"m0":3,"m1":3,"n0":3,"n1":4,"p0":1.0,"p1":0.3333333333333333,"patient":"P8","probability":0.25,"reason":null,"s0":3,"s1":1,"sequence":8,"site":"LON","target":0.5}','81df1309db3427dbdb9334195bed92678e86106fd07d3a5cf24e34cf6ee7c1df','c31cfa2e8bba332bc545d587e68c140b','ae33788be09aecb1d4cbba001d667284d3a5bc06d7570c22fd4bed6e8951bc86');
INSERT INTO "ledger" VALUES(6,20,1,'2026-12-24T09:42:59.442777Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P8","reason":null,"sequence":8}','ae33788be09aecb1d4cbba001d667284d3a5bc06d7570c22fd4bed6e8951bc86','e5ad4e3f13a5a5b2419397b84fc30e00','e91f2b83608698304a38fc75982ebcacd30d94c2d640902455cfaf564833c715');
INSERT INTO "ledger" VALUES(6,21,2,'2026-12-24T09:42:59.446289Z','trials-unit','trials-unit','close','{"independent":true,"new":"closed","old":"open","reason":"Funding"}','e91f2b83608698304a38fc75982ebcacd30d94c2d640902455cfaf564833c715','e236eb8af7f1ec7ef4a7381ca2f29c96','bf97fe4b16d80e372130a42c6c01ec809e56b50d158c82fe5d9b2e5a8f258050');
INSERT INTO "ledger" VALUES(6,22,3,'2026-12-24T09:42:59.452375Z','trials-unit','trials-unit','lock','{"declared":0,"independent":false,"new":"locked","old":"closed","reason":null}','bf97fe4b16d80e372130a42c6c01ec809e56b50d158c82fe5d9b2e5a8f258050','9be583b6022bb2d51f185bccebd65cf9','7b181aa47360d654dcd0546ae078d023ea1b29519f565ac0f1d26fd885142eed');
INSERT INTO "ledger" VALUES(7,1,1,'2026-12-24T09:42:59.470761Z','trials-unit','trials-unit','create','{"design":{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"open","name":"UNSAFE","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20},"rehearsal":true,"rule_version":1,"seed_commitment":"1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e"}','0000000000000000000000000000000000000000000000000000000000000000','5c9d9a3c15f8bb8b73ab39e4bcc2cc14','1e2160c0dae5500583abd855f555a9c6cd22c9520084489d33886f56b632d7cb');
INSERT INTO "ledger" VALUES(7,2,1,'2026-12-24T09:42:59.479178Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.9714328588182618,"kit":null,"m0":0,"m1":0,"n0":0,"n1":0,"p0":null,"p1":null,"patient":"P1","probability":0.5,"reason":null,"s0":0,"s1":0,"sequence":1,"site":"MAN","target":0.5}','1e2160c0dae5500583abd855f555a9c6cd22c9520084489d33886f56b632d7cb','a1066459f58bfd92eaae6b3892d05b85','8a4c9ca284c0aed9c4104ffb92c88d91f8f427cd52fa92ed90f25ba15849190d');
INSERT INTO "ledger" VALUES(7,3,1,'2026-12-24T09:42:59.490253Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P1","reason":null,"sequence":1}','8a4c9ca284c0aed9c4104ffb92c88d91f8f427cd52fa92ed90f25ba15849190d','eba22fbd03a49c950ebf54e23b76bc12','ac1a0313448929d8771cf717f61d64535d487d61678575e8b436a4fe2db6ae64');
INSERT INTO "ledger" VALUES(7,4,1,'2026-12-24T09:42:59.495935Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7783567109848305,"kit":null,"m0":1,"m1":0,"n0":1,"n1":0,"p0":1.0,"p1":null,"patient":"P2","probability":0.6666666666666666,"reason":null,"s0":1,"s1":0,"sequence":2,"site":"LON","target":0.5}','ac1a0313448929d8771cf717f61d64535d487d61678575e8b436a4fe2db6ae64','55de5059c0968b2c9886e90b6a184b3d','b0a8d1e4a102d27cd7b7512c67fba1b18724daa04cd64cce969e8b49a583a053');
INSERT INTO "ledger" VALUES(7,5,1,'2026-12-24T09:42:59.500779Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P2","reason":null,"sequence":2}','b0a8d1e4a102d27cd7b7512c67fba1b18724daa04cd64cce969e8b49a583a053','191774c0ec15f3992769b8dac8dc8ea4','e5ad6003c0e9405bd651174aec894baba542e1b9086fc3244c3ad68fc34b5642');
INSERT INTO "ledger" VALUES(7,6,1,'2026-12-24T09:42:59.504278Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.3445784773532339,"kit":null,"m0":2,"m1":0,"n0":2,"n1":0,"p0":1.0,"p1":null,"patient":"P3","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":3,"site":"MAN","target":0.5}','e5ad6003c0e9405bd651174aec894baba542e1b9086fc3244c3ad68fc34b5642','021a6541538766e30191582a8dbb2629','a1bf52e55b9cd428e1ecc1948855dd1d40feb47ed4cf5494d156b2a995c8c30c');
INSERT INTO "ledger" VALUES(7,7,1,'2026-12-24T09:42:59.509332Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P3","reason":null,"sequence":3}','a1bf52e55b9cd428e1ecc1948855dd1d40feb47ed4cf5494d156b2a995c8c30c','e66cad6e9bf2297b00b1f16b2a496bf7','368a08f73379d73f7a53d1d5ac98ea229980d9e225a07c07d535ab55fd0cc3ef');
INSERT INTO "ledger" VALUES(7,8,2,'2026-12-24T09:42:59.513363Z','trials-unit','trials-unit','stop','{"look":0,"reason":"Safety"}','368a08f73379d73f7a53d1d5ac98ea229980d9e225a07c07d535ab55fd0cc3ef','1255c68470af47beb38c31302b9c49a5','c8b0bb068fbc0d677d22a20c11629653abc2241cc3bb365cff1771bc32210f88');
INSERT INTO "ledger" VALUES(8,1,1,'2026-12-24T09:42:59.524368Z','trials-unit','trials-unit','create','{"design":{"allocation":{"balance":["site"],"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0.05,"procedure":"erade","target":"bayesian","update_every":4,"zero_variance":"equal"},"analysis":{"alpha":0.025,"margin":0.2,"nominal_alpha":0.009,"reruns":100000,"sides":1,"test":"score"},"arms":{"control":"Placebo","treatment":null,"treatments":["Low","Middle","High"]},"blinding":"double","factors":{"severity":["mild","severe"]},"monitoring":{"futility":0.1,"looks":[12],"spending":"obrien-fleming"},"name":"ARMS","outcome":{"failure":["dead","0"],"follow_up":"1 minute","missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":40},"rehearsal":true,"rule_version":3,"seed_commitment":"1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e"}','0000000000000000000000000000000000000000000000000000000000000000','58f1c36e670e0626bd73e06b7ef4c6c4','fd1a38dc974f1caabb029326a492eef249870f44331ee2da213d0bed569c3e58');
INSERT INTO "ledger" VALUES(8,2,1,'2026-12-24T09:42:59.533387Z','trials-unit','trials-unit','site','{"site":"LON"}','fd1a38dc974f1caabb029326a492eef249870f44331ee2da213d0bed569c3e58','5668d901c8eb464bfa66fbd8f4728686','8e1f71e90190c1788adbcf30edb2fa46ed8a83b8719bafe3d46f9566cc39051a');
INSERT INTO "ledger" VALUES(8,3,3,'2026-12-24T09:42:59.541724Z','trials-unit','trials-unit','kits','{"expires":null,"held":false,"kits":{"control":["K003-7837","K022-0702","K032-8152","K051-5255","K058-4644","K105-2709","K316-1973","K327-3500","K387-6105","K399-4822","K508-1259","K551-8568","K565-3305","K663-4876","K757-1379","K815-9769","K831-5565","K841-5571","K867-4136","K962-2418"],"treatment1":["K011-7468","K042-7024","K123-6958","K281-5896","K287-8637","K342-6132","K347-3274","K410-4987","K471-1722","K520-6180","K543-3687","K582-7715","K594-0245","K632-7681","K744-3611","K759-6038","K861-1170","K895-0333","K908-8616","K995-1443"],"treatment2":["K033-6065","K171-6836","K238-4312","K285-8717","K310-1366","K339-5792","K339-7831","K436-0443","K466-4549","K619-0223","K643-2883","K696-7610","K704-6956","K708-9522","K711-6485","K718-9285","K752-9155","K841-2565","K889-5827","K979-7752"],"treatment3":["K126-8267","K154-5240","K182-2194","K196-0676","K250-2895","K258-0664","K282-1887","K357-9407","K379-7224","K492-9058","K526-5335","K602-4005","K630-7315","K679-5916","K702-3845","K713-1348","K828-5827","K951-1174","K978-0461","K997-1050"]},"lot":null,"shipment":"S1","site":"LON"}','8e1f71e90190c1788adbcf30edb2fa46ed8a83b8719bafe3d46f9566cc39051a','1874b75a33262c919c357cb9c4203a67','ee7852fff0a62fd5559c79cff980342ec96b4515f475ca17a1093e7d88bcf242');
INSERT INTO "ledger" VALUES(8,4,3,'2026-12-24T09:42:59.557167Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.9714328588182618,"eligible":false,"factors":{"severity":"mild"},"kit":"K841-5571","m":[0,0,0,0],"n":[0,0,0,0],"patient":"P0","probabilities":[0.25,0.25,0.25,0.25],"reason":null,"s":[0,0,0,0],"sequence":1,"site":"LON","targets":[0.25,0.25,0.25,0.25]}','ee7852fff0a62fd5559c79cff980342ec96b4515f475ca17a1093e7d88bcf242','f014e437b1acc6ad23d9f1c6f79a949c','f18b3e76a3d29bcf54a2f8a89ad1e2287965b19a10283c36ca7b381a03868904');
INSERT INTO "ledger" VALUES(8,5,1,'2026-12-24T09:42:59.570935Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P0","reason":null,"sequence":1}','f18b3e76a3d29bcf54a2f8a89ad1e2287965b19a10283c36ca7b381a03868904','265793dd97a7de62d8d3cb164dd59166','1563dbde382f968839d49e0dba2e95e49d33d91e88c87c01e3f799a0f8758b0e');
INSERT INTO "ledger" VALUES(8,6,3,'2026-12-24T09:42:59.576809Z','trials-unit','trials-unit','allocation','{"arm":"treatment3","draw":0.7783567109848305,"eligible":false,"factors":{"severity":"mild"},"kit":"K196-0676","m":[0,0,0,0],"n":[1,0,0,0],"patient":"P1","probabilities":[0.125,0.2916666666666667,0.2916666666666667,0.2916666666666667],"reason":null,"s":[0,0,0,0],"sequence":2,"site":"LON","targets":[0.25,0.25,0.25,0.25]}','1563dbde382f968839d49e0dba2e95e49d33d91e88c87c01e3f799a0f8758b0e','c681515c8ee3ee009725adc130f3914a','0ba03ea96ee294c51dae715e0a01f33457d7a45f7d68088e51b7e3b3ade286ba');
INSERT INTO "ledger" VALUES(8,7,1,'2026-12-24T09:42:59.584421Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P1","reason":null,"sequence":2}','0ba03ea96ee294c51dae715e0a01f33457d7a45f7d68088e51b7e3b3ade286ba','764c92fb123362b82b315075784c3b8f','4b3fe8f2e5865ceede064f0005f77ea07521c4ca79de59bd428347f24511c81f');
INSERT INTO "ledger" VALUES(8,8,3,'2026-12-24T09:42:59.588086Z','trials-unit','trials-unit','allocation','{"arm":"treatment1","draw":0.3445784773532339,"eligible":false,"factors":{"severity":"mild"},"kit":"K594-0245","m":[0,0,0,0],"n":[1,0,0,1],"patient":"P2","probabilities":[0.125,0.375,0.375,0.125],"reason":null,"s":[0,0,0,0],"sequence":3,"site":"LON","targets":[0.25,0.25,0.25,0.25]}','4b3fe8f2e5865ceede064f0005f77ea07521c4ca79de59bd428347f24511c81f','439f9e3fc2a78d3bd77d4931bb04ef46','76a23f73ccfbfaab685ea39291e8927bf6aa41f0e9f4de67ac496128fbecc83b');
INSERT INTO "ledger" VALUES(8,9,1,'2026-12-24T09:42:59.595170Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P2","reason":null,"sequence":3}','76a23f73ccfbfaab685ea39291e8927bf6aa41f0e9f4de67ac496128fbecc83b','e4ddb6dd60b23c6756a347f1b696b193','b91adeb8a2919cf3ce032ce5423afee526fc7153df4f61ceb82667a308ec83fd');
INSERT INTO "ledger" VALUES(8,10,3,'2026-12-24T09:42:59.598689Z','trials-unit','trials-unit','allocation','{"arm":"treatment2","draw":0.15979494966093255,"eligible":false,"factors":{"severity":"mild"},"kit":"K310-1366","m":[0,0,0,0],"n":[1,1,0,1],"patient":"P3","probabilities":[0.125,0.125,0.625,0.125],"reason":null,"s":[0,0,0,0],"sequence":4,"site":"LON","targets":[0.25,0.25,0.25,0.25]}','b91adeb8a2919cf3ce032ce5423afee526fc7153df4f61ceb82667a308ec83fd','92f31484abc101e16456a00a89b54efc','f769589ff1f62ca5498e4d6ea35ae9336fce79f045e77d9b78923c2eb37ef5c9');
INSERT INTO "ledger" VALUES(8,11,1,'2026-12-24T09:42:59.606311Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P3","reason":null,"sequence":4}','f769589ff1f62ca5498e4d6ea35ae9336fce79f045e77d9b78923c2eb37ef5c9','7bf55bdbccc3bb626a887968929b5c07','870c97b66937d4cc310be294424b725fcc0b0b7cd161d2aa8ab84bac159a4c70');
INSERT INTO "ledger" VALUES(8,12,3,'2026-12-24T09:42:59.609859Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.8875034922190197,"eligible":false,"factors":{"severity":"mild"},"kit":"K316-1973","m":[0,0,0,0],"n":[1,1,1,1],"patient":"P4","probabilities":[0.25,0.25,0.25,0.25],"reason":null,"s":[0,0,0,0],"sequence":5,"site":"LON","targets":[0.25,0.25,0.25,0.25]}','870c97b66937d4cc310be294424b725fcc0b0b7cd161d2aa8ab84bac159a4c70','95b92fe86c3b78bf30d9850114285a86','3c4c710187202fda360909ce3230e0f06806ad9aba3705f90c293cd7f6100312');
INSERT INTO "ledger" VALUES(8,13,1,'2026-12-24T09:42:59.617253Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P4","reason":null,"sequence":5}','3c4c710187202fda360909ce3230e0f06806ad9aba3705f90c293cd7f6100312','7fc9c57e72df08f35a719852aa08f6cf','2e43e1a8093f3c999eda6bea65142dfaeb47f232863e0d10e15af66be898e808');
INSERT INTO "ledger" VALUES(8,14,3,'2026-12-24T09:42:59.621054Z','trials-unit','trials-unit','allocation','{"arm":"treatment2","draw":0.5141470040827997,"eligible":false,"factors":{"severity":"mild"},"kit":"K033-6065","m":[0,0,0,0],"n":[2,1,1,1],"patient":"P5","probabilities":[0.125,0.2916666666666667,0.2916666666666667,0.2916666666666667],"reason":null,"s":[0,0,0,0],"sequence":6,"site":"LON","targets":[0.25,0.25,0.25,0.25]}','2e43e1a8093f3c999eda6bea65142dfaeb47f232863e0d10e15af66be898e808','d99d2b94e6834c6e597d4312c9735e82','488de66e40e48ffecac8fc2d1663782cedaac2c03a88dc2fe97e8691018fd907');
INSERT INTO "ledger" VALUES(8,15,1,'2026-12-24T09:42:59.627490Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P5","reason":null,"sequence":6}','488de66e40e48ffecac8fc2d1663782cedaac2c03a88dc2fe97e8691018fd907','82c60f51e2b36d1defe0ed60e70b9a77','ce0a2eea9bbdf28c001e12be86f76975066ba6d4d89df9e89a6237f4534b98c2');
INSERT INTO "ledger" VALUES(8,16,3,'2026-12-24T09:42:59.631104Z','trials-unit','trials-unit','allocation','{"arm":"treatment1","draw":0.048722444885207716,"eligible":false,"factors":{"severity":"mild"},"kit":"K995-1443","m":[0,0,0,0],"n":[2,1,2,1],"patient":"P6","probabilities":[0.125,0.375,0.125,0.375],"reason":null,"s":[0,0,0,0],"sequence":7,"site":"LON","targets":[0.25,0.25,0.25,0.25]}','ce0a2eea9bbdf28c001e12be86f76975066ba6d4d89df9e89a6237f4534b98c2','f7a90186ca9f69f67d5a14acde86f532','85b70264007b4d80c11ed4f311cb8d67d19740376fdd24fa20ae05146c7f7817');
INSERT INTO "ledger" VALUES(8,17,1,'2026-12-24T09:42:59.637607Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P6","reason":null,"sequence":7}','85b70264007b4d80c11ed4f311cb8d67d19740376fdd24fa20ae05146c7f7817','70a6ac76dfdaafa008aaf64ac21bb91c','e18320e4ab4b670dd3233eed4a7ae1f41984661673f88e68e9f485f47d6a3a91');
INSERT INTO "ledger" VALUES(8,18,3,'2026-12-24T09:42:59.641298Z','trials-unit','trials-unit','allocation','{"arm":"treatment1","draw":0.10088994215821989,"eligible":false,"factors":{"severity":"mild"},"kit":"K410-4987","m":[0,0,0,0],"n":[2,2,2,1],"patient":"P7","probabilities":[0.125,0.125,0.125,0.625],"reason":null,"s":[0,0,0,0],"sequence":8,"site":"LON","targets":[0.25,0.25,0.25,0.25]}','e18320e4ab4b670dd3233eed4a7ae1f41984661673f88e68e9f485f47d6a3a91','f7d1ad90e2cf32887dae5890f6744ef5','04320e612f9183a92e94c68a557824e2bcd71ce72f536c20bda996acf12d7268');
INSERT INTO "ledger" VALUES(8,19,1,'2026-12-24T09:42:59.647619Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P7","reason":null,"sequence":8}','04320e612f9183a92e94c68a557824e2bcd71ce72f536c20bda996acf12d7268','dd15afdc6e5b4bd08b4a41586790e69f','baaa5ba2fff20273ca8cfaed27a93f9ec0ab0a70c9976d14cb8c1a0b9c4d6d34');
INSERT INTO "ledger" VALUES(8,20,3,'2026-12-24T09:42:59.651226Z','trials-unit','trials-unit','allocation','{"arm":"treatment1","draw":0.0009559067858352366,"eligible":false,"factors":{"severity":"mild"},"kit":"K744-3611","m":[0,0,0,0],"n":[2,3,2,1],"patient":"P8","probabilities":[0.25,0.125,0.25,0.375],"reason":null,"s":[0,0,0,0],"sequence":9,"site":"LON","targets":[0.25,0.25,0.25,0.25]}','baaa5ba2fff20273ca8cfaed27a93f9ec0ab0a70c9976d14cb8c1a0b9c4d6d34','a2058ab7d677b2c9d5eef3150b0a8e7d','3491db5c0ff4e657b8a87083c6cc53a329e4bd02a5475457286adea01c661ec9');
INSERT INTO "ledger" VALUES(8,21,1,'2026-12-24T09:42:59.657376Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P8","reason":null,"sequence":9}','3491db5c0ff4e657b8a87083c6cc53a329e4bd02a5475457286adea01c661ec9','de5485a39ba56c12afbf8ec04b711000','748acd5609841e3124d9cae1503a34de847419979ac2c5e8d5c0068646cca712');
INSERT INTO "ledger" VALUES(8,22,3,'2026-12-24T09:42:59.660945Z','trials-unit','trials-unit','allocation','{"arm":"treatment2","draw":0.4033383546106496,"eligible":false,"factors":{"severity":"mild"},"kit":"K238-4312","m":[0,0,0,0],"n":[2,4,2,1],"patient":"P9","probabilities":[0.2916666666666667,0.125,0.2916666666666667,0.2916666666666667],"reason":null,"s":[0,0,0,0],"sequence":10,"site":"LON","targets":[0.25,0.25,0.25,0.25]}','748acd5609841e3124d9cae1503a34de847419979ac2c5e8d5c0068646cca712','41528e6aab43f314899789e17637fbc2','8d68924af6c3e3273b94ade83130ce763b4f51ae07757b588a1dbc2845f10fa5');
INSERT INTO "ledger" VALUES(8,23,1,'2026-12-24T09:42:59.667212Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P9","reason":null,"sequence":10}','8d68924af6c3e3273b94ade83130ce763b4f51ae07757b588a1dbc2845f10fa5','110202f42fc91c04996d66e9c37e7442','d28740f0634260bfbd5ee935ed1b0b9be75efb8f6abd9a1246a93d6f261d7d73');
INSERT INTO "ledger" VALUES(8,24,3,'2026-12-24T09:42:59.670754Z','trials-unit','trials-unit','allocation','{"arm":"treatment2","draw":0.15848549204424955,"eligible":false,"factors":{"severity":"mild"},"kit":"K841-2565","m":[0,0,0,0],"n":[2,4,3,1],"patient":"P10","probabilities":[0.375,0.125,0.125,0.375],"reason":null,"s":[0,0,0,0],"sequence":11,"site":"LON","targets":[0.25,0.25,0.25,0.25]}','d28740f0634260bfbd5ee935ed1b0b9be75efb8f6abd9a1246a93d6f261d7d73','6cf0071f9bc504fa52d5857c67072d09','3bdba3e34575e5a8a84b4e9d18b30c3a068ac8a4e6bff81eac73436c3647b432');
INSERT INTO "ledger" VALUES(8,25,1,'2026-12-24T09:42:59.677198Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P10","reason":null,"sequence":11}','3bdba3e34575e5a8a84b4e9d18b30c3a068ac8a4e6bff81eac73436c3647b432','b0bd33b2c5b26f155396430a1dcc4a1a','2c90a0c991c22b6c0e3bc7b2806a1d416e0c421b7e8da8eb32657058a9e8dd4c');
INSERT INTO "ledger" VALUES(8,26,3,'2026-12-24T09:42:59.681102Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7113361172330508,"eligible":false,"factors":{"severity":"mild"},"kit":"K565-3305","m":[0,0,0,0],"n":[2,4,4,1],"patient":"P11","probabilities":[0.375,0.125,0.125,0.375],"reason":null,"s":[0,0,0,0],"sequence":12,"site":"LON","targets":[0.25,0.25,0.25,0.25]}','2c90a0c991c22b6c0e3bc7b2806a1d416e0c421b7e8da8eb32657058a9e8dd4c','16d9101c76d9d29d4b28a0f842e555d2','aedd2c8de67eb5111d236e444b6a286f591a0ca748bb60d441487a0f8bb5eb75');
INSERT INTO "ledger" VALUES(8,27,1,'2026-12-24T09:42:59.687825Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P11","reason":null,"sequence":12}','aedd2c8de67eb5111d236e444b6a286f591a0ca748bb60d441487a0f8bb5eb75','2c4badc71b87e43e339bb7c9a98ccbd8','bbb2fc6fd6c4f0a65f98081acbd6c006ef63dcd6722c9b53901b1e93172635bc');
INSERT INTO "ledger" VALUES(8,28,3,'2026-12-24T09:42:59.691428Z','trials-unit','trials-unit','allocation','{"arm":"treatment1","draw":0.11208874968342164,"eligible":false,"factors":{"severity":"mild"},"kit":"K281-5896","m":[0,0,0,0],"n":[3,4,4,1],"patient":"P12","probabilities":[0.25,0.125,0.125,0.5],"reason":null,"s":[0,0,0,0],"sequence":13,"site":"LON","targets":[0.25,0.25,0.25,0.25]}','bbb2fc6fd6c4f0a65f98081acbd6c006ef63dcd6722c9b53901b1e93172635bc','1161c0edf1157766a6fc8fca4127ad76','dd613f2a2acd975cd4cf7b94c37ac1294f2af9ee83f1181800baf6374e84412d');
INSERT INTO "ledger" VALUES(8,29,1,'2026-12-24T09:42:59.697605Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P12","reason":null,"sequence":13}','dd613f2a2acd975cd4cf7b94c37ac1294f2af9ee83f1181800baf6374e84412d','8a215262cf51030d0172d2460fd51528','07237090fbcb6fcb772dcabebd447745d02700ee8257fb8d9e3c4a51c83fa7d6');
INSERT INTO "ledger" VALUES(8,30,1,'2026-12-24T09:43:59.704845Z','trials-unit','trials-unit','clock','{}','07237090fbcb6fcb772dcabebd447745d02700ee8257fb8d9e3c4a51c83fa7d6','c6cccea4565bb91ae88984fef8fd2dca','ebfa9c462593d4752bc402b5661ce700d705cbbf7ec0616b34dd4e1973b2da6b');
INSERT INTO "ledger" VALUES(8,31,3,'2026-12-24T09:43:59.722865Z','trials-unit','trials-unit','planned-look','{"alpha_spent":4.608891219801277e-6,"boundary":4.434753203576749,"comparisons":[{"advice":"futility","arm":"treatment1","conditional_power":0.020950048121900166,"statistic":0.39573976626854995},{"advice":"futility","arm":"treatment2","conditional_power":0.003622986874613193,"statistic":0.09091580247154434},{"advice":"continue","arm":"treatment3","conditional_power":0.20768349856523677,"statistic":0.9671691466794039}],"look":1,"m":[3,5,4,1],"n":[3,5,4,1],"s":[2,3,2,1],"size":40,"through":30}','ebfa9c462593d4752bc402b5661ce700d705cbbf7ec0616b34dd4e1973b2da6b','d174688e81e238e83e8506f77b4459ce','b79af8b7afd81cbced5f1902d0f78e8ac6a308ec5a5e05f3f1e5379b7f1daeb8');
INSERT INTO "ledger" VALUES(8,32,1,'2026-12-24T09:43:59.722865Z','trials-unit','trials-unit','look','{"reason":null,"what":"planned"}','b79af8b7afd81cbced5f1902d0f78e8ac6a308ec5a5e05f3f1e5379b7f1daeb8','d31ceadd4389bc898edca79935c0d613','f2e6b054a392512b0f13762ee110a4975fda75a77cbb28248b6af653812bd67f');
INSERT INTO "ledger" VALUES(8,33,1,'2026-12-24T09:43:59.729018Z','trials-unit','trials-unit','drop','{"arm":"treatment1","enrolled":13,"look":1,"reason":"Futility"}','f2e6b054a392512b0f13762ee110a4975fda75a77cbb28248b6af653812bd67f','2dc86351593d7b0c78f6d2af94ded2d9','1b46888759626d03f72b3d16169a0a0677cbcf613fc58a5be09d7c13f5cccfb1');
INSERT INTO "ledger" VALUES(8,34,3,'2026-12-24T09:43:59.733497Z','trials-unit','trials-unit','manual','{"arm":"treatment3","draw":0.18973578767267607,"eligible":false,"factors":{"severity":"mild"},"kit":null,"m":[3,5,4,1],"n":[3,5,4,1],"patient":"M1","probabilities":[0.4402104579332418,0.0,0.11957908413351634,0.4402104579332418],"reason":"Outage","s":[2,3,2,1],"sequence":14,"site":"LON","targets":[0.38042091586648363,0.0,0.23915816826703268,0.38042091586648363]}','1b46888759626d03f72b3d16169a0a0677cbcf613fc58a5be09d7c13f5cccfb1','bc6e2c315369537611c89b60392ab76e','378324c2240b05331cba70eeca0678ba3864af33055caac596e2618e18530eac');
INSERT INTO "ledger" VALUES(8,35,3,'2026-12-24T09:43:59.740218Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7054928928340722,"eligible":false,"factors":{"severity":"mild"},"kit":"K327-3500","m":[3,5,4,1],"n":[3,5,4,2],"patient":"P13","probabilities":[0.4402104579332418,0.0,0.11957908413351634,0.4402104579332418],"reason":null,"s":[2,3,2,1],"sequence":15,"site":"LON","targets":[0.38042091586648363,0.0,0.23915816826703268,0.38042091586648363]}','378324c2240b05331cba70eeca0678ba3864af33055caac596e2618e18530eac','4a0e50294096d34d107d3633e70b41b0','ad6e49bbbc0a44bde0ed136208847e93e35f72d21142936efa8bbcc853526fc5');
INSERT INTO "ledger" VALUES(1,40,1,'2026-12-24T09:43:00.022278Z','trials-unit','trials-unit','restore','{"backup_ends":"2026-12-24T09:42:57.864898Z","file":"first.db","reason":"New disk"}','4366281132c210645e7177d4672500fe79e64d51de9f8acd8eb7862945bf4406','4aba889fa763d5b29ccfb792e1b9798e','50b9898c9e6cbd261f177fe5dc92ce2688285489edc8b61e7bf52a754625224c');
INSERT INTO "ledger" VALUES(2,41,1,'2026-12-24T09:43:00.024166Z','trials-unit','trials-unit','restore','{"backup_ends":"2026-12-24T09:42:58.669422Z","file":"first.db","reason":"New disk"}','3e94f6693efbe353e36741468ec80ff555b367b2fa06b6b7604fe71cf5e5623a','42ab4b38b2a6f09e7996303cefdb1c67','81f38fd57ca66482855312d6def28be653467ea8b35efaae4a321cc855f76df4');
INSERT INTO "ledger" VALUES(3,34,1,'2026-12-24T09:43:00.025224Z','trials-unit','trials-unit','restore','{"backup_ends":"2026-12-24T09:42:58.909623Z","file":"first.db","reason":"New disk"}','f9976bacf65f6751764e879e2a198e1c7bebbfd570cf01304f16fb89426b41c3','a4442521819c95f173da810fd0e70d17','38f8514fd6bd53817e811c75b497448dbcb6c35ea80b27d8df046000210325cb');
INSERT INTO "ledger" VALUES(4,24,1,'2026-12-24T09:43:00.026034Z','trials-unit','trials-unit','restore','{"backup_ends":"2026-12-24T09:42:59.032549Z","file":"first.db","reason":"New disk"}','6c1e2b8965eba399686dd1cd8edd7fdb2d1079da1c0ea021192707e5864c0c25','e6a41f291d135676123a1ce0c745141c','b0ccefd9b0fb5abb091e9bc15157ee5f2484b8b611aca31fede56622e9e20739');
INSERT INTO "ledger" VALUES(5,35,1,'2026-12-24T09:43:00.026798Z','trials-unit','trials-unit','restore','{"backup_ends":"2026-12-24T09:42:59.332348Z","file":"first.db","reason":"New disk"}','dbfd100564c6c3cc0c26acdb6239383ea7ddee663b0eb432994f79adedbf46b6','3432fde1ff04fade12d4fa5a01382f92','45839ee9257f2650203cd4bcad48a1cff13a81de67e58993faeab5a80429b067');
INSERT INTO "ledger" VALUES(6,23,1,'2026-12-24T09:43:00.027471Z','trials-unit','trials-unit','restore','{"backup_ends":"2026-12-24T09:42:59.452375Z","file":"first.db","reason":"New disk"}','7b181aa47360d654dcd0546ae078d023ea1b29519f565ac0f1d26fd885142eed','c963b0670a8d75773dc15fc71213c323','857f0c267cac1965484143d25866b30ed8c0c4b2c1fd32c3c2a3dd769504f5c1');
INSERT INTO "ledger" VALUES(7,9,1,'2026-12-24T09:43:00.028141Z','trials-unit','trials-unit','restore','{"backup_ends":"2026-12-24T09:42:59.513363Z","file":"first.db","reason":"New disk"}','c8b0bb068fbc0d677d22a20c11629653abc2241cc3bb365cff1771bc32210f88','a99c25f592e4cfe633b510b47cce6740','948de3bfc24f564009b5eeda3997e5d1c210e3685557a8c1558db7ab562bfe27');
INSERT INTO "ledger" VALUES(8,36,1,'2026-12-24T09:43:00.028801Z','trials-unit','trials-unit','restore','{"backup_ends":"2026-12-24T09:43:59.740218Z","file":"first.db","reason":"New disk"}','ad6e49bbbc0a44bde0ed136208847e93e35f72d21142936efa8bbcc853526fc5','f8f81feb38e36ff879b831a943823e76','a088c79c6a4d3da3c1144a06493981ffe01186ab6e2f0e406e09cea5c7087930');
CREATE TABLE logins (
	trial_id INTEGER NOT NULL, 
	account INTEGER NOT NULL, 
	email TEXT, 
	invitation_hash TEXT, 
	invited_at TEXT, 
	totp_secret TEXT, 
	last_used TEXT, 
	person TEXT, 
	PRIMARY KEY (trial_id, account)
);
INSERT INTO "logins" VALUES(1,9,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "logins" VALUES(1,10,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "logins" VALUES(3,22,'night@example.org',NULL,'2026-12-24T09:42:58.863732Z','YQCJLXZMIHPUIWLXALABO7FDQELXOFD2',NULL,NULL);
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
	flagged_reason TEXT, kit TEXT, factors TEXT, targets TEXT, probabilities TEXT, patient_runs TEXT, 
	PRIMARY KEY (trial_id, sequence), 
	CONSTRAINT patients_arm CHECK (arm IN ('control', 'treatment', 'treatment1', 'treatment2', 'treatment3', 'treatment4', 'treatment5', 'treatment6', 'treatment7')), 
	CONSTRAINT patients_outcome CHECK (outcome IN ('success', 'failure', 'missing')), 
	FOREIGN KEY(trial_id) REFERENCES trials (id)
);
INSERT INTO "patients" VALUES(1,1,'P1','p1','2026-12-24T09:42:57.070928Z','control',12,35,0.5,0.5,0,'MAN','failure','2026-12-24T09:42:57.168959Z',NULL,NULL,'K380-6701',NULL,NULL,NULL,'p 1');
INSERT INTO "patients" VALUES(1,2,'P2','p2','2026-12-24T09:42:57.087085Z','control',14,15,0.5,6.66666666666666629659e-01,0,'LON','success','2026-12-24T09:42:57.092306Z','Moved',NULL,'K162-1938',NULL,NULL,NULL,'p 2');
INSERT INTO "patients" VALUES(1,3,'P3','p3','2026-12-24T09:42:57.095680Z','treatment',16,17,0.5,1.0,0,'MAN','failure','2026-12-24T09:42:57.101184Z',NULL,'Too young','K561-6415',NULL,NULL,NULL,'p 3');
INSERT INTO "patients" VALUES(1,4,'P4','p4','2026-12-24T09:42:57.104952Z','treatment',18,19,0.5,1.0,0,'LON','success','2026-12-24T09:42:57.110192Z',NULL,NULL,'K205-0083',NULL,NULL,NULL,'p 4');
INSERT INTO "patients" VALUES(1,5,'P5','p5','2026-12-24T09:42:57.114526Z','control',20,21,0.5,0.5,0,'MAN','success','2026-12-24T09:42:57.119786Z',NULL,NULL,'K219-8917',NULL,NULL,NULL,'p 5');
INSERT INTO "patients" VALUES(1,6,'P6','p6','2026-12-24T09:42:57.123266Z','treatment',22,23,0.5,0.75,0,'LON','failure','2026-12-24T09:42:57.128083Z',NULL,NULL,'K069-2696',NULL,NULL,NULL,'p 6');
INSERT INTO "patients" VALUES(1,7,'P7','p7','2026-12-24T09:42:57.131352Z','treatment',24,25,0.5,0.5,0,'MAN','success','2026-12-24T09:42:57.136677Z',NULL,NULL,'K827-2922',NULL,NULL,NULL,'p 7');
INSERT INTO "patients" VALUES(1,8,'P8','p8','2026-12-24T09:42:57.140083Z','treatment',26,27,0.5,0.25,0,'LON','success','2026-12-24T09:42:57.144896Z',NULL,NULL,'K543-8849',NULL,NULL,NULL,'p 8');
INSERT INTO "patients" VALUES(1,9,'P9','p9','2026-12-24T09:42:57.156128Z','control',30,34,0.5,0.25,1,'LON','success','2026-12-24T09:42:57.168959Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 9');
INSERT INTO "patients" VALUES(2,1,'P1','p1','2026-12-24T09:42:57.897729Z','control',2,3,0.5,0.5,0,'MAN','success','2026-12-24T09:42:57.907478Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 1');
INSERT INTO "patients" VALUES(2,2,'P2','p2','2026-12-24T09:42:57.912343Z','control',4,5,0.5,6.66666666666666629659e-01,0,'LON','success','2026-12-24T09:42:57.916095Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 2');
INSERT INTO "patients" VALUES(2,3,'P3','p3','2026-12-24T09:42:57.919104Z','treatment',6,7,0.5,1.0,0,'MAN','failure','2026-12-24T09:42:57.923569Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 3');
INSERT INTO "patients" VALUES(2,4,'P4','p4','2026-12-24T09:42:57.927231Z','treatment',8,9,0.5,1.0,0,'LON','success','2026-12-24T09:42:57.931184Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 4');
INSERT INTO "patients" VALUES(2,5,'P5','p5','2026-12-24T09:42:57.934532Z','control',10,11,0.5,0.5,0,'MAN','success','2026-12-24T09:42:57.938285Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 5');
INSERT INTO "patients" VALUES(2,6,'P6','p6','2026-12-24T09:42:57.941452Z','treatment',12,13,0.5,0.75,0,'LON','failure','2026-12-24T09:42:57.945365Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 6');
INSERT INTO "patients" VALUES(2,7,'P7','p7','2026-12-24T09:42:57.948571Z','treatment',14,15,0.5,0.5,0,'MAN','success','2026-12-24T09:42:57.953080Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 7');
INSERT INTO "patients" VALUES(2,8,'P8','p8','2026-12-24T09:42:57.956473Z','treatment',16,17,0.5,0.25,0,'LON','success','2026-12-24T09:42:57.960763Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 8');
INSERT INTO "patients" VALUES(2,9,'P9','p9','2026-12-24T09:42:57.964100Z','treatment',18,19,0.5,0.25,0,'MAN','failure','2026-12-24T09:42:57.968612Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 9');
INSERT INTO "patients" VALUES(2,10,'P10','p10','2026-12-24T09:42:57.972066Z','control',20,21,0.5,0.25,0,'LON','success','2026-12-24T09:42:57.976267Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 10');
INSERT INTO "patients" VALUES(2,11,'P11','p11','2026-12-24T09:42:57.979598Z','treatment',22,23,0.5,0.25,0,'MAN','success','2026-12-24T09:42:57.983756Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 11');
INSERT INTO "patients" VALUES(2,12,'P12','p12','2026-12-24T09:42:57.987074Z','control',24,25,0.5,0.25,0,'LON','failure','2026-12-24T09:42:57.991213Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 12');
INSERT INTO "patients" VALUES(2,13,'P13','p13','2026-12-24T09:42:57.994808Z','treatment',26,27,3.50383805611312215688e-01,1.75191902805656107844e-01,0,'MAN','success','2026-12-24T09:42:57.998888Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 13');
INSERT INTO "patients" VALUES(2,14,'P14','p14','2026-12-24T09:42:58.002011Z','control',28,29,0.373553387401568,0.186776693700784,0,'LON','success','2026-12-24T09:42:58.005858Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 14');
INSERT INTO "patients" VALUES(2,15,'P15','p15','2026-12-24T09:42:58.008822Z','control',30,37,3.34168896888633715214e-01,1.67084448444316857607e-01,0,NULL,'failure','2026-12-24T09:42:58.650962Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 15');
INSERT INTO "patients" VALUES(3,1,'P3','p3','2026-12-24T09:42:58.766025Z','control',6,7,0.5,0.5,0,'MAN','success','2026-12-24T09:42:58.778784Z',NULL,NULL,'K784-6086',NULL,NULL,NULL,'p 3');
INSERT INTO "patients" VALUES(3,2,'P2','p2','2026-12-24T09:42:58.784857Z','control',8,9,0.5,6.66666666666666629659e-01,0,'LON','success','2026-12-24T09:42:58.789789Z',NULL,NULL,'K267-4288',NULL,NULL,NULL,'p 2');
INSERT INTO "patients" VALUES(3,3,'P1','p1','2026-12-24T09:42:58.793111Z','treatment',10,11,0.5,1.0,0,'MAN','failure','2026-12-24T09:42:58.799432Z',NULL,NULL,'K532-6340',NULL,NULL,NULL,'p 1');
INSERT INTO "patients" VALUES(3,4,'P4','p4','2026-12-24T09:42:58.804552Z','treatment',12,13,0.5,1.0,0,'LON','success','2026-12-24T09:42:58.811413Z',NULL,NULL,'K339-2065',NULL,NULL,NULL,'p 4');
INSERT INTO "patients" VALUES(3,5,'P5','p5','2026-12-24T09:42:58.816522Z','control',14,30,0.5,0.5,0,'LON','missing','2026-12-24T09:42:58.894331Z',NULL,NULL,'K503-1939',NULL,NULL,NULL,'p 5');
INSERT INTO "patients" VALUES(4,1,'P0','p0','2026-12-24T09:42:58.928303Z','control',2,3,0.5,0.5,0,'LON','failure','2026-12-24T09:42:58.941189Z',NULL,NULL,NULL,'{"severity":"mild"}',NULL,NULL,'p 0');
INSERT INTO "patients" VALUES(4,2,'P1','p1','2026-12-24T09:42:58.950152Z','control',4,5,0.5,0.75,0,'MAN','success','2026-12-24T09:42:58.954974Z',NULL,NULL,NULL,'{"severity":"mild"}',NULL,NULL,'p 1');
INSERT INTO "patients" VALUES(4,3,'P2','p2','2026-12-24T09:42:58.958443Z','treatment',6,7,0.5,0.75,0,'MAN','success','2026-12-24T09:42:58.963788Z',NULL,NULL,NULL,'{"severity":"mild"}',NULL,NULL,'p 2');
INSERT INTO "patients" VALUES(4,4,'P3','p3','2026-12-24T09:42:58.966960Z','treatment',8,9,0.5,0.75,0,'LON','failure','2026-12-24T09:42:58.971210Z',NULL,NULL,NULL,'{"severity":"severe"}',NULL,NULL,'p 3');
INSERT INTO "patients" VALUES(4,5,'P4','p4','2026-12-24T09:42:58.974601Z','control',10,11,0.5,0.5,0,'MAN','success','2026-12-24T09:42:58.979373Z',NULL,NULL,NULL,'{"severity":"mild"}',NULL,NULL,'p 4');
INSERT INTO "patients" VALUES(4,6,'P5','p5','2026-12-24T09:42:58.982322Z','treatment',12,13,0.5,0.75,0,'MAN','success','2026-12-24T09:42:58.986485Z',NULL,NULL,NULL,'{"severity":"severe"}',NULL,NULL,'p 5');
INSERT INTO "patients" VALUES(4,7,'P6','p6','2026-12-24T09:42:58.989338Z','treatment',14,15,0.5,0.75,0,'LON','failure','2026-12-24T09:42:58.993448Z',NULL,NULL,NULL,'{"severity":"mild"}',NULL,NULL,'p 6');
INSERT INTO "patients" VALUES(4,8,'P7','p7','2026-12-24T09:42:58.996428Z','treatment',16,17,0.5,0.25,0,'MAN','success','2026-12-24T09:42:59.000568Z',NULL,NULL,NULL,'{"severity":"severe"}',NULL,NULL,'p 7');
INSERT INTO "patients" VALUES(4,9,'P8','p8','2026-12-24T09:42:59.003440Z','treatment',18,19,4.94428514826561082973e-01,2.47214257413280541486e-01,0,'MAN','success','2026-12-24T09:42:59.007408Z',NULL,NULL,NULL,'{"severity":"mild"}',NULL,NULL,'p 8');
INSERT INTO "patients" VALUES(4,10,'M1','m1','2026-12-24T09:42:59.010185Z','control',20,23,4.94428514826561082973e-01,2.47214257413280541486e-01,1,'LON','success','2026-12-24T09:42:59.032549Z',NULL,NULL,NULL,'{"severity":"mild"}',NULL,NULL,'m 1');
INSERT INTO "patients" VALUES(5,1,'P1','p1','2026-12-24T09:42:59.061456Z','control',2,3,0.5,0.5,0,'MAN','success','2026-12-24T09:42:59.074970Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 1');
INSERT INTO "patients" VALUES(5,2,'P2','p2','2026-12-24T09:42:59.080755Z','control',4,5,0.5,6.66666666666666629659e-01,0,'LON','success','2026-12-24T09:42:59.085150Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 2');
INSERT INTO "patients" VALUES(5,3,'P3','p3','2026-12-24T09:42:59.088347Z','treatment',6,7,0.5,1.0,0,'MAN','failure','2026-12-24T09:42:59.093424Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 3');
INSERT INTO "patients" VALUES(5,4,'P4','p4','2026-12-24T09:42:59.097270Z','treatment',8,9,0.5,1.0,0,'LON','success','2026-12-24T09:42:59.101854Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 4');
INSERT INTO "patients" VALUES(5,5,'P5','p5','2026-12-24T09:42:59.106026Z','control',10,11,0.5,0.5,0,'MAN','success','2026-12-24T09:42:59.110850Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 5');
INSERT INTO "patients" VALUES(5,6,'P6','p6','2026-12-24T09:42:59.114289Z','treatment',12,13,0.5,0.75,0,'LON','failure','2026-12-24T09:42:59.118738Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 6');
INSERT INTO "patients" VALUES(5,7,'P7','p7','2026-12-24T09:42:59.122225Z','treatment',14,15,0.5,0.5,0,'MAN','success','2026-12-24T09:42:59.126395Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 7');
INSERT INTO "patients" VALUES(5,8,'P8','p8','2026-12-24T09:42:59.224028Z','treatment',18,19,0.5,0.25,0,'LON','success','2026-12-24T09:42:59.228597Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 8');
INSERT INTO "patients" VALUES(5,9,'P9','p9','2026-12-24T09:42:59.231919Z','treatment',20,21,0.5,0.25,0,'MAN','failure','2026-12-24T09:42:59.236141Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 9');
INSERT INTO "patients" VALUES(5,10,'P10','p10','2026-12-24T09:42:59.239376Z','control',22,23,0.5,0.25,0,'LON','success','2026-12-24T09:42:59.243741Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 10');
INSERT INTO "patients" VALUES(5,11,'P11','p11','2026-12-24T09:42:59.247147Z','treatment',24,25,0.5,0.25,0,'MAN','success','2026-12-24T09:42:59.251429Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 11');
INSERT INTO "patients" VALUES(5,12,'P12','p12','2026-12-24T09:42:59.254512Z','control',26,27,0.5,0.25,0,'LON','failure','2026-12-24T09:42:59.258474Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 12');
INSERT INTO "patients" VALUES(5,13,'P13','p13','2026-12-24T09:42:59.262304Z','treatment',28,29,3.50383805611312215688e-01,1.75191902805656107844e-01,0,'MAN','success','2026-12-24T09:42:59.269391Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 13');
INSERT INTO "patients" VALUES(5,14,'P14','p14','2026-12-24T09:42:59.272762Z','control',30,31,0.373553387401568,0.186776693700784,0,'LON','success','2026-12-24T09:42:59.276820Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 14');
INSERT INTO "patients" VALUES(6,1,'P1','p1','2026-12-24T09:42:59.352034Z','control',2,3,0.5,0.5,0,'MAN','success','2026-12-24T09:42:59.362518Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 1');
INSERT INTO "patients" VALUES(6,2,'P2','p2','2026-12-24T09:42:59.367840Z','control',4,5,0.5,6.66666666666666629659e-01,0,'LON','success','2026-12-24T09:42:59.372388Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 2');
INSERT INTO "patients" VALUES(6,3,'P3','p3','2026-12-24T09:42:59.375881Z','treatment',6,7,0.5,1.0,0,'MAN','failure','2026-12-24T09:42:59.380806Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 3');
INSERT INTO "patients" VALUES(6,4,'P4','p4','2026-12-24T09:42:59.383916Z','treatment',8,9,0.5,1.0,0,'LON','success','2026-12-24T09:42:59.387967Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 4');
INSERT INTO "patients" VALUES(6,5,'P5','p5','2026-12-24T09:42:59.391177Z','control',10,11,0.5,0.5,0,'MAN','success','2026-12-24T09:42:59.395484Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 5');
INSERT INTO "patients" VALUES(6,6,'P6','p6','2026-12-24T09:42:59.398760Z','treatment',12,13,0.5,0.75,0,'LON','failure','2026-12-24T09:42:59.402695Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 6');
INSERT INTO "patients" VALUES(6,7,'P7','p7','2026-12-24T09:42:59.429494Z','treatment',17,18,0.5,0.5,0,'MAN','success','2026-12-24T09:42:59.435047Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 7');
INSERT INTO "patients" VALUES(6,8,'P8','p8','2026-12-24T09:42:59.438426Z','treatment',19,20,0.5,0.25,0,'LON','success','2026-12-24T09:42:59.442777Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 8');
INSERT INTO "patients" VALUES(7,1,'P1','p1','2026-12-24T09:42:59.479178Z','control',2,3,0.5,0.5,0,'MAN','success','2026-12-24T09:42:59.490253Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 1');
INSERT INTO "patients" VALUES(7,2,'P2','p2','2026-12-24T09:42:59.495935Z','control',4,5,0.5,6.66666666666666629659e-01,0,'LON','success','2026-12-24T09:42:59.500779Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 2');
INSERT INTO "patients" VALUES(7,3,'P3','p3','2026-12-24T09:42:59.504278Z','treatment',6,7,0.5,1.0,0,'MAN','failure','2026-12-24T09:42:59.509332Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 3');
INSERT INTO "patients" VALUES(8,1,'P0','p0','2026-12-24T09:42:59.557167Z','control',4,5,0.75,0.75,0,'LON','failure','2026-12-24T09:42:59.570935Z',NULL,NULL,'K841-5571','{"severity":"mild"}','[0.25,0.25,0.25,0.25]','[0.25,0.25,0.25,0.25]','p 0');
INSERT INTO "patients" VALUES(8,2,'P1','p1','2026-12-24T09:42:59.576809Z','treatment3',6,7,0.75,0.875,0,'LON','success','2026-12-24T09:42:59.584421Z',NULL,NULL,'K196-0676','{"severity":"mild"}','[0.25,0.25,0.25,0.25]','[0.125,0.2916666666666667,0.2916666666666667,0.2916666666666667]','p 1');
INSERT INTO "patients" VALUES(8,3,'P2','p2','2026-12-24T09:42:59.588086Z','treatment1',8,9,0.75,0.875,0,'LON','success','2026-12-24T09:42:59.595170Z',NULL,NULL,'K594-0245','{"severity":"mild"}','[0.25,0.25,0.25,0.25]','[0.125,0.375,0.375,0.125]','p 2');
INSERT INTO "patients" VALUES(8,4,'P3','p3','2026-12-24T09:42:59.598689Z','treatment2',10,11,0.75,0.875,0,'LON','failure','2026-12-24T09:42:59.606311Z',NULL,NULL,'K310-1366','{"severity":"mild"}','[0.25,0.25,0.25,0.25]','[0.125,0.125,0.625,0.125]','p 3');
INSERT INTO "patients" VALUES(8,5,'P4','p4','2026-12-24T09:42:59.609859Z','control',12,13,0.75,0.75,0,'LON','success','2026-12-24T09:42:59.617253Z',NULL,NULL,'K316-1973','{"severity":"mild"}','[0.25,0.25,0.25,0.25]','[0.25,0.25,0.25,0.25]','p 4');
INSERT INTO "patients" VALUES(8,6,'P5','p5','2026-12-24T09:42:59.621054Z','treatment2',14,15,0.75,0.875,0,'LON','success','2026-12-24T09:42:59.627490Z',NULL,NULL,'K033-6065','{"severity":"mild"}','[0.25,0.25,0.25,0.25]','[0.125,0.2916666666666667,0.2916666666666667,0.2916666666666667]','p 5');
INSERT INTO "patients" VALUES(8,7,'P6','p6','2026-12-24T09:42:59.631104Z','treatment1',16,17,0.75,0.875,0,'LON','failure','2026-12-24T09:42:59.637607Z',NULL,NULL,'K995-1443','{"severity":"mild"}','[0.25,0.25,0.25,0.25]','[0.125,0.375,0.125,0.375]','p 6');
INSERT INTO "patients" VALUES(8,8,'P7','p7','2026-12-24T09:42:59.641298Z','treatment1',18,19,0.75,0.875,0,'LON','success','2026-12-24T09:42:59.647619Z',NULL,NULL,'K410-4987','{"severity":"mild"}','[0.25,0.25,0.25,0.25]','[0.125,0.125,0.125,0.625]','p 7');
INSERT INTO "patients" VALUES(8,9,'P8','p8','2026-12-24T09:42:59.651226Z','treatment1',20,21,0.75,0.75,0,'LON','success','2026-12-24T09:42:59.657376Z',NULL,NULL,'K744-3611','{"severity":"mild"}','[0.25,0.25,0.25,0.25]','[0.25,0.125,0.25,0.375]','p 8');
INSERT INTO "patients" VALUES(8,10,'P9','p9','2026-12-24T09:42:59.660945Z','treatment2',22,23,0.75,7.08333333333333259318e-01,0,'LON','failure','2026-12-24T09:42:59.667212Z',NULL,NULL,'K238-4312','{"severity":"mild"}','[0.25,0.25,0.25,0.25]','[0.2916666666666667,0.125,0.2916666666666667,0.2916666666666667]','p 9');
INSERT INTO "patients" VALUES(8,11,'P10','p10','2026-12-24T09:42:59.670754Z','treatment2',24,25,0.75,0.625,0,'LON','success','2026-12-24T09:42:59.677198Z',NULL,NULL,'K841-2565','{"severity":"mild"}','[0.25,0.25,0.25,0.25]','[0.375,0.125,0.125,0.375]','p 10');
INSERT INTO "patients" VALUES(8,12,'P11','p11','2026-12-24T09:42:59.681102Z','control',26,27,0.75,0.625,0,'LON','success','2026-12-24T09:42:59.687825Z',NULL,NULL,'K565-3305','{"severity":"mild"}','[0.25,0.25,0.25,0.25]','[0.375,0.125,0.125,0.375]','p 11');
INSERT INTO "patients" VALUES(8,13,'P12','p12','2026-12-24T09:42:59.691428Z','treatment1',28,29,0.75,0.75,0,'LON','failure','2026-12-24T09:42:59.697605Z',NULL,NULL,'K281-5896','{"severity":"mild"}','[0.25,0.25,0.25,0.25]','[0.25,0.125,0.125,0.5]','p 12');
INSERT INTO "patients" VALUES(8,14,'M1','m1','2026-12-24T09:43:59.733497Z','treatment3',34,NULL,6.19579084133516366783e-01,5.59789542066758238902e-01,1,'LON',NULL,NULL,NULL,NULL,NULL,'{"severity":"mild"}','[0.38042091586648363,0.0,0.23915816826703268,0.38042091586648363]','[0.4402104579332418,0.0,0.11957908413351634,0.4402104579332418]','m 1');
INSERT INTO "patients" VALUES(8,15,'P13','p13','2026-12-24T09:43:59.740218Z','control',35,NULL,6.19579084133516366783e-01,5.59789542066758238902e-01,0,'LON',NULL,NULL,NULL,NULL,'K327-3500','{"severity":"mild"}','[0.38042091586648363,0.0,0.23915816826703268,0.38042091586648363]','[0.4402104579332418,0.0,0.11957908413351634,0.4402104579332418]','p 13');
CREATE TABLE people (
	person TEXT NOT NULL, 
	password_hash TEXT, 
	totp_secret TEXT, 
	last_code_step INTEGER, 
	PRIMARY KEY (person)
);
CREATE TABLE postmarks (
	trial_id INTEGER NOT NULL, 
	entry INTEGER NOT NULL, 
	PRIMARY KEY (trial_id)
);
CREATE TABLE recovery_codes (
	person TEXT NOT NULL, 
	code_hash TEXT NOT NULL, 
	used_at TEXT, 
	PRIMARY KEY (person, code_hash)
);
CREATE TABLE seals (
	trial_id INTEGER NOT NULL, 
	name TEXT NOT NULL, 
	digest TEXT NOT NULL, 
	PRIMARY KEY (trial_id, name), 
	FOREIGN KEY(trial_id) REFERENCES trials (id)
);
INSERT INTO "seals" VALUES(1,'trial','f3db8d02cf993c54');
INSERT INTO "seals" VALUES(1,'end','40 50b9898c9e6cbd261f177fe5dc92ce2688285489edc8b61e7bf52a754625224c 47a93919ddfebba2');
INSERT INTO "seals" VALUES(1,'sites:lon','f5cc80dee874643d');
INSERT INTO "seals" VALUES(1,'all sites','3d879cb7d8c3e495');
INSERT INTO "seals" VALUES(1,'shipments:3','50d5fc1e46c43489');
INSERT INTO "seals" VALUES(1,'all shipments','c38bc96a45257fbe');
INSERT INTO "seals" VALUES(1,'kits:K060-1889','f07ca8a383dda016');
INSERT INTO "seals" VALUES(1,'kits:K124-3386','650f2a1ef36d312a');
INSERT INTO "seals" VALUES(1,'kits:K162-1938','f50cf8f56a896db7');
INSERT INTO "seals" VALUES(1,'kits:K192-1509','909c0398ef2ade04');
INSERT INTO "seals" VALUES(1,'kits:K284-8338','34c025a9c4972f11');
INSERT INTO "seals" VALUES(1,'kits:K300-1908','d4a5cc58752264c3');
INSERT INTO "seals" VALUES(1,'kits:K306-6326','3a21de512cd0fc86');
INSERT INTO "seals" VALUES(1,'kits:K506-6607','a577b16f3ea01bfd');
INSERT INTO "seals" VALUES(1,'kits:K509-0241','37d6c0062e88a7a9');
INSERT INTO "seals" VALUES(1,'kits:K581-4052','ec1ef6dbc4380d92');
INSERT INTO "seals" VALUES(1,'kits:K672-5910','b7de790f95847a8a');
INSERT INTO "seals" VALUES(1,'kits:K777-6639','d7db8b8b151a50e9');
INSERT INTO "seals" VALUES(1,'kits:K069-2696','afc3ba29f8eec864');
INSERT INTO "seals" VALUES(1,'kits:K162-6010','ae70b9f6da13f74b');
INSERT INTO "seals" VALUES(1,'kits:K205-0083','22cc4c1a431b939b');
INSERT INTO "seals" VALUES(1,'kits:K307-8053','703e73aa29a8de8b');
INSERT INTO "seals" VALUES(1,'kits:K383-1431','f878fd70758b12cb');
INSERT INTO "seals" VALUES(1,'kits:K422-9748','08c19ce9a835f3be');
INSERT INTO "seals" VALUES(1,'kits:K543-8849','4719e68e00bbb297');
INSERT INTO "seals" VALUES(1,'kits:K586-0161','a0ef21a8596cca90');
INSERT INTO "seals" VALUES(1,'kits:K669-2597','dfa6ea97c3e1e57a');
INSERT INTO "seals" VALUES(1,'kits:K682-8702','9b1f83a9f0f6b74a');
INSERT INTO "seals" VALUES(1,'kits:K759-7634','c4fc860d6057626a');
INSERT INTO "seals" VALUES(1,'kits:K892-2727','fa0cf170a0d73391');
INSERT INTO "seals" VALUES(1,'packed:3','14410fe07b67de86');
INSERT INTO "seals" VALUES(1,'shelf:LON:control','2e5e3fbb15459687');
INSERT INTO "seals" VALUES(1,'shelved from:LON','6839af23b39e2293');
INSERT INTO "seals" VALUES(1,'shelf:LON:treatment','f529a63ca9dbc905');
INSERT INTO "seals" VALUES(1,'sites:man','53ec2650b084c513');
INSERT INTO "seals" VALUES(1,'shipments:6','7a614d4ee09e3716');
INSERT INTO "seals" VALUES(1,'kits:K079-7686','78ed843613a5e6e9');
INSERT INTO "seals" VALUES(1,'kits:K107-4705','d5cbf9ccef1d5754');
INSERT INTO "seals" VALUES(1,'kits:K152-0444','0879b37ec7796c7d');
INSERT INTO "seals" VALUES(1,'kits:K176-2323','33d8b0b2caa14039');
INSERT INTO "seals" VALUES(1,'kits:K219-8917','e895e40523109691');
INSERT INTO "seals" VALUES(1,'kits:K250-4544','c58cb7cf9c270f4e');
INSERT INTO "seals" VALUES(1,'kits:K380-6701','7f53c1273a303de9');
INSERT INTO "seals" VALUES(1,'kits:K428-8955','00993777f18c6163');
INSERT INTO "seals" VALUES(1,'kits:K528-2498','4fd2c790ace747c5');
INSERT INTO "seals" VALUES(1,'kits:K654-1338','3099af28b41d53c1');
INSERT INTO "seals" VALUES(1,'kits:K901-5542','cfbdee590e1ab4ad');
INSERT INTO "seals" VALUES(1,'kits:K981-0365','638b8c9f51917f92');
INSERT INTO "seals" VALUES(1,'kits:K181-5893','bee1002a5180fd67');
INSERT INTO "seals" VALUES(1,'kits:K299-3048','39ce8369345df6bf');
INSERT INTO "seals" VALUES(1,'kits:K304-6665','0656b39344addae7');
INSERT INTO "seals" VALUES(1,'kits:K349-6625','e3c7f52d5a623345');
INSERT INTO "seals" VALUES(1,'kits:K439-0655','efd9d68f4dfa1213');
INSERT INTO "seals" VALUES(1,'kits:K499-1724','83e886e3b3cc42a7');
INSERT INTO "seals" VALUES(1,'kits:K540-3478','f1a1d44440c0a337');
INSERT INTO "seals" VALUES(1,'kits:K561-6415','5a61accc8de73fd5');
INSERT INTO "seals" VALUES(1,'kits:K571-3093','693a05e15139c055');
INSERT INTO "seals" VALUES(1,'kits:K650-9417','5707348351236f79');
INSERT INTO "seals" VALUES(1,'kits:K773-0569','127b38b100b93b87');
INSERT INTO "seals" VALUES(1,'kits:K827-2922','dde828d074e4dca6');
INSERT INTO "seals" VALUES(1,'packed:6','37304a6af3879a8b');
INSERT INTO "seals" VALUES(1,'shelf:MAN:control','fd1716c79dec8ab3');
INSERT INTO "seals" VALUES(1,'shelved from:MAN','2219056296b0dd66');
INSERT INTO "seals" VALUES(1,'shelf:MAN:treatment','3667c39208e80076');
INSERT INTO "seals" VALUES(1,'accounts:9','b79fe6ed3a5539c1');
INSERT INTO "seals" VALUES(1,'all accounts','a9a17ccd08a8c859');
INSERT INTO "seals" VALUES(1,'active:lon-nurse','3313f6bed2a2211a');
INSERT INTO "seals" VALUES(1,'accounts:10','0ac0d75812dfc033');
INSERT INTO "seals" VALUES(1,'patients:1','bc94e8f58eedd561');
INSERT INTO "seals" VALUES(1,'id:p1','d904f97e24baef89');
INSERT INTO "seals" VALUES(1,'patients:2','edaed7a92c2309fb');
INSERT INTO "seals" VALUES(1,'id:p2','0cfb45293c7cd738');
INSERT INTO "seals" VALUES(1,'patients:3','e3a2f7ed0f0523cf');
INSERT INTO "seals" VALUES(1,'id:p3','02f2c231361b6e3b');
INSERT INTO "seals" VALUES(1,'patients:4','2d9ef2c5f7841b71');
INSERT INTO "seals" VALUES(1,'id:p4','d0f77d8fb46939fb');
INSERT INTO "seals" VALUES(1,'patients:5','41a88acd408d002c');
INSERT INTO "seals" VALUES(1,'id:p5','899ba31dfb7cb3f6');
INSERT INTO "seals" VALUES(1,'patients:6','db6f8d0ff1efd9e3');
INSERT INTO "seals" VALUES(1,'id:p6','1c79a3d5f3a9a4a6');
INSERT INTO "seals" VALUES(1,'patients:7','c0c14595c1d30048');
INSERT INTO "seals" VALUES(1,'id:p7','2fd45850d21b1198');
INSERT INTO "seals" VALUES(1,'patients:8','2a08c484b728d48b');
INSERT INTO "seals" VALUES(1,'id:p8','098249da76109dc1');
INSERT INTO "seals" VALUES(1,'patients:9','5d5d77aabce027e2');
INSERT INTO "seals" VALUES(1,'id:p9','3313f6bed2a2211a');
INSERT INTO "seals" VALUES(2,'trial','30be60ba8abda4b1');
INSERT INTO "seals" VALUES(2,'end','41 81f38fd57ca66482855312d6def28be653467ea8b35efaae4a321cc855f76df4 d20997033e2a0962');
INSERT INTO "seals" VALUES(2,'patients:1','38f32238e8f9dc7b');
INSERT INTO "seals" VALUES(2,'id:p1','d904f97e24baef89');
INSERT INTO "seals" VALUES(2,'patients:2','d7071217a7d729c2');
INSERT INTO "seals" VALUES(2,'id:p2','0cfb45293c7cd738');
INSERT INTO "seals" VALUES(2,'patients:3','b3cc781d7a8a60e3');
INSERT INTO "seals" VALUES(2,'id:p3','02f2c231361b6e3b');
INSERT INTO "seals" VALUES(2,'patients:4','ee00481acb3469ee');
INSERT INTO "seals" VALUES(2,'id:p4','d0f77d8fb46939fb');
INSERT INTO "seals" VALUES(2,'patients:5','ff088e19f127072b');
INSERT INTO "seals" VALUES(2,'id:p5','899ba31dfb7cb3f6');
INSERT INTO "seals" VALUES(2,'patients:6','ea925973fe6c46e3');
INSERT INTO "seals" VALUES(2,'id:p6','1c79a3d5f3a9a4a6');
INSERT INTO "seals" VALUES(2,'patients:7','7a309655f8cc5149');
INSERT INTO "seals" VALUES(2,'id:p7','2fd45850d21b1198');
INSERT INTO "seals" VALUES(2,'patients:8','66abf8746f31853b');
INSERT INTO "seals" VALUES(2,'id:p8','098249da76109dc1');
INSERT INTO "seals" VALUES(2,'patients:9','9c2f760d188129df');
INSERT INTO "seals" VALUES(2,'id:p9','3313f6bed2a2211a');
INSERT INTO "seals" VALUES(2,'patients:10','f0b470644cdd8ffd');
INSERT INTO "seals" VALUES(2,'id:p10','3b39d3f2d0b00db7');
INSERT INTO "seals" VALUES(2,'patients:11','0bb3fcb438f8a6ca');
INSERT INTO "seals" VALUES(2,'id:p11','54d72f46facbf118');
INSERT INTO "seals" VALUES(2,'patients:12','b447881fc3a608d5');
INSERT INTO "seals" VALUES(2,'id:p12','4b82ecd3a616120d');
INSERT INTO "seals" VALUES(2,'patients:13','ebcfe036997ec299');
INSERT INTO "seals" VALUES(2,'id:p13','ac9d72bfaa109a4e');
INSERT INTO "seals" VALUES(2,'patients:14','2a30839104f87ed8');
INSERT INTO "seals" VALUES(2,'id:p14','82d57bb235936343');
INSERT INTO "seals" VALUES(2,'patients:15','fce5e55f16cd207e');
INSERT INTO "seals" VALUES(2,'id:p15','4f11d17c11caa113');
INSERT INTO "seals" VALUES(3,'trial','e43c9ebf95ff60b7');
INSERT INTO "seals" VALUES(3,'end','34 38f8514fd6bd53817e811c75b497448dbcb6c35ea80b27d8df046000210325cb ab5e4b43c8c7500a');
INSERT INTO "seals" VALUES(3,'sites:lon','f5cc80dee874643d');
INSERT INTO "seals" VALUES(3,'all sites','3d879cb7d8c3e495');
INSERT INTO "seals" VALUES(3,'shipments:3','0a03bdda40f175e8');
INSERT INTO "seals" VALUES(3,'all shipments','988713f77e8caf71');
INSERT INTO "seals" VALUES(3,'kits:K065-8664','a3e3e16aee37491a');
INSERT INTO "seals" VALUES(3,'kits:K267-4288','cbf06f6158b97e4b');
INSERT INTO "seals" VALUES(3,'kits:K370-7883','889413ce4b3f6015');
INSERT INTO "seals" VALUES(3,'kits:K503-1939','cdabac1854efeae2');
INSERT INTO "seals" VALUES(3,'kits:K721-6625','10c6565b34d9b0f0');
INSERT INTO "seals" VALUES(3,'kits:K781-2773','46ca3fe14f7934df');
INSERT INTO "seals" VALUES(3,'kits:K887-3754','613d293845725f52');
INSERT INTO "seals" VALUES(3,'kits:K954-5271','4cadbad1ed00c536');
INSERT INTO "seals" VALUES(3,'kits:K986-2279','cdcaf2d2d724d066');
INSERT INTO "seals" VALUES(3,'kits:K149-7951','b6fe4a09ba8de549');
INSERT INTO "seals" VALUES(3,'kits:K339-2065','f46175182e1ba44c');
INSERT INTO "seals" VALUES(3,'kits:K528-4584','429a2eefc7c0c484');
INSERT INTO "seals" VALUES(3,'kits:K570-9673','3f59ce45e592edaf');
INSERT INTO "seals" VALUES(3,'kits:K584-8074','e5d8a6164d377081');
INSERT INTO "seals" VALUES(3,'kits:K625-6761','9f06492527a22be6');
INSERT INTO "seals" VALUES(3,'kits:K686-9571','cc2babed4e36a4fd');
INSERT INTO "seals" VALUES(3,'kits:K758-7708','157ac317637e9c2a');
INSERT INTO "seals" VALUES(3,'kits:K852-8435','fc617902f35214a4');
INSERT INTO "seals" VALUES(3,'packed:3','f1f8cf177386a23f');
INSERT INTO "seals" VALUES(3,'shelf:LON:control','32d59284d09b4c2d');
INSERT INTO "seals" VALUES(3,'shelved from:LON','6f4f41a9ac2694ae');
INSERT INTO "seals" VALUES(3,'shelf:LON:treatment','50876b4884863530');
INSERT INTO "seals" VALUES(3,'sites:man','53ec2650b084c513');
INSERT INTO "seals" VALUES(3,'shipments:5','74e3e95486b5c85c');
INSERT INTO "seals" VALUES(3,'kits:K107-6413','09e57ec39f71ea90');
INSERT INTO "seals" VALUES(3,'kits:K208-9026','b7facf7645549ff2');
INSERT INTO "seals" VALUES(3,'kits:K370-2818','005012578999f5fa');
INSERT INTO "seals" VALUES(3,'kits:K596-3844','7d2b8d4b42df3dc8');
INSERT INTO "seals" VALUES(3,'kits:K634-3457','a00cd5594f3b407c');
INSERT INTO "seals" VALUES(3,'kits:K650-6377','5effea52c24e4daa');
INSERT INTO "seals" VALUES(3,'kits:K688-0548','2ddc5b5b4d7538d1');
INSERT INTO "seals" VALUES(3,'kits:K784-6086','700b32e159580187');
INSERT INTO "seals" VALUES(3,'kits:K878-0785','d72d3e54be7be7f1');
INSERT INTO "seals" VALUES(3,'kits:K093-8670','25eee1a2b3622084');
INSERT INTO "seals" VALUES(3,'kits:K126-2530','c6e92ee8e7b0ca0e');
INSERT INTO "seals" VALUES(3,'kits:K170-5809','fc8e37752c2a948e');
INSERT INTO "seals" VALUES(3,'kits:K217-1050','3ae4164483691543');
INSERT INTO "seals" VALUES(3,'kits:K522-2175','76689453cad76c75');
INSERT INTO "seals" VALUES(3,'kits:K532-6340','8704e381210b5c6a');
INSERT INTO "seals" VALUES(3,'kits:K777-8926','f71e5164127e9568');
INSERT INTO "seals" VALUES(3,'kits:K828-3620','ae58a74c8802cf16');
INSERT INTO "seals" VALUES(3,'kits:K840-1369','d022db47fb96e8ad');
INSERT INTO "seals" VALUES(3,'packed:5','055e61ac3c41fb4c');
INSERT INTO "seals" VALUES(3,'shelf:MAN:control','8660c22c49c806a8');
INSERT INTO "seals" VALUES(3,'shelved from:MAN','c6602f1b228ca5a9');
INSERT INTO "seals" VALUES(3,'shelf:MAN:treatment','2eb7709cc124a774');
INSERT INTO "seals" VALUES(3,'patients:1','be2dd81bafcabb30');
INSERT INTO "seals" VALUES(3,'id:p1','02f2c231361b6e3b');
INSERT INTO "seals" VALUES(3,'patients:2','489da2e383d79b59');
INSERT INTO "seals" VALUES(3,'id:p2','0cfb45293c7cd738');
INSERT INTO "seals" VALUES(3,'patients:3','1b18041661b131a5');
INSERT INTO "seals" VALUES(3,'id:p3','d904f97e24baef89');
INSERT INTO "seals" VALUES(3,'patients:4','83169fd8f38c26df');
INSERT INTO "seals" VALUES(3,'id:p4','d0f77d8fb46939fb');
INSERT INTO "seals" VALUES(3,'patients:5','f146cacd780aa7ce');
INSERT INTO "seals" VALUES(3,'id:p5','899ba31dfb7cb3f6');
INSERT INTO "seals" VALUES(3,'shipments:16','135b0e8171e2bcf4');
INSERT INTO "seals" VALUES(3,'kits:K336-9236','5aeaccc3eabc95d6');
INSERT INTO "seals" VALUES(3,'kits:K852-7356','ba4e53c826e6a515');
INSERT INTO "seals" VALUES(3,'packed:16','622e1eaa559cbd0d');
INSERT INTO "seals" VALUES(3,'accounts:22','7d27163d4b3ba379');
INSERT INTO "seals" VALUES(3,'all accounts','f2c2bbf7eb7aecda');
INSERT INTO "seals" VALUES(3,'active:night','f2c2bbf7eb7aecda');
INSERT INTO "seals" VALUES(4,'trial','d717b61bbc0200dc');
INSERT INTO "seals" VALUES(4,'end','24 b0ccefd9b0fb5abb091e9bc15157ee5f2484b8b611aca31fede56622e9e20739 0eacfc5ecc934c47');
INSERT INTO "seals" VALUES(4,'patients:1','ba8b966d094f30d3');
INSERT INTO "seals" VALUES(4,'id:p0','d904f97e24baef89');
INSERT INTO "seals" VALUES(4,'tallies:site=lon','28fa2d807da378e8');
INSERT INTO "seals" VALUES(4,'tallies:severity=mild','0b6449bf3824d351');
INSERT INTO "seals" VALUES(4,'patients:2','464c533c478ea8fa');
INSERT INTO "seals" VALUES(4,'id:p1','0cfb45293c7cd738');
INSERT INTO "seals" VALUES(4,'tallies:site=man','febf588c15bb67e3');
INSERT INTO "seals" VALUES(4,'tallies:severity=severe','a308b0c02cfb9a4f');
INSERT INTO "seals" VALUES(4,'patients:3','ab3a367c15908f63');
INSERT INTO "seals" VALUES(4,'id:p2','02f2c231361b6e3b');
INSERT INTO "seals" VALUES(4,'patients:4','56fc986c395cb376');
INSERT INTO "seals" VALUES(4,'id:p3','d0f77d8fb46939fb');
INSERT INTO "seals" VALUES(4,'patients:5','48cee59d92f5b040');
INSERT INTO "seals" VALUES(4,'id:p4','899ba31dfb7cb3f6');
INSERT INTO "seals" VALUES(4,'patients:6','f020163ef4021209');
INSERT INTO "seals" VALUES(4,'id:p5','1c79a3d5f3a9a4a6');
INSERT INTO "seals" VALUES(4,'patients:7','e5adcbe3eb77ccbc');
INSERT INTO "seals" VALUES(4,'id:p6','2fd45850d21b1198');
INSERT INTO "seals" VALUES(4,'patients:8','5a24236bfa53c966');
INSERT INTO "seals" VALUES(4,'id:p7','098249da76109dc1');
INSERT INTO "seals" VALUES(4,'patients:9','c0605dc9fcd38bb8');
INSERT INTO "seals" VALUES(4,'id:p8','3313f6bed2a2211a');
INSERT INTO "seals" VALUES(4,'patients:10','8f85ff62cd5bd586');
INSERT INTO "seals" VALUES(4,'id:m1','3b39d3f2d0b00db7');
INSERT INTO "seals" VALUES(5,'trial','0a985c3bc6654590');
INSERT INTO "seals" VALUES(5,'end','35 45839ee9257f2650203cd4bcad48a1cff13a81de67e58993faeab5a80429b067 c88a0a0b8a697f6a');
INSERT INTO "seals" VALUES(5,'patients:1','c0549d8232cf9d22');
INSERT INTO "seals" VALUES(5,'id:p1','d904f97e24baef89');
INSERT INTO "seals" VALUES(5,'patients:2','41167dfe0393432b');
INSERT INTO "seals" VALUES(5,'id:p2','0cfb45293c7cd738');
INSERT INTO "seals" VALUES(5,'patients:3','e688b102b2c7c943');
INSERT INTO "seals" VALUES(5,'id:p3','02f2c231361b6e3b');
INSERT INTO "seals" VALUES(5,'patients:4','45e8639967118b36');
INSERT INTO "seals" VALUES(5,'id:p4','d0f77d8fb46939fb');
INSERT INTO "seals" VALUES(5,'patients:5','32c8e21735a7ec18');
INSERT INTO "seals" VALUES(5,'id:p5','899ba31dfb7cb3f6');
INSERT INTO "seals" VALUES(5,'patients:6','f1801ef6a2f7a684');
INSERT INTO "seals" VALUES(5,'id:p6','1c79a3d5f3a9a4a6');
INSERT INTO "seals" VALUES(5,'patients:7','a8f6ae6b45404825');
INSERT INTO "seals" VALUES(5,'id:p7','2fd45850d21b1198');
INSERT INTO "seals" VALUES(5,'patients:8','c0378d054d75d134');
INSERT INTO "seals" VALUES(5,'id:p8','098249da76109dc1');
INSERT INTO "seals" VALUES(5,'patients:9','e5e7b7432e19693e');
INSERT INTO "seals" VALUES(5,'id:p9','3313f6bed2a2211a');
INSERT INTO "seals" VALUES(5,'patients:10','042ca7966ce1a410');
INSERT INTO "seals" VALUES(5,'id:p10','3b39d3f2d0b00db7');
INSERT INTO "seals" VALUES(5,'patients:11','5b101b229c480071');
INSERT INTO "seals" VALUES(5,'id:p11','54d72f46facbf118');
INSERT INTO "seals" VALUES(5,'patients:12','ae5bc4f349038ef2');
INSERT INTO "seals" VALUES(5,'id:p12','4b82ecd3a616120d');
INSERT INTO "seals" VALUES(5,'patients:13','e7b070e902c97dba');
INSERT INTO "seals" VALUES(5,'id:p13','ac9d72bfaa109a4e');
INSERT INTO "seals" VALUES(5,'patients:14','109913450270ceb6');
INSERT INTO "seals" VALUES(5,'id:p14','82d57bb235936343');
INSERT INTO "seals" VALUES(6,'trial','e365b99569867a83');
INSERT INTO "seals" VALUES(6,'end','23 857f0c267cac1965484143d25866b30ed8c0c4b2c1fd32c3c2a3dd769504f5c1 c94e9c415d3de7a8');
INSERT INTO "seals" VALUES(6,'patients:1','e68914464cb2a76c');
INSERT INTO "seals" VALUES(6,'id:p1','d904f97e24baef89');
INSERT INTO "seals" VALUES(6,'patients:2','0bb492f6929345c4');
INSERT INTO "seals" VALUES(6,'id:p2','0cfb45293c7cd738');
INSERT INTO "seals" VALUES(6,'patients:3','9fd175e9cc5eddc1');
INSERT INTO "seals" VALUES(6,'id:p3','02f2c231361b6e3b');
INSERT INTO "seals" VALUES(6,'patients:4','4a1353c90349f963');
INSERT INTO "seals" VALUES(6,'id:p4','d0f77d8fb46939fb');
INSERT INTO "seals" VALUES(6,'patients:5','cddb95bf4b66da21');
INSERT INTO "seals" VALUES(6,'id:p5','899ba31dfb7cb3f6');
INSERT INTO "seals" VALUES(6,'patients:6','33bc52c0e04b5be3');
INSERT INTO "seals" VALUES(6,'id:p6','1c79a3d5f3a9a4a6');
INSERT INTO "seals" VALUES(6,'patients:7','209217face1f25e4');
INSERT INTO "seals" VALUES(6,'id:p7','2fd45850d21b1198');
INSERT INTO "seals" VALUES(6,'patients:8','ac997ac39a05bda5');
INSERT INTO "seals" VALUES(6,'id:p8','098249da76109dc1');
INSERT INTO "seals" VALUES(7,'trial','82588eb82ce8a4d0');
INSERT INTO "seals" VALUES(7,'end','9 948de3bfc24f564009b5eeda3997e5d1c210e3685557a8c1558db7ab562bfe27 d396634b17234a27');
INSERT INTO "seals" VALUES(7,'patients:1','45ba781db59d8445');
INSERT INTO "seals" VALUES(7,'id:p1','d904f97e24baef89');
INSERT INTO "seals" VALUES(7,'patients:2','e0de1c190ac2eedb');
INSERT INTO "seals" VALUES(7,'id:p2','0cfb45293c7cd738');
INSERT INTO "seals" VALUES(7,'patients:3','19e3ced0aec9fb2f');
INSERT INTO "seals" VALUES(7,'id:p3','02f2c231361b6e3b');
INSERT INTO "seals" VALUES(8,'trial','316d2a406964e46e');
INSERT INTO "seals" VALUES(8,'end','36 a088c79c6a4d3da3c1144a06493981ffe01186ab6e2f0e406e09cea5c7087930 9bec29011491f31f');
INSERT INTO "seals" VALUES(8,'sites:lon','f5cc80dee874643d');
INSERT INTO "seals" VALUES(8,'all sites','22186c4ccb2a238d');
INSERT INTO "seals" VALUES(8,'shipments:3','50d5fc1e46c43489');
INSERT INTO "seals" VALUES(8,'all shipments','02f2c231361b6e3b');
INSERT INTO "seals" VALUES(8,'kits:K003-7837','93c4d8dd8d1f408a');
INSERT INTO "seals" VALUES(8,'kits:K022-0702','81ec5b1c37af0c2c');
INSERT INTO "seals" VALUES(8,'kits:K032-8152','ffebb837c5646d7a');
INSERT INTO "seals" VALUES(8,'kits:K051-5255','42f3c88af287a209');
INSERT INTO "seals" VALUES(8,'kits:K058-4644','eb097e2a0328fc11');
INSERT INTO "seals" VALUES(8,'kits:K105-2709','7a3af0d59d89b84f');
INSERT INTO "seals" VALUES(8,'kits:K316-1973','12c625828911d40a');
INSERT INTO "seals" VALUES(8,'kits:K327-3500','4c1d2cd392e61662');
INSERT INTO "seals" VALUES(8,'kits:K387-6105','7b925af02286aa51');
INSERT INTO "seals" VALUES(8,'kits:K399-4822','0182809b3fa34898');
INSERT INTO "seals" VALUES(8,'kits:K508-1259','7f0ff17f51ca50b2');
INSERT INTO "seals" VALUES(8,'kits:K551-8568','c6c4dcbf0c9b43af');
INSERT INTO "seals" VALUES(8,'kits:K565-3305','4312a0ef1b8f6849');
INSERT INTO "seals" VALUES(8,'kits:K663-4876','aeefac65b4ab4a2b');
INSERT INTO "seals" VALUES(8,'kits:K757-1379','8e3b05200f7d43bd');
INSERT INTO "seals" VALUES(8,'kits:K815-9769','3bbab2236845b14c');
INSERT INTO "seals" VALUES(8,'kits:K831-5565','98f06f2e635acbb3');
INSERT INTO "seals" VALUES(8,'kits:K841-5571','87ca4c062c03cdcb');
INSERT INTO "seals" VALUES(8,'kits:K867-4136','f10fa954b94557f4');
INSERT INTO "seals" VALUES(8,'kits:K962-2418','bd491468ee8cb5ea');
INSERT INTO "seals" VALUES(8,'kits:K011-7468','92c4978fc2fcb2b4');
INSERT INTO "seals" VALUES(8,'kits:K042-7024','6db019ff4f35ad7f');
INSERT INTO "seals" VALUES(8,'kits:K123-6958','da2d1005b075e7af');
INSERT INTO "seals" VALUES(8,'kits:K281-5896','d1051cb6d53b2069');
INSERT INTO "seals" VALUES(8,'kits:K287-8637','503a880b41de0757');
INSERT INTO "seals" VALUES(8,'kits:K342-6132','3f0987da35db414b');
INSERT INTO "seals" VALUES(8,'kits:K347-3274','ad4e8a5b194095ab');
INSERT INTO "seals" VALUES(8,'kits:K410-4987','820d663efc45afd6');
INSERT INTO "seals" VALUES(8,'kits:K471-1722','9870c101e3d91e79');
INSERT INTO "seals" VALUES(8,'kits:K520-6180','1d690c316dce5040');
INSERT INTO "seals" VALUES(8,'kits:K543-3687','ee3b3b8a3dd79f7c');
INSERT INTO "seals" VALUES(8,'kits:K582-7715','b43a6b503a7ec0e5');
INSERT INTO "seals" VALUES(8,'kits:K594-0245','646b28dcb656a24c');
INSERT INTO "seals" VALUES(8,'kits:K632-7681','040c478e1bed32b0');
INSERT INTO "seals" VALUES(8,'kits:K744-3611','4f1c99c847277663');
INSERT INTO "seals" VALUES(8,'kits:K759-6038','e8c383a509975daa');
INSERT INTO "seals" VALUES(8,'kits:K861-1170','6bca8280a493ecd5');
INSERT INTO "seals" VALUES(8,'kits:K895-0333','0725a319e26b688d');
INSERT INTO "seals" VALUES(8,'kits:K908-8616','9b062b08f22ca500');
INSERT INTO "seals" VALUES(8,'kits:K995-1443','bc83f1fd42fcee80');
INSERT INTO "seals" VALUES(8,'kits:K033-6065','c6d89f11a6c62b69');
INSERT INTO "seals" VALUES(8,'kits:K171-6836','ca78260c03faab90');
INSERT INTO "seals" VALUES(8,'kits:K238-4312','19242c960d28087d');
INSERT INTO "seals" VALUES(8,'kits:K285-8717','34f15339fd81348d');
INSERT INTO "seals" VALUES(8,'kits:K310-1366','140d059df5fb72b0');
INSERT INTO "seals" VALUES(8,'kits:K339-5792','4e5ee7156b89b2b0');
INSERT INTO "seals" VALUES(8,'kits:K339-7831','69746aec60d331e3');
INSERT INTO "seals" VALUES(8,'kits:K436-0443','b0762dfa9564de86');
INSERT INTO "seals" VALUES(8,'kits:K466-4549','ad87add8764f8455');
INSERT INTO "seals" VALUES(8,'kits:K619-0223','4c88c6d3dfeef747');
INSERT INTO "seals" VALUES(8,'kits:K643-2883','33f65f08b5438708');
INSERT INTO "seals" VALUES(8,'kits:K696-7610','5bdb7dea2c8c761b');
INSERT INTO "seals" VALUES(8,'kits:K704-6956','345db828e633ad5a');
INSERT INTO "seals" VALUES(8,'kits:K708-9522','75ce46e6093396c5');
INSERT INTO "seals" VALUES(8,'kits:K711-6485','9aa34fe2a28811c1');
INSERT INTO "seals" VALUES(8,'kits:K718-9285','7b9f4fccdf16341e');
INSERT INTO "seals" VALUES(8,'kits:K752-9155','608219d7b67a3e16');
INSERT INTO "seals" VALUES(8,'kits:K841-2565','ce74916f3bff3389');
INSERT INTO "seals" VALUES(8,'kits:K889-5827','93223d4f9cd79062');
INSERT INTO "seals" VALUES(8,'kits:K979-7752','65cf008c07732fc0');
INSERT INTO "seals" VALUES(8,'kits:K126-8267','4db473e10207ad77');
INSERT INTO "seals" VALUES(8,'kits:K154-5240','6e1533b5f76f5134');
INSERT INTO "seals" VALUES(8,'kits:K182-2194','4dd12d1f42a1aaee');
INSERT INTO "seals" VALUES(8,'kits:K196-0676','5a940dd70f2608da');
INSERT INTO "seals" VALUES(8,'kits:K250-2895','0284873e4987b8cb');
INSERT INTO "seals" VALUES(8,'kits:K258-0664','4956131ec67f5476');
INSERT INTO "seals" VALUES(8,'kits:K282-1887','00588cdbec380e75');
INSERT INTO "seals" VALUES(8,'kits:K357-9407','c6b2e5b4159f9aa3');
INSERT INTO "seals" VALUES(8,'kits:K379-7224','2ad1f7e3ea64ab1d');
INSERT INTO "seals" VALUES(8,'kits:K492-9058','8346a17729ef8ad0');
INSERT INTO "seals" VALUES(8,'kits:K526-5335','84271154305d3037');
INSERT INTO "seals" VALUES(8,'kits:K602-4005','ae371f3f8e5911d9');
INSERT INTO "seals" VALUES(8,'kits:K630-7315','8904fae297ee54ee');
INSERT INTO "seals" VALUES(8,'kits:K679-5916','73f0f4b2808b2c14');
INSERT INTO "seals" VALUES(8,'kits:K702-3845','4423341a951496b8');
INSERT INTO "seals" VALUES(8,'kits:K713-1348','201e08a5bfd5c967');
INSERT INTO "seals" VALUES(8,'kits:K828-5827','f514835acf9d5f85');
INSERT INTO "seals" VALUES(8,'kits:K951-1174','7cd9691c86de31fd');
INSERT INTO "seals" VALUES(8,'kits:K978-0461','f4d260a7fab5634e');
INSERT INTO "seals" VALUES(8,'kits:K997-1050','65968e060a0bae49');
INSERT INTO "seals" VALUES(8,'packed:3','49c892ea05c9f06d');
INSERT INTO "seals" VALUES(8,'shelf:LON:control','ebe58dec1bb85f72');
INSERT INTO "seals" VALUES(8,'shelved from:LON','357b4e3e763bbca4');
INSERT INTO "seals" VALUES(8,'shelf:LON:treatment1','09f2bd38b181f5ea');
INSERT INTO "seals" VALUES(8,'shelf:LON:treatment2','e1d03171835a47f3');
INSERT INTO "seals" VALUES(8,'shelf:LON:treatment3','621fbcb8747f9ce4');
INSERT INTO "seals" VALUES(8,'patients:1','3394f548cb86c9eb');
INSERT INTO "seals" VALUES(8,'id:p0','d904f97e24baef89');
INSERT INTO "seals" VALUES(8,'tallies:site=lon','d11c3fd2cad1a43b');
INSERT INTO "seals" VALUES(8,'patients:2','f7ef8419a4778ecd');
INSERT INTO "seals" VALUES(8,'id:p1','0cfb45293c7cd738');
INSERT INTO "seals" VALUES(8,'patients:3','263d993b03ee4eef');
INSERT INTO "seals" VALUES(8,'id:p2','02f2c231361b6e3b');
INSERT INTO "seals" VALUES(8,'patients:4','96f730399fe2c41a');
INSERT INTO "seals" VALUES(8,'id:p3','d0f77d8fb46939fb');
INSERT INTO "seals" VALUES(8,'patients:5','f6de55e4a1a01343');
INSERT INTO "seals" VALUES(8,'id:p4','899ba31dfb7cb3f6');
INSERT INTO "seals" VALUES(8,'patients:6','b45fdbfe0e594d13');
INSERT INTO "seals" VALUES(8,'id:p5','1c79a3d5f3a9a4a6');
INSERT INTO "seals" VALUES(8,'patients:7','91d8566ff093d5d5');
INSERT INTO "seals" VALUES(8,'id:p6','2fd45850d21b1198');
INSERT INTO "seals" VALUES(8,'patients:8','3be952f84f1b5557');
INSERT INTO "seals" VALUES(8,'id:p7','098249da76109dc1');
INSERT INTO "seals" VALUES(8,'patients:9','10154191c1e9c294');
INSERT INTO "seals" VALUES(8,'id:p8','3313f6bed2a2211a');
INSERT INTO "seals" VALUES(8,'patients:10','be9e844d6abfaa33');
INSERT INTO "seals" VALUES(8,'id:p9','3b39d3f2d0b00db7');
INSERT INTO "seals" VALUES(8,'patients:11','67d72de6f515ea0d');
INSERT INTO "seals" VALUES(8,'id:p10','54d72f46facbf118');
INSERT INTO "seals" VALUES(8,'patients:12','05f5bf0da6409411');
INSERT INTO "seals" VALUES(8,'id:p11','4b82ecd3a616120d');
INSERT INTO "seals" VALUES(8,'patients:13','2608cc671b5e86e6');
INSERT INTO "seals" VALUES(8,'id:p12','ac9d72bfaa109a4e');
INSERT INTO "seals" VALUES(8,'patients:14','b829d6f49882d764');
INSERT INTO "seals" VALUES(8,'id:m1','82d57bb235936343');
INSERT INTO "seals" VALUES(8,'patients:15','5621fbdfa375e7a7');
INSERT INTO "seals" VALUES(8,'id:p13','4f11d17c11caa113');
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
INSERT INTO "seeds" VALUES(8,'rehearsal');
CREATE TABLE sessions (
	key_hash TEXT NOT NULL, 
	person TEXT NOT NULL, 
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
INSERT INTO "shipments" VALUES(8,3,'S1','LON',NULL,NULL);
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
INSERT INTO "sites" VALUES(8,'lon','LON',0);
CREATE TABLE submissions (
	form_hash TEXT NOT NULL, 
	acted BOOLEAN NOT NULL, 
	at TEXT NOT NULL, 
	reply TEXT, 
	PRIMARY KEY (form_hash)
);
CREATE TABLE tallies (
	trial_id INTEGER NOT NULL, 
	level TEXT NOT NULL, 
	n0 INTEGER NOT NULL, 
	n1 INTEGER NOT NULL, n2 INTEGER DEFAULT '0' NOT NULL, n3 INTEGER DEFAULT '0' NOT NULL, n4 INTEGER DEFAULT '0' NOT NULL, n5 INTEGER DEFAULT '0' NOT NULL, n6 INTEGER DEFAULT '0' NOT NULL, n7 INTEGER DEFAULT '0' NOT NULL, 
	PRIMARY KEY (trial_id, level), 
	FOREIGN KEY(trial_id) REFERENCES trials (id)
);
INSERT INTO "tallies" VALUES(4,'site=lon',2,2,0,0,0,0,0,0);
INSERT INTO "tallies" VALUES(4,'severity=mild',3,3,0,0,0,0,0,0);
INSERT INTO "tallies" VALUES(4,'site=man',2,4,0,0,0,0,0,0);
INSERT INTO "tallies" VALUES(4,'severity=severe',1,3,0,0,0,0,0,0);
INSERT INTO "tallies" VALUES(8,'site=lon',4,5,4,2,0,0,0,0);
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
	s1 INTEGER NOT NULL, size INTEGER DEFAULT '0' NOT NULL, first_lock INTEGER DEFAULT '0' NOT NULL, last_lock INTEGER DEFAULT '0' NOT NULL, last_disclosure INTEGER DEFAULT '0' NOT NULL, planned_look INTEGER DEFAULT '0' NOT NULL, stopped BOOLEAN DEFAULT 0 NOT NULL, missing INTEGER DEFAULT '0' NOT NULL, withdrawn INTEGER DEFAULT '0' NOT NULL, flagged INTEGER DEFAULT '0' NOT NULL, waiting INTEGER DEFAULT '0' NOT NULL, waiting_known INTEGER DEFAULT '0' NOT NULL, waiting_missing INTEGER DEFAULT '0' NOT NULL, dropped INTEGER DEFAULT '0' NOT NULL, last_drop INTEGER DEFAULT '0' NOT NULL, next_due TEXT, n2 INTEGER DEFAULT '0' NOT NULL, n3 INTEGER DEFAULT '0' NOT NULL, n4 INTEGER DEFAULT '0' NOT NULL, n5 INTEGER DEFAULT '0' NOT NULL, n6 INTEGER DEFAULT '0' NOT NULL, n7 INTEGER DEFAULT '0' NOT NULL, m2 INTEGER DEFAULT '0' NOT NULL, m3 INTEGER DEFAULT '0' NOT NULL, m4 INTEGER DEFAULT '0' NOT NULL, m5 INTEGER DEFAULT '0' NOT NULL, m6 INTEGER DEFAULT '0' NOT NULL, m7 INTEGER DEFAULT '0' NOT NULL, s2 INTEGER DEFAULT '0' NOT NULL, s3 INTEGER DEFAULT '0' NOT NULL, s4 INTEGER DEFAULT '0' NOT NULL, s5 INTEGER DEFAULT '0' NOT NULL, s6 INTEGER DEFAULT '0' NOT NULL, s7 INTEGER DEFAULT '0' NOT NULL, 
	PRIMARY KEY (id), 
	CONSTRAINT trials_name UNIQUE (name_key)
);
INSERT INTO "trials" VALUES(1,'BLIND','blind','{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"double","name":"BLIND","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20}','1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e','open',1,0,1,40,4,5,4,5,3,3,20,0,0,39,0,0,0,1,1,0,0,0,0,0,NULL,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0);
INSERT INTO "trials" VALUES(2,'DONE','done','{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"open","name":"DONE","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20}','1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e','locked',1,1,1,41,7,8,7,8,5,5,20,34,38,41,0,0,0,0,0,0,0,0,0,0,NULL,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0);
INSERT INTO "trials" VALUES(3,'SLIPS','slips','{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"double","name":"SLIPS","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20}','1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e','closed',1,0,1,34,3,2,2,2,2,1,24,0,0,0,0,0,1,0,0,0,0,0,0,0,NULL,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0);
INSERT INTO "trials" VALUES(4,'FACTORS','factors','{"allocation":{"balance":["site","severity"],"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","smoothing":2,"target":"rshir-score","update_every":4,"zero_variance":"equal"},"analysis":{"adjust_for":["severity"],"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"open","eligibility":["Adult"],"factors":{"severity":["mild","severe"]},"name":"FACTORS","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20}','1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e','open',1,0,2,24,4,6,4,6,3,4,20,0,0,0,0,0,0,0,0,0,0,0,0,0,NULL,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0);
INSERT INTO "trials" VALUES(5,'LOOKS','looks','{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":999,"test":"rerandomization"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"open","monitoring":{"futility":0.1,"looks":[6,12],"spending":"pocock"},"name":"LOOKS","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20}','1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e','closed',1,0,2,35,6,8,6,8,5,5,20,0,0,33,2,1,0,0,0,0,0,0,0,0,NULL,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0);
INSERT INTO "trials" VALUES(6,'FOLLOWED','followed','{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"open","monitoring":{"futility":0,"looks":[4],"spending":"none"},"name":"FOLLOWED","outcome":{"failure":["dead","0"],"follow_up":"1 minute","missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20}','1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e','locked',1,1,3,23,3,5,3,3,3,1,20,22,22,23,1,0,0,0,0,2,2,0,0,0,'2026-12-24T09:43:59.429494Z',0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0);
INSERT INTO "trials" VALUES(7,'UNSAFE','unsafe','{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"open","name":"UNSAFE","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20}','1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e','closed',1,0,1,9,2,1,2,1,2,0,20,0,0,0,0,1,0,0,0,0,0,0,0,0,NULL,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0);
INSERT INTO "trials" VALUES(8,'ARMS','arms','{"allocation":{"balance":["site"],"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0.05,"procedure":"erade","target":"bayesian","update_every":4,"zero_variance":"equal"},"analysis":{"alpha":0.025,"margin":0.2,"nominal_alpha":0.009,"reruns":100000,"sides":1,"test":"score"},"arms":{"control":"Placebo","treatment":null,"treatments":["Low","Middle","High"]},"blinding":"double","factors":{"severity":["mild","severe"]},"monitoring":{"futility":0.1,"looks":[12],"spending":"obrien-fleming"},"name":"ARMS","outcome":{"failure":["dead","0"],"follow_up":"1 minute","missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":40}','1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e','open',1,0,3,36,4,5,3,5,2,3,40,0,0,32,1,0,0,0,0,2,0,0,2,13,'2026-12-24T09:44:59.733497Z',4,2,0,0,0,0,4,1,0,0,0,0,2,1,0,0,0,0);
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
CREATE INDEX ledger_by_deed ON ledger ((actor || '	' || login || '	' || kind), trial_id, number);
CREATE INDEX ledger_by_subject ON ledger (CAST(CAST(substr(replace(payload, '"sequence":"', ''), instr(replace(payload, '"sequence":"', ''), '"sequence":') + 11, 9) AS INTEGER) AS TEXT), trial_id);
CREATE UNIQUE INDEX patients_by_key ON patients (patient_key, trial_id);
CREATE INDEX patients_by_block ON patients ((sequence / 512), trial_id, patient_key);
CREATE INDEX patients_by_site ON patients (site, (sequence / 512), trial_id, patient_key);
CREATE INDEX pending_by_block ON patients ((sequence / 512), trial_id, patient_key) WHERE outcome IS NULL;
CREATE INDEX pending_by_site ON patients (site, (sequence / 512), trial_id, patient_key) WHERE outcome IS NULL;
CREATE INDEX patients_by_runs ON patients (patient_runs, trial_id);
CREATE INDEX failures_by_person ON failures (person);
COMMIT;
