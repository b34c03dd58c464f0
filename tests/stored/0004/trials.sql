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
INSERT INTO "accounts" VALUES(1,9,'lon-nurse','coordinator','39bd307ca677dcf056ad1e8f4f674f28ea309216edad1a1d42b79f2d36a3b70d','LON',0,NULL);
INSERT INTO "accounts" VALUES(1,10,'watcher','monitor','73339726027366c0a5c4076666f65b4135ba316870bd773bc6b4041e8cb8170e',NULL,1,NULL);
INSERT INTO "accounts" VALUES(3,22,'night','on-call','f25f66274b086d2b4651020fc40a84c39c4fa1eeb6cd5a2617710fb7e614e098',NULL,0,'2999-12-31');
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
INSERT INTO "kits" VALUES(1,'K005-3143','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K094-5232','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K098-0472','LON','S1','control','used',3,2,NULL);
INSERT INTO "kits" VALUES(1,'K299-8180','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K470-1053','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K475-7505','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K494-0298','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K525-3472','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K528-8700','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K541-9384','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K693-1677','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K873-2060','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K120-5510','LON','S1','treatment','used',3,6,NULL);
INSERT INTO "kits" VALUES(1,'K317-1166','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K366-1790','LON','S1','treatment','used',3,4,NULL);
INSERT INTO "kits" VALUES(1,'K410-4578','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K543-4804','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K554-6258','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K645-1468','LON','S1','treatment','used',3,8,NULL);
INSERT INTO "kits" VALUES(1,'K725-7545','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K951-5654','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K970-5446','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K975-0364','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K991-8793','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K007-5913','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K048-6013','MAN','S2','control','used',6,1,NULL);
INSERT INTO "kits" VALUES(1,'K317-1578','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K390-0241','MAN','S2','control','used',6,5,NULL);
INSERT INTO "kits" VALUES(1,'K425-8855','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K573-9678','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K576-6832','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K635-4627','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K722-1557','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K726-1174','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K726-7595','MAN','S2','control','damaged',6,1,'Vial cracked');
INSERT INTO "kits" VALUES(1,'K729-4850','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K007-3784','MAN','S2','treatment','damaged',6,NULL,'Crushed');
INSERT INTO "kits" VALUES(1,'K168-8780','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K334-2621','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K344-5824','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K461-4441','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K559-4958','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K628-3941','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K784-6557','MAN','S2','treatment','used',6,3,NULL);
INSERT INTO "kits" VALUES(1,'K852-0872','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K874-7069','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K888-3888','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K915-4691','MAN','S2','treatment','used',6,7,NULL);
INSERT INTO "kits" VALUES(3,'K023-8918','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K103-6720','LON','S1','control','used',3,2,NULL);
INSERT INTO "kits" VALUES(3,'K203-9628','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K233-0950','LON','S1','control','used',3,5,NULL);
INSERT INTO "kits" VALUES(3,'K575-6384','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K772-0458','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K786-8606','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K965-5882','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K982-9466','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K065-0122','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K154-3649','LON','S1','treatment','used',3,4,NULL);
INSERT INTO "kits" VALUES(3,'K303-3106','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K389-1613','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K442-0713','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K453-1049','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K634-8488','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K785-6878','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K789-4124','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K138-4870','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K166-1186','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K288-8758','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K365-9210','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K465-9160','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K514-9690','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K565-8503','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K813-5635','MAN','S2','control','used',5,1,NULL);
INSERT INTO "kits" VALUES(3,'K918-6595','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K079-4220','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K098-9377','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K170-1691','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K219-7123','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K229-4353','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K232-6501','MAN','S2','treatment','used',5,3,NULL);
INSERT INTO "kits" VALUES(3,'K327-9513','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K339-6562','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K421-8846','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K436-4969','LON','S3','control','unblinded',16,NULL,'Unblinded: Wrong kit taken');
INSERT INTO "kits" VALUES(3,'K796-7719','LON','S3','treatment','discarded',16,NULL,'Fridge failed');
INSERT INTO "kits" VALUES(8,'K034-8032','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K144-9801','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K154-4529','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K170-8315','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K188-2313','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K206-0602','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K235-7673','LON','S1','control','used',3,5,NULL);
INSERT INTO "kits" VALUES(8,'K338-2378','LON','S1','control','used',3,15,NULL);
INSERT INTO "kits" VALUES(8,'K348-9557','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K393-2736','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K416-8894','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K451-9238','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K501-3788','LON','S1','control','used',3,12,NULL);
INSERT INTO "kits" VALUES(8,'K527-8337','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K558-9937','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K711-6394','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K770-8882','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K833-5916','LON','S1','control','used',3,1,NULL);
INSERT INTO "kits" VALUES(8,'K901-5561','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K917-7751','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K012-4787','LON','S1','treatment1','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K028-0146','LON','S1','treatment1','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K092-7874','LON','S1','treatment1','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K244-9441','LON','S1','treatment1','used',3,13,NULL);
INSERT INTO "kits" VALUES(8,'K247-3812','LON','S1','treatment1','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K357-8672','LON','S1','treatment1','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K361-5893','LON','S1','treatment1','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K370-2396','LON','S1','treatment1','used',3,8,NULL);
INSERT INTO "kits" VALUES(8,'K419-8487','LON','S1','treatment1','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K468-9540','LON','S1','treatment1','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K559-9091','LON','S1','treatment1','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K588-3428','LON','S1','treatment1','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K639-9922','LON','S1','treatment1','used',3,3,NULL);
INSERT INTO "kits" VALUES(8,'K641-9562','LON','S1','treatment1','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K680-1718','LON','S1','treatment1','used',3,9,NULL);
INSERT INTO "kits" VALUES(8,'K681-3932','LON','S1','treatment1','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K688-8206','LON','S1','treatment1','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K716-1325','LON','S1','treatment1','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K902-9679','LON','S1','treatment1','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K991-3568','LON','S1','treatment1','used',3,7,NULL);
INSERT INTO "kits" VALUES(8,'K025-0535','LON','S1','treatment2','used',3,6,NULL);
INSERT INTO "kits" VALUES(8,'K118-0221','LON','S1','treatment2','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K118-6673','LON','S1','treatment2','used',3,10,NULL);
INSERT INTO "kits" VALUES(8,'K164-7196','LON','S1','treatment2','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K215-8556','LON','S1','treatment2','used',3,4,NULL);
INSERT INTO "kits" VALUES(8,'K231-3383','LON','S1','treatment2','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K418-6612','LON','S1','treatment2','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K428-8122','LON','S1','treatment2','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K571-3372','LON','S1','treatment2','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K573-1427','LON','S1','treatment2','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K744-3013','LON','S1','treatment2','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K807-2276','LON','S1','treatment2','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K843-9683','LON','S1','treatment2','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K862-2862','LON','S1','treatment2','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K862-9106','LON','S1','treatment2','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K866-5704','LON','S1','treatment2','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K907-5109','LON','S1','treatment2','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K961-0110','LON','S1','treatment2','used',3,11,NULL);
INSERT INTO "kits" VALUES(8,'K983-7146','LON','S1','treatment2','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K987-4938','LON','S1','treatment2','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K004-7948','LON','S1','treatment3','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K037-9396','LON','S1','treatment3','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K085-5800','LON','S1','treatment3','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K111-9179','LON','S1','treatment3','used',3,2,NULL);
INSERT INTO "kits" VALUES(8,'K216-4138','LON','S1','treatment3','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K231-6285','LON','S1','treatment3','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K261-7418','LON','S1','treatment3','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K277-9814','LON','S1','treatment3','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K331-3869','LON','S1','treatment3','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K355-1876','LON','S1','treatment3','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K394-3954','LON','S1','treatment3','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K424-4127','LON','S1','treatment3','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K448-4150','LON','S1','treatment3','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K461-8375','LON','S1','treatment3','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K463-5943','LON','S1','treatment3','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K496-4948','LON','S1','treatment3','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K567-3303','LON','S1','treatment3','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K573-0960','LON','S1','treatment3','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K631-6142','LON','S1','treatment3','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K741-8098','LON','S1','treatment3','available',3,NULL,NULL);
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
INSERT INTO "ledger" VALUES(1,1,1,'2026-12-24T08:58:46.927664Z','trials-unit','trials-unit','create','{"design":{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"double","name":"BLIND","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20},"rehearsal":true,"rule_version":1,"seed_commitment":"1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e"}','0000000000000000000000000000000000000000000000000000000000000000','045bfe82da6d84f9eed169dfb2279eb1','19fb0a507324fdfcbd39a87261526020e00e204a094d818045cd36b044be9b06');
INSERT INTO "ledger" VALUES(1,2,1,'2026-12-24T08:58:46.938672Z','trials-unit','trials-unit','site','{"site":"LON"}','19fb0a507324fdfcbd39a87261526020e00e204a094d818045cd36b044be9b06','b9095f8d3af677ecd86330b1005fe863','a9b08449d210631732336a7deaa4fd83f83c6ac0c020aa673f684aa87190bb63');
INSERT INTO "ledger" VALUES(1,3,1,'2026-12-24T08:58:46.946009Z','trials-unit','trials-unit','kits','{"control":["K005-3143","K094-5232","K098-0472","K299-8180","K470-1053","K475-7505","K494-0298","K525-3472","K528-8700","K541-9384","K693-1677","K873-2060"],"held":true,"shipment":"S1","site":"LON","treatment":["K120-5510","K317-1166","K366-1790","K410-4578","K543-4804","K554-6258","K645-1468","K725-7545","K951-5654","K970-5446","K975-0364","K991-8793"]}','a9b08449d210631732336a7deaa4fd83f83c6ac0c020aa673f684aa87190bb63','b6304cdf05a201ca6b6123a344d0ac7f','74e4f0881097c02f5c3b8e530fdf2c1b64509d8a0083e832ba659dcd2c8ec055');
INSERT INTO "ledger" VALUES(1,4,1,'2026-12-24T08:58:46.956566Z','trials-unit','trials-unit','release','{"shipment":"S1","site":"LON"}','74e4f0881097c02f5c3b8e530fdf2c1b64509d8a0083e832ba659dcd2c8ec055','34149a5380593b20fcf246dfc2c7b931','5e7b7109d34f3356efc9af91d59af8222ea422904b1c1456b548732504336448');
INSERT INTO "ledger" VALUES(1,5,1,'2026-12-24T08:58:46.963996Z','trials-unit','trials-unit','site','{"site":"MAN"}','5e7b7109d34f3356efc9af91d59af8222ea422904b1c1456b548732504336448','239feb53776efd205095ec83470b89ac','b05a1449261847e90bee33965553d5390b2b556c922f054e8ea98abccba9251f');
INSERT INTO "ledger" VALUES(1,6,1,'2026-12-24T08:58:46.966612Z','trials-unit','trials-unit','kits','{"control":["K007-5913","K048-6013","K317-1578","K390-0241","K425-8855","K573-9678","K576-6832","K635-4627","K722-1557","K726-1174","K726-7595","K729-4850"],"held":true,"shipment":"S2","site":"MAN","treatment":["K007-3784","K168-8780","K334-2621","K344-5824","K461-4441","K559-4958","K628-3941","K784-6557","K852-0872","K874-7069","K888-3888","K915-4691"]}','b05a1449261847e90bee33965553d5390b2b556c922f054e8ea98abccba9251f','f5f954a665d92ce4c01ae8ffc0cbb07e','b0099fa2e63e8544bf474848fb4dc7782a64aacb22af3df099dc38f324ce8828');
INSERT INTO "ledger" VALUES(1,7,1,'2026-12-24T08:58:46.970725Z','trials-unit','trials-unit','release','{"shipment":"S2","site":"MAN"}','b0099fa2e63e8544bf474848fb4dc7782a64aacb22af3df099dc38f324ce8828','056b8eb67657099fcb152fbc4309a0e3','ab8d410d20311c9429001f01d2fab63c42c32957c57581a3bda94859f2f1cde9');
INSERT INTO "ledger" VALUES(1,8,1,'2026-12-24T08:58:46.975717Z','trials-unit','trials-unit','discard','{"kit":"K007-3784","reason":"Crushed"}','ab8d410d20311c9429001f01d2fab63c42c32957c57581a3bda94859f2f1cde9','5ef074ef09fe76fda04e340c9aa5f8d9','61a13f44fffaf8926db93d0e5dd69ef0a382344b78a0c95a08a41b3b53913f1f');
INSERT INTO "ledger" VALUES(1,9,1,'2026-12-24T08:58:46.979770Z','trials-unit','trials-unit','user','{"name":"lon-nurse","role":"coordinator","site":"LON","token_hash":"39bd307ca677dcf056ad1e8f4f674f28ea309216edad1a1d42b79f2d36a3b70d"}','61a13f44fffaf8926db93d0e5dd69ef0a382344b78a0c95a08a41b3b53913f1f','e3e0b7647ce003e816afbf0ed6684b00','37a71caff9efb6cc0349f1b38e63ba400ccc82fe9b5559ba123b5f92e98e1dc8');
INSERT INTO "ledger" VALUES(1,10,1,'2026-12-24T08:58:46.986472Z','trials-unit','trials-unit','user','{"name":"watcher","role":"monitor","site":null,"token_hash":"73339726027366c0a5c4076666f65b4135ba316870bd773bc6b4041e8cb8170e"}','37a71caff9efb6cc0349f1b38e63ba400ccc82fe9b5559ba123b5f92e98e1dc8','2cfc57459f0a964dfd5529b36882931c','54a72569c6fbc397a6255803b698a23f3ee14acc342447dea10fb0cea7b8899b');
INSERT INTO "ledger" VALUES(1,11,1,'2026-12-24T08:58:46.990789Z','trials-unit','trials-unit','revoke','{"account":10,"name":"watcher","reason":"Left"}','54a72569c6fbc397a6255803b698a23f3ee14acc342447dea10fb0cea7b8899b','152c7e6a866365bc6b1c0255e88d92e6','545fdb0cdf2e2c31fe02947f37756c997a53b86f10f06e39c738d0824498eedf');
INSERT INTO "ledger" VALUES(1,12,1,'2026-12-24T08:58:46.996644Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.9714328588182618,"kit":"K726-7595","m0":0,"m1":0,"n0":0,"n1":0,"p0":null,"p1":null,"patient":"P1","probability":0.5,"reason":null,"s0":0,"s1":0,"sequence":1,"site":"MAN","target":0.5}','545fdb0cdf2e2c31fe02947f37756c997a53b86f10f06e39c738d0824498eedf','3661212adff014155a6326dc534c7b60','8263ba62b634b28ad2eb2f113185ab7ec215ac6ad5b8394d18496ca660f1f6fb');
INSERT INTO "ledger" VALUES(1,13,1,'2026-12-24T08:58:47.004290Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P1","reason":null,"sequence":1}','8263ba62b634b28ad2eb2f113185ab7ec215ac6ad5b8394d18496ca660f1f6fb','5fd135c75cc31c89b1a2f7618a266329','012d8c8756827ab85ee3ca63f46e5761fb3db57944acc8cf0ba595b5583e2dff');
INSERT INTO "ledger" VALUES(1,14,1,'2026-12-24T08:58:47.009540Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7783567109848305,"kit":"K098-0472","m0":1,"m1":0,"n0":1,"n1":0,"p0":1.0,"p1":null,"patient":"P2","probability":0.6666666666666666,"reason":null,"s0":1,"s1":0,"sequence":2,"site":"LON","target":0.5}','012d8c8756827ab85ee3ca63f46e5761fb3db57944acc8cf0ba595b5583e2dff','cef8c37957f2332e5ffeb6e64acc58f1','efd0117fc294daf7d426b2557a017520c20bf2c741c95c90da1d9f8f060f45cf');
INSERT INTO "ledger" VALUES(1,15,1,'2026-12-24T08:58:47.013536Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P2","reason":null,"sequence":2}','efd0117fc294daf7d426b2557a017520c20bf2c741c95c90da1d9f8f060f45cf','0e68c0a880d2d1bc0eaad7152084185e','faa4f38dae4521c54a812bb573c6dc9bcfff42a9dc499aa5de7b3b164c3c69f8');
INSERT INTO "ledger" VALUES(1,16,1,'2026-12-24T08:58:47.016278Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.3445784773532339,"kit":"K784-6557","m0":2,"m1":0,"n0":2,"n1":0,"p0":1.0,"p1":null,"patient":"P3","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":3,"site":"MAN","target":0.5}','faa4f38dae4521c54a812bb573c6dc9bcfff42a9dc499aa5de7b3b164c3c69f8','124f287e4f6c41f93954dff2766b8167','51955059e798334492a1e66abb8416e967a408c2e3f1a255c939629272ca984d');
INSERT INTO "ledger" VALUES(1,17,1,'2026-12-24T08:58:47.020500Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P3","reason":null,"sequence":3}','51955059e798334492a1e66abb8416e967a408c2e3f1a255c939629272ca984d','7746ea8ea738c7c00da9b8a0b20ec6ab','03558bd5bbde77a237c33143863850053ea7d7cba6f16d9f71589cea1d1c942f');
INSERT INTO "ledger" VALUES(1,18,1,'2026-12-24T08:58:47.023349Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.15979494966093255,"kit":"K366-1790","m0":2,"m1":1,"n0":2,"n1":1,"p0":1.0,"p1":0.0,"patient":"P4","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":4,"site":"LON","target":0.5}','03558bd5bbde77a237c33143863850053ea7d7cba6f16d9f71589cea1d1c942f','da6ca93a08a2ea5b3e4baa71116f43df','3c29f0a0358d579d185bc5e531de008de5a2a2cf3c6066d7a1b1a1b701dcb124');
INSERT INTO "ledger" VALUES(1,19,1,'2026-12-24T08:58:47.027227Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P4","reason":null,"sequence":4}','3c29f0a0358d579d185bc5e531de008de5a2a2cf3c6066d7a1b1a1b701dcb124','b0bc12953c35dbdb582cd6f5fb2c7be0','6365fb6aa93bc8a52db9f1ed3e147cf9af1f366084a63c522be9daaea5a1b915');
INSERT INTO "ledger" VALUES(1,20,1,'2026-12-24T08:58:47.030178Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.8875034922190197,"kit":"K390-0241","m0":2,"m1":2,"n0":2,"n1":2,"p0":1.0,"p1":0.5,"patient":"P5","probability":0.5,"reason":null,"s0":2,"s1":1,"sequence":5,"site":"MAN","target":0.5}','6365fb6aa93bc8a52db9f1ed3e147cf9af1f366084a63c522be9daaea5a1b915','277251a30593990566b23e3991558f91','2d78f0ec3547ab1d4273562e0fce2a9676f980e2372eed24f88b0987ec1e1bfe');
INSERT INTO "ledger" VALUES(1,21,1,'2026-12-24T08:58:47.033917Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P5","reason":null,"sequence":5}','2d78f0ec3547ab1d4273562e0fce2a9676f980e2372eed24f88b0987ec1e1bfe','66b74ac4c0d2ecef279a919fc16a908e','81925d81f7a5d638023b5184191e90e50bcb34d028d6e6a41b7ca419e8a1850e');
INSERT INTO "ledger" VALUES(1,22,1,'2026-12-24T08:58:47.036577Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.5141470040827997,"kit":"K120-5510","m0":3,"m1":2,"n0":3,"n1":2,"p0":1.0,"p1":0.5,"patient":"P6","probability":0.75,"reason":null,"s0":3,"s1":1,"sequence":6,"site":"LON","target":0.5}','81925d81f7a5d638023b5184191e90e50bcb34d028d6e6a41b7ca419e8a1850e','31938bd3caca9614f5e600c7b8d9977c','190effa1c7df637e4d6347cd2e29b51f2ac2a992363402293491df4fdf88ab85');
INSERT INTO "ledger" VALUES(1,23,1,'2026-12-24T08:58:47.040735Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P6","reason":null,"sequence":6}','190effa1c7df637e4d6347cd2e29b51f2ac2a992363402293491df4fdf88ab85','e88d764d44f61aaebeaa2309bb6b1908','11824b7c4cc1ad828bac6fcc4bcc0ca44538b0cfd8bb1146d82f2c8e207500e6');
INSERT INTO "ledger" VALUES(1,24,1,'2026-12-24T08:58:47.043655Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.048722444885207716,"kit":"K915-4691","m0":3,"m1":3,"n0":3,"n1":3,"p0":1.0,"p1":0.3333333333333333,"patient":"P7","probability":0.5,"reason":null,"s0":3,"s1":1,"sequence":7,"site":"MAN","target":0.5}','11824b7c4cc1ad828bac6fcc4bcc0ca44538b0cfd8bb1146d82f2c8e207500e6','379229e81dd8bb5e7630358efc348478','69c6adb98c9c0dcfdacb38ea7f99cec3e01ed435e27d48e7dfc0213923444c57');
INSERT INTO "ledger" VALUES(1,25,1,'2026-12-24T08:58:47.047803Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P7","reason":null,"sequence":7}','69c6adb98c9c0dcfdacb38ea7f99cec3e01ed435e27d48e7dfc0213923444c57','8a8ea1cf566f994f862cb39e890a8bf2','75d325656cfcee1e45df9784278e09ff06c5cbcb68cb7abc467fe43e465d263b');
INSERT INTO "ledger" VALUES(1,26,1,'2026-12-24T08:58:47.050665Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.10088994215821989,"kit":"K645-1468","m0":3,"m1":4,"n0":3,"n1":4,"p0":1.0,"p1":0.5,"patient":"P8","probability":0.25,"reason":null,"s0":3,"s1":2,"sequence":8,"site":"LON","target":0.5}','75d325656cfcee1e45df9784278e09ff06c5cbcb68cb7abc467fe43e465d263b','dedec7983d6111ce146c4696f21da818','13697766177584a8b1cec438a10029578edc6c9db1ac66e458ec4473e64a307f');
INSERT INTO "ledger" VALUES(1,27,1,'2026-12-24T08:58:47.054772Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P8","reason":null,"sequence":8}','13697766177584a8b1cec438a10029578edc6c9db1ac66e458ec4473e64a307f','817afbd116147bb5ad6b287c070339b7','bd2b69274a372dadc47a04eeab85a7ef437fecf479bedb4b151e9cf56871a6f8');
INSERT INTO "ledger" VALUES(1,28,1,'2026-12-24T08:58:47.057650Z','trials-unit','trials-unit','replace','{"new":"K048-6013","old":"K726-7595","patient":"P1","reason":"Vial cracked","sequence":1}','bd2b69274a372dadc47a04eeab85a7ef437fecf479bedb4b151e9cf56871a6f8','3832a101672c915076468a0af35324c8','f2167af52c59a2369b0759ce624194c68b1dd316ac0eb70cf033e18c1bbbe005');
INSERT INTO "ledger" VALUES(1,29,1,'2026-12-24T08:58:47.061793Z','trials-unit','trials-unit','pause','{"new":"paused","old":"open","reason":"Outage"}','f2167af52c59a2369b0759ce624194c68b1dd316ac0eb70cf033e18c1bbbe005','22663e935ec1f5f3dd1d46a49a17abb6','135f9d39553cbf377844298f0f1b4dce6dd871ad1b5c8e44739172c488728b3d');
INSERT INTO "ledger" VALUES(1,30,1,'2026-12-24T08:58:47.064748Z','trials-unit','trials-unit','manual','{"arm":"control","draw":0.0009559067858352366,"kit":null,"m0":3,"m1":5,"n0":3,"n1":5,"p0":1.0,"p1":0.6,"patient":"Pé9","probability":0.25,"reason":"By envelope","s0":3,"s1":3,"sequence":9,"site":"LON","target":0.5}','135f9d39553cbf377844298f0f1b4dce6dd871ad1b5c8e44739172c488728b3d','101c999da35534cfa389f9593dda8544','4065628b098b763e527f9e313a0127db9b8c77b5342d9246b5d3212fd4102fb5');
INSERT INTO "ledger" VALUES(1,31,1,'2026-12-24T08:58:47.068418Z','trials-unit','trials-unit','resume','{"new":"open","old":"paused","reason":"Back"}','4065628b098b763e527f9e313a0127db9b8c77b5342d9246b5d3212fd4102fb5','d1b28aa9debe1b1cb9ee8d9a51aaf9ae','5390b1085bfa929703fdc3f8e46a7c36028b508e0e668f630c20c0fb8e774976');
INSERT INTO "ledger" VALUES(1,32,1,'2026-12-24T08:58:47.071079Z','trials-unit','trials-unit','amend','{"new":{"patient":"P9","site":"LON"},"old":{"patient":"Pé9","site":"LON"},"patient":"P9","reason":"Typo","sequence":9}','5390b1085bfa929703fdc3f8e46a7c36028b508e0e668f630c20c0fb8e774976','43a3fbfa018e549512fef03dd11a7602','ebb758370fb7addbe3f10b9d7b2be237cc45ae20dd67921af4e323ae84f08270');
INSERT INTO "ledger" VALUES(1,33,1,'2026-12-24T08:58:47.076086Z','trials-unit','trials-unit','import','{"events":[],"file":"standard input","id_column":"id","outcome_column":"outcome","reason":"Query","sha256":"2af87de1364c1fae6df4e1863cbea26b94f494fd465e5c815c6ed4146a29f130","sheet":null}','ebb758370fb7addbe3f10b9d7b2be237cc45ae20dd67921af4e323ae84f08270','dbbb08861e48436ff4102419436f9fbc','f2f8758ad6bfa6c44721e3336742ff0738cd7d6975d171b116b24fa1a5741331');
INSERT INTO "ledger" VALUES(1,34,1,'2026-12-24T08:58:47.076086Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P9","reason":null,"sequence":9}','f2f8758ad6bfa6c44721e3336742ff0738cd7d6975d171b116b24fa1a5741331','f6831661f4532ac607b5c084c7596c1b','29861c195b81341560833d977c33554e535bc6c77e9dd446fe45f91778cf01ed');
INSERT INTO "ledger" VALUES(1,35,1,'2026-12-24T08:58:47.076086Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"success","patient":"P1","reason":"Query","sequence":1}','29861c195b81341560833d977c33554e535bc6c77e9dd446fe45f91778cf01ed','cbe20441fd2bc4acfc2257e98e6cc684','9670860cb74075a11ba0c7e1bc9d39fbb7ead3bf2ac0436d34ca0b2dbe97b800');
INSERT INTO "ledger" VALUES(1,36,1,'2026-12-24T08:58:47.081525Z','trials-unit','trials-unit','withdraw','{"new":true,"old":false,"patient":"P2","reason":"Moved","sequence":2}','9670860cb74075a11ba0c7e1bc9d39fbb7ead3bf2ac0436d34ca0b2dbe97b800','e93e8e0e684cbdfeffb3bd095dfd1e6a','34f2d505919cb701f11653cf27af1bd0ba7775fef2c8acb158f95d1c415c7a57');
INSERT INTO "ledger" VALUES(1,37,1,'2026-12-24T08:58:47.084881Z','trials-unit','trials-unit','flag','{"new":true,"old":false,"patient":"P3","reason":"Too young","sequence":3}','34f2d505919cb701f11653cf27af1bd0ba7775fef2c8acb158f95d1c415c7a57','bf3aa765f61da6ed3c73992a57a423d8','c1ab3c03dd106390c417ae815109ff7bf97a4fcb2edf1047cfd52b1c70489301');
INSERT INTO "ledger" VALUES(1,38,1,'2026-12-24T08:58:47.088517Z','trials-unit','trials-unit','unblind','{"patient":"P4","reason":"Anaphylaxis","sequence":4}','c1ab3c03dd106390c417ae815109ff7bf97a4fcb2edf1047cfd52b1c70489301','50e3935f832b02ea0404dcb6d41b8b3c','1245a7c18962b24a08f9ca34ad36d17209d0e358971252aa131ec3e82f6b6d0d');
INSERT INTO "ledger" VALUES(1,39,1,'2026-12-24T08:58:47.717719Z','trials-unit','trials-unit','look','{"reason":"Committee","what":"interim"}','1245a7c18962b24a08f9ca34ad36d17209d0e358971252aa131ec3e82f6b6d0d','e6365cf20e8883ca8a874cfdb1be0227','7cca732e7e4ff9185801d09d19c3797cd88b3b625191c838eb27fb43ceb7e8df');
INSERT INTO "ledger" VALUES(2,1,1,'2026-12-24T08:58:47.741918Z','trials-unit','trials-unit','create','{"design":{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"open","name":"DONE","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20},"rehearsal":true,"rule_version":1,"seed_commitment":"1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e"}','0000000000000000000000000000000000000000000000000000000000000000','fff9928e810e2ce6c942bd16bd7687b6','0bc9c5ba729dc1d2445c2168fdd2a565fa6d085071868f7c4bb8884b78b1dbb0');
INSERT INTO "ledger" VALUES(2,2,1,'2026-12-24T08:58:47.749006Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.9714328588182618,"kit":null,"m0":0,"m1":0,"n0":0,"n1":0,"p0":null,"p1":null,"patient":"P1","probability":0.5,"reason":null,"s0":0,"s1":0,"sequence":1,"site":"MAN","target":0.5}','0bc9c5ba729dc1d2445c2168fdd2a565fa6d085071868f7c4bb8884b78b1dbb0','beed5f6ba2cd033ab0b93635117bdad8','63348c8a655b8a89947f302fa3fdcacaabd6749514989657e173be59ed820b36');
INSERT INTO "ledger" VALUES(2,3,1,'2026-12-24T08:58:47.757373Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P1","reason":null,"sequence":1}','63348c8a655b8a89947f302fa3fdcacaabd6749514989657e173be59ed820b36','0c4fe709068bde696e39f704240b2547','9ab2a47b7565bce6a3db77db2e764fcefd5d3e25864f52e28c4d4112a66968eb');
INSERT INTO "ledger" VALUES(2,4,1,'2026-12-24T08:58:47.761935Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7783567109848305,"kit":null,"m0":1,"m1":0,"n0":1,"n1":0,"p0":1.0,"p1":null,"patient":"P2","probability":0.6666666666666666,"reason":null,"s0":1,"s1":0,"sequence":2,"site":"LON","target":0.5}','9ab2a47b7565bce6a3db77db2e764fcefd5d3e25864f52e28c4d4112a66968eb','d38b27965766245c5c8ac14d8faecb6e','003a5cfa7fb38ec4021faf9a8d15b58ac3e07a331ea5cf13aaf5a61df2c44458');
INSERT INTO "ledger" VALUES(2,5,1,'2026-12-24T08:58:47.765530Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P2","reason":null,"sequence":2}','003a5cfa7fb38ec4021faf9a8d15b58ac3e07a331ea5cf13aaf5a61df2c44458','0830c7d1902e6e49a35dfb52e38db250','c13d88f6e35a13f897d93b1485d4af28bbcd221ecb6eab4ec7d235997d07fb97');
INSERT INTO "ledger" VALUES(2,6,1,'2026-12-24T08:58:47.768444Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.3445784773532339,"kit":null,"m0":2,"m1":0,"n0":2,"n1":0,"p0":1.0,"p1":null,"patient":"P3","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":3,"site":"MAN","target":0.5}','c13d88f6e35a13f897d93b1485d4af28bbcd221ecb6eab4ec7d235997d07fb97','bf285c42ecab266945fbbf4639721056','160fe90cdf97ab99c2b592e9097ff209eb5506500e943fc0fa0073c57ce42033');
INSERT INTO "ledger" VALUES(2,7,1,'2026-12-24T08:58:47.772224Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P3","reason":null,"sequence":3}','160fe90cdf97ab99c2b592e9097ff209eb5506500e943fc0fa0073c57ce42033','fcf0a9e508f4bc1596bf62f89dd42853','d36f2e04af0d903271a77c5b4146ef5f77642436998a25792af41cad7310e5a7');
INSERT INTO "ledger" VALUES(2,8,1,'2026-12-24T08:58:47.775489Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.15979494966093255,"kit":null,"m0":2,"m1":1,"n0":2,"n1":1,"p0":1.0,"p1":0.0,"patient":"P4","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":4,"site":"LON","target":0.5}','d36f2e04af0d903271a77c5b4146ef5f77642436998a25792af41cad7310e5a7','3af44107fcaff4b965cd324d3a92c583','a4f23247d0ea1df237d68c62e5c325d620c9262dcc61fc1e8d717503f229c556');
INSERT INTO "ledger" VALUES(2,9,1,'2026-12-24T08:58:47.778908Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P4","reason":null,"sequence":4}','a4f23247d0ea1df237d68c62e5c325d620c9262dcc61fc1e8d717503f229c556','6aa680f3eb91461457a0a46f4c8c9ca8','7416b27e9976f58afcb9e61ae2102c700e181fe2e4ab0a26c39c7749f4fb3f57');
INSERT INTO "ledger" VALUES(2,10,1,'2026-12-24T08:58:47.782142Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.8875034922190197,"kit":null,"m0":2,"m1":2,"n0":2,"n1":2,"p0":1.0,"p1":0.5,"patient":"P5","probability":0.5,"reason":null,"s0":2,"s1":1,"sequence":5,"site":"MAN","target":0.5}','7416b27e9976f58afcb9e61ae2102c700e181fe2e4ab0a26c39c7749f4fb3f57','e6f6feb1e1d76088b9cbc91d185a1c2a','b20e6b6dbecda5a35b0dd0e964aa14996c38e9ed90dd4051185ac98ac6b38f47');
INSERT INTO "ledger" VALUES(2,11,1,'2026-12-24T08:58:47.785537Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P5","reason":null,"sequence":5}','b20e6b6dbecda5a35b0dd0e964aa14996c38e9ed90dd4051185ac98ac6b38f47','f62127e16709a2c74d167e6f63fc8bd4','1e1dfccc5cdbd9b41b2ee574850e99b6f2465fb16f8357bd43f4653ec82eed7b');
INSERT INTO "ledger" VALUES(2,12,1,'2026-12-24T08:58:47.788246Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.5141470040827997,"kit":null,"m0":3,"m1":2,"n0":3,"n1":2,"p0":1.0,"p1":0.5,"patient":"P6","probability":0.75,"reason":null,"s0":3,"s1":1,"sequence":6,"site":"LON","target":0.5}','1e1dfccc5cdbd9b41b2ee574850e99b6f2465fb16f8357bd43f4653ec82eed7b','5d7621a9188ac613e427c1a1a490ce6f','9a1c6e88355d2d6e664caa1a805314ed73243a1d34f917efb8dac3cab3f1448b');
INSERT INTO "ledger" VALUES(2,13,1,'2026-12-24T08:58:47.791607Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P6","reason":null,"sequence":6}','9a1c6e88355d2d6e664caa1a805314ed73243a1d34f917efb8dac3cab3f1448b','13c4014721a4db4ae3ef925524fe1b95','5bc9b1a0ac2fcafbf01a60934b8a7cdf80cf9fc2a93dbce8f772ea1c43403726');
INSERT INTO "ledger" VALUES(2,14,1,'2026-12-24T08:58:47.794300Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.048722444885207716,"kit":null,"m0":3,"m1":3,"n0":3,"n1":3,"p0":1.0,"p1":0.3333333333333333,"patient":"P7","probability":0.5,"reason":null,"s0":3,"s1":1,"sequence":7,"site":"MAN","target":0.5}','5bc9b1a0ac2fcafbf01a60934b8a7cdf80cf9fc2a93dbce8f772ea1c43403726','098c8ad6d1ff4d3d83c288798fe62b55','4ef5fbdb77b415c83618d14033472c15a9631555a5265a041ccd92cf6cf0bd97');
INSERT INTO "ledger" VALUES(2,15,1,'2026-12-24T08:58:47.797522Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P7","reason":null,"sequence":7}','4ef5fbdb77b415c83618d14033472c15a9631555a5265a041ccd92cf6cf0bd97','547cd1cbc612fca65ecff6720a85d659','c32f9d3cfb0b3eeeed98ad3940e0b1cf20598df1cb0f4fa0daeba32bb4130a63');
INSERT INTO "ledger" VALUES(2,16,1,'2026-12-24T08:58:47.800195Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.10088994215821989,"kit":null,"m0":3,"m1":4,"n0":3,"n1":4,"p0":1.0,"p1":0.5,"patient":"P8","probability":0.25,"reason":null,"s0":3,"s1":2,"sequence":8,"site":"LON","target":0.5}','c32f9d3cfb0b3eeeed98ad3940e0b1cf20598df1cb0f4fa0daeba32bb4130a63','81a11026694a0ec564c52b8c62dd5fa1','7645631db82f0774d910628ae570075f0d2501b7d01c61bb7f4e5dba618e7281');
INSERT INTO "ledger" VALUES(2,17,1,'2026-12-24T08:58:47.803356Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P8","reason":null,"sequence":8}','7645631db82f0774d910628ae570075f0d2501b7d01c61bb7f4e5dba618e7281','51492520c8328debc4ef21eaba00fc4d','8015f4144adc9f8fd50bc9afc2a3e9d1ed2a98ae4e68a32723e127aed69f13bc');
INSERT INTO "ledger" VALUES(2,18,1,'2026-12-24T08:58:47.805965Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.0009559067858352366,"kit":null,"m0":3,"m1":5,"n0":3,"n1":5,"p0":1.0,"p1":0.6,"patient":"P9","probability":0.25,"reason":null,"s0":3,"s1":3,"sequence":9,"site":"MAN","target":0.5}','8015f4144adc9f8fd50bc9afc2a3e9d1ed2a98ae4e68a32723e127aed69f13bc','1e7067ba15b1d252e175dccf4e56bd44','4b3392f423def7771cf97e8f2827d7a4b64b3aeabf0210d4fd07839fbe7d668c');
INSERT INTO "ledger" VALUES(2,19,1,'2026-12-24T08:58:47.809135Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P9","reason":null,"sequence":9}','4b3392f423def7771cf97e8f2827d7a4b64b3aeabf0210d4fd07839fbe7d668c','9b8ca54a469ecd679e33ee8d8cfcc526','eae9f54d3d2784520559ef73fa134aaf4f25e525a2339cc27aae1f3edb7910eb');
INSERT INTO "ledger" VALUES(2,20,1,'2026-12-24T08:58:47.811743Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.4033383546106496,"kit":null,"m0":3,"m1":6,"n0":3,"n1":6,"p0":1.0,"p1":0.5,"patient":"P10","probability":0.25,"reason":null,"s0":3,"s1":3,"sequence":10,"site":"LON","target":0.5}','eae9f54d3d2784520559ef73fa134aaf4f25e525a2339cc27aae1f3edb7910eb','fa17cb0c32f80a3f68965c7d7e05c071','36be8730ab813ab3e81aaba3447c639c3c71241d028a29e58e2a3041655a31cf');
INSERT INTO "ledger" VALUES(2,21,1,'2026-12-24T08:58:47.814844Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P10","reason":null,"sequence":10}','36be8730ab813ab3e81aaba3447c639c3c71241d028a29e58e2a3041655a31cf','b21b9efe811f2f4f6689ceb2501bfbdb','2a0ba30a9185d78cd689188b48e65190f2dc84eb478663d7d167c6cf9748d864');
INSERT INTO "ledger" VALUES(2,22,1,'2026-12-24T08:58:47.817376Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.15848549204424955,"kit":null,"m0":4,"m1":6,"n0":4,"n1":6,"p0":1.0,"p1":0.5,"patient":"P11","probability":0.25,"reason":null,"s0":4,"s1":3,"sequence":11,"site":"MAN","target":0.5}','2a0ba30a9185d78cd689188b48e65190f2dc84eb478663d7d167c6cf9748d864','544877cc5071da00f99a0d3f1e12d57a','09129a4ac5b610dda095296f2a03e617d92c7bf0f4c8ca4d2f5e1b6aa44c12e1');
INSERT INTO "ledger" VALUES(2,23,1,'2026-12-24T08:58:47.820418Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P11","reason":null,"sequence":11}','09129a4ac5b610dda095296f2a03e617d92c7bf0f4c8ca4d2f5e1b6aa44c12e1','823373159a89fc73a5a37d2793a0d97e','2342d88188bab031448e14b83c03d9cf327e63b703d6d88c05e29790922dc191');
INSERT INTO "ledger" VALUES(2,24,1,'2026-12-24T08:58:47.822942Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7113361172330508,"kit":null,"m0":4,"m1":7,"n0":4,"n1":7,"p0":1.0,"p1":0.5714285714285714,"patient":"P12","probability":0.25,"reason":null,"s0":4,"s1":4,"sequence":12,"site":"LON","target":0.5}','2342d88188bab031448e14b83c03d9cf327e63b703d6d88c05e29790922dc191','952d2516aa4415308115d6fa3bfa0026','dd0404abe805d3ba0b19c8c2a7cfad4b6c4b99fc887c0a3c1b1c7caa165e484f');
INSERT INTO "ledger" VALUES(2,25,1,'2026-12-24T08:58:47.826059Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P12","reason":null,"sequence":12}','dd0404abe805d3ba0b19c8c2a7cfad4b6c4b99fc887c0a3c1b1c7caa165e484f','bdff5651e6f1fe4199ac22cd4bbb05be','31e01b91dae33f219e8aee4073464103dfa8f36d2084147228e3702c200665a7');
INSERT INTO "ledger" VALUES(2,26,1,'2026-12-24T08:58:47.829160Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.11208874968342164,"kit":null,"m0":5,"m1":7,"n0":5,"n1":7,"p0":0.8,"p1":0.5714285714285714,"patient":"P13","probability":0.1751919028056561,"reason":null,"s0":4,"s1":4,"sequence":13,"site":"MAN","target":0.3503838056113122}','31e01b91dae33f219e8aee4073464103dfa8f36d2084147228e3702c200665a7','38adbcda49d7279a254d3499f9ef4989','682c812e246e3ca6e656f3fe0f6ab2b0c636c8bf74cd12059c0a98726b9f65fc');
INSERT INTO "ledger" VALUES(2,27,1,'2026-12-24T08:58:47.832494Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P13","reason":null,"sequence":13}','682c812e246e3ca6e656f3fe0f6ab2b0c636c8bf74cd12059c0a98726b9f65fc','af288ba9d8d2f1a6e7cfcb7661c6eb95','ea62a1ceb1c770950745ee6ae99fc97fc03ab97da43d191228d7a6e6b8be5a4d');
INSERT INTO "ledger" VALUES(2,28,1,'2026-12-24T08:58:47.835242Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.18973578767267607,"kit":null,"m0":5,"m1":8,"n0":5,"n1":8,"p0":0.8,"p1":0.625,"patient":"P14","probability":0.186776693700784,"reason":null,"s0":4,"s1":5,"sequence":14,"site":"LON","target":0.373553387401568}','ea62a1ceb1c770950745ee6ae99fc97fc03ab97da43d191228d7a6e6b8be5a4d','0389cb4b81a2480b0468bdb0ea64d96a','cb9d8e6af9953c340290118dd8beebd12c6f7ded298034469116f9b8e0278481');
INSERT INTO "ledger" VALUES(2,29,1,'2026-12-24T08:58:47.838587Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P14","reason":null,"sequence":14}','cb9d8e6af9953c340290118dd8beebd12c6f7ded298034469116f9b8e0278481','5f2e48c59423bbaed1720516af84aa3b','57322fef32168c141013a8b0769fca0caf93219e944654e8116f1c4eef72fb0b');
INSERT INTO "ledger" VALUES(2,30,1,'2026-12-24T08:58:47.841369Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7054928928340722,"kit":null,"m0":6,"m1":8,"n0":6,"n1":8,"p0":0.8333333333333334,"p1":0.625,"patient":"P15","probability":0.16708444844431686,"reason":null,"s0":5,"s1":5,"sequence":15,"site":null,"target":0.3341688968886337}','57322fef32168c141013a8b0769fca0caf93219e944654e8116f1c4eef72fb0b','d457399c664427e78e065e00942bb648','f70f5192a422d1b85a8dc210a88b8adbad882b42089a148e71ca24863ce85eff');
INSERT INTO "ledger" VALUES(2,31,1,'2026-12-24T08:58:47.844493Z','trials-unit','trials-unit','close','{"new":"closed","old":"open","reason":"Funding"}','f70f5192a422d1b85a8dc210a88b8adbad882b42089a148e71ca24863ce85eff','1b1619f83d0d5edceaa4fb4481c59bf2','9adb11551571d050c92bed2468c014d9239809008689035aa587aa3e4e66e875');
INSERT INTO "ledger" VALUES(2,32,1,'2026-12-24T08:58:47.850227Z','trials-unit','trials-unit','unverified','{"problem":"Entry 30: the table ''patients'' gives a different site for ''P15''.","reason":"Known edit","what":"lock"}','9adb11551571d050c92bed2468c014d9239809008689035aa587aa3e4e66e875','042728a2bff8784007147d5961267f1a','e7696bd6c44f90367b4c4432753056eb53360ccaa659634144c96bdddf0411ef');
INSERT INTO "ledger" VALUES(2,33,1,'2026-12-24T08:58:47.850227Z','trials-unit','trials-unit','outcome','{"new":"missing","old":"pending","patient":"P15","reason":"Known edit","sequence":15}','e7696bd6c44f90367b4c4432753056eb53360ccaa659634144c96bdddf0411ef','2c4d50db0b73e4e439abd5f48a6bdbea','12939ca453fb51a82f29682d69e08a47812a27e4559370887981818f6979a307');
INSERT INTO "ledger" VALUES(2,34,1,'2026-12-24T08:58:47.850227Z','trials-unit','trials-unit','lock','{"new":"locked","old":"closed","reason":"Known edit"}','12939ca453fb51a82f29682d69e08a47812a27e4559370887981818f6979a307','8a3b03a93e0acca5de1e191c2f9a5540','04eb42d19b332012d4f2a56ca63b79abbd966a21e94673c33b9c3c9b9e720eef');
INSERT INTO "ledger" VALUES(2,35,1,'2026-12-24T08:58:47.866783Z','trials-unit','trials-unit','look','{"reason":null,"what":"analysis"}','04eb42d19b332012d4f2a56ca63b79abbd966a21e94673c33b9c3c9b9e720eef','82cff9707b85c4e4de1be6bca928d871','15f00f6211429bb578b717a456345b88efe26f697a29833a06b4dcb2c3b2264d');
INSERT INTO "ledger" VALUES(2,36,1,'2026-12-24T08:58:48.157839Z','trials-unit','trials-unit','unlock','{"new":"closed","old":"locked","reason":"Late certificate"}','15f00f6211429bb578b717a456345b88efe26f697a29833a06b4dcb2c3b2264d','80090a7f0db0835932a83e66911bfcd1','ace1aadd994afbf544656555984d871ef5509cecc7eedfa2e23364fd074c257f');
INSERT INTO "ledger" VALUES(2,37,1,'2026-12-24T08:58:48.161219Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"missing","patient":"P15","reason":"Certificate","sequence":15}','ace1aadd994afbf544656555984d871ef5509cecc7eedfa2e23364fd074c257f','506e46a4b5992a95a72bfc28f3c4676f','bf51d531bbfbc4060d71f756cf2f3e396c4d63c72b7523ccc30ab5e3c6d4d9a7');
INSERT INTO "ledger" VALUES(2,38,1,'2026-12-24T08:58:48.164958Z','trials-unit','trials-unit','lock','{"new":"locked","old":"closed","reason":null}','bf51d531bbfbc4060d71f756cf2f3e396c4d63c72b7523ccc30ab5e3c6d4d9a7','52d1c272e3c888d7187e1839942892d0','754c22ea85adc1d04756311eafacd8f9d35a2b2ebbef6834e72bb894294e4ce0');
INSERT INTO "ledger" VALUES(2,39,1,'2026-12-24T08:58:48.171618Z','trials-unit','trials-unit','look','{"reason":null,"what":"archive"}','754c22ea85adc1d04756311eafacd8f9d35a2b2ebbef6834e72bb894294e4ce0','fe3032a7bd13f8ab3cb83f52e5861971','ecbf80328d752697c92934646b33daf408ca369e97d6a482fee13e44906ebe85');
INSERT INTO "ledger" VALUES(2,40,1,'2026-12-24T08:58:48.174629Z','trials-unit','trials-unit','look','{"reason":null,"what":"analysis"}','ecbf80328d752697c92934646b33daf408ca369e97d6a482fee13e44906ebe85','e71d4632195b9aab0fdd4cf1ebbb6174','24141d602bbdfd96f6e43e228f917420ac33081543a48e478680228edf116ebb');
INSERT INTO "ledger" VALUES(3,1,1,'2026-12-24T08:58:48.203618Z','trials-unit','trials-unit','create','{"design":{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"double","name":"SLIPS","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20},"rehearsal":true,"rule_version":1,"seed_commitment":"1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e"}','0000000000000000000000000000000000000000000000000000000000000000','d89fbd6ae20a46745208e5d5f3271e87','b9be77beb959d4edc7a22348c14d9b5a29583d577e53f718cb7c4cf19c7ba5f8');
INSERT INTO "ledger" VALUES(3,2,1,'2026-12-24T08:58:48.210261Z','trials-unit','trials-unit','site','{"site":"LON"}','b9be77beb959d4edc7a22348c14d9b5a29583d577e53f718cb7c4cf19c7ba5f8','bb6f9ca3ce096ae297f019e3b615088f','b2fd93fb361cda2243e70a1668ffb0e165ba589a1d57e458b3f9d9dddfa03ad5');
INSERT INTO "ledger" VALUES(3,3,2,'2026-12-24T08:58:48.216651Z','trials-unit','trials-unit','kits','{"control":["K023-8918","K103-6720","K203-9628","K233-0950","K575-6384","K772-0458","K786-8606","K965-5882","K982-9466"],"expires":"2999-12-31","held":false,"lot":"L1","shipment":"S1","site":"LON","treatment":["K065-0122","K154-3649","K303-3106","K389-1613","K442-0713","K453-1049","K634-8488","K785-6878","K789-4124"]}','b2fd93fb361cda2243e70a1668ffb0e165ba589a1d57e458b3f9d9dddfa03ad5','23b34231079d092b43f36760fb5e908a','e994e601352d17d1cbdbfc6835b30b4e651dddfa77ce992333847cdbb4c62058');
INSERT INTO "ledger" VALUES(3,4,1,'2026-12-24T08:58:48.225140Z','trials-unit','trials-unit','site','{"site":"MAN"}','e994e601352d17d1cbdbfc6835b30b4e651dddfa77ce992333847cdbb4c62058','8816b8aac694a9b4a7c14cb12213ff88','fbc227df60c6662674c6c501f0a2a5998c8b03f75534d992a59d420266178dae');
INSERT INTO "ledger" VALUES(3,5,2,'2026-12-24T08:58:48.228029Z','trials-unit','trials-unit','kits','{"control":["K138-4870","K166-1186","K288-8758","K365-9210","K465-9160","K514-9690","K565-8503","K813-5635","K918-6595"],"expires":"2999-12-31","held":false,"lot":"L1","shipment":"S2","site":"MAN","treatment":["K079-4220","K098-9377","K170-1691","K219-7123","K229-4353","K232-6501","K327-9513","K339-6562","K421-8846"]}','fbc227df60c6662674c6c501f0a2a5998c8b03f75534d992a59d420266178dae','ac11e5cdef48490728beccc8c1e0a566','22a0d96a8b57703bc087a4a9ca851785ca7d72d2a50ca384af5a1f7473aeaf03');
INSERT INTO "ledger" VALUES(3,6,1,'2026-12-24T08:58:48.233075Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.9714328588182618,"kit":"K813-5635","m0":0,"m1":0,"n0":0,"n1":0,"p0":null,"p1":null,"patient":"P1","probability":0.5,"reason":null,"s0":0,"s1":0,"sequence":1,"site":"MAN","target":0.5}','22a0d96a8b57703bc087a4a9ca851785ca7d72d2a50ca384af5a1f7473aeaf03','21ff7d2c3e0c3aa3d805ddb247f49e51','d32c2cf26a098476ca439d2eeb40e50855d3d2154f41f2fa5e8f9810e995b553');
INSERT INTO "ledger" VALUES(3,7,1,'2026-12-24T08:58:48.240476Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P1","reason":null,"sequence":1}','d32c2cf26a098476ca439d2eeb40e50855d3d2154f41f2fa5e8f9810e995b553','1d940c49ced44f396b6de875395c87c8','7eac06b75bab5c66dcf123ecf9737355c29cdbe4bd0364e12d053b397d29e0e7');
INSERT INTO "ledger" VALUES(3,8,1,'2026-12-24T08:58:48.244609Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7783567109848305,"kit":"K103-6720","m0":1,"m1":0,"n0":1,"n1":0,"p0":1.0,"p1":null,"patient":"P2","probability":0.6666666666666666,"reason":null,"s0":1,"s1":0,"sequence":2,"site":"LON","target":0.5}','7eac06b75bab5c66dcf123ecf9737355c29cdbe4bd0364e12d053b397d29e0e7','621b2c32bc7b12a486af667c39f321a9','1934a75462df54104fb5f6faadfbc0d3d1f2fa7922bd3c3ef9bb8c7de7a61e38');
INSERT INTO "ledger" VALUES(3,9,1,'2026-12-24T08:58:48.248579Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P2","reason":null,"sequence":2}','1934a75462df54104fb5f6faadfbc0d3d1f2fa7922bd3c3ef9bb8c7de7a61e38','9e3c855104b9b899f47ea716af7c1109','31487f48af7be2f2cb97c03502a7f826047f706b316368c27ab245ef37a8b000');
INSERT INTO "ledger" VALUES(3,10,1,'2026-12-24T08:58:48.251362Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.3445784773532339,"kit":"K232-6501","m0":2,"m1":0,"n0":2,"n1":0,"p0":1.0,"p1":null,"patient":"P3","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":3,"site":"MAN","target":0.5}','31487f48af7be2f2cb97c03502a7f826047f706b316368c27ab245ef37a8b000','757631a1c5b07bd468e6ba5150edf7d3','97af92ebe91b889235ce4d3b85f3e90dfd32e41ce5d43c00eb87fd062ff3246c');
INSERT INTO "ledger" VALUES(3,11,1,'2026-12-24T08:58:48.255701Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P3","reason":null,"sequence":3}','97af92ebe91b889235ce4d3b85f3e90dfd32e41ce5d43c00eb87fd062ff3246c','878650dbf82065314fd5e9943c244d10','5ae29c5a25244eb849494c0c63772fda432fb4ff65ef6a36b1f96261ee4c283e');
INSERT INTO "ledger" VALUES(3,12,1,'2026-12-24T08:58:48.258868Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.15979494966093255,"kit":"K154-3649","m0":2,"m1":1,"n0":2,"n1":1,"p0":1.0,"p1":0.0,"patient":"P4","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":4,"site":"LON","target":0.5}','5ae29c5a25244eb849494c0c63772fda432fb4ff65ef6a36b1f96261ee4c283e','4bc380b5e41245f5861e8c040f159061','bc3be262762e08d909f5d0ac0bb292f73e1543ddb3886e5c92b13331da340821');
INSERT INTO "ledger" VALUES(3,13,1,'2026-12-24T08:58:48.262835Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P4","reason":null,"sequence":4}','bc3be262762e08d909f5d0ac0bb292f73e1543ddb3886e5c92b13331da340821','7ab451c664c7d88317c85fd7627cbf11','76ce54055539d738bf13aa69bea094f00ce551230b2f1b658a93ce256c558f4f');
INSERT INTO "ledger" VALUES(3,14,1,'2026-12-24T08:58:48.265921Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.8875034922190197,"kit":"K233-0950","m0":2,"m1":2,"n0":2,"n1":2,"p0":1.0,"p1":0.5,"patient":"P5","probability":0.5,"reason":null,"s0":2,"s1":1,"sequence":5,"site":"LON","target":0.5}','76ce54055539d738bf13aa69bea094f00ce551230b2f1b658a93ce256c558f4f','36357111774447464c2ebe96e33de116','be54fe204d1dd0d41baff3440b57469bcd94850fe304842d309b1e1dc480b3c1');
INSERT INTO "ledger" VALUES(3,15,1,'2026-12-24T08:58:48.269812Z','trials-unit','trials-unit','swap','{"other":"P3","other_sequence":3,"patient":"P1","reason":"Forms mixed up","sequence":1}','be54fe204d1dd0d41baff3440b57469bcd94850fe304842d309b1e1dc480b3c1','06af11658723e6bf6f1b39c7b1e7e319','7e8dba1e39f21da00899850fd135f87d434cbb1425d30026f2fa043a6321a082');
INSERT INTO "ledger" VALUES(3,16,1,'2026-12-24T08:58:48.273340Z','trials-unit','trials-unit','kits','{"control":["K436-4969"],"held":false,"shipment":"S3","site":"LON","treatment":["K796-7719"]}','7e8dba1e39f21da00899850fd135f87d434cbb1425d30026f2fa043a6321a082','2ffeeb29b7b33a0fb11cd18989d94d87','188c56ea40b16bbe15075223bf3df5ff98bc74bc4484aef62ca3691f90bb0dad');
INSERT INTO "ledger" VALUES(3,17,2,'2026-12-24T08:58:48.278098Z','trials-unit','trials-unit','unblind','{"kit":"K436-4969","patient":null,"reason":"Wrong kit taken","sequence":null}','188c56ea40b16bbe15075223bf3df5ff98bc74bc4484aef62ca3691f90bb0dad','89ebd3dea159763e6a7e742d2e6cbd66','0219eddcfa8e25c630e766bc14d50314cb8160279503a3313525b883e1c061b5');
INSERT INTO "ledger" VALUES(3,18,1,'2026-12-24T08:58:48.281427Z','trials-unit','trials-unit','hold','{"reason":"Fridge alarm","shipment":"S3","site":"LON"}','0219eddcfa8e25c630e766bc14d50314cb8160279503a3313525b883e1c061b5','be5c225e33da5d84ff115196329eabca','32b88bee7d582eaf4192a626356f935a5798be57462272f9fc2a1cb07dbb6c0b');
INSERT INTO "ledger" VALUES(3,19,1,'2026-12-24T08:58:48.285064Z','trials-unit','trials-unit','write-off','{"reason":"Fridge failed","shipment":"S3","site":"LON"}','32b88bee7d582eaf4192a626356f935a5798be57462272f9fc2a1cb07dbb6c0b','e133a2b31de2d456e1d29a1dcffa62b2','e36bf5abd2c8a40ef84b21ab023fbbc5e7f7880ab51eedb0ba130288a2c5ad20');
INSERT INTO "ledger" VALUES(3,20,1,'2026-12-24T08:58:48.288709Z','trials-unit','trials-unit','site-close','{"reason":"No investigator","site":"MAN"}','e36bf5abd2c8a40ef84b21ab023fbbc5e7f7880ab51eedb0ba130288a2c5ad20','afd06363299168a78de689ecbe2ff26f','59f6d7c0f21edd5742a1fa78d6226bf37844c5d114e6ba978e0c76841c009da0');
INSERT INTO "ledger" VALUES(3,21,1,'2026-12-24T08:58:48.291836Z','trials-unit','trials-unit','site-open','{"reason":"Trained","site":"MAN"}','59f6d7c0f21edd5742a1fa78d6226bf37844c5d114e6ba978e0c76841c009da0','413250bd5969ccfe1c2e21129c4f1c10','429635cc1e45910b4c62e2c6cc111112d7523bf7498b0dd5a55e310a9e96f8dd');
INSERT INTO "ledger" VALUES(3,22,2,'2026-12-24T08:58:48.294422Z','trials-unit','trials-unit','user','{"expires":"2999-12-31","name":"night","role":"on-call","site":null,"token_hash":"f25f66274b086d2b4651020fc40a84c39c4fa1eeb6cd5a2617710fb7e614e098"}','429635cc1e45910b4c62e2c6cc111112d7523bf7498b0dd5a55e310a9e96f8dd','e0bc82a861c871a34577249f7c55bd71','5c8a2839859654dcf5b82ca1021d2e8286f203278fa07e6481ce2f76a52371ae');
INSERT INTO "ledger" VALUES(3,23,1,'2026-12-24T08:58:48.300541Z','trials-unit','trials-unit','invite','{"account":22,"name":"night","password_only":false}','5c8a2839859654dcf5b82ca1021d2e8286f203278fa07e6481ce2f76a52371ae','3e9258af6db3eae1f2410a346911357f','b6f8fc48b5a8ce5437e1b41386bae9b7802e5da51e55d146151f83d65aa900be');
INSERT INTO "ledger" VALUES(3,24,1,'2026-12-24T08:58:48.305569Z','trials-unit','trials-unit','close','{"new":"closed","old":"open","reason":"Data freeze"}','b6f8fc48b5a8ce5437e1b41386bae9b7802e5da51e55d146151f83d65aa900be','0c1b6c2b10a28681ebf632c8bc25b3a0','f49a6c2a5a86830fcb862deeb74eaf558fe17660976e25cec79a84f1145b649e');
INSERT INTO "ledger" VALUES(3,25,1,'2026-12-24T08:58:48.308362Z','trials-unit','trials-unit','outcome','{"new":"missing","old":"pending","patient":"P5","reason":"Data freeze","sequence":5}','f49a6c2a5a86830fcb862deeb74eaf558fe17660976e25cec79a84f1145b649e','f4fc35ff50fe72c6445860d81a119689','89f4def753cd2eadba9697562f4648054926b888c77e6885c25b653ea517d4ae');
INSERT INTO "ledger" VALUES(3,26,1,'2026-12-24T08:58:48.308362Z','trials-unit','trials-unit','lock','{"new":"locked","old":"closed","reason":"Data freeze"}','89f4def753cd2eadba9697562f4648054926b888c77e6885c25b653ea517d4ae','575474d4c1100c5e090e2df0ceb097bd','a2bda7b280eecf48eda00a3bb7a32551c2d1aab854c9bdc56d1e606d37d08cc5');
INSERT INTO "ledger" VALUES(3,27,2,'2026-12-24T08:58:48.318641Z','trials-unit','trials-unit','unlock','{"new":"closed","old":"locked","reason":"Locked by mistake","undo":"lock"}','a2bda7b280eecf48eda00a3bb7a32551c2d1aab854c9bdc56d1e606d37d08cc5','1251f4ac63f1406fbc5eef8c315a60c9','7f8586a6b6be5560b98561c5aca53e2acd264a09ba7cb0c284a2b7a328df2346');
INSERT INTO "ledger" VALUES(3,28,1,'2026-12-24T08:58:48.318641Z','trials-unit','trials-unit','outcome','{"new":"pending","old":"missing","patient":"P5","reason":"Locked by mistake","sequence":5}','7f8586a6b6be5560b98561c5aca53e2acd264a09ba7cb0c284a2b7a328df2346','a36e03f49b4ee326b0035fa8b2bc51cf','e5dfe62f6ed76da27af0bdc523240d083eacb1ef462745f80b9fc1733d2c4b1a');
INSERT INTO "ledger" VALUES(3,29,1,'2026-12-24T08:58:48.322069Z','trials-unit','trials-unit','outcome','{"new":"missing","old":"pending","patient":"P5","reason":"Lost","sequence":5}','e5dfe62f6ed76da27af0bdc523240d083eacb1ef462745f80b9fc1733d2c4b1a','45c2cea14a2b1088c04c172a785be6f8','af82388dad2fade8a737d7fe01012a7e9ceb5e59378daac576ccead0966f5995');
INSERT INTO "ledger" VALUES(3,30,2,'2026-12-24T08:58:48.325358Z','trials-unit','trials-unit','lock','{"declared":0,"new":"locked","old":"closed","reason":"Lost"}','af82388dad2fade8a737d7fe01012a7e9ceb5e59378daac576ccead0966f5995','835e9502b2e0329e24acc224f30d8121','34185b338ad0931f6593a1f3c5c5090f83af30d331d71a5d579ce73fca934f9d');
INSERT INTO "ledger" VALUES(3,31,2,'2026-12-24T08:58:48.334690Z','trials-unit','trials-unit','unlock','{"new":"closed","old":"locked","reason":"Locked by mistake again","undo":"lock"}','34185b338ad0931f6593a1f3c5c5090f83af30d331d71a5d579ce73fca934f9d','3967880d931434c3bd27cbf39fb2ecc4','8430d39fd58bfd3adf711fa8977aa9c57c2055522f3c41cf513aa3af72495158');
INSERT INTO "ledger" VALUES(3,32,1,'2026-12-24T08:58:48.337620Z','trials-unit','trials-unit','resize','{"after_look":false,"new":24,"old":20,"reason":"Amendment"}','8430d39fd58bfd3adf711fa8977aa9c57c2055522f3c41cf513aa3af72495158','d8b44093cef5e882b54d0441497c7f1a','25049ffb40210360111949273e7a351f044e0ffae85241c6c8b8d3ae2df3b6fa');
INSERT INTO "ledger" VALUES(4,1,1,'2026-12-24T08:58:48.346844Z','trials-unit','trials-unit','create','{"design":{"allocation":{"balance":["site","severity"],"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","smoothing":2,"target":"rshir-score","update_every":4,"zero_variance":"equal"},"analysis":{"adjust_for":["severity"],"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"open","eligibility":["Adult"],"factors":{"severity":["mild","severe"]},"name":"FACTORS","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20},"rehearsal":true,"rule_version":2,"seed_commitment":"1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e"}','0000000000000000000000000000000000000000000000000000000000000000','8c50c402ecd17e842af1617a565f77b6','4c222d5b805b73f0261fcf95b49033a9cc41ed00a22e29a8ed661c2d77dbb825');
INSERT INTO "ledger" VALUES(4,2,2,'2026-12-24T08:58:48.353433Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.9714328588182618,"eligible":true,"factors":{"severity":"mild"},"kit":null,"m0":0,"m1":0,"n0":0,"n1":0,"p0":null,"p1":null,"patient":"P0","probability":0.5,"reason":null,"s0":0,"s1":0,"sequence":1,"site":"LON","target":0.5}','4c222d5b805b73f0261fcf95b49033a9cc41ed00a22e29a8ed661c2d77dbb825','2f63ab2090d649819ecd763413c7845f','5520776326aae87c679bf4826b5453cd5c06aed480c3f8c026265c5e10a75129');
INSERT INTO "ledger" VALUES(4,3,1,'2026-12-24T08:58:48.364079Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P0","reason":null,"sequence":1}','5520776326aae87c679bf4826b5453cd5c06aed480c3f8c026265c5e10a75129','0e8b59e8f13df9c76727acc1e7f1a066','ea377b3b995754e7d37ecd124692b5c981e45813320d9e3030e1718c01e0310e');
INSERT INTO "ledger" VALUES(4,4,2,'2026-12-24T08:58:48.368385Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7783567109848305,"eligible":true,"factors":{"severity":"severe"},"kit":null,"m0":1,"m1":0,"n0":1,"n1":0,"p0":0.0,"p1":null,"patient":"P1","probability":0.75,"reason":null,"s0":0,"s1":0,"sequence":2,"site":"MAN","target":0.5}','ea377b3b995754e7d37ecd124692b5c981e45813320d9e3030e1718c01e0310e','1413cd2dcef21ed023961cef501ff9f8','8fce0574c6f9c9916d897b07a3cea1e8bdd85086ab59833542166a58997014f8');
INSERT INTO "ledger" VALUES(4,5,1,'2026-12-24T08:58:48.372278Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P1","reason":null,"sequence":2}','8fce0574c6f9c9916d897b07a3cea1e8bdd85086ab59833542166a58997014f8','4a34ec34fe7f57135735413ca698d203','e6066f2ccacc7a3cd871e43173a56c847bcb17aedeb3dc97a06411fc21e82e21');
INSERT INTO "ledger" VALUES(4,6,2,'2026-12-24T08:58:48.375439Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.3445784773532339,"eligible":true,"factors":{"severity":"mild"},"kit":null,"m0":2,"m1":0,"n0":2,"n1":0,"p0":0.5,"p1":null,"patient":"P2","probability":0.75,"reason":null,"s0":1,"s1":0,"sequence":3,"site":"MAN","target":0.5}','e6066f2ccacc7a3cd871e43173a56c847bcb17aedeb3dc97a06411fc21e82e21','fbdd32c87b4371614e39d33377d75c0b','86938f4d0e40b16352e0b7f3ad6594502f9600cbbf1520d097c617772dd02385');
INSERT INTO "ledger" VALUES(4,7,1,'2026-12-24T08:58:48.379866Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P2","reason":null,"sequence":3}','86938f4d0e40b16352e0b7f3ad6594502f9600cbbf1520d097c617772dd02385','bcf0da1353fefb667c36fdf78ea31d66','ba54f3fad1583df692970f73b7fcb227cb652681f2e8f403771d3cf3ff5c4afe');
INSERT INTO "ledger" VALUES(4,8,2,'2026-12-24T08:58:48.382963Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.15979494966093255,"eligible":true,"factors":{"severity":"severe"},"kit":null,"m0":2,"m1":1,"n0":2,"n1":1,"p0":0.5,"p1":1.0,"patient":"P3","probability":0.75,"reason":null,"s0":1,"s1":1,"sequence":4,"site":"LON","target":0.5}','ba54f3fad1583df692970f73b7fcb227cb652681f2e8f403771d3cf3ff5c4afe','0401e40ad3c40a4394a1c2af36da0335','936036561ba3cf81ac5d9a42dd1c41efa1621a4dd1c5918f3981f201cbdb12de');
INSERT INTO "ledger" VALUES(4,9,1,'2026-12-24T08:58:48.386917Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P3","reason":null,"sequence":4}','936036561ba3cf81ac5d9a42dd1c41efa1621a4dd1c5918f3981f201cbdb12de','35d8e94e3603b77743fb7596081d5a06','b19c7af693b4c2da33f6c9e221bf05a7ebc559f3150ee8b45065d22e01f696a8');
INSERT INTO "ledger" VALUES(4,10,2,'2026-12-24T08:58:48.390021Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.8875034922190197,"eligible":true,"factors":{"severity":"mild"},"kit":null,"m0":2,"m1":2,"n0":2,"n1":2,"p0":0.5,"p1":0.5,"patient":"P4","probability":0.5,"reason":null,"s0":1,"s1":1,"sequence":5,"site":"MAN","target":0.5}','b19c7af693b4c2da33f6c9e221bf05a7ebc559f3150ee8b45065d22e01f696a8','73930b81a781472cdde40ada07968f5d','b21803c86a9e0f6db222b961f2bbd99d93740d8783063d996a76dd18c4cc329a');
INSERT INTO "ledger" VALUES(4,11,1,'2026-12-24T08:58:48.394289Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P4","reason":null,"sequence":5}','b21803c86a9e0f6db222b961f2bbd99d93740d8783063d996a76dd18c4cc329a','f7ad34409b4de4d9c281a1cb2f7bb620','61ed1c9253e4b815c60e0cff70c32488eb0ddc41716fd84d1334beaf18f64c23');
INSERT INTO "ledger" VALUES(4,12,2,'2026-12-24T08:58:48.397086Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.5141470040827997,"eligible":true,"factors":{"severity":"severe"},"kit":null,"m0":3,"m1":2,"n0":3,"n1":2,"p0":0.6666666666666666,"p1":0.5,"patient":"P5","probability":0.75,"reason":null,"s0":2,"s1":1,"sequence":6,"site":"MAN","target":0.5}','61ed1c9253e4b815c60e0cff70c32488eb0ddc41716fd84d1334beaf18f64c23','f7bfd44a8d062ccd3595669d75dae485','dceb614f0fedd25b87ba2f2e81736f16fed359e659cc28e72fdcb1be5708e738');
INSERT INTO "ledger" VALUES(4,13,1,'2026-12-24T08:58:48.400880Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P5","reason":null,"sequence":6}','dceb614f0fedd25b87ba2f2e81736f16fed359e659cc28e72fdcb1be5708e738','fe446fe9bcb823581a6b29509310f9b7','51bdaad3f2cd5dad44f3e0550fd8556002970a32a684fea87f5932231576c01b');
INSERT INTO "ledger" VALUES(4,14,2,'2026-12-24T08:58:48.403721Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.048722444885207716,"eligible":true,"factors":{"severity":"mild"},"kit":null,"m0":3,"m1":3,"n0":3,"n1":3,"p0":0.6666666666666666,"p1":0.6666666666666666,"patient":"P6","probability":0.75,"reason":null,"s0":2,"s1":2,"sequence":7,"site":"LON","target":0.5}','51bdaad3f2cd5dad44f3e0550fd8556002970a32a684fea87f5932231576c01b','e48171f77acd820b4739365b410a750f','5074bd5f8251b190b6a3d331f1c75689a2f52620f23abedfad89bf53880d4fe1');
INSERT INTO "ledger" VALUES(4,15,1,'2026-12-24T08:58:48.407530Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P6","reason":null,"sequence":7}','5074bd5f8251b190b6a3d331f1c75689a2f52620f23abedfad89bf53880d4fe1','6c675fd17336db8275f523049639d896','96af25fc65125877dcaba37d22906cd40824c0d54ffc6c889a0375651b754f86');
INSERT INTO "ledger" VALUES(4,16,2,'2026-12-24T08:58:48.410234Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.10088994215821989,"eligible":true,"factors":{"severity":"severe"},"kit":null,"m0":3,"m1":4,"n0":3,"n1":4,"p0":0.6666666666666666,"p1":0.5,"patient":"P7","probability":0.25,"reason":null,"s0":2,"s1":2,"sequence":8,"site":"MAN","target":0.5}','96af25fc65125877dcaba37d22906cd40824c0d54ffc6c889a0375651b754f86','f13e252c16cc219e5ba9483d99655d1d','e3bf69b070f43d3430981c91ed263cb2d6cef126906ecc3795e982f5214ce313');
INSERT INTO "ledger" VALUES(4,17,1,'2026-12-24T08:58:48.413961Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P7","reason":null,"sequence":8}','e3bf69b070f43d3430981c91ed263cb2d6cef126906ecc3795e982f5214ce313','77f578b8cef2051b3b171fe1fb4cd2ba','5f839795378d13cd5bcb2ea3ba93905e1d1e3c9d4c58520bbb92bb126f43a8b8');
INSERT INTO "ledger" VALUES(4,18,2,'2026-12-24T08:58:48.416678Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.0009559067858352366,"eligible":true,"factors":{"severity":"mild"},"kit":null,"m0":3,"m1":5,"n0":3,"n1":5,"p0":0.6666666666666666,"p1":0.6,"patient":"P8","probability":0.24721425741328054,"reason":null,"s0":2,"s1":3,"sequence":9,"site":"MAN","target":0.4944285148265611}','5f839795378d13cd5bcb2ea3ba93905e1d1e3c9d4c58520bbb92bb126f43a8b8','5e902e2c4c265e668f307db5ceb56b96','a3b6dd87d3cd8adabdf9c5cd49c41581191392347b859bc7592dc0ce4138644a');
INSERT INTO "ledger" VALUES(4,19,1,'2026-12-24T08:58:48.420267Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P8","reason":null,"sequence":9}','a3b6dd87d3cd8adabdf9c5cd49c41581191392347b859bc7592dc0ce4138644a','f60013c81cf1299f4ee755d91f6bd38c','ed3ce057e037caf441ababf76714796dc5c9c5fe95bc4a21be1bc227dd13a82d');
INSERT INTO "ledger" VALUES(4,20,2,'2026-12-24T08:58:48.423130Z','trials-unit','trials-unit','manual','{"arm":"control","draw":0.4033383546106496,"eligible":true,"factors":{"severity":"mild"},"kit":null,"m0":3,"m1":6,"n0":3,"n1":6,"p0":0.6666666666666666,"p1":0.6666666666666666,"patient":"M1","probability":0.24721425741328054,"reason":"Outage","s0":2,"s1":4,"sequence":10,"site":"LON","target":0.4944285148265611}','ed3ce057e037caf441ababf76714796dc5c9c5fe95bc4a21be1bc227dd13a82d','ec5761bf1a4e012588611640cc49f0fc','ff4906344e65eab4ae7d7aac1afff14927b78456d3347d4a77305f87fee1d724');
INSERT INTO "ledger" VALUES(4,21,2,'2026-12-24T08:58:48.427213Z','trials-unit','trials-unit','amend','{"new":{"severity":"mild"},"old":{"severity":"severe"},"patient":"P1","reason":"Misread","sequence":2}','ff4906344e65eab4ae7d7aac1afff14927b78456d3347d4a77305f87fee1d724','f73c44d38c167ba3f583d06c5b45e424','458fb6efc7fd68389b0556a57dec272fd3cf5ddf9da3f0d11421e560c5f2827f');
INSERT INTO "ledger" VALUES(4,22,2,'2026-12-24T08:58:48.442373Z','trials-unit','trials-unit','import','{"address":"http://127.0.0.1:44083/api/","blanks":["9"],"events":[],"file":"REDCap project 17","id_column":"screening_no","instance":2,"outcome_column":"vital","project_id":17,"project_title":"NAC follow-up","reason":null,"sha256":"239d62c55c6c3f80681d3a2262ab7e9f71cf391b2ee5e614a38af2866e7ed860","sheet":null}','458fb6efc7fd68389b0556a57dec272fd3cf5ddf9da3f0d11421e560c5f2827f','6db717431d30c7af8c4dc7ea396cedd6','8e0e95efad56140b4e3fbb417acdafde9f6d756deab8511868b7ae0ae5548a72');
INSERT INTO "ledger" VALUES(4,23,1,'2026-12-24T08:58:48.442373Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"M1","reason":null,"sequence":10}','8e0e95efad56140b4e3fbb417acdafde9f6d756deab8511868b7ae0ae5548a72','9bb3452a6582b8bd348ce8f2c79d2797','d479e02b7a5e175a7ca6de93fb300215cd423ccc09c70c624f229ec3c6d7256b');
INSERT INTO "ledger" VALUES(5,1,1,'2026-12-24T08:58:48.456472Z','trials-unit','trials-unit','create','{"design":{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":999,"test":"rerandomization"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"open","monitoring":{"futility":0.1,"looks":[6,12],"spending":"pocock"},"name":"LOOKS","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20},"rehearsal":true,"rule_version":2,"seed_commitment":"1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e"}','0000000000000000000000000000000000000000000000000000000000000000','6cb83d7ef9559b5d72d9d8d5cfa59a1d','4c1760a31381733c4e7276e5c0b4f71ce0c3753c99f7305459ddbbb99daf5a2b');
INSERT INTO "ledger" VALUES(5,2,1,'2026-12-24T08:58:48.463036Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.9714328588182618,"kit":null,"m0":0,"m1":0,"n0":0,"n1":0,"p0":null,"p1":null,"patient":"P1","probability":0.5,"reason":null,"s0":0,"s1":0,"sequence":1,"site":"MAN","target":0.5}','4c1760a31381733c4e7276e5c0b4f71ce0c3753c99f7305459ddbbb99daf5a2b','7be0af2afe572ae459f75c406bbf2c82','6512a99617246ade8b3911e20cd6fe6e9a05b750bd96492b93333830db8f3d10');
INSERT INTO "ledger" VALUES(5,3,1,'2026-12-24T08:58:48.471168Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P1","reason":null,"sequence":1}','6512a99617246ade8b3911e20cd6fe6e9a05b750bd96492b93333830db8f3d10','e2e4cc5a15a26999910cf02215f9add7','5f4e448f61bf646475962b1a4b400b2824083fc7dc7b2a367a49d9a5e66d8be4');
INSERT INTO "ledger" VALUES(5,4,1,'2026-12-24T08:58:48.475533Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7783567109848305,"kit":null,"m0":1,"m1":0,"n0":1,"n1":0,"p0":1.0,"p1":null,"patient":"P2","probability":0.6666666666666666,"reason":null,"s0":1,"s1":0,"sequence":2,"site":"LON","target":0.5}','5f4e448f61bf646475962b1a4b400b2824083fc7dc7b2a367a49d9a5e66d8be4','5d2d632956d6315f06f337d41a2cd7b5','8c39135816048895689c725f68a86c5a47069349009cdb3b9630f236eacc5e4f');
INSERT INTO "ledger" VALUES(5,5,1,'2026-12-24T08:58:48.478959Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P2","reason":null,"sequence":2}','8c39135816048895689c725f68a86c5a47069349009cdb3b9630f236eacc5e4f','c7d106d22fad2fe061f16800dd77af37','b8020bb06c719834d2d29678802f802b1b1fd090d2c2cb3baa8dd8756e717a08');
INSERT INTO "ledger" VALUES(5,6,1,'2026-12-24T08:58:48.481783Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.3445784773532339,"kit":null,"m0":2,"m1":0,"n0":2,"n1":0,"p0":1.0,"p1":null,"patient":"P3","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":3,"site":"MAN","target":0.5}','b8020bb06c719834d2d29678802f802b1b1fd090d2c2cb3baa8dd8756e717a08','3028ff21af9933a72c429a9369daf36a','122fbe8e55a94886c2141509959850e87f22206af7f3baba26a343f839c1d064');
INSERT INTO "ledger" VALUES(5,7,1,'2026-12-24T08:58:48.485718Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P3","reason":null,"sequence":3}','122fbe8e55a94886c2141509959850e87f22206af7f3baba26a343f839c1d064','98bb17b7a56ad9c6b0f1d430f5ebbdfa','dc7c66983a75f56c13ea494163f4c0f24161297fa8c6baa1f4717c63f4843524');
INSERT INTO "ledger" VALUES(5,8,1,'2026-12-24T08:58:48.497807Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.15979494966093255,"kit":null,"m0":2,"m1":1,"n0":2,"n1":1,"p0":1.0,"p1":0.0,"patient":"P4","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":4,"site":"LON","target":0.5}','dc7c66983a75f56c13ea494163f4c0f24161297fa8c6baa1f4717c63f4843524','3606b18818b36e7806fa50562677b756','062e14336344bab3bdddd2b162993d8f6df1c276b454fa28c7855876a3f17e2b');
INSERT INTO "ledger" VALUES(5,9,1,'2026-12-24T08:58:48.501334Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P4","reason":null,"sequence":4}','062e14336344bab3bdddd2b162993d8f6df1c276b454fa28c7855876a3f17e2b','4236d24b7bba3bd16deb501f232479e8','c38487774d95034a9b82ec865162c22e135eea929bf29c7510f71cafbcac02b6');
INSERT INTO "ledger" VALUES(5,10,1,'2026-12-24T08:58:48.504597Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.8875034922190197,"kit":null,"m0":2,"m1":2,"n0":2,"n1":2,"p0":1.0,"p1":0.5,"patient":"P5","probability":0.5,"reason":null,"s0":2,"s1":1,"sequence":5,"site":"MAN","target":0.5}','c38487774d95034a9b82ec865162c22e135eea929bf29c7510f71cafbcac02b6','1e66dbbeb7d8a4912b8f175c176108cc','6e7ffb1e833ec4a67fa92a545b47405a52f35e9cc18d2721bdf7b81e1064c56b');
INSERT INTO "ledger" VALUES(5,11,1,'2026-12-24T08:58:48.509129Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P5","reason":null,"sequence":5}','6e7ffb1e833ec4a67fa92a545b47405a52f35e9cc18d2721bdf7b81e1064c56b','bc5d9d7456e436ce478c95403917e105','af14d7f59a0161cffbcb18acea9d28800d17f3a789f7b2336dabd7148e7bb57f');
INSERT INTO "ledger" VALUES(5,12,1,'2026-12-24T08:58:48.511944Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.5141470040827997,"kit":null,"m0":3,"m1":2,"n0":3,"n1":2,"p0":1.0,"p1":0.5,"patient":"P6","probability":0.75,"reason":null,"s0":3,"s1":1,"sequence":6,"site":"LON","target":0.5}','af14d7f59a0161cffbcb18acea9d28800d17f3a789f7b2336dabd7148e7bb57f','ddbb266a6efd745757d3af35999b7647','b768b7eca9728320c8cf4e6107efce43f8061b2c3f3a9312fd6677ae05d8a530');
INSERT INTO "ledger" VALUES(5,13,1,'2026-12-24T08:58:48.515432Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P6","reason":null,"sequence":6}','b768b7eca9728320c8cf4e6107efce43f8061b2c3f3a9312fd6677ae05d8a530','931b9996dc398ed358204da149ce3fe8','3056cb8d4d99905a22e7c0caeaa59e5db6399884e2a6e911784bfe4b7cb99106');
INSERT INTO "ledger" VALUES(5,14,1,'2026-12-24T08:58:48.518109Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.048722444885207716,"kit":null,"m0":3,"m1":3,"n0":3,"n1":3,"p0":1.0,"p1":0.3333333333333333,"patient":"P7","probability":0.5,"reason":null,"s0":3,"s1":1,"sequence":7,"site":"MAN","target":0.5}','3056cb8d4d99905a22e7c0caeaa59e5db6399884e2a6e911784bfe4b7cb99106','b2b2784a4e8e490540668406f3ff9d93','82b894bb4a241f44b195e30470955c9adbed1e6ef01e5e0ff7690a77a8c01696');
INSERT INTO "ledger" VALUES(5,15,1,'2026-12-24T08:58:48.521391Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P7","reason":null,"sequence":7}','82b894bb4a241f44b195e30470955c9adbed1e6ef01e5e0ff7690a77a8c01696','edef9bce6c198576e3384b60216a0821','9c9ecdcf83ef05c661d731a811d3aa14c37f6e902aaaced453b21601acc80cfb');
INSERT INTO "ledger" VALUES(5,16,2,'2026-12-24T08:58:48.601624Z','trials-unit','trials-unit','planned-look','{"advice":"futility","alpha_spent":0.023543869868728657,"boundary":1.932183566158592,"conditional_power":2.4198128801434163e-9,"look":1,"m0":3,"m1":4,"n0":3,"n1":4,"s0":3,"s1":2,"size":20,"statistic":-1.4491376746189437,"through":15}','9c9ecdcf83ef05c661d731a811d3aa14c37f6e902aaaced453b21601acc80cfb','f72095c69e981caf11e0765bcd5d1f28','03ead487ce7a8b588be02a0e385fae7bed2a4b87227aa8552cc08e854556dfbd');
INSERT INTO "ledger" VALUES(5,17,1,'2026-12-24T08:58:48.601624Z','trials-unit','trials-unit','look','{"reason":null,"what":"planned"}','03ead487ce7a8b588be02a0e385fae7bed2a4b87227aa8552cc08e854556dfbd','77da8c369689dd1ab45003c04ac9a8ac','d0d85369f5b584d6a3fa414ede9578ebcc2bf5f748926d776ee788398d91e5b8');
INSERT INTO "ledger" VALUES(5,18,1,'2026-12-24T08:58:48.606279Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.10088994215821989,"kit":null,"m0":3,"m1":4,"n0":3,"n1":4,"p0":1.0,"p1":0.5,"patient":"P8","probability":0.25,"reason":null,"s0":3,"s1":2,"sequence":8,"site":"LON","target":0.5}','d0d85369f5b584d6a3fa414ede9578ebcc2bf5f748926d776ee788398d91e5b8','2651224b503ac04107cfb215e6b6d544','6df802ea75603a59bd3d92b445fbe74115dfc7c7ab39cfa18b1377399fa74334');
INSERT INTO "ledger" VALUES(5,19,1,'2026-12-24T08:58:48.610190Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P8","reason":null,"sequence":8}','6df802ea75603a59bd3d92b445fbe74115dfc7c7ab39cfa18b1377399fa74334','cc68c6922845a4d022f3a55082c146fa','054b6edfa369fa7a3eb3e46025a6a654d2f858bba4e0ef791dba7c24029bda4b');
INSERT INTO "ledger" VALUES(5,20,1,'2026-12-24T08:58:48.613108Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.0009559067858352366,"kit":null,"m0":3,"m1":5,"n0":3,"n1":5,"p0":1.0,"p1":0.6,"patient":"P9","probability":0.25,"reason":null,"s0":3,"s1":3,"sequence":9,"site":"MAN","target":0.5}','054b6edfa369fa7a3eb3e46025a6a654d2f858bba4e0ef791dba7c24029bda4b','a05b0a7501c7024e05faa3e881e11932','6ccc724d348227643fcfb0a26ad26f806c5bc204f0c04e439aaf4ba9dd044fc1');
INSERT INTO "ledger" VALUES(5,21,1,'2026-12-24T08:58:48.616542Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P9","reason":null,"sequence":9}','6ccc724d348227643fcfb0a26ad26f806c5bc204f0c04e439aaf4ba9dd044fc1','f263ae785d132a87cbb17d9e33374936','2029a2c19ef6ad43d0603af0f2abd30e4526ac70ed96b2c793990d36e9987519');
INSERT INTO "ledger" VALUES(5,22,1,'2026-12-24T08:58:48.619280Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.4033383546106496,"kit":null,"m0":3,"m1":6,"n0":3,"n1":6,"p0":1.0,"p1":0.5,"patient":"P10","probability":0.25,"reason":null,"s0":3,"s1":3,"sequence":10,"site":"LON","target":0.5}','2029a2c19ef6ad43d0603af0f2abd30e4526ac70ed96b2c793990d36e9987519','4b741a5b1f542d87e69d54b8ec414d41','7c5e98bb59f45525510564a01bdf2b69131efcc0ef6f80eb318a91c7e90536b7');
INSERT INTO "ledger" VALUES(5,23,1,'2026-12-24T08:58:48.622549Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P10","reason":null,"sequence":10}','7c5e98bb59f45525510564a01bdf2b69131efcc0ef6f80eb318a91c7e90536b7','2100ae03da51aa44f9a42723c49e7741','aa84b6b99ebdd10ec38d87a6f79c63c0c61122d80fc0724127e3146161c8bf42');
INSERT INTO "ledger" VALUES(5,24,1,'2026-12-24T08:58:48.625253Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.15848549204424955,"kit":null,"m0":4,"m1":6,"n0":4,"n1":6,"p0":1.0,"p1":0.5,"patient":"P11","probability":0.25,"reason":null,"s0":4,"s1":3,"sequence":11,"site":"MAN","target":0.5}','aa84b6b99ebdd10ec38d87a6f79c63c0c61122d80fc0724127e3146161c8bf42','2298ce48908eb09bf4330f9e5ef831bc','e0ab553c69572c825ddbdae4a52c831b6c2f11fb9dcdcdcbc78df0cf6254b78f');
INSERT INTO "ledger" VALUES(5,25,1,'2026-12-24T08:58:48.628656Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P11","reason":null,"sequence":11}','e0ab553c69572c825ddbdae4a52c831b6c2f11fb9dcdcdcbc78df0cf6254b78f','dd9298711160dae65f84a7b22dbc817f','0175c6755446e30fdd3764e68e0583cdedd6237f862f5877dd95ef2b04eb59f2');
INSERT INTO "ledger" VALUES(5,26,1,'2026-12-24T08:58:48.631377Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7113361172330508,"kit":null,"m0":4,"m1":7,"n0":4,"n1":7,"p0":1.0,"p1":0.5714285714285714,"patient":"P12","probability":0.25,"reason":null,"s0":4,"s1":4,"sequence":12,"site":"LON","target":0.5}','0175c6755446e30fdd3764e68e0583cdedd6237f862f5877dd95ef2b04eb59f2','a722e96a2e2e62c778d1409055c9046e','1651d192b8a1a9e0e03cc2620a1445da9a481e51194fd43fc116b50d084484fb');
INSERT INTO "ledger" VALUES(5,27,1,'2026-12-24T08:58:48.634641Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P12","reason":null,"sequence":12}','1651d192b8a1a9e0e03cc2620a1445da9a481e51194fd43fc116b50d084484fb','4b1a6522df34a05ba8392c064999ac32','6b62665f81f2b78baab85c78667cd623e78c5c3f2ce3ee2d278c7df61e20a509');
INSERT INTO "ledger" VALUES(5,28,1,'2026-12-24T08:58:48.637753Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.11208874968342164,"kit":null,"m0":5,"m1":7,"n0":5,"n1":7,"p0":0.8,"p1":0.5714285714285714,"patient":"P13","probability":0.1751919028056561,"reason":null,"s0":4,"s1":4,"sequence":13,"site":"MAN","target":0.3503838056113122}','6b62665f81f2b78baab85c78667cd623e78c5c3f2ce3ee2d278c7df61e20a509','a0891f53eca4d1f8808a421cc3925743','1e5d9baece7d73c25ee85f5d6e57f635422017f8b697987b640425ae3ebb9a76');
INSERT INTO "ledger" VALUES(5,29,1,'2026-12-24T08:58:48.641002Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P13","reason":null,"sequence":13}','1e5d9baece7d73c25ee85f5d6e57f635422017f8b697987b640425ae3ebb9a76','48241deb025f0d5880e975e308d240c8','c0fb233608d51df88b14c40412c60515b850aa3933b36c92f88b83d879de4dd7');
INSERT INTO "ledger" VALUES(5,30,1,'2026-12-24T08:58:48.643814Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.18973578767267607,"kit":null,"m0":5,"m1":8,"n0":5,"n1":8,"p0":0.8,"p1":0.625,"patient":"P14","probability":0.186776693700784,"reason":null,"s0":4,"s1":5,"sequence":14,"site":"LON","target":0.373553387401568}','c0fb233608d51df88b14c40412c60515b850aa3933b36c92f88b83d879de4dd7','c1df2175ece83f87c036f8af89d7c065','24b991099ea10b6f0c37b965bb447f0434c1f1a30c5aee9af2c402ff9b277670');
INSERT INTO "ledger" VALUES(5,31,1,'2026-12-24T08:58:48.647208Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P14","reason":null,"sequence":14}','24b991099ea10b6f0c37b965bb447f0434c1f1a30c5aee9af2c402ff9b277670','d21f6b79e20c7f5cf88efc2dbd574729','69a093a99f95564097c5c11007e2f8a2cc1549db9d3b5c75c0822fa95e30381c');
INSERT INTO "ledger" VALUES(5,32,2,'2026-12-24T08:58:48.692043Z','trials-unit','trials-unit','planned-look','{"advice":"futility","alpha_spent":0.039486402178881566,"boundary":2.3664319132398464,"conditional_power":6.053078643228264e-10,"look":2,"m0":6,"m1":8,"n0":6,"n1":8,"s0":5,"s1":5,"size":20,"statistic":-0.8539125638299666,"through":31}','69a093a99f95564097c5c11007e2f8a2cc1549db9d3b5c75c0822fa95e30381c','e2c3f347abac9038ad65cec92392b03e','1e345570f0e4834b9ffea4b84e1d413fc757274b9a6ec6d62f5e97129035ad15');
INSERT INTO "ledger" VALUES(5,33,1,'2026-12-24T08:58:48.692043Z','trials-unit','trials-unit','look','{"reason":null,"what":"planned"}','1e345570f0e4834b9ffea4b84e1d413fc757274b9a6ec6d62f5e97129035ad15','6f4d1b5de0d55178d236210be6958fa2','8b1998d4e5f7326f70f8fdf4bb917f0c5020db271fba0f56f8a306b1daf4d5ea');
INSERT INTO "ledger" VALUES(5,34,1,'2026-12-24T08:58:48.696051Z','trials-unit','trials-unit','stop','{"look":2,"reason":"Futility"}','8b1998d4e5f7326f70f8fdf4bb917f0c5020db271fba0f56f8a306b1daf4d5ea','0fba366acc8f93db1a5baea12c50c969','f789f995d1fa8ae6a4bbc94d1f9fb51e42c8cb7cffb6decbf45510a78db8450c');
INSERT INTO "ledger" VALUES(6,1,1,'2026-12-24T08:58:48.709887Z','trials-unit','trials-unit','create','{"design":{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"open","monitoring":{"futility":0,"looks":[4],"spending":"none"},"name":"FOLLOWED","outcome":{"failure":["dead","0"],"follow_up":"1 minute","missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20},"rehearsal":true,"rule_version":3,"seed_commitment":"1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e"}','0000000000000000000000000000000000000000000000000000000000000000','a3f06c2af4f885bf82e3080a76fad121','1c82685b4b2dae323cfe9a7ddd6647daa144c3d6a39efedfd984d0e5b5e1471b');
INSERT INTO "ledger" VALUES(6,2,1,'2026-12-24T08:58:48.716845Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.9714328588182618,"kit":null,"m0":0,"m1":0,"n0":0,"n1":0,"p0":null,"p1":null,"patient":"P1","probability":0.5,"reason":null,"s0":0,"s1":0,"sequence":1,"site":"MAN","target":0.5}','1c82685b4b2dae323cfe9a7ddd6647daa144c3d6a39efedfd984d0e5b5e1471b','5dd3b69715be09a6fb817a3aa33f26c3','288b7a04b573878330719a090557b33e1db03238877a78dbf05498b7f1480803');
INSERT INTO "ledger" VALUES(6,3,1,'2026-12-24T08:58:48.725422Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P1","reason":null,"sequence":1}','288b7a04b573878330719a090557b33e1db03238877a78dbf05498b7f1480803','35c7186f6640cde8b4252e5b2634d2f6','15f97a32bf4d2043ccdb7165811c6a156876176a81845baee8c4c710a2eb9f55');
INSERT INTO "ledger" VALUES(6,4,1,'2026-12-24T08:58:48.730052Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7783567109848305,"kit":null,"m0":0,"m1":0,"n0":1,"n1":0,"p0":null,"p1":null,"patient":"P2","probability":0.6666666666666666,"reason":null,"s0":0,"s1":0,"sequence":2,"site":"LON","target":0.5}','15f97a32bf4d2043ccdb7165811c6a156876176a81845baee8c4c710a2eb9f55','f439d1c4d413bcb40bd78f7164e7a1e9','b53ae004acdaf97d5a82eb09042b69ea9ec843b31673d686dc1fdd925d54d2d1');
INSERT INTO "ledger" VALUES(6,5,1,'2026-12-24T08:58:48.734079Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P2","reason":null,"sequence":2}','b53ae004acdaf97d5a82eb09042b69ea9ec843b31673d686dc1fdd925d54d2d1','f8d5e6e08d855b0c1a6042af09db7ffe','262ed5320a94873876c86c8ed13f5eab70a5f28b60814d829a831af83272b833');
INSERT INTO "ledger" VALUES(6,6,1,'2026-12-24T08:58:48.737083Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.3445784773532339,"kit":null,"m0":0,"m1":0,"n0":2,"n1":0,"p0":null,"p1":null,"patient":"P3","probability":1.0,"reason":null,"s0":0,"s1":0,"sequence":3,"site":"MAN","target":0.5}','262ed5320a94873876c86c8ed13f5eab70a5f28b60814d829a831af83272b833','b93dbba47f23d9ab3eea1dbbba403e11','a4ea7f111354c93b48e088c8fc47bbc7aa67020d12b74e22784c63e1a7c858e5');
INSERT INTO "ledger" VALUES(6,7,1,'2026-12-24T08:58:48.741058Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P3","reason":null,"sequence":3}','a4ea7f111354c93b48e088c8fc47bbc7aa67020d12b74e22784c63e1a7c858e5','ebad2f89afc6ca3476738cb189b5aed4','c0250a6284cb8d17523defa625a7621e961f16cabaccf51d377ea85f6c31ced8');
INSERT INTO "ledger" VALUES(6,8,1,'2026-12-24T08:58:48.744074Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.15979494966093255,"kit":null,"m0":0,"m1":0,"n0":2,"n1":1,"p0":null,"p1":null,"patient":"P4","probability":1.0,"reason":null,"s0":0,"s1":0,"sequence":4,"site":"LON","target":0.5}','c0250a6284cb8d17523defa625a7621e961f16cabaccf51d377ea85f6c31ced8','2b3f478b0b96e5beda8640fb4b6e4c24','d2508167b305a308adbdad392f75f21ff4f1144f34903a00615c9d179aadf061');
INSERT INTO "ledger" VALUES(6,9,1,'2026-12-24T08:58:48.747669Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P4","reason":null,"sequence":4}','d2508167b305a308adbdad392f75f21ff4f1144f34903a00615c9d179aadf061','8238120aa4022a488fc9276287d8a92d','d82c883036716b3643537a5273a3e3eb84d5fea72c556b6b4ff2269d9bce3073');
INSERT INTO "ledger" VALUES(6,10,1,'2026-12-24T08:58:48.750608Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.8875034922190197,"kit":null,"m0":0,"m1":0,"n0":2,"n1":2,"p0":null,"p1":null,"patient":"P5","probability":0.5,"reason":null,"s0":0,"s1":0,"sequence":5,"site":"MAN","target":0.5}','d82c883036716b3643537a5273a3e3eb84d5fea72c556b6b4ff2269d9bce3073','a41fc8f81d8b019ddd8c8c4b277e0fca','32adc26355b2774b7b6d4d5c320c3e72f0baba16375587f2852863abc63512b2');
INSERT INTO "ledger" VALUES(6,11,1,'2026-12-24T08:58:48.754142Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P5","reason":null,"sequence":5}','32adc26355b2774b7b6d4d5c320c3e72f0baba16375587f2852863abc63512b2','6111871dd94d1c22c33edc8ac0ba1817','5d572c79256003e060f62077b84d81bcbcc87f238b4f07d4a84b2939263c40df');
INSERT INTO "ledger" VALUES(6,12,1,'2026-12-24T08:58:48.757078Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.5141470040827997,"kit":null,"m0":0,"m1":0,"n0":3,"n1":2,"p0":null,"p1":null,"patient":"P6","probability":0.75,"reason":null,"s0":0,"s1":0,"sequence":6,"site":"LON","target":0.5}','5d572c79256003e060f62077b84d81bcbcc87f238b4f07d4a84b2939263c40df','a2354f22d7832d1d67a72291501cf1ea','6331a0cff32e407614c39582c2f1f8819c47af98e2cd8478dbf8a130caad943e');
INSERT INTO "ledger" VALUES(6,13,1,'2026-12-24T08:58:48.760686Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P6","reason":null,"sequence":6}','6331a0cff32e407614c39582c2f1f8819c47af98e2cd8478dbf8a130caad943e','05a13cdf337b34fea5ad6fcd464dabde','e54f8e8f58b60881db5c65f1910f63dbf3caa7ee7049f9d532a9b4615c65b12b');
INSERT INTO "ledger" VALUES(6,14,1,'2026-12-24T08:59:48.766570Z','trials-unit','trials-unit','clock','{}','e54f8e8f58b60881db5c65f1910f63dbf3caa7ee7049f9d532a9b4615c65b12b','8a5d0a707c4d34984872e8892d1a49a8','8df065248c44e26392d2238baae764dc52de5d4666bf1a4e5f77a96100fb5bb4');
INSERT INTO "ledger" VALUES(6,15,2,'2026-12-24T08:59:48.777202Z','trials-unit','trials-unit','planned-look','{"advice":"continue","alpha_spent":0.0,"boundary":null,"conditional_power":4.6131624939150326e-10,"look":1,"m0":3,"m1":3,"n0":3,"n1":3,"s0":3,"s1":1,"size":20,"statistic":-1.7320508075688774,"through":14}','8df065248c44e26392d2238baae764dc52de5d4666bf1a4e5f77a96100fb5bb4','ba8aa17fbb42217711bcd53a60c779fa','7f8d8e22c038a39fb62005144c5924eae7b64c0d46184d4b5dcf195db91f0ae7');
INSERT INTO "ledger" VALUES(6,16,1,'2026-12-24T08:59:48.777202Z','trials-unit','trials-unit','look','{"reason":null,"what":"planned"}','7f8d8e22c038a39fb62005144c5924eae7b64c0d46184d4b5dcf195db91f0ae7','30116b89ccf2a52514ccec20de2e0831','0cf11a01a17ea187ab86eb8b3f31c909af6b81adc912e9caca13b9bf35bf6513');
INSERT INTO "ledger" VALUES(6,17,1,'2026-12-24T08:58:48.781121Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.048722444885207716,"kit":null,"m0":3,"m1":3,"n0":3,"n1":3,"p0":1.0,"p1":0.3333333333333333,"patient":"P7","probability":0.5,"reason":null,"s0":3,"s1":1,"sequence":7,"site":"MAN","target":0.5}','0cf11a01a17ea187ab86eb8b3f31c909af6b81adc912e9caca13b9bf35bf6513','ba5d6a1bcc9844d751e39745309a09de','d951febc8d2dc1ddcce016cc87274fdf890a5d4aacef2b957ff7a658cd047ebc');
INSERT INTO "ledger" VALUES(6,18,1,'2026-12-24T08:58:48.785229Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P7","reason":null,"sequence":7}','d951febc8d2dc1ddcce016cc87274fdf890a5d4aacef2b957ff7a658cd047ebc','e92843daae146f3051e7e1e2f5d30023','55ca7869d841a97af6c892bd2d8924bace7cf301ea6debf07d6479b0a7b72151');
INSERT INTO "ledger" VALUES(6,19,1,'2026-12-24T08:58:48.788250Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.10088994215821989,"kit":null,"m0":3,"m1":3,"n0":3,"n1":4,"p0":1.0,"p1":0.3333333333333333,"patient":"P8","probability":0.25,"reason":null,"s0":3,"s1":1,"sequence":8,"site":"LON","target":0.5}','55ca7869d841a97af6c892bd2d8924bace7cf301ea6debf07d6479b0a7b72151','535d62efdf1804e5734daf0c494f9ade','83d70042cdc7b50ec91bae928b062fd7b0bec2527377d8406ae5674cd6194c3f');
INSERT INTO "ledger" VALUES(6,20,1,'2026-12-24T08:58:48.791833Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P8","reason":null,"sequence":8}','83d70042cdc7b50ec91bae928b062fd7b0bec2527377d8406ae5674cd6194c3f','21c32861005b43ede13c04d1e23a7f7e','7d6eafcec58d649ebdee7a2fda0dc350a3fd1aaf74bbd7228b59e1a9c4f8adef');
INSERT INTO "ledger" VALUES(6,21,2,'2026-12-24T08:58:48.794840Z','trials-unit','trials-unit','close','{"independent":true,"new":"closed","old":"open","reason":"Funding"}','7d6eafcec58d649ebdee7a2fda0dc350a3fd1aaf74bbd7228b59e1a9c4f8adef','486ec159d40fc3165eae51d78df3c59b','16a6c6cf664df8b119d881c14a62aa24852cb9a2299b445f5b805e3b39b389f8');
INSERT INTO "ledger" VALUES(6,22,3,'2026-12-24T08:58:48.807322Z','trials-unit','trials-unit','lock','{"declared":0,"independent":false,"new":"locked","old":"closed","reason":null}','16a6c6cf664df8b119d881c14a62aa24852cb9a2299b445f5b805e3b39b389f8','ef9cf3f89af92d7288e2fa9df53af539','e530d10bcd873e49ce604674b7168058aa7f25ec0d84085d5f92203c5d6e4afd');
INSERT INTO "ledger" VALUES(7,1,1,'2026-12-24T08:58:48.821463Z','trials-unit','trials-unit','create','{"design":{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"open","name":"UNSAFE","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20},"rehearsal":true,"rule_version":1,"seed_commitment":"1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e"}','0000000000000000000000000000000000000000000000000000000000000000','5c1573ea90c9dea04f34b7a4adcb2f25','bbd4540af6240d204bb650a0dec9dcb1ad262c44ae28e8843468b199a04f2225');
INSERT INTO "ledger" VALUES(7,2,1,'2026-12-24T08:58:48.831136Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.9714328588182618,"kit":null,"m0":0,"m1":0,"n0":0,"n1":0,"p0":null,"p1":null,"patient":"P1","probability":0.5,"reason":null,"s0":0,"s1":0,"sequence":1,"site":"MAN","target":0.5}','bbd4540af6240d204bb650a0dec9dcb1ad262c44ae28e8843468b199a04f2225','92d0bea791999dd6aae5ba6158c28787','f5c1f832345a29c3b979b7ba6de348cd640b5d7e5f71f67c80c9523c61bbb26c');
INSERT INTO "ledger" VALUES(7,3,1,'2026-12-24T08:58:48.840008Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P1","reason":null,"sequence":1}','f5c1f832345a29c3b979b7ba6de348cd640b5d7e5f71f67c80c9523c61bbb26c','fa5f687ddb8c496f78d5ba64c5bcae88','eb4b2a54777de9d3f11129ce155449eebc1db709f7fd307a5ecdb7a744ff6b1e');
INSERT INTO "ledger" VALUES(7,4,1,'2026-12-24T08:58:48.844724Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7783567109848305,"kit":null,"m0":1,"m1":0,"n0":1,"n1":0,"p0":1.0,"p1":null,"patient":"P2","probability":0.6666666666666666,"reason":null,"s0":1,"s1":0,"sequence":2,"site":"LON","target":0.5}','eb4b2a54777de9d3f11129ce155449eebc1db709f7fd307a5ecdb7a744ff6b1e','969b6097e856708f03268427ed1235ea','0a371cb4fbcbe8f9726b2fd2c74d39858412f9027005d37d6bea9f20adbaaf14');
INSERT INTO "ledger" VALUES(7,5,1,'2026-12-24T08:58:48.848469Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P2","reason":null,"sequence":2}','0a371cb4fbcbe8f9726b2fd2c74d39858412f9027005d37d6bea9f20adbaaf14','a32e39949d4d6585a6196f4d9877110c','68775b0ad7f29419258d4476dc3b1bcf9d3071184c1ab63c649d5666ed2b36a8');
INSERT INTO "ledger" VALUES(7,6,1,'2026-12-24T08:58:48.851492Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.3445784773532339,"kit":null,"m0":2,"m1":0,"n0":2,"n1":0,"p0":1.0,"p1":null,"patient":"P3","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":3,"site":"MAN","target":0.5}','68775b0ad7f29419258d4476dc3b1bcf9d3071184c1ab63c649d5666ed2b36a8','c367775caa770c3b6892fee18a1880f2','3664cfb61e69a71d9a0ebf49d5037ca9279748ac3d00fabbce8c2f14455defca');
INSERT INTO "ledger" VALUES(7,7,1,'2026-12-24T08:58:48.855471Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P3","reason":null,"sequence":3}','3664cfb61e69a71d9a0ebf49d5037ca9279748ac3d00fabbce8c2f14455defca','a97aba05499255a00cb53b3c7419ffde','a61d034e0799322a1debf5366d9935ed6d310722761592e2885450077dcf923c');
INSERT INTO "ledger" VALUES(7,8,2,'2026-12-24T08:58:48.858742Z','trials-unit','trials-unit','stop','{"look":0,"reason":"Safety"}','a61d034e0799322a1debf5366d9935ed6d310722761592e2885450077dcf923c','8bf5b5fc85e0b1d2c913482b4ca00826','2494d9538c198cd0b628032e2b83d2cb0072ce34ebf843033341d1d531183d32');
INSERT INTO "ledger" VALUES(8,1,1,'2026-12-24T08:58:48.868201Z','trials-unit','trials-unit','create','{"design":{"allocation":{"balance":["site"],"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0.05,"procedure":"erade","target":"bayesian","update_every":4,"zero_variance":"equal"},"analysis":{"alpha":0.025,"margin":0.2,"nominal_alpha":0.009,"reruns":100000,"sides":1,"test":"score"},"arms":{"control":"Placebo","treatment":null,"treatments":["Low","Middle","High"]},"blinding":"double","factors":{"severity":["mild","severe"]},"monitoring":{"futility":0.1,"looks":[12],"spending":"obrien-fleming"},"name":"ARMS","outcome":{"failure":["dead","0"],"follow_up":"1 minute","missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":40},"rehearsal":true,"rule_version":3,"seed_commitment":"1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e"}','0000000000000000000000000000000000000000000000000000000000000000','79d228fc145c4dfbc0c952a9d334178b','599f9a4bd758253cc64aaf2cfc397bdb223972d4fa0a3e458101705e339f8245');
INSERT INTO "ledger" VALUES(8,2,1,'2026-12-24T08:58:48.875081Z','trials-unit','trials-unit','site','{"site":"LON"}','599f9a4bd758253cc64aaf2cfc397bdb223972d4fa0a3e458101705e339f8245','d12a10f58fecc3409e9b6168bb9058b1','330f969ca2443df5a3cf945c8827830b84c88df1e657f026e03ca4c5759c5a0a');
INSERT INTO "ledger" VALUES(8,3,3,'2026-12-24T08:58:48.880979Z','trials-unit','trials-unit','kits','{"expires":null,"held":false,"kits":{"control":["K034-8032","K144-9801","K154-4529","K170-8315","K188-2313","K206-0602","K235-7673","K338-2378","K348-9557","K393-2736","K416-8894","K451-9238","K501-3788","K527-8337","K558-9937","K711-6394","K770-8882","K833-5916","K901-5561","K917-7751"],"treatment1":["K012-4787","K028-0146","K092-7874","K244-9441","K247-3812","K357-8672","K361-5893","K370-2396","K419-8487","K468-9540","K559-9091","K588-3428","K639-9922","K641-9562","K680-1718","K681-3932","K688-8206","K716-1325","K902-9679","K991-3568"],"treatment2":["K025-0535","K118-0221","K118-6673","K164-7196","K215-8556","K231-3383","K418-6612","K428-8122","K571-3372","K573-1427","K744-3013","K807-2276","K843-9683","K862-2862","K862-9106","K866-5704","K907-5109","K961-0110","K983-7146","K987-4938"],"treatment3":["K004-7948","K037-9396","K085-5800","K111-9179","K216-4138","K231-6285","K261-7418","K277-9814","K331-3869","K355-1876","K394-3954","K424-4127","K448-4150","K461-8375","K463-5943","K496-4948","K567-3303","K573-0960","K631-6142","K741-8098"]},"lot":null,"shipment":"S1","site":"LON"}','330f969ca2443df5a3cf945c8827830b84c88df1e657f026e03ca4c5759c5a0a','71b8ffe911c3f1c1e64789b08531642a','83404ce9bcf650771a31025f41aa047660e361617af095c5aae1ba3dbf30a1de');
INSERT INTO "ledger" VALUES(8,4,3,'2026-12-24T08:58:48.892118Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.9714328588182618,"eligible":false,"factors":{"severity":"mild"},"kit":"K833-5916","m":[0,0,0,0],"n":[0,0,0,0],"patient":"P0","probabilities":[0.25,0.25,0.25,0.25],"reason":null,"s":[0,0,0,0],"sequence":1,"site":"LON","targets":[0.25,0.25,0.25,0.25]}','83404ce9bcf650771a31025f41aa047660e361617af095c5aae1ba3dbf30a1de','4c202ada58aa96a5645838a067927d6c','3edee8bf8a049f1a8ddcbe3ce4f13a2d59f2cbbd31b96cd87943060da19eb958');
INSERT INTO "ledger" VALUES(8,5,1,'2026-12-24T08:58:48.903241Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P0","reason":null,"sequence":1}','3edee8bf8a049f1a8ddcbe3ce4f13a2d59f2cbbd31b96cd87943060da19eb958','2d6036fe8fb8f9c1454a29ed6147ceb8','1906f713438178916785aba21c58dc6454cc5d4b9fc307b11226392470a1aa13');
INSERT INTO "ledger" VALUES(8,6,3,'2026-12-24T08:58:48.907831Z','trials-unit','trials-unit','allocation','{"arm":"treatment3","draw":0.7783567109848305,"eligible":false,"factors":{"severity":"mild"},"kit":"K111-9179","m":[0,0,0,0],"n":[1,0,0,0],"patient":"P1","probabilities":[0.125,0.2916666666666667,0.2916666666666667,0.2916666666666667],"reason":null,"s":[0,0,0,0],"sequence":2,"site":"LON","targets":[0.25,0.25,0.25,0.25]}','1906f713438178916785aba21c58dc6454cc5d4b9fc307b11226392470a1aa13','d5218d876bc78eef17edf4b4d3bcba62','9c5ad0c479a4f12a2729606955b85e3c756245aef45c2e7f8945d334969b0d00');
INSERT INTO "ledger" VALUES(8,7,1,'2026-12-24T08:58:48.913679Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P1","reason":null,"sequence":2}','9c5ad0c479a4f12a2729606955b85e3c756245aef45c2e7f8945d334969b0d00','f610a4da2b134cb14b419832364f007b','7a5d5c39acc8ef2a84682801bb164f924ac3c247a80b5fb3f006c0a4d414ffb8');
INSERT INTO "ledger" VALUES(8,8,3,'2026-12-24T08:58:48.916634Z','trials-unit','trials-unit','allocation','{"arm":"treatment1","draw":0.3445784773532339,"eligible":false,"factors":{"severity":"mild"},"kit":"K639-9922","m":[0,0,0,0],"n":[1,0,0,1],"patient":"P2","probabilities":[0.125,0.375,0.375,0.125],"reason":null,"s":[0,0,0,0],"sequence":3,"site":"LON","targets":[0.25,0.25,0.25,0.25]}','7a5d5c39acc8ef2a84682801bb164f924ac3c247a80b5fb3f006c0a4d414ffb8','58181fff04d37b6225931f72c3dfae0e','350ce6be5851fefd60bc2762a8a911406191cda7b9b82b448c2d3c74b3d9f395');
INSERT INTO "ledger" VALUES(8,9,1,'2026-12-24T08:58:48.922365Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P2","reason":null,"sequence":3}','350ce6be5851fefd60bc2762a8a911406191cda7b9b82b448c2d3c74b3d9f395','ad474124b839c601e91cf7f311b8ea00','5d7bfcd15673283ab034e433685d8e54ef54af905c6b61c234b8ffe48302a00f');
INSERT INTO "ledger" VALUES(8,10,3,'2026-12-24T08:58:48.925276Z','trials-unit','trials-unit','allocation','{"arm":"treatment2","draw":0.15979494966093255,"eligible":false,"factors":{"severity":"mild"},"kit":"K215-8556","m":[0,0,0,0],"n":[1,1,0,1],"patient":"P3","probabilities":[0.125,0.125,0.625,0.125],"reason":null,"s":[0,0,0,0],"sequence":4,"site":"LON","targets":[0.25,0.25,0.25,0.25]}','5d7bfcd15673283ab034e433685d8e54ef54af905c6b61c234b8ffe48302a00f','f3c7210f99519dd988828046039d2b6b','2a573f9d4fc7b2e7cbca01ec1d4017f810e1a0bf114d3fba4c3ccbbec6bb0945');
INSERT INTO "ledger" VALUES(8,11,1,'2026-12-24T08:58:48.931209Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P3","reason":null,"sequence":4}','2a573f9d4fc7b2e7cbca01ec1d4017f810e1a0bf114d3fba4c3ccbbec6bb0945','31460876ad55099da23640e8b40605aa','ba93652b78d50282ab162a667ba532fac3e80d428e8c9ca7ef7e2b59b1cd2512');
INSERT INTO "ledger" VALUES(8,12,3,'2026-12-24T08:58:48.934131Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.8875034922190197,"eligible":false,"factors":{"severity":"mild"},"kit":"K235-7673","m":[0,0,0,0],"n":[1,1,1,1],"patient":"P4","probabilities":[0.25,0.25,0.25,0.25],"reason":null,"s":[0,0,0,0],"sequence":5,"site":"LON","targets":[0.25,0.25,0.25,0.25]}','ba93652b78d50282ab162a667ba532fac3e80d428e8c9ca7ef7e2b59b1cd2512','77c95a2a44019ad765de84523dff2994','1fc9bd89080674306265280abbaacfd59c8b712b3fc6e8a59c583357b9bd7ef7');
INSERT INTO "ledger" VALUES(8,13,1,'2026-12-24T08:58:48.939612Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P4","reason":null,"sequence":5}','1fc9bd89080674306265280abbaacfd59c8b712b3fc6e8a59c583357b9bd7ef7','1d1f0ac4c797317fb34c3261eba26f3b','c8f9532144a64321d40149225dd121d74ba3dafb428162ab0648c95ddbc74a2a');
INSERT INTO "ledger" VALUES(8,14,3,'2026-12-24T08:58:48.942497Z','trials-unit','trials-unit','allocation','{"arm":"treatment2","draw":0.5141470040827997,"eligible":false,"factors":{"severity":"mild"},"kit":"K025-0535","m":[0,0,0,0],"n":[2,1,1,1],"patient":"P5","probabilities":[0.125,0.2916666666666667,0.2916666666666667,0.2916666666666667],"reason":null,"s":[0,0,0,0],"sequence":6,"site":"LON","targets":[0.25,0.25,0.25,0.25]}','c8f9532144a64321d40149225dd121d74ba3dafb428162ab0648c95ddbc74a2a','f1f5e8268fef813027ef4912434cbfe5','d04b18e7b9de75c54e2bcd27dc029526573dcd7d0481d17f577246b752db3769');
INSERT INTO "ledger" VALUES(8,15,1,'2026-12-24T08:58:48.947303Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P5","reason":null,"sequence":6}','d04b18e7b9de75c54e2bcd27dc029526573dcd7d0481d17f577246b752db3769','b0c28b024a0fa77a2a9b0c4889f455ce','dff8554fc0f3c3412d2122cb801ab101167b62ce362b122e4ffecb0ef1c2b88e');
INSERT INTO "ledger" VALUES(8,16,3,'2026-12-24T08:58:48.950142Z','trials-unit','trials-unit','allocation','{"arm":"treatment1","draw":0.048722444885207716,"eligible":false,"factors":{"severity":"mild"},"kit":"K991-3568","m":[0,0,0,0],"n":[2,1,2,1],"patient":"P6","probabilities":[0.125,0.375,0.125,0.375],"reason":null,"s":[0,0,0,0],"sequence":7,"site":"LON","targets":[0.25,0.25,0.25,0.25]}','dff8554fc0f3c3412d2122cb801ab101167b62ce362b122e4ffecb0ef1c2b88e','6c30786ca5c354d0ea53da546d38573d','ed5ddc5a6ee2e7cd6a6a8394595e2bd2a28ef333a16e87f82dc6b646d344e5de');
INSERT INTO "ledger" VALUES(8,17,1,'2026-12-24T08:58:48.954933Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P6","reason":null,"sequence":7}','ed5ddc5a6ee2e7cd6a6a8394595e2bd2a28ef333a16e87f82dc6b646d344e5de','4eccef4c49a0dff45f35e615fe863f8f','ff20af5f6400c9a4ecf1a6f5358958598d95475728812ba153202295d906314a');
INSERT INTO "ledger" VALUES(8,18,3,'2026-12-24T08:58:48.957778Z','trials-unit','trials-unit','allocation','{"arm":"treatment1","draw":0.10088994215821989,"eligible":false,"factors":{"severity":"mild"},"kit":"K370-2396","m":[0,0,0,0],"n":[2,2,2,1],"patient":"P7","probabilities":[0.125,0.125,0.125,0.625],"reason":null,"s":[0,0,0,0],"sequence":8,"site":"LON","targets":[0.25,0.25,0.25,0.25]}','ff20af5f6400c9a4ecf1a6f5358958598d95475728812ba153202295d906314a','f86cc4703625c4739d96ff67fd53a2b6','5d53ab0ca9dfec3ddd3ffe47c79932019782de4f99120d3829a4b7a9e9cc2213');
INSERT INTO "ledger" VALUES(8,19,1,'2026-12-24T08:58:48.962552Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P7","reason":null,"sequence":8}','5d53ab0ca9dfec3ddd3ffe47c79932019782de4f99120d3829a4b7a9e9cc2213','36e1c7592933a63387ff743a72751f29','fec351bc7b1fcff42e6883e80f556c77d36fd93c63884c947e4fe7cb48ad9735');
INSERT INTO "ledger" VALUES(8,20,3,'2026-12-24T08:58:48.965512Z','trials-unit','trials-unit','allocation','{"arm":"treatment1","draw":0.0009559067858352366,"eligible":false,"factors":{"severity":"mild"},"kit":"K680-1718","m":[0,0,0,0],"n":[2,3,2,1],"patient":"P8","probabilities":[0.25,0.125,0.25,0.375],"reason":null,"s":[0,0,0,0],"sequence":9,"site":"LON","targets":[0.25,0.25,0.25,0.25]}','fec351bc7b1fcff42e6883e80f556c77d36fd93c63884c947e4fe7cb48ad9735','da3232535d9b98f7249566e6f7f59447','9f38564b7d6909dd34ab8e33388283e563b3dd71d69dc7ebbd869e59b3bb0e43');
INSERT INTO "ledger" VALUES(8,21,1,'2026-12-24T08:58:48.970499Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P8","reason":null,"sequence":9}','9f38564b7d6909dd34ab8e33388283e563b3dd71d69dc7ebbd869e59b3bb0e43','e5df177b0b4c6da391479c0abd620a27','04cab148c6a1d9bc6f9f6029b3ee9d29299bdc5feeca0569aab94c69f9e899c0');
INSERT INTO "ledger" VALUES(8,22,3,'2026-12-24T08:58:48.973552Z','trials-unit','trials-unit','allocation','{"arm":"treatment2","draw":0.4033383546106496,"eligible":false,"factors":{"severity":"mild"},"kit":"K118-6673","m":[0,0,0,0],"n":[2,4,2,1],"patient":"P9","probabilities":[0.2916666666666667,0.125,0.2916666666666667,0.2916666666666667],"reason":null,"s":[0,0,0,0],"sequence":10,"site":"LON","targets":[0.25,0.25,0.25,0.25]}','04cab148c6a1d9bc6f9f6029b3ee9d29299bdc5feeca0569aab94c69f9e899c0','86611906a033b61423ff4c704ca03a24','6e2b9d4852c02f1615c369ccdda0050563243e67d399375e7ec9a55f36a34516');
INSERT INTO "ledger" VALUES(8,23,1,'2026-12-24T08:58:48.978450Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P9","reason":null,"sequence":10}','6e2b9d4852c02f1615c369ccdda0050563243e67d399375e7ec9a55f36a34516','686717597e3fbb50a22dae1b1702bc41','b46ba8d48cafc09038646a19b5fd9b1ddf732a532697482fd7f104a9ae794cdf');
INSERT INTO "ledger" VALUES(8,24,3,'2026-12-24T08:58:48.981342Z','trials-unit','trials-unit','allocation','{"arm":"treatment2","draw":0.15848549204424955,"eligible":false,"factors":{"severity":"mild"},"kit":"K961-0110","m":[0,0,0,0],"n":[2,4,3,1],"patient":"P10","probabilities":[0.375,0.125,0.125,0.375],"reason":null,"s":[0,0,0,0],"sequence":11,"site":"LON","targets":[0.25,0.25,0.25,0.25]}','b46ba8d48cafc09038646a19b5fd9b1ddf732a532697482fd7f104a9ae794cdf','331b2f531951f794b68bfe9a97d4b4ee','4667754e3503f0ddb30bbd96e725a3884d63a489d7668d2f016fa8bf899cf945');
INSERT INTO "ledger" VALUES(8,25,1,'2026-12-24T08:58:48.987083Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P10","reason":null,"sequence":11}','4667754e3503f0ddb30bbd96e725a3884d63a489d7668d2f016fa8bf899cf945','9bb88358c4d69f80efb29b1ea14ca640','10a757a0472b2440abd7a27a99d7c3695a9732bb96f8d7600ce5a7c37ac9c220');
INSERT INTO "ledger" VALUES(8,26,3,'2026-12-24T08:58:48.990274Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7113361172330508,"eligible":false,"factors":{"severity":"mild"},"kit":"K501-3788","m":[0,0,0,0],"n":[2,4,4,1],"patient":"P11","probabilities":[0.375,0.125,0.125,0.375],"reason":null,"s":[0,0,0,0],"sequence":12,"site":"LON","targets":[0.25,0.25,0.25,0.25]}','10a757a0472b2440abd7a27a99d7c3695a9732bb96f8d7600ce5a7c37ac9c220','d06339f13ceeaeb9e5a7049b729115a0','979c06d35852d26264d15e63a53ba233a65a7a50a0392171c0f0a62c2c0f67e2');
INSERT INTO "ledger" VALUES(8,27,1,'2026-12-24T08:58:48.995512Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P11","reason":null,"sequence":12}','979c06d35852d26264d15e63a53ba233a65a7a50a0392171c0f0a62c2c0f67e2','25562a83e49d26acfb2d04796962a22e','d018c9f704a4bd06061ee2b3f390faea5beae610a8558186e8e0286da9f72a9c');
INSERT INTO "ledger" VALUES(8,28,3,'2026-12-24T08:58:48.998540Z','trials-unit','trials-unit','allocation','{"arm":"treatment1","draw":0.11208874968342164,"eligible":false,"factors":{"severity":"mild"},"kit":"K244-9441","m":[0,0,0,0],"n":[3,4,4,1],"patient":"P12","probabilities":[0.25,0.125,0.125,0.5],"reason":null,"s":[0,0,0,0],"sequence":13,"site":"LON","targets":[0.25,0.25,0.25,0.25]}','d018c9f704a4bd06061ee2b3f390faea5beae610a8558186e8e0286da9f72a9c','d62ec9d5088ca285445c0fa14074fc6f','d579ffd96e931509a3305623459c92645aec2c5585eee97262d946dd9a00d6f8');
INSERT INTO "ledger" VALUES(8,29,1,'2026-12-24T08:58:49.003425Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P12","reason":null,"sequence":13}','d579ffd96e931509a3305623459c92645aec2c5585eee97262d946dd9a00d6f8','9eb81097b13e91d991221ae8ba6c5b3e','a627ffdffc5a887a1211409d0ce42e2d7425cac9860a19e2a9a4307ea6757e85');
INSERT INTO "ledger" VALUES(8,30,1,'2026-12-24T08:59:49.009668Z','trials-unit','trials-unit','clock','{}','a627ffdffc5a887a1211409d0ce42e2d7425cac9860a19e2a9a4307ea6757e85','153abb9e31c679981c63fd092eb0a8be','4b4fb0dfaf0df4126931e29014d04deff106774cc0f4cfb085e5c9a7a93e696e');
INSERT INTO "ledger" VALUES(8,31,3,'2026-12-24T08:59:49.023662Z','trials-unit','trials-unit','planned-look','{"alpha_spent":4.608891219801277e-6,"boundary":4.434753203576749,"comparisons":[{"advice":"futility","arm":"treatment1","conditional_power":0.020950048121900166,"statistic":0.39573976626854995},{"advice":"futility","arm":"treatment2","conditional_power":0.003622986874613193,"statistic":0.09091580247154434},{"advice":"continue","arm":"treatment3","conditional_power":0.20768349856523677,"statistic":0.9671691466794039}],"look":1,"m":[3,5,4,1],"n":[3,5,4,1],"s":[2,3,2,1],"size":40,"through":30}','4b4fb0dfaf0df4126931e29014d04deff106774cc0f4cfb085e5c9a7a93e696e','2523abbf726277a2bf5d78e5d6a03db0','a803242182b2362f57efbe698f0544d6d0f1512a7b3ee259518c22dcd8ce3d1c');
INSERT INTO "ledger" VALUES(8,32,1,'2026-12-24T08:59:49.023662Z','trials-unit','trials-unit','look','{"reason":null,"what":"planned"}','a803242182b2362f57efbe698f0544d6d0f1512a7b3ee259518c22dcd8ce3d1c','d3b9266d737d2905939494eaa5f05cbc','8186ca193c62c5eaa07dd3647017fd5aa3ad4c1f47e1e50e4e5aaa40ca30fa3e');
INSERT INTO "ledger" VALUES(8,33,1,'2026-12-24T08:59:49.027742Z','trials-unit','trials-unit','drop','{"arm":"treatment1","enrolled":13,"look":1,"reason":"Futility"}','8186ca193c62c5eaa07dd3647017fd5aa3ad4c1f47e1e50e4e5aaa40ca30fa3e','d65b7f23becd9a814419347d110a79c8','b90fa32e7473b6083b7099ffe661ab302c77c9a8dfadfb1f204504aa26cfb656');
INSERT INTO "ledger" VALUES(8,34,3,'2026-12-24T08:59:49.030703Z','trials-unit','trials-unit','manual','{"arm":"treatment3","draw":0.18973578767267607,"eligible":false,"factors":{"severity":"mild"},"kit":null,"m":[3,5,4,1],"n":[3,5,4,1],"patient":"M1","probabilities":[0.4402104579332418,0.0,0.11957908413351634,0.4402104579332418],"reason":"Outage","s":[2,3,2,1],"sequence":14,"site":"LON","targets":[0.38042091586648363,0.0,0.23915816826703268,0.38042091586648363]}','b90fa32e7473b6083b7099ffe661ab302c77c9a8dfadfb1f204504aa26cfb656','e755a9f7fa47545b54957d9ad719256d','284755587bc4071018c349e56aea167ab17b6da1cc7915302b91cc5c2d7e2c88');
INSERT INTO "ledger" VALUES(8,35,3,'2026-12-24T08:59:49.035227Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7054928928340722,"eligible":false,"factors":{"severity":"mild"},"kit":"K338-2378","m":[3,5,4,1],"n":[3,5,4,2],"patient":"P13","probabilities":[0.4402104579332418,0.0,0.11957908413351634,0.4402104579332418],"reason":null,"s":[2,3,2,1],"sequence":15,"site":"LON","targets":[0.38042091586648363,0.0,0.23915816826703268,0.38042091586648363]}','284755587bc4071018c349e56aea167ab17b6da1cc7915302b91cc5c2d7e2c88','d573e0c6f491be8c465215971f4caf84','c4c55b9041592270e8caf144bc6750cdc7a49e4e5625ad4f704389b157525855');
INSERT INTO "ledger" VALUES(1,40,1,'2026-12-24T08:58:49.280595Z','trials-unit','trials-unit','restore','{"backup_ends":"2026-12-24T08:58:47.717719Z","file":"first.db","reason":"New disk"}','7cca732e7e4ff9185801d09d19c3797cd88b3b625191c838eb27fb43ceb7e8df','bc48b89c099898c29527bd941bbc0c98','519fe1c1eef1b30f7083dcffceb3fbdccab4152fa37784159e79b5fea1ff1004');
INSERT INTO "ledger" VALUES(2,41,1,'2026-12-24T08:58:49.282329Z','trials-unit','trials-unit','restore','{"backup_ends":"2026-12-24T08:58:48.174629Z","file":"first.db","reason":"New disk"}','24141d602bbdfd96f6e43e228f917420ac33081543a48e478680228edf116ebb','645117cc73fdb8859753d123778489e0','9ce54d34fe06e342ba33f4454692302fb309517e1b2b560508a1f78ae5c57acc');
INSERT INTO "ledger" VALUES(3,33,1,'2026-12-24T08:58:49.283367Z','trials-unit','trials-unit','restore','{"backup_ends":"2026-12-24T08:58:48.337620Z","file":"first.db","reason":"New disk"}','25049ffb40210360111949273e7a351f044e0ffae85241c6c8b8d3ae2df3b6fa','cc11b875b4db86ba90a371d1ae3f39ff','e1867967fcd1d5caef8201cbeefd40db913ba3988cf3292f132d3b58d2eec984');
INSERT INTO "ledger" VALUES(4,24,1,'2026-12-24T08:58:49.284062Z','trials-unit','trials-unit','restore','{"backup_ends":"2026-12-24T08:58:48.442373Z","file":"first.db","reason":"New disk"}','d479e02b7a5e175a7ca6de93fb300215cd423ccc09c70c624f229ec3c6d7256b','80699a45132d84afb2e112acd2522300','172aae929f82c9d38bbe79c09e58edde47eb4966a09f50f381ea1d91ffbf7648');
INSERT INTO "ledger" VALUES(5,35,1,'2026-12-24T08:58:49.284726Z','trials-unit','trials-unit','restore','{"backup_ends":"2026-12-24T08:58:48.696051Z","file":"first.db","reason":"New disk"}','f789f995d1fa8ae6a4bbc94d1f9fb51e42c8cb7cffb6decbf45510a78db8450c','54a2d950b2961afa7948fe37454fd27f','581d51a7cd3c35c4bababffb8a69ea250b4cef9549e3ab04d48bc67a2e458bed');
INSERT INTO "ledger" VALUES(6,23,1,'2026-12-24T08:58:49.285346Z','trials-unit','trials-unit','restore','{"backup_ends":"2026-12-24T08:58:48.807322Z","file":"first.db","reason":"New disk"}','e530d10bcd873e49ce604674b7168058aa7f25ec0d84085d5f92203c5d6e4afd','46a1e82b200523ed8dbca87c730a618a','86c4416c5be2d2a2f60bd503186d4a2a750598d09b7177142dcc268014b75d4c');
INSERT INTO "ledger" VALUES(7,9,1,'2026-12-24T08:58:49.285983Z','trials-unit','trials-unit','restore','{"backup_ends":"2026-12-24T08:58:48.858742Z","file":"first.db","reason":"New disk"}','2494d9538c198cd0b628032e2b83d2cb0072ce34ebf843033341d1d531183d32','32a55c60514f2e1f45f40d99242f0adb','27524194b9d031d0d8487a4d15d45a22f78469d44822b71c25256e7692837075');
INSERT INTO "ledger" VALUES(8,36,1,'2026-12-24T08:58:49.286602Z','trials-unit','trials-unit','restore','{"backup_ends":"2026-12-24T08:59:49.035227Z","file":"first.db","reason":"New disk"}','c4c55b9041592270e8caf144bc6750cdc7a49e4e5625ad4f704389b157525855','4207e06cee4fd9f481a2e73c55594f2e','48a73e8644648e8f8692562e02af42c4d069e180e24f05da34fe846bd0aab94c');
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
INSERT INTO "logins" VALUES(3,22,'night@example.org',NULL,'2026-12-24T08:58:48.300541Z',NULL,'QZCQ4XM5K5QXZR5L2PMCQOC4LCAH2VNV',NULL,NULL);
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
	flagged_reason TEXT, kit TEXT, factors TEXT, targets TEXT, probabilities TEXT, 
	PRIMARY KEY (trial_id, sequence), 
	CONSTRAINT patients_arm CHECK (arm IN ('control', 'treatment', 'treatment1', 'treatment2', 'treatment3', 'treatment4', 'treatment5', 'treatment6', 'treatment7')), 
	CONSTRAINT patients_outcome CHECK (outcome IN ('success', 'failure', 'missing')), 
	FOREIGN KEY(trial_id) REFERENCES trials (id)
);
INSERT INTO "patients" VALUES(1,1,'P1','p1','2026-12-24T08:58:46.996644Z','control',12,35,0.5,0.5,0,'MAN','failure','2026-12-24T08:58:47.076086Z',NULL,NULL,'K048-6013',NULL,NULL,NULL);
INSERT INTO "patients" VALUES(1,2,'P2','p2','2026-12-24T08:58:47.009540Z','control',14,15,0.5,6.66666666666666629659e-01,0,'LON','success','2026-12-24T08:58:47.013536Z','Moved',NULL,'K098-0472',NULL,NULL,NULL);
INSERT INTO "patients" VALUES(1,3,'P3','p3','2026-12-24T08:58:47.016278Z','treatment',16,17,0.5,1.0,0,'MAN','failure','2026-12-24T08:58:47.020500Z',NULL,'Too young','K784-6557',NULL,NULL,NULL);
INSERT INTO "patients" VALUES(1,4,'P4','p4','2026-12-24T08:58:47.023349Z','treatment',18,19,0.5,1.0,0,'LON','success','2026-12-24T08:58:47.027227Z',NULL,NULL,'K366-1790',NULL,NULL,NULL);
INSERT INTO "patients" VALUES(1,5,'P5','p5','2026-12-24T08:58:47.030178Z','control',20,21,0.5,0.5,0,'MAN','success','2026-12-24T08:58:47.033917Z',NULL,NULL,'K390-0241',NULL,NULL,NULL);
INSERT INTO "patients" VALUES(1,6,'P6','p6','2026-12-24T08:58:47.036577Z','treatment',22,23,0.5,0.75,0,'LON','failure','2026-12-24T08:58:47.040735Z',NULL,NULL,'K120-5510',NULL,NULL,NULL);
INSERT INTO "patients" VALUES(1,7,'P7','p7','2026-12-24T08:58:47.043655Z','treatment',24,25,0.5,0.5,0,'MAN','success','2026-12-24T08:58:47.047803Z',NULL,NULL,'K915-4691',NULL,NULL,NULL);
INSERT INTO "patients" VALUES(1,8,'P8','p8','2026-12-24T08:58:47.050665Z','treatment',26,27,0.5,0.25,0,'LON','success','2026-12-24T08:58:47.054772Z',NULL,NULL,'K645-1468',NULL,NULL,NULL);
INSERT INTO "patients" VALUES(1,9,'P9','p9','2026-12-24T08:58:47.064748Z','control',30,34,0.5,0.25,1,'LON','success','2026-12-24T08:58:47.076086Z',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,1,'P1','p1','2026-12-24T08:58:47.749006Z','control',2,3,0.5,0.5,0,'MAN','success','2026-12-24T08:58:47.757373Z',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,2,'P2','p2','2026-12-24T08:58:47.761935Z','control',4,5,0.5,6.66666666666666629659e-01,0,'LON','success','2026-12-24T08:58:47.765530Z',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,3,'P3','p3','2026-12-24T08:58:47.768444Z','treatment',6,7,0.5,1.0,0,'MAN','failure','2026-12-24T08:58:47.772224Z',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,4,'P4','p4','2026-12-24T08:58:47.775489Z','treatment',8,9,0.5,1.0,0,'LON','success','2026-12-24T08:58:47.778908Z',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,5,'P5','p5','2026-12-24T08:58:47.782142Z','control',10,11,0.5,0.5,0,'MAN','success','2026-12-24T08:58:47.785537Z',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,6,'P6','p6','2026-12-24T08:58:47.788246Z','treatment',12,13,0.5,0.75,0,'LON','failure','2026-12-24T08:58:47.791607Z',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,7,'P7','p7','2026-12-24T08:58:47.794300Z','treatment',14,15,0.5,0.5,0,'MAN','success','2026-12-24T08:58:47.797522Z',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,8,'P8','p8','2026-12-24T08:58:47.800195Z','treatment',16,17,0.5,0.25,0,'LON','success','2026-12-24T08:58:47.803356Z',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,9,'P9','p9','2026-12-24T08:58:47.805965Z','treatment',18,19,0.5,0.25,0,'MAN','failure','2026-12-24T08:58:47.809135Z',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,10,'P10','p10','2026-12-24T08:58:47.811743Z','control',20,21,0.5,0.25,0,'LON','success','2026-12-24T08:58:47.814844Z',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,11,'P11','p11','2026-12-24T08:58:47.817376Z','treatment',22,23,0.5,0.25,0,'MAN','success','2026-12-24T08:58:47.820418Z',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,12,'P12','p12','2026-12-24T08:58:47.822942Z','control',24,25,0.5,0.25,0,'LON','failure','2026-12-24T08:58:47.826059Z',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,13,'P13','p13','2026-12-24T08:58:47.829160Z','treatment',26,27,3.50383805611312215688e-01,1.75191902805656107844e-01,0,'MAN','success','2026-12-24T08:58:47.832494Z',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,14,'P14','p14','2026-12-24T08:58:47.835242Z','control',28,29,0.373553387401568,0.186776693700784,0,'LON','success','2026-12-24T08:58:47.838587Z',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,15,'P15','p15','2026-12-24T08:58:47.841369Z','control',30,37,3.34168896888633715214e-01,1.67084448444316857607e-01,0,NULL,'failure','2026-12-24T08:58:48.161219Z',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(3,1,'P3','p3','2026-12-24T08:58:48.233075Z','control',6,7,0.5,0.5,0,'MAN','success','2026-12-24T08:58:48.240476Z',NULL,NULL,'K813-5635',NULL,NULL,NULL);
INSERT INTO "patients" VALUES(3,2,'P2','p2','2026-12-24T08:58:48.244609Z','control',8,9,0.5,6.66666666666666629659e-01,0,'LON','success','2026-12-24T08:58:48.248579Z',NULL,NULL,'K103-6720',NULL,NULL,NULL);
INSERT INTO "patients" VALUES(3,3,'P1','p1','2026-12-24T08:58:48.251362Z','treatment',10,11,0.5,1.0,0,'MAN','failure','2026-12-24T08:58:48.255701Z',NULL,NULL,'K232-6501',NULL,NULL,NULL);
INSERT INTO "patients" VALUES(3,4,'P4','p4','2026-12-24T08:58:48.258868Z','treatment',12,13,0.5,1.0,0,'LON','success','2026-12-24T08:58:48.262835Z',NULL,NULL,'K154-3649',NULL,NULL,NULL);
INSERT INTO "patients" VALUES(3,5,'P5','p5','2026-12-24T08:58:48.265921Z','control',14,29,0.5,0.5,0,'LON','missing','2026-12-24T08:58:48.322069Z',NULL,NULL,'K233-0950',NULL,NULL,NULL);
INSERT INTO "patients" VALUES(4,1,'P0','p0','2026-12-24T08:58:48.353433Z','control',2,3,0.5,0.5,0,'LON','failure','2026-12-24T08:58:48.364079Z',NULL,NULL,NULL,'{"severity":"mild"}',NULL,NULL);
INSERT INTO "patients" VALUES(4,2,'P1','p1','2026-12-24T08:58:48.368385Z','control',4,5,0.5,0.75,0,'MAN','success','2026-12-24T08:58:48.372278Z',NULL,NULL,NULL,'{"severity":"mild"}',NULL,NULL);
INSERT INTO "patients" VALUES(4,3,'P2','p2','2026-12-24T08:58:48.375439Z','treatment',6,7,0.5,0.75,0,'MAN','success','2026-12-24T08:58:48.379866Z',NULL,NULL,NULL,'{"severity":"mild"}',NULL,NULL);
INSERT INTO "patients" VALUES(4,4,'P3','p3','2026-12-24T08:58:48.382963Z','treatment',8,9,0.5,0.75,0,'LON','failure','2026-12-24T08:58:48.386917Z',NULL,NULL,NULL,'{"severity":"severe"}',NULL,NULL);
INSERT INTO "patients" VALUES(4,5,'P4','p4','2026-12-24T08:58:48.390021Z','control',10,11,0.5,0.5,0,'MAN','success','2026-12-24T08:58:48.394289Z',NULL,NULL,NULL,'{"severity":"mild"}',NULL,NULL);
INSERT INTO "patients" VALUES(4,6,'P5','p5','2026-12-24T08:58:48.397086Z','treatment',12,13,0.5,0.75,0,'MAN','success','2026-12-24T08:58:48.400880Z',NULL,NULL,NULL,'{"severity":"severe"}',NULL,NULL);
INSERT INTO "patients" VALUES(4,7,'P6','p6','2026-12-24T08:58:48.403721Z','treatment',14,15,0.5,0.75,0,'LON','failure','2026-12-24T08:58:48.407530Z',NULL,NULL,NULL,'{"severity":"mild"}',NULL,NULL);
INSERT INTO "patients" VALUES(4,8,'P7','p7','2026-12-24T08:58:48.410234Z','treatment',16,17,0.5,0.25,0,'MAN','success','2026-12-24T08:58:48.413961Z',NULL,NULL,NULL,'{"severity":"severe"}',NULL,NULL);
INSERT INTO "patients" VALUES(4,9,'P8','p8','2026-12-24T08:58:48.416678Z','treatment',18,19,4.94428514826561082973e-01,2.47214257413280541486e-01,0,'MAN','success','2026-12-24T08:58:48.420267Z',NULL,NULL,NULL,'{"severity":"mild"}',NULL,NULL);
INSERT INTO "patients" VALUES(4,10,'M1','m1','2026-12-24T08:58:48.423130Z','control',20,23,4.94428514826561082973e-01,2.47214257413280541486e-01,1,'LON','success','2026-12-24T08:58:48.442373Z',NULL,NULL,NULL,'{"severity":"mild"}',NULL,NULL);
INSERT INTO "patients" VALUES(5,1,'P1','p1','2026-12-24T08:58:48.463036Z','control',2,3,0.5,0.5,0,'MAN','success','2026-12-24T08:58:48.471168Z',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(5,2,'P2','p2','2026-12-24T08:58:48.475533Z','control',4,5,0.5,6.66666666666666629659e-01,0,'LON','success','2026-12-24T08:58:48.478959Z',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(5,3,'P3','p3','2026-12-24T08:58:48.481783Z','treatment',6,7,0.5,1.0,0,'MAN','failure','2026-12-24T08:58:48.485718Z',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(5,4,'P4','p4','2026-12-24T08:58:48.497807Z','treatment',8,9,0.5,1.0,0,'LON','success','2026-12-24T08:58:48.501334Z',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(5,5,'P5','p5','2026-12-24T08:58:48.504597Z','control',10,11,0.5,0.5,0,'MAN','success','2026-12-24T08:58:48.509129Z',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(5,6,'P6','p6','2026-12-24T08:58:48.511944Z','treatment',12,13,0.5,0.75,0,'LON','failure','2026-12-24T08:58:48.515432Z',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(5,7,'P7','p7','2026-12-24T08:58:48.518109Z','treatment',14,15,0.5,0.5,0,'MAN','success','2026-12-24T08:58:48.521391Z',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(5,8,'P8','p8','2026-12-24T08:58:48.606279Z','treatment',18,19,0.5,0.25,0,'LON','success','2026-12-24T08:58:48.610190Z',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(5,9,'P9','p9','2026-12-24T08:58:48.613108Z','treatment',20,21,0.5,0.25,0,'MAN','failure','2026-12-24T08:58:48.616542Z',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(5,10,'P10','p10','2026-12-24T08:58:48.619280Z','control',22,23,0.5,0.25,0,'LON','success','2026-12-24T08:58:48.622549Z',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(5,11,'P11','p11','2026-12-24T08:58:48.625253Z','treatment',24,25,0.5,0.25,0,'MAN','success','2026-12-24T08:58:48.628656Z',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(5,12,'P12','p12','2026-12-24T08:58:48.631377Z','control',26,27,0.5,0.25,0,'LON','failure','2026-12-24T08:58:48.634641Z',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(5,13,'P13','p13','2026-12-24T08:58:48.637753Z','treatment',28,29,3.50383805611312215688e-01,1.75191902805656107844e-01,0,'MAN','success','2026-12-24T08:58:48.641002Z',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(5,14,'P14','p14','2026-12-24T08:58:48.643814Z','control',30,31,0.373553387401568,0.186776693700784,0,'LON','success','2026-12-24T08:58:48.647208Z',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(6,1,'P1','p1','2026-12-24T08:58:48.716845Z','control',2,3,0.5,0.5,0,'MAN','success','2026-12-24T08:58:48.725422Z',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(6,2,'P2','p2','2026-12-24T08:58:48.730052Z','control',4,5,0.5,6.66666666666666629659e-01,0,'LON','success','2026-12-24T08:58:48.734079Z',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(6,3,'P3','p3','2026-12-24T08:58:48.737083Z','treatment',6,7,0.5,1.0,0,'MAN','failure','2026-12-24T08:58:48.741058Z',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(6,4,'P4','p4','2026-12-24T08:58:48.744074Z','treatment',8,9,0.5,1.0,0,'LON','success','2026-12-24T08:58:48.747669Z',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(6,5,'P5','p5','2026-12-24T08:58:48.750608Z','control',10,11,0.5,0.5,0,'MAN','success','2026-12-24T08:58:48.754142Z',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(6,6,'P6','p6','2026-12-24T08:58:48.757078Z','treatment',12,13,0.5,0.75,0,'LON','failure','2026-12-24T08:58:48.760686Z',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(6,7,'P7','p7','2026-12-24T08:58:48.781121Z','treatment',17,18,0.5,0.5,0,'MAN','success','2026-12-24T08:58:48.785229Z',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(6,8,'P8','p8','2026-12-24T08:58:48.788250Z','treatment',19,20,0.5,0.25,0,'LON','success','2026-12-24T08:58:48.791833Z',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(7,1,'P1','p1','2026-12-24T08:58:48.831136Z','control',2,3,0.5,0.5,0,'MAN','success','2026-12-24T08:58:48.840008Z',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(7,2,'P2','p2','2026-12-24T08:58:48.844724Z','control',4,5,0.5,6.66666666666666629659e-01,0,'LON','success','2026-12-24T08:58:48.848469Z',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(7,3,'P3','p3','2026-12-24T08:58:48.851492Z','treatment',6,7,0.5,1.0,0,'MAN','failure','2026-12-24T08:58:48.855471Z',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "patients" VALUES(8,1,'P0','p0','2026-12-24T08:58:48.892118Z','control',4,5,0.75,0.75,0,'LON','failure','2026-12-24T08:58:48.903241Z',NULL,NULL,'K833-5916','{"severity":"mild"}','[0.25,0.25,0.25,0.25]','[0.25,0.25,0.25,0.25]');
INSERT INTO "patients" VALUES(8,2,'P1','p1','2026-12-24T08:58:48.907831Z','treatment3',6,7,0.75,0.875,0,'LON','success','2026-12-24T08:58:48.913679Z',NULL,NULL,'K111-9179','{"severity":"mild"}','[0.25,0.25,0.25,0.25]','[0.125,0.2916666666666667,0.2916666666666667,0.2916666666666667]');
INSERT INTO "patients" VALUES(8,3,'P2','p2','2026-12-24T08:58:48.916634Z','treatment1',8,9,0.75,0.875,0,'LON','success','2026-12-24T08:58:48.922365Z',NULL,NULL,'K639-9922','{"severity":"mild"}','[0.25,0.25,0.25,0.25]','[0.125,0.375,0.375,0.125]');
INSERT INTO "patients" VALUES(8,4,'P3','p3','2026-12-24T08:58:48.925276Z','treatment2',10,11,0.75,0.875,0,'LON','failure','2026-12-24T08:58:48.931209Z',NULL,NULL,'K215-8556','{"severity":"mild"}','[0.25,0.25,0.25,0.25]','[0.125,0.125,0.625,0.125]');
INSERT INTO "patients" VALUES(8,5,'P4','p4','2026-12-24T08:58:48.934131Z','control',12,13,0.75,0.75,0,'LON','success','2026-12-24T08:58:48.939612Z',NULL,NULL,'K235-7673','{"severity":"mild"}','[0.25,0.25,0.25,0.25]','[0.25,0.25,0.25,0.25]');
INSERT INTO "patients" VALUES(8,6,'P5','p5','2026-12-24T08:58:48.942497Z','treatment2',14,15,0.75,0.875,0,'LON','success','2026-12-24T08:58:48.947303Z',NULL,NULL,'K025-0535','{"severity":"mild"}','[0.25,0.25,0.25,0.25]','[0.125,0.2916666666666667,0.2916666666666667,0.2916666666666667]');
INSERT INTO "patients" VALUES(8,7,'P6','p6','2026-12-24T08:58:48.950142Z','treatment1',16,17,0.75,0.875,0,'LON','failure','2026-12-24T08:58:48.954933Z',NULL,NULL,'K991-3568','{"severity":"mild"}','[0.25,0.25,0.25,0.25]','[0.125,0.375,0.125,0.375]');
INSERT INTO "patients" VALUES(8,8,'P7','p7','2026-12-24T08:58:48.957778Z','treatment1',18,19,0.75,0.875,0,'LON','success','2026-12-24T08:58:48.962552Z',NULL,NULL,'K370-2396','{"severity":"mild"}','[0.25,0.25,0.25,0.25]','[0.125,0.125,0.125,0.625]');
INSERT INTO "patients" VALUES(8,9,'P8','p8','2026-12-24T08:58:48.965512Z','treatment1',20,21,0.75,0.75,0,'LON','success','2026-12-24T08:58:48.970499Z',NULL,NULL,'K680-1718','{"severity":"mild"}','[0.25,0.25,0.25,0.25]','[0.25,0.125,0.25,0.375]');
INSERT INTO "patients" VALUES(8,10,'P9','p9','2026-12-24T08:58:48.973552Z','treatment2',22,23,0.75,7.08333333333333259318e-01,0,'LON','failure','2026-12-24T08:58:48.978450Z',NULL,NULL,'K118-6673','{"severity":"mild"}','[0.25,0.25,0.25,0.25]','[0.2916666666666667,0.125,0.2916666666666667,0.2916666666666667]');
INSERT INTO "patients" VALUES(8,11,'P10','p10','2026-12-24T08:58:48.981342Z','treatment2',24,25,0.75,0.625,0,'LON','success','2026-12-24T08:58:48.987083Z',NULL,NULL,'K961-0110','{"severity":"mild"}','[0.25,0.25,0.25,0.25]','[0.375,0.125,0.125,0.375]');
INSERT INTO "patients" VALUES(8,12,'P11','p11','2026-12-24T08:58:48.990274Z','control',26,27,0.75,0.625,0,'LON','success','2026-12-24T08:58:48.995512Z',NULL,NULL,'K501-3788','{"severity":"mild"}','[0.25,0.25,0.25,0.25]','[0.375,0.125,0.125,0.375]');
INSERT INTO "patients" VALUES(8,13,'P12','p12','2026-12-24T08:58:48.998540Z','treatment1',28,29,0.75,0.75,0,'LON','failure','2026-12-24T08:58:49.003425Z',NULL,NULL,'K244-9441','{"severity":"mild"}','[0.25,0.25,0.25,0.25]','[0.25,0.125,0.125,0.5]');
INSERT INTO "patients" VALUES(8,14,'M1','m1','2026-12-24T08:59:49.030703Z','treatment3',34,NULL,6.19579084133516366783e-01,5.59789542066758238902e-01,1,'LON',NULL,NULL,NULL,NULL,NULL,'{"severity":"mild"}','[0.38042091586648363,0.0,0.23915816826703268,0.38042091586648363]','[0.4402104579332418,0.0,0.11957908413351634,0.4402104579332418]');
INSERT INTO "patients" VALUES(8,15,'P13','p13','2026-12-24T08:59:49.035227Z','control',35,NULL,6.19579084133516366783e-01,5.59789542066758238902e-01,0,'LON',NULL,NULL,NULL,NULL,'K338-2378','{"severity":"mild"}','[0.38042091586648363,0.0,0.23915816826703268,0.38042091586648363]','[0.4402104579332418,0.0,0.11957908413351634,0.4402104579332418]');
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
INSERT INTO "seals" VALUES(1,'trial','f3db8d02cf993c54');
INSERT INTO "seals" VALUES(1,'end','40 519fe1c1eef1b30f7083dcffceb3fbdccab4152fa37784159e79b5fea1ff1004 dafa2a231812de12');
INSERT INTO "seals" VALUES(1,'sites:lon','f5cc80dee874643d');
INSERT INTO "seals" VALUES(1,'all sites','3d879cb7d8c3e495');
INSERT INTO "seals" VALUES(1,'shipments:3','50d5fc1e46c43489');
INSERT INTO "seals" VALUES(1,'all shipments','c38bc96a45257fbe');
INSERT INTO "seals" VALUES(1,'kits:K005-3143','9d5b9025766dc379');
INSERT INTO "seals" VALUES(1,'kits:K094-5232','6b514b755da94f10');
INSERT INTO "seals" VALUES(1,'kits:K098-0472','8d129292801ea47f');
INSERT INTO "seals" VALUES(1,'kits:K299-8180','f7dc05410f63325a');
INSERT INTO "seals" VALUES(1,'kits:K470-1053','cf0ef3594177975d');
INSERT INTO "seals" VALUES(1,'kits:K475-7505','6c89fb53c1500ea1');
INSERT INTO "seals" VALUES(1,'kits:K494-0298','282a90f211989eac');
INSERT INTO "seals" VALUES(1,'kits:K525-3472','c822a6c747574624');
INSERT INTO "seals" VALUES(1,'kits:K528-8700','e061c126c7929736');
INSERT INTO "seals" VALUES(1,'kits:K541-9384','6c077a088607da72');
INSERT INTO "seals" VALUES(1,'kits:K693-1677','790f90321e24dc6e');
INSERT INTO "seals" VALUES(1,'kits:K873-2060','84edaa6e7dbd5451');
INSERT INTO "seals" VALUES(1,'kits:K120-5510','faae356e1c836bc0');
INSERT INTO "seals" VALUES(1,'kits:K317-1166','5a963e6befd6bc10');
INSERT INTO "seals" VALUES(1,'kits:K366-1790','4c1c340e1d7931ec');
INSERT INTO "seals" VALUES(1,'kits:K410-4578','49b5afd84ecf1765');
INSERT INTO "seals" VALUES(1,'kits:K543-4804','8ec6f71e4cc03874');
INSERT INTO "seals" VALUES(1,'kits:K554-6258','96ac785a8b35f46a');
INSERT INTO "seals" VALUES(1,'kits:K645-1468','c8cb5f54f5c7eb33');
INSERT INTO "seals" VALUES(1,'kits:K725-7545','ce1cd11258ee53cd');
INSERT INTO "seals" VALUES(1,'kits:K951-5654','90b4357d5dc78049');
INSERT INTO "seals" VALUES(1,'kits:K970-5446','3e9e7a437eb4578e');
INSERT INTO "seals" VALUES(1,'kits:K975-0364','de87f186f68ee17e');
INSERT INTO "seals" VALUES(1,'kits:K991-8793','e4c47de7b15c7d56');
INSERT INTO "seals" VALUES(1,'packed:3','1b63bd2f4527158f');
INSERT INTO "seals" VALUES(1,'shelf:LON:control','f567e0a84ede21a4');
INSERT INTO "seals" VALUES(1,'shelved from:LON','6839af23b39e2293');
INSERT INTO "seals" VALUES(1,'shelf:LON:treatment','bd420806af5b5584');
INSERT INTO "seals" VALUES(1,'sites:man','53ec2650b084c513');
INSERT INTO "seals" VALUES(1,'shipments:6','7a614d4ee09e3716');
INSERT INTO "seals" VALUES(1,'kits:K007-5913','744ed41fe1399942');
INSERT INTO "seals" VALUES(1,'kits:K048-6013','389fba257f844030');
INSERT INTO "seals" VALUES(1,'kits:K317-1578','28ead7e30764f0f9');
INSERT INTO "seals" VALUES(1,'kits:K390-0241','bd369ffb3203502e');
INSERT INTO "seals" VALUES(1,'kits:K425-8855','df3c913d90c3df9d');
INSERT INTO "seals" VALUES(1,'kits:K573-9678','c33d592f1d2de6df');
INSERT INTO "seals" VALUES(1,'kits:K576-6832','7740f401b501301e');
INSERT INTO "seals" VALUES(1,'kits:K635-4627','83503b8514646d0c');
INSERT INTO "seals" VALUES(1,'kits:K722-1557','8ae65c487c8489f8');
INSERT INTO "seals" VALUES(1,'kits:K726-1174','7d95f1dd30d1d94d');
INSERT INTO "seals" VALUES(1,'kits:K726-7595','72e695727e58d198');
INSERT INTO "seals" VALUES(1,'kits:K729-4850','23b14f27387d86b5');
INSERT INTO "seals" VALUES(1,'kits:K007-3784','1125279b0fa04d79');
INSERT INTO "seals" VALUES(1,'kits:K168-8780','39646fc4668d4383');
INSERT INTO "seals" VALUES(1,'kits:K334-2621','1c33168dd8859a67');
INSERT INTO "seals" VALUES(1,'kits:K344-5824','2c71f0c928e8b56d');
INSERT INTO "seals" VALUES(1,'kits:K461-4441','66185aac4e12a009');
INSERT INTO "seals" VALUES(1,'kits:K559-4958','6ce9647a7f68e681');
INSERT INTO "seals" VALUES(1,'kits:K628-3941','bb4a26700713dac0');
INSERT INTO "seals" VALUES(1,'kits:K784-6557','a16737b9e75fe599');
INSERT INTO "seals" VALUES(1,'kits:K852-0872','a735a82e6cb23f63');
INSERT INTO "seals" VALUES(1,'kits:K874-7069','b6ccfdb824cfbcd0');
INSERT INTO "seals" VALUES(1,'kits:K888-3888','ed31702dd330b4d4');
INSERT INTO "seals" VALUES(1,'kits:K915-4691','725db07b1aa035e7');
INSERT INTO "seals" VALUES(1,'packed:6','43d6bd76d86e3808');
INSERT INTO "seals" VALUES(1,'shelf:MAN:treatment','8eeef6068e0bfbf2');
INSERT INTO "seals" VALUES(1,'shelved from:MAN','2219056296b0dd66');
INSERT INTO "seals" VALUES(1,'shelf:MAN:control','ae8d789f5b10d93d');
INSERT INTO "seals" VALUES(1,'accounts:9','8df58f87bd545d4e');
INSERT INTO "seals" VALUES(1,'all accounts','a9a17ccd08a8c859');
INSERT INTO "seals" VALUES(1,'active:lon-nurse','3313f6bed2a2211a');
INSERT INTO "seals" VALUES(1,'accounts:10','82a4dbc8b37ae4aa');
INSERT INTO "seals" VALUES(1,'patients:1','74ddd7293e83cb7a');
INSERT INTO "seals" VALUES(1,'id:p1','d904f97e24baef89');
INSERT INTO "seals" VALUES(1,'patients:2','4208e031077081a0');
INSERT INTO "seals" VALUES(1,'id:p2','0cfb45293c7cd738');
INSERT INTO "seals" VALUES(1,'patients:3','82f517ac13374444');
INSERT INTO "seals" VALUES(1,'id:p3','02f2c231361b6e3b');
INSERT INTO "seals" VALUES(1,'patients:4','0d268502f2186a31');
INSERT INTO "seals" VALUES(1,'id:p4','d0f77d8fb46939fb');
INSERT INTO "seals" VALUES(1,'patients:5','b66cdd3f2b926ffb');
INSERT INTO "seals" VALUES(1,'id:p5','899ba31dfb7cb3f6');
INSERT INTO "seals" VALUES(1,'patients:6','d4bfd065abbd801c');
INSERT INTO "seals" VALUES(1,'id:p6','1c79a3d5f3a9a4a6');
INSERT INTO "seals" VALUES(1,'patients:7','291bd80d0afaf18a');
INSERT INTO "seals" VALUES(1,'id:p7','2fd45850d21b1198');
INSERT INTO "seals" VALUES(1,'patients:8','57206420bd250b35');
INSERT INTO "seals" VALUES(1,'id:p8','098249da76109dc1');
INSERT INTO "seals" VALUES(1,'patients:9','44947aee4fd52057');
INSERT INTO "seals" VALUES(1,'id:p9','3313f6bed2a2211a');
INSERT INTO "seals" VALUES(2,'trial','30be60ba8abda4b1');
INSERT INTO "seals" VALUES(2,'end','41 9ce54d34fe06e342ba33f4454692302fb309517e1b2b560508a1f78ae5c57acc 8767f7c62d4047e9');
INSERT INTO "seals" VALUES(2,'patients:1','03a7c8416ecfe65e');
INSERT INTO "seals" VALUES(2,'id:p1','d904f97e24baef89');
INSERT INTO "seals" VALUES(2,'patients:2','036f388f7c741457');
INSERT INTO "seals" VALUES(2,'id:p2','0cfb45293c7cd738');
INSERT INTO "seals" VALUES(2,'patients:3','f66131fc4c0de97d');
INSERT INTO "seals" VALUES(2,'id:p3','02f2c231361b6e3b');
INSERT INTO "seals" VALUES(2,'patients:4','eb2127422cebe3d2');
INSERT INTO "seals" VALUES(2,'id:p4','d0f77d8fb46939fb');
INSERT INTO "seals" VALUES(2,'patients:5','43ec25305cb45a67');
INSERT INTO "seals" VALUES(2,'id:p5','899ba31dfb7cb3f6');
INSERT INTO "seals" VALUES(2,'patients:6','860fb591511cdbe2');
INSERT INTO "seals" VALUES(2,'id:p6','1c79a3d5f3a9a4a6');
INSERT INTO "seals" VALUES(2,'patients:7','e5d84774d226b03c');
INSERT INTO "seals" VALUES(2,'id:p7','2fd45850d21b1198');
INSERT INTO "seals" VALUES(2,'patients:8','e7338571257197a7');
INSERT INTO "seals" VALUES(2,'id:p8','098249da76109dc1');
INSERT INTO "seals" VALUES(2,'patients:9','1e4dc44f5fcee117');
INSERT INTO "seals" VALUES(2,'id:p9','3313f6bed2a2211a');
INSERT INTO "seals" VALUES(2,'patients:10','9e62572259dbb781');
INSERT INTO "seals" VALUES(2,'id:p10','3b39d3f2d0b00db7');
INSERT INTO "seals" VALUES(2,'patients:11','c8dd8e833940ed48');
INSERT INTO "seals" VALUES(2,'id:p11','54d72f46facbf118');
INSERT INTO "seals" VALUES(2,'patients:12','9bc14c95a3368520');
INSERT INTO "seals" VALUES(2,'id:p12','4b82ecd3a616120d');
INSERT INTO "seals" VALUES(2,'patients:13','968cf91682e4a513');
INSERT INTO "seals" VALUES(2,'id:p13','ac9d72bfaa109a4e');
INSERT INTO "seals" VALUES(2,'patients:14','5a43a1dac3e94987');
INSERT INTO "seals" VALUES(2,'id:p14','82d57bb235936343');
INSERT INTO "seals" VALUES(2,'patients:15','66b106eae44050f9');
INSERT INTO "seals" VALUES(2,'id:p15','4f11d17c11caa113');
INSERT INTO "seals" VALUES(3,'trial','e43c9ebf95ff60b7');
INSERT INTO "seals" VALUES(3,'end','33 e1867967fcd1d5caef8201cbeefd40db913ba3988cf3292f132d3b58d2eec984 429e5931f1835e93');
INSERT INTO "seals" VALUES(3,'sites:lon','f5cc80dee874643d');
INSERT INTO "seals" VALUES(3,'all sites','3d879cb7d8c3e495');
INSERT INTO "seals" VALUES(3,'shipments:3','0a03bdda40f175e8');
INSERT INTO "seals" VALUES(3,'all shipments','988713f77e8caf71');
INSERT INTO "seals" VALUES(3,'kits:K023-8918','6dabcfea6706deb1');
INSERT INTO "seals" VALUES(3,'kits:K103-6720','83c9dc8eb148523e');
INSERT INTO "seals" VALUES(3,'kits:K203-9628','90aed6bc4fc2453c');
INSERT INTO "seals" VALUES(3,'kits:K233-0950','a1a35e77d22b5151');
INSERT INTO "seals" VALUES(3,'kits:K575-6384','1cd55e4f4c184901');
INSERT INTO "seals" VALUES(3,'kits:K772-0458','be5ad50439382401');
INSERT INTO "seals" VALUES(3,'kits:K786-8606','cb103cd623f5afda');
INSERT INTO "seals" VALUES(3,'kits:K965-5882','360240ed26c3d318');
INSERT INTO "seals" VALUES(3,'kits:K982-9466','0893f5d9527b5928');
INSERT INTO "seals" VALUES(3,'kits:K065-0122','9d74034aa91562a2');
INSERT INTO "seals" VALUES(3,'kits:K154-3649','33eae10f8febc688');
INSERT INTO "seals" VALUES(3,'kits:K303-3106','e37d29eaeda4095f');
INSERT INTO "seals" VALUES(3,'kits:K389-1613','fa63e89af331c5ad');
INSERT INTO "seals" VALUES(3,'kits:K442-0713','9a8e4c86de08e1a8');
INSERT INTO "seals" VALUES(3,'kits:K453-1049','fb1def2a7e06583f');
INSERT INTO "seals" VALUES(3,'kits:K634-8488','d4287d2ecd9c0699');
INSERT INTO "seals" VALUES(3,'kits:K785-6878','ed527df385bdcacb');
INSERT INTO "seals" VALUES(3,'kits:K789-4124','675cfa8a4aab2948');
INSERT INTO "seals" VALUES(3,'packed:3','15a659e32977526b');
INSERT INTO "seals" VALUES(3,'shelf:LON:control','c8174c65cbc7e210');
INSERT INTO "seals" VALUES(3,'shelved from:LON','6f4f41a9ac2694ae');
INSERT INTO "seals" VALUES(3,'shelf:LON:treatment','d25668ffa03960ae');
INSERT INTO "seals" VALUES(3,'sites:man','53ec2650b084c513');
INSERT INTO "seals" VALUES(3,'shipments:5','74e3e95486b5c85c');
INSERT INTO "seals" VALUES(3,'kits:K138-4870','34ae05f3a611437d');
INSERT INTO "seals" VALUES(3,'kits:K166-1186','e279fe219c6c1a8a');
INSERT INTO "seals" VALUES(3,'kits:K288-8758','d280f1a079ed5974');
INSERT INTO "seals" VALUES(3,'kits:K365-9210','6aeb9e15c556fd14');
INSERT INTO "seals" VALUES(3,'kits:K465-9160','5f8f4bec7e29e503');
INSERT INTO "seals" VALUES(3,'kits:K514-9690','28fd2b949939360d');
INSERT INTO "seals" VALUES(3,'kits:K565-8503','66d74c35c064fa8b');
INSERT INTO "seals" VALUES(3,'kits:K813-5635','5891d0d38749a63b');
INSERT INTO "seals" VALUES(3,'kits:K918-6595','2c6d792485315d66');
INSERT INTO "seals" VALUES(3,'kits:K079-4220','87a9effbb4497685');
INSERT INTO "seals" VALUES(3,'kits:K098-9377','3852e29e286575a2');
INSERT INTO "seals" VALUES(3,'kits:K170-1691','930116ff5a5dbe2a');
INSERT INTO "seals" VALUES(3,'kits:K219-7123','b6ee39bc7fcc8a1b');
INSERT INTO "seals" VALUES(3,'kits:K229-4353','87bd96b7564180fa');
INSERT INTO "seals" VALUES(3,'kits:K232-6501','bdcd079316b4dc5f');
INSERT INTO "seals" VALUES(3,'kits:K327-9513','10a80e9a39801681');
INSERT INTO "seals" VALUES(3,'kits:K339-6562','8b7718ddec7cc90f');
INSERT INTO "seals" VALUES(3,'kits:K421-8846','d22f9125c0a1707d');
INSERT INTO "seals" VALUES(3,'packed:5','ee1a8c8b8386607e');
INSERT INTO "seals" VALUES(3,'shelf:MAN:control','7fc74c8b40d92c28');
INSERT INTO "seals" VALUES(3,'shelved from:MAN','c6602f1b228ca5a9');
INSERT INTO "seals" VALUES(3,'shelf:MAN:treatment','8fb5de63e876578e');
INSERT INTO "seals" VALUES(3,'patients:1','56ea68bcbb7ce004');
INSERT INTO "seals" VALUES(3,'id:p1','02f2c231361b6e3b');
INSERT INTO "seals" VALUES(3,'patients:2','c75ab6137aba78ee');
INSERT INTO "seals" VALUES(3,'id:p2','0cfb45293c7cd738');
INSERT INTO "seals" VALUES(3,'patients:3','4aa8229f589bfc68');
INSERT INTO "seals" VALUES(3,'id:p3','d904f97e24baef89');
INSERT INTO "seals" VALUES(3,'patients:4','90b583f0a6f48c1c');
INSERT INTO "seals" VALUES(3,'id:p4','d0f77d8fb46939fb');
INSERT INTO "seals" VALUES(3,'patients:5','0f522dc1f9ba1c08');
INSERT INTO "seals" VALUES(3,'id:p5','899ba31dfb7cb3f6');
INSERT INTO "seals" VALUES(3,'shipments:16','135b0e8171e2bcf4');
INSERT INTO "seals" VALUES(3,'kits:K436-4969','5925548206c8cf38');
INSERT INTO "seals" VALUES(3,'kits:K796-7719','086b04ebb5e1d109');
INSERT INTO "seals" VALUES(3,'packed:16','cda59d02a256b970');
INSERT INTO "seals" VALUES(3,'accounts:22','fa88bfae285ad1e3');
INSERT INTO "seals" VALUES(3,'all accounts','f2c2bbf7eb7aecda');
INSERT INTO "seals" VALUES(3,'active:night','f2c2bbf7eb7aecda');
INSERT INTO "seals" VALUES(4,'trial','d717b61bbc0200dc');
INSERT INTO "seals" VALUES(4,'end','24 172aae929f82c9d38bbe79c09e58edde47eb4966a09f50f381ea1d91ffbf7648 a0dcdd4e8d22d5cc');
INSERT INTO "seals" VALUES(4,'patients:1','2e902ad0813ceefc');
INSERT INTO "seals" VALUES(4,'id:p0','d904f97e24baef89');
INSERT INTO "seals" VALUES(4,'tallies:site=lon','28fa2d807da378e8');
INSERT INTO "seals" VALUES(4,'tallies:severity=mild','0b6449bf3824d351');
INSERT INTO "seals" VALUES(4,'patients:2','52263d476d68b729');
INSERT INTO "seals" VALUES(4,'id:p1','0cfb45293c7cd738');
INSERT INTO "seals" VALUES(4,'tallies:site=man','febf588c15bb67e3');
INSERT INTO "seals" VALUES(4,'tallies:severity=severe','a308b0c02cfb9a4f');
INSERT INTO "seals" VALUES(4,'patients:3','1c312d78190c197a');
INSERT INTO "seals" VALUES(4,'id:p2','02f2c231361b6e3b');
INSERT INTO "seals" VALUES(4,'patients:4','9f6430ca3b680083');
INSERT INTO "seals" VALUES(4,'id:p3','d0f77d8fb46939fb');
INSERT INTO "seals" VALUES(4,'patients:5','3b70cbd4913cf91f');
INSERT INTO "seals" VALUES(4,'id:p4','899ba31dfb7cb3f6');
INSERT INTO "seals" VALUES(4,'patients:6','37b779dcd322d0f0');
INSERT INTO "seals" VALUES(4,'id:p5','1c79a3d5f3a9a4a6');
INSERT INTO "seals" VALUES(4,'patients:7','65d1824525dfaf9f');
INSERT INTO "seals" VALUES(4,'id:p6','2fd45850d21b1198');
INSERT INTO "seals" VALUES(4,'patients:8','f543a0dca51df7a0');
INSERT INTO "seals" VALUES(4,'id:p7','098249da76109dc1');
INSERT INTO "seals" VALUES(4,'patients:9','4b684b89ad511b76');
INSERT INTO "seals" VALUES(4,'id:p8','3313f6bed2a2211a');
INSERT INTO "seals" VALUES(4,'patients:10','05398ccf4c12ab88');
INSERT INTO "seals" VALUES(4,'id:m1','3b39d3f2d0b00db7');
INSERT INTO "seals" VALUES(5,'trial','0a985c3bc6654590');
INSERT INTO "seals" VALUES(5,'end','35 581d51a7cd3c35c4bababffb8a69ea250b4cef9549e3ab04d48bc67a2e458bed 7997ac2f467fb10d');
INSERT INTO "seals" VALUES(5,'patients:1','020cdb9d13693987');
INSERT INTO "seals" VALUES(5,'id:p1','d904f97e24baef89');
INSERT INTO "seals" VALUES(5,'patients:2','4542f858e7a83bf3');
INSERT INTO "seals" VALUES(5,'id:p2','0cfb45293c7cd738');
INSERT INTO "seals" VALUES(5,'patients:3','08df0a0d1cf9d56c');
INSERT INTO "seals" VALUES(5,'id:p3','02f2c231361b6e3b');
INSERT INTO "seals" VALUES(5,'patients:4','e18e278e67fe34af');
INSERT INTO "seals" VALUES(5,'id:p4','d0f77d8fb46939fb');
INSERT INTO "seals" VALUES(5,'patients:5','bceae9272cae4827');
INSERT INTO "seals" VALUES(5,'id:p5','899ba31dfb7cb3f6');
INSERT INTO "seals" VALUES(5,'patients:6','1ad99a1991ed4b8d');
INSERT INTO "seals" VALUES(5,'id:p6','1c79a3d5f3a9a4a6');
INSERT INTO "seals" VALUES(5,'patients:7','94f4875e4c598d35');
INSERT INTO "seals" VALUES(5,'id:p7','2fd45850d21b1198');
INSERT INTO "seals" VALUES(5,'patients:8','7f0159e3b9e35ad2');
INSERT INTO "seals" VALUES(5,'id:p8','098249da76109dc1');
INSERT INTO "seals" VALUES(5,'patients:9','cd611fc5591f1b50');
INSERT INTO "seals" VALUES(5,'id:p9','3313f6bed2a2211a');
INSERT INTO "seals" VALUES(5,'patients:10','bdc8291486ecc0e1');
INSERT INTO "seals" VALUES(5,'id:p10','3b39d3f2d0b00db7');
INSERT INTO "seals" VALUES(5,'patients:11','3c0f036a1ab1728b');
INSERT INTO "seals" VALUES(5,'id:p11','54d72f46facbf118');
INSERT INTO "seals" VALUES(5,'patients:12','91d84a0f5ededac3');
INSERT INTO "seals" VALUES(5,'id:p12','4b82ecd3a616120d');
INSERT INTO "seals" VALUES(5,'patients:13','ada57d83ed26e6ff');
INSERT INTO "seals" VALUES(5,'id:p13','ac9d72bfaa109a4e');
INSERT INTO "seals" VALUES(5,'patients:14','2fd5d8e595259d10');
INSERT INTO "seals" VALUES(5,'id:p14','82d57bb235936343');
INSERT INTO "seals" VALUES(6,'trial','52f1f8e1387bb4f2');
INSERT INTO "seals" VALUES(6,'end','23 86c4416c5be2d2a2f60bd503186d4a2a750598d09b7177142dcc268014b75d4c 0f56a2f528ddae1c');
INSERT INTO "seals" VALUES(6,'patients:1','d3e4f8064c7fc252');
INSERT INTO "seals" VALUES(6,'id:p1','d904f97e24baef89');
INSERT INTO "seals" VALUES(6,'patients:2','8b20b82c25a7f978');
INSERT INTO "seals" VALUES(6,'id:p2','0cfb45293c7cd738');
INSERT INTO "seals" VALUES(6,'patients:3','b63931aa9625117b');
INSERT INTO "seals" VALUES(6,'id:p3','02f2c231361b6e3b');
INSERT INTO "seals" VALUES(6,'patients:4','31c5da5bb6889e84');
INSERT INTO "seals" VALUES(6,'id:p4','d0f77d8fb46939fb');
INSERT INTO "seals" VALUES(6,'patients:5','9a251aba92aa635e');
INSERT INTO "seals" VALUES(6,'id:p5','899ba31dfb7cb3f6');
INSERT INTO "seals" VALUES(6,'patients:6','f0aa6b2687a0952e');
INSERT INTO "seals" VALUES(6,'id:p6','1c79a3d5f3a9a4a6');
INSERT INTO "seals" VALUES(6,'patients:7','4dc717b6da2b29ba');
INSERT INTO "seals" VALUES(6,'id:p7','2fd45850d21b1198');
INSERT INTO "seals" VALUES(6,'patients:8','fb865426f41d0e38');
INSERT INTO "seals" VALUES(6,'id:p8','098249da76109dc1');
INSERT INTO "seals" VALUES(7,'trial','82588eb82ce8a4d0');
INSERT INTO "seals" VALUES(7,'end','9 27524194b9d031d0d8487a4d15d45a22f78469d44822b71c25256e7692837075 d58371bed67223c7');
INSERT INTO "seals" VALUES(7,'patients:1','019b43d4856eca5d');
INSERT INTO "seals" VALUES(7,'id:p1','d904f97e24baef89');
INSERT INTO "seals" VALUES(7,'patients:2','53a158a3d740369f');
INSERT INTO "seals" VALUES(7,'id:p2','0cfb45293c7cd738');
INSERT INTO "seals" VALUES(7,'patients:3','c3f1011fcb2945c5');
INSERT INTO "seals" VALUES(7,'id:p3','02f2c231361b6e3b');
INSERT INTO "seals" VALUES(8,'trial','516514c6ab0e49d1');
INSERT INTO "seals" VALUES(8,'end','36 48a73e8644648e8f8692562e02af42c4d069e180e24f05da34fe846bd0aab94c 27e4d358962fff32');
INSERT INTO "seals" VALUES(8,'sites:lon','f5cc80dee874643d');
INSERT INTO "seals" VALUES(8,'all sites','22186c4ccb2a238d');
INSERT INTO "seals" VALUES(8,'shipments:3','50d5fc1e46c43489');
INSERT INTO "seals" VALUES(8,'all shipments','02f2c231361b6e3b');
INSERT INTO "seals" VALUES(8,'kits:K034-8032','78db41435d309249');
INSERT INTO "seals" VALUES(8,'kits:K144-9801','d93694e2edd4479d');
INSERT INTO "seals" VALUES(8,'kits:K154-4529','00ae11fac19d2d07');
INSERT INTO "seals" VALUES(8,'kits:K170-8315','81d7fc53053236b5');
INSERT INTO "seals" VALUES(8,'kits:K188-2313','b9ba2f5ea63bf49b');
INSERT INTO "seals" VALUES(8,'kits:K206-0602','b130a6aa4fa22334');
INSERT INTO "seals" VALUES(8,'kits:K235-7673','9db49cfce6f3a0dd');
INSERT INTO "seals" VALUES(8,'kits:K338-2378','31ec01a74e970f56');
INSERT INTO "seals" VALUES(8,'kits:K348-9557','9d80f1aa7a59c8bf');
INSERT INTO "seals" VALUES(8,'kits:K393-2736','2f69a7e91b0e9223');
INSERT INTO "seals" VALUES(8,'kits:K416-8894','26e9d06c5e507f87');
INSERT INTO "seals" VALUES(8,'kits:K451-9238','d8b53fb9dd56f302');
INSERT INTO "seals" VALUES(8,'kits:K501-3788','049ffecc4dfd6c04');
INSERT INTO "seals" VALUES(8,'kits:K527-8337','4f291e95c1aab2a1');
INSERT INTO "seals" VALUES(8,'kits:K558-9937','230552b15ade9df8');
INSERT INTO "seals" VALUES(8,'kits:K711-6394','59595e78e2364475');
INSERT INTO "seals" VALUES(8,'kits:K770-8882','a73b1a0480b79e75');
INSERT INTO "seals" VALUES(8,'kits:K833-5916','20f294469f7cf75f');
INSERT INTO "seals" VALUES(8,'kits:K901-5561','5f45c27d71b08c7c');
INSERT INTO "seals" VALUES(8,'kits:K917-7751','2701f5306657ac4a');
INSERT INTO "seals" VALUES(8,'kits:K012-4787','7f48875bf88b4e40');
INSERT INTO "seals" VALUES(8,'kits:K028-0146','de0502a00be93887');
INSERT INTO "seals" VALUES(8,'kits:K092-7874','fe8f2ed8b0152292');
INSERT INTO "seals" VALUES(8,'kits:K244-9441','80a3bfc3927e42d4');
INSERT INTO "seals" VALUES(8,'kits:K247-3812','236b45342286fe82');
INSERT INTO "seals" VALUES(8,'kits:K357-8672','2eb7ea07b5cbe02f');
INSERT INTO "seals" VALUES(8,'kits:K361-5893','67c6a732dca5e290');
INSERT INTO "seals" VALUES(8,'kits:K370-2396','8de0ce55a0b0d4d5');
INSERT INTO "seals" VALUES(8,'kits:K419-8487','3ceab8c1cbb48411');
INSERT INTO "seals" VALUES(8,'kits:K468-9540','d1edbcba5b53a86f');
INSERT INTO "seals" VALUES(8,'kits:K559-9091','baefe52dee836969');
INSERT INTO "seals" VALUES(8,'kits:K588-3428','38807de125f5bbdf');
INSERT INTO "seals" VALUES(8,'kits:K639-9922','a6988ceb1cfbdc03');
INSERT INTO "seals" VALUES(8,'kits:K641-9562','9df6ea5a877c3f68');
INSERT INTO "seals" VALUES(8,'kits:K680-1718','192497df77c7b5c2');
INSERT INTO "seals" VALUES(8,'kits:K681-3932','893f55b6344ef1f3');
INSERT INTO "seals" VALUES(8,'kits:K688-8206','b3580c2fe7a29fd8');
INSERT INTO "seals" VALUES(8,'kits:K716-1325','1e17257de6a101f1');
INSERT INTO "seals" VALUES(8,'kits:K902-9679','6499cf248a338383');
INSERT INTO "seals" VALUES(8,'kits:K991-3568','4ae5856b0bc26024');
INSERT INTO "seals" VALUES(8,'kits:K025-0535','864a3545b6e4886c');
INSERT INTO "seals" VALUES(8,'kits:K118-0221','3aed433501884e50');
INSERT INTO "seals" VALUES(8,'kits:K118-6673','09b7fa1d3bb9a97c');
INSERT INTO "seals" VALUES(8,'kits:K164-7196','5d540ed280a56e5d');
INSERT INTO "seals" VALUES(8,'kits:K215-8556','83a73c3c74c04e11');
INSERT INTO "seals" VALUES(8,'kits:K231-3383','680be9a16da39215');
INSERT INTO "seals" VALUES(8,'kits:K418-6612','034b0e61f23a49bb');
INSERT INTO "seals" VALUES(8,'kits:K428-8122','7edc79361005c016');
INSERT INTO "seals" VALUES(8,'kits:K571-3372','fbd8c94f95b68869');
INSERT INTO "seals" VALUES(8,'kits:K573-1427','2e77cb254bebda6f');
INSERT INTO "seals" VALUES(8,'kits:K744-3013','442ff67644bff536');
INSERT INTO "seals" VALUES(8,'kits:K807-2276','8b69003a7c237035');
INSERT INTO "seals" VALUES(8,'kits:K843-9683','80e732a2525c4dc9');
INSERT INTO "seals" VALUES(8,'kits:K862-2862','9a12b5464bf8421e');
INSERT INTO "seals" VALUES(8,'kits:K862-9106','bfb36f5f0f6c93fc');
INSERT INTO "seals" VALUES(8,'kits:K866-5704','699fce71dd432c35');
INSERT INTO "seals" VALUES(8,'kits:K907-5109','17ab0e4fbda3606d');
INSERT INTO "seals" VALUES(8,'kits:K961-0110','e1777ed4704941cd');
INSERT INTO "seals" VALUES(8,'kits:K983-7146','8488d1c4fdcdc078');
INSERT INTO "seals" VALUES(8,'kits:K987-4938','0b8a0b22aabd4764');
INSERT INTO "seals" VALUES(8,'kits:K004-7948','0ef24ce967be738a');
INSERT INTO "seals" VALUES(8,'kits:K037-9396','69a6560bce6af700');
INSERT INTO "seals" VALUES(8,'kits:K085-5800','a4d82d1c3aa9c138');
INSERT INTO "seals" VALUES(8,'kits:K111-9179','9adfea9cfea50248');
INSERT INTO "seals" VALUES(8,'kits:K216-4138','2790ad06583846b7');
INSERT INTO "seals" VALUES(8,'kits:K231-6285','271f606b56410232');
INSERT INTO "seals" VALUES(8,'kits:K261-7418','a18f9182d9a21d37');
INSERT INTO "seals" VALUES(8,'kits:K277-9814','5f40a72c048816aa');
INSERT INTO "seals" VALUES(8,'kits:K331-3869','a1977fdeaf6af682');
INSERT INTO "seals" VALUES(8,'kits:K355-1876','2bf4c09e81b5d6d7');
INSERT INTO "seals" VALUES(8,'kits:K394-3954','9178de539e9cc83f');
INSERT INTO "seals" VALUES(8,'kits:K424-4127','0bf46c4ddb2a60c4');
INSERT INTO "seals" VALUES(8,'kits:K448-4150','16801a1d2407c257');
INSERT INTO "seals" VALUES(8,'kits:K461-8375','dde2081c1071e6c7');
INSERT INTO "seals" VALUES(8,'kits:K463-5943','42274a227028a293');
INSERT INTO "seals" VALUES(8,'kits:K496-4948','b3017280208e33e7');
INSERT INTO "seals" VALUES(8,'kits:K567-3303','91fc86661fce0d38');
INSERT INTO "seals" VALUES(8,'kits:K573-0960','156b61f5900f974d');
INSERT INTO "seals" VALUES(8,'kits:K631-6142','73ed726466ea861a');
INSERT INTO "seals" VALUES(8,'kits:K741-8098','6b1a50fd85fd20f0');
INSERT INTO "seals" VALUES(8,'packed:3','a451699f2fb2fc7e');
INSERT INTO "seals" VALUES(8,'shelf:LON:control','aff1d29a0a6e8aa7');
INSERT INTO "seals" VALUES(8,'shelved from:LON','357b4e3e763bbca4');
INSERT INTO "seals" VALUES(8,'shelf:LON:treatment1','2d34ac2bbab791e6');
INSERT INTO "seals" VALUES(8,'shelf:LON:treatment2','74f82a92c583c40e');
INSERT INTO "seals" VALUES(8,'shelf:LON:treatment3','4bae11c66f69ce53');
INSERT INTO "seals" VALUES(8,'patients:1','4fd87d2cb234cf11');
INSERT INTO "seals" VALUES(8,'id:p0','d904f97e24baef89');
INSERT INTO "seals" VALUES(8,'tallies:site=lon','d11c3fd2cad1a43b');
INSERT INTO "seals" VALUES(8,'patients:2','e7b15eef8ef1eb10');
INSERT INTO "seals" VALUES(8,'id:p1','0cfb45293c7cd738');
INSERT INTO "seals" VALUES(8,'patients:3','10982321c4659f0c');
INSERT INTO "seals" VALUES(8,'id:p2','02f2c231361b6e3b');
INSERT INTO "seals" VALUES(8,'patients:4','f942e78a294f03a3');
INSERT INTO "seals" VALUES(8,'id:p3','d0f77d8fb46939fb');
INSERT INTO "seals" VALUES(8,'patients:5','e9b318b17e3e1848');
INSERT INTO "seals" VALUES(8,'id:p4','899ba31dfb7cb3f6');
INSERT INTO "seals" VALUES(8,'patients:6','d1d0633608ae1273');
INSERT INTO "seals" VALUES(8,'id:p5','1c79a3d5f3a9a4a6');
INSERT INTO "seals" VALUES(8,'patients:7','adcdf4b7e9aea52d');
INSERT INTO "seals" VALUES(8,'id:p6','2fd45850d21b1198');
INSERT INTO "seals" VALUES(8,'patients:8','8ccf5199ae1346f7');
INSERT INTO "seals" VALUES(8,'id:p7','098249da76109dc1');
INSERT INTO "seals" VALUES(8,'patients:9','b1ed09c96ed5c994');
INSERT INTO "seals" VALUES(8,'id:p8','3313f6bed2a2211a');
INSERT INTO "seals" VALUES(8,'patients:10','0740437a28b06c46');
INSERT INTO "seals" VALUES(8,'id:p9','3b39d3f2d0b00db7');
INSERT INTO "seals" VALUES(8,'patients:11','574fa9222ef9337e');
INSERT INTO "seals" VALUES(8,'id:p10','54d72f46facbf118');
INSERT INTO "seals" VALUES(8,'patients:12','5d70ee92aa0b40ea');
INSERT INTO "seals" VALUES(8,'id:p11','4b82ecd3a616120d');
INSERT INTO "seals" VALUES(8,'patients:13','57282ce0bba8f852');
INSERT INTO "seals" VALUES(8,'id:p12','ac9d72bfaa109a4e');
INSERT INTO "seals" VALUES(8,'patients:14','3b273958dd1c71f8');
INSERT INTO "seals" VALUES(8,'id:m1','82d57bb235936343');
INSERT INTO "seals" VALUES(8,'patients:15','10da87a306d413ac');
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
INSERT INTO "trials" VALUES(3,'SLIPS','slips','{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"double","name":"SLIPS","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20}','1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e','closed',1,0,1,33,3,2,2,2,2,1,24,0,0,0,0,0,1,0,0,0,0,0,0,0,NULL,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0);
INSERT INTO "trials" VALUES(4,'FACTORS','factors','{"allocation":{"balance":["site","severity"],"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","smoothing":2,"target":"rshir-score","update_every":4,"zero_variance":"equal"},"analysis":{"adjust_for":["severity"],"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"open","eligibility":["Adult"],"factors":{"severity":["mild","severe"]},"name":"FACTORS","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20}','1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e','open',1,0,2,24,4,6,4,6,3,4,20,0,0,0,0,0,0,0,0,0,0,0,0,0,NULL,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0);
INSERT INTO "trials" VALUES(5,'LOOKS','looks','{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":999,"test":"rerandomization"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"open","monitoring":{"futility":0.1,"looks":[6,12],"spending":"pocock"},"name":"LOOKS","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20}','1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e','closed',1,0,2,35,6,8,6,8,5,5,20,0,0,33,2,1,0,0,0,0,0,0,0,0,NULL,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0);
INSERT INTO "trials" VALUES(6,'FOLLOWED','followed','{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"open","monitoring":{"futility":0,"looks":[4],"spending":"none"},"name":"FOLLOWED","outcome":{"failure":["dead","0"],"follow_up":"1 minute","missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20}','1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e','locked',1,1,3,23,3,5,3,3,3,1,20,22,22,23,1,0,0,0,0,2,2,0,0,0,'2026-12-24T08:59:48.781121Z',0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0);
INSERT INTO "trials" VALUES(7,'UNSAFE','unsafe','{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"open","name":"UNSAFE","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20}','1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e','closed',1,0,1,9,2,1,2,1,2,0,20,0,0,0,0,1,0,0,0,0,0,0,0,0,NULL,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0);
INSERT INTO "trials" VALUES(8,'ARMS','arms','{"allocation":{"balance":["site"],"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0.05,"procedure":"erade","target":"bayesian","update_every":4,"zero_variance":"equal"},"analysis":{"alpha":0.025,"margin":0.2,"nominal_alpha":0.009,"reruns":100000,"sides":1,"test":"score"},"arms":{"control":"Placebo","treatment":null,"treatments":["Low","Middle","High"]},"blinding":"double","factors":{"severity":["mild","severe"]},"monitoring":{"futility":0.1,"looks":[12],"spending":"obrien-fleming"},"name":"ARMS","outcome":{"failure":["dead","0"],"follow_up":"1 minute","missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":40}','1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e','open',1,0,3,36,4,5,3,5,2,3,40,0,0,32,1,0,0,0,0,2,0,0,2,13,'2026-12-24T09:00:49.030703Z',4,2,0,0,0,0,4,1,0,0,0,0,2,1,0,0,0,0);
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
COMMIT;
