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
INSERT INTO "accounts" VALUES(1,9,'lon-nurse','coordinator','a27f39978b776346f62b0ece25dd096da27a35d4599595f0527ce0cbe4bb38c0','LON',0,NULL);
INSERT INTO "accounts" VALUES(1,10,'watcher','monitor','22d1eb88b5b1146c6efd209c868456d73e3be8ad61b607e416858b7d0e1f1441',NULL,1,NULL);
INSERT INTO "accounts" VALUES(3,22,'night','on-call','none:c4854f55dfe46d0356a28c70c07e9158',NULL,0,NULL);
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
INSERT INTO "kits" VALUES(1,'K252-5955','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K296-7833','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K334-3158','LON','S1','control','used',3,2,NULL);
INSERT INTO "kits" VALUES(1,'K345-8127','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K583-5595','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K590-3426','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K630-0856','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K690-8055','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K708-4119','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K870-8464','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K943-0549','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K971-4730','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K055-3645','LON','S1','treatment','used',3,6,NULL);
INSERT INTO "kits" VALUES(1,'K186-0362','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K188-7960','LON','S1','treatment','used',3,4,NULL);
INSERT INTO "kits" VALUES(1,'K203-3985','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K368-1819','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K542-2454','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K639-6584','LON','S1','treatment','used',3,8,NULL);
INSERT INTO "kits" VALUES(1,'K703-5696','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K810-4155','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K835-0733','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K898-0424','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K953-4476','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K170-2160','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K191-8788','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K211-4707','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K240-9378','MAN','S2','control','used',6,5,NULL);
INSERT INTO "kits" VALUES(1,'K383-1355','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K426-8294','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K507-4848','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K552-9132','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K891-6711','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K903-4002','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K913-5224','MAN','S2','control','damaged',6,1,'Vial cracked');
INSERT INTO "kits" VALUES(1,'K923-8591','MAN','S2','control','used',6,1,NULL);
INSERT INTO "kits" VALUES(1,'K122-1561','MAN','S2','treatment','damaged',6,NULL,'Crushed');
INSERT INTO "kits" VALUES(1,'K145-7489','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K192-8061','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K324-7167','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K462-6703','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K537-4936','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K649-7759','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K747-2019','MAN','S2','treatment','used',6,3,NULL);
INSERT INTO "kits" VALUES(1,'K841-0849','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K847-8578','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K920-6485','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K992-5465','MAN','S2','treatment','used',6,7,NULL);
INSERT INTO "kits" VALUES(3,'K045-0925','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K080-5027','LON','S1','control','used',3,2,NULL);
INSERT INTO "kits" VALUES(3,'K101-7495','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K423-7806','LON','S1','control','used',3,5,NULL);
INSERT INTO "kits" VALUES(3,'K428-1287','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K676-7220','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K817-3436','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K882-0937','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K966-8729','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K016-2299','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K223-0213','LON','S1','treatment','used',3,4,NULL);
INSERT INTO "kits" VALUES(3,'K259-9004','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K444-0480','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K453-9065','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K687-1334','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K825-5059','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K873-1313','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K996-4356','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K048-7377','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K052-2325','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K084-8833','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K195-1086','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K324-0909','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K387-6656','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K496-1501','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K738-0325','MAN','S2','control','used',5,1,NULL);
INSERT INTO "kits" VALUES(3,'K956-8499','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K049-9715','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K112-3297','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K145-1192','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K250-1547','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K339-3147','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K441-4258','MAN','S2','treatment','used',5,3,NULL);
INSERT INTO "kits" VALUES(3,'K588-9032','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K649-2435','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K959-4119','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K620-3101','LON','S3','control','unblinded',16,NULL,'Unblinded: Wrong kit taken');
INSERT INTO "kits" VALUES(3,'K834-8136','LON','S3','treatment','discarded',16,NULL,'Fridge failed');
INSERT INTO "kits" VALUES(8,'K014-7835','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K015-5320','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K022-4304','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K080-7191','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K114-6468','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K191-9939','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K192-4771','LON','S1','control','used',3,5,NULL);
INSERT INTO "kits" VALUES(8,'K347-7516','LON','S1','control','used',3,15,NULL);
INSERT INTO "kits" VALUES(8,'K358-5311','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K400-7154','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K529-7986','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K549-3180','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K620-9542','LON','S1','control','used',3,12,NULL);
INSERT INTO "kits" VALUES(8,'K719-2646','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K720-2695','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K736-5116','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K806-9254','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K807-6455','LON','S1','control','used',3,1,NULL);
INSERT INTO "kits" VALUES(8,'K826-3947','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K957-4942','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K118-5609','LON','S1','treatment1','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K148-1470','LON','S1','treatment1','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K346-0855','LON','S1','treatment1','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K421-0630','LON','S1','treatment1','used',3,13,NULL);
INSERT INTO "kits" VALUES(8,'K439-7144','LON','S1','treatment1','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K459-7759','LON','S1','treatment1','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K459-9613','LON','S1','treatment1','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K472-5281','LON','S1','treatment1','used',3,8,NULL);
INSERT INTO "kits" VALUES(8,'K494-1210','LON','S1','treatment1','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K573-8383','LON','S1','treatment1','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K589-9530','LON','S1','treatment1','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K616-7154','LON','S1','treatment1','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K649-6344','LON','S1','treatment1','used',3,3,NULL);
INSERT INTO "kits" VALUES(8,'K714-4211','LON','S1','treatment1','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K722-5763','LON','S1','treatment1','used',3,9,NULL);
INSERT INTO "kits" VALUES(8,'K785-0879','LON','S1','treatment1','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K815-2751','LON','S1','treatment1','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K867-6416','LON','S1','treatment1','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K907-1193','LON','S1','treatment1','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K981-2655','LON','S1','treatment1','used',3,7,NULL);
INSERT INTO "kits" VALUES(8,'K019-9555','LON','S1','treatment2','used',3,6,NULL);
INSERT INTO "kits" VALUES(8,'K046-7005','LON','S1','treatment2','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K184-4469','LON','S1','treatment2','used',3,10,NULL);
INSERT INTO "kits" VALUES(8,'K185-9515','LON','S1','treatment2','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K211-2642','LON','S1','treatment2','used',3,4,NULL);
INSERT INTO "kits" VALUES(8,'K329-7014','LON','S1','treatment2','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K329-9802','LON','S1','treatment2','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K387-5774','LON','S1','treatment2','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K517-7814','LON','S1','treatment2','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K594-9364','LON','S1','treatment2','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K603-7535','LON','S1','treatment2','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K613-0540','LON','S1','treatment2','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K622-0332','LON','S1','treatment2','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K660-3330','LON','S1','treatment2','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K694-4343','LON','S1','treatment2','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K886-6334','LON','S1','treatment2','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K919-6929','LON','S1','treatment2','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K943-5009','LON','S1','treatment2','used',3,11,NULL);
INSERT INTO "kits" VALUES(8,'K979-5579','LON','S1','treatment2','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K981-4247','LON','S1','treatment2','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K031-6598','LON','S1','treatment3','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K094-0788','LON','S1','treatment3','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K118-2993','LON','S1','treatment3','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K138-9980','LON','S1','treatment3','used',3,2,NULL);
INSERT INTO "kits" VALUES(8,'K302-8755','LON','S1','treatment3','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K315-6023','LON','S1','treatment3','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K347-6947','LON','S1','treatment3','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K382-2532','LON','S1','treatment3','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K429-6492','LON','S1','treatment3','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K451-5573','LON','S1','treatment3','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K475-2710','LON','S1','treatment3','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K505-3848','LON','S1','treatment3','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K694-2461','LON','S1','treatment3','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K764-3190','LON','S1','treatment3','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K787-2013','LON','S1','treatment3','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K791-2100','LON','S1','treatment3','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K816-3657','LON','S1','treatment3','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K943-6420','LON','S1','treatment3','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K974-9150','LON','S1','treatment3','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K975-0057','LON','S1','treatment3','available',3,NULL,NULL);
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
INSERT INTO "ledger" VALUES(1,1,1,'2026-12-24T10:06:11.900977Z','trials-unit','trials-unit','create','{"design":{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"double","name":"BLIND","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20},"rehearsal":true,"rule_version":1,"seed_commitment":"1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e"}','0000000000000000000000000000000000000000000000000000000000000000','c551220db0f3719c9d88bac98db753f8','924822ea2fc4e507b7beae1dc36f26f988e9728128e7ee19f124be95e0efd24b');
INSERT INTO "ledger" VALUES(1,2,1,'2026-12-24T10:06:11.916907Z','trials-unit','trials-unit','site','{"site":"LON"}','924822ea2fc4e507b7beae1dc36f26f988e9728128e7ee19f124be95e0efd24b','c289264aa3a192c5f1542173d7cfbb9b','98d6288a0c13757b5b3f3e30b0eeba3d260a40dbad084520b45a9d6809414bb6');
INSERT INTO "ledger" VALUES(1,3,1,'2026-12-24T10:06:11.927656Z','trials-unit','trials-unit','kits','{"control":["K252-5955","K296-7833","K334-3158","K345-8127","K583-5595","K590-3426","K630-0856","K690-8055","K708-4119","K870-8464","K943-0549","K971-4730"],"held":true,"shipment":"S1","site":"LON","treatment":["K055-3645","K186-0362","K188-7960","K203-3985","K368-1819","K542-2454","K639-6584","K703-5696","K810-4155","K835-0733","K898-0424","K953-4476"]}','98d6288a0c13757b5b3f3e30b0eeba3d260a40dbad084520b45a9d6809414bb6','c590b4d070ec54c51b9a5ae1183d1094','9c88cc0e6fc4a1dffe90d5134969ac434db8a85f0e459407eee028982642f8d6');
INSERT INTO "ledger" VALUES(1,4,1,'2026-12-24T10:06:11.941747Z','trials-unit','trials-unit','release','{"shipment":"S1","site":"LON"}','9c88cc0e6fc4a1dffe90d5134969ac434db8a85f0e459407eee028982642f8d6','ea1c310f8ed685d49e100f206a512e82','b2c1af5c28681e236dfd0f6daecb4e05597899a9a8aca53e38cb97e3f5748a4a');
INSERT INTO "ledger" VALUES(1,5,1,'2026-12-24T10:06:11.954166Z','trials-unit','trials-unit','site','{"site":"MAN"}','b2c1af5c28681e236dfd0f6daecb4e05597899a9a8aca53e38cb97e3f5748a4a','977feef81dc4145ef9820ae0a9f3acb6','10d69a1e620b99e0ba8e5536017eba2b673ef21a9d722c39ce86742c340859b9');
INSERT INTO "ledger" VALUES(1,6,1,'2026-12-24T10:06:11.957705Z','trials-unit','trials-unit','kits','{"control":["K170-2160","K191-8788","K211-4707","K240-9378","K383-1355","K426-8294","K507-4848","K552-9132","K891-6711","K903-4002","K913-5224","K923-8591"],"held":true,"shipment":"S2","site":"MAN","treatment":["K122-1561","K145-7489","K192-8061","K324-7167","K462-6703","K537-4936","K649-7759","K747-2019","K841-0849","K847-8578","K920-6485","K992-5465"]}','10d69a1e620b99e0ba8e5536017eba2b673ef21a9d722c39ce86742c340859b9','44a20c880171a1ad6e8bb3241f9ed0fc','5529c38bb8eb05f7e0d7203a6108f7117a7d9182f1b3dfaf1f205962071e6778');
INSERT INTO "ledger" VALUES(1,7,1,'2026-12-24T10:06:11.963888Z','trials-unit','trials-unit','release','{"shipment":"S2","site":"MAN"}','5529c38bb8eb05f7e0d7203a6108f7117a7d9182f1b3dfaf1f205962071e6778','ab772f623ab7532e17522c39eca7b0ad','6d8a397b7e5480cb2fd7b7573447160e6d8da5b59883b654138d14458860eed0');
INSERT INTO "ledger" VALUES(1,8,1,'2026-12-24T10:06:11.971716Z','trials-unit','trials-unit','discard','{"kit":"K122-1561","reason":"Crushed"}','6d8a397b7e5480cb2fd7b7573447160e6d8da5b59883b654138d14458860eed0','1cd1b971e5d47d687b1df91f499da4c0','07bd3fba8a17c36f15abc7e2af25f6fa208e1b35ff0c1c8d150d194ea1ca8e85');
INSERT INTO "ledger" VALUES(1,9,1,'2026-12-24T10:06:11.978591Z','trials-unit','trials-unit','user','{"name":"lon-nurse","role":"coordinator","site":"LON","token_hash":"a27f39978b776346f62b0ece25dd096da27a35d4599595f0527ce0cbe4bb38c0"}','07bd3fba8a17c36f15abc7e2af25f6fa208e1b35ff0c1c8d150d194ea1ca8e85','073ed6cf64a0c20da17efcbd9c5bdbf4','8a82d656947178f538de4fccce009723dbf081c95ef40fecafdf8aff2132cad6');
INSERT INTO "ledger" VALUES(1,10,1,'2026-12-24T10:06:11.992931Z','trials-unit','trials-unit','user','{"name":"watcher","role":"monitor","site":null,"token_hash":"22d1eb88b5b1146c6efd209c868456d73e3be8ad61b607e416858b7d0e1f1441"}','8a82d656947178f538de4fccce009723dbf081c95ef40fecafdf8aff2132cad6','556553afeff8a0cab0fc930136c2d623','43db4c3bc6512b7f88cfd74a7b29e1d121e3c042f6bebebfbed6a0398e7c4b31');
INSERT INTO "ledger" VALUES(1,11,1,'2026-12-24T10:06:12.001738Z','trials-unit','trials-unit','revoke','{"account":10,"name":"watcher","reason":"Left"}','43db4c3bc6512b7f88cfd74a7b29e1d121e3c042f6bebebfbed6a0398e7c4b31','f7ea1fbffb946cd51328d06c63f54074','16e4292b38f12838b2b3df8709436b8cb1e384172168463afbbf6feec19997ed');
INSERT INTO "ledger" VALUES(1,12,1,'2026-12-24T10:06:12.011618Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.9714328588182618,"kit":"K913-5224","m0":0,"m1":0,"n0":0,"n1":0,"p0":null,"p1":null,"patient":"P1","probability":0.5,"reason":null,"s0":0,"s1":0,"sequence":1,"site":"MAN","target":0.5}','16e4292b38f12838b2b3df8709436b8cb1e384172168463afbbf6feec19997ed','1262f5ff6cd504ef737676e883700357','e0ef882348f6a84334b2710c56c2375e0814f60213fcf36b48d93baecc1e66e1');
INSERT INTO "ledger" VALUES(1,13,1,'2026-12-24T10:06:12.024292Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P1","reason":null,"sequence":1}','e0ef882348f6a84334b2710c56c2375e0814f60213fcf36b48d93baecc1e66e1','78bb96ae2a85a49e9392198f7854021b','75e26023dcb483eb40df89d618a44dc6024c0531fcdc83544d9a17d0def34e82');
INSERT INTO "ledger" VALUES(1,14,1,'2026-12-24T10:06:12.037150Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7783567109848305,"kit":"K334-3158","m0":1,"m1":0,"n0":1,"n1":0,"p0":1.0,"p1":null,"patient":"P2","probability":0.6666666666666666,"reason":null,"s0":1,"s1":0,"sequence":2,"site":"LON","target":0.5}','75e26023dcb483eb40df89d618a44dc6024c0531fcdc83544d9a17d0def34e82','5b6bffebbe8ebd80f589ecdcabee0565','271db4be503762841a921a0a0a88220792888480bb3d2945b8044d2bfef5ba55');
INSERT INTO "ledger" VALUES(1,15,1,'2026-12-24T10:06:12.044541Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P2","reason":null,"sequence":2}','271db4be503762841a921a0a0a88220792888480bb3d2945b8044d2bfef5ba55','3fd994fa3da9b6a327b97557a7a4800b','3a8c3a83e60380759cd252fdbb0a42c48788cdbbee5908b3139341189800602f');
INSERT INTO "ledger" VALUES(1,16,1,'2026-12-24T10:06:12.049497Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.3445784773532339,"kit":"K747-2019","m0":2,"m1":0,"n0":2,"n1":0,"p0":1.0,"p1":null,"patient":"P3","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":3,"site":"MAN","target":0.5}','3a8c3a83e60380759cd252fdbb0a42c48788cdbbee5908b3139341189800602f','0697062007bf31315d36a4c5cfb1141b','67647fefe8984a048c9944027008e0a38308f4131543cb50f1ed73b221a28c52');
INSERT INTO "ledger" VALUES(1,17,1,'2026-12-24T10:06:12.056382Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P3","reason":null,"sequence":3}','67647fefe8984a048c9944027008e0a38308f4131543cb50f1ed73b221a28c52','2552ea4c5891bd9cd7b728dae46021f0','e9f4b04be577f8f34f614f284749460bca113992849b5a7f060753eb90b20d21');
INSERT INTO "ledger" VALUES(1,18,1,'2026-12-24T10:06:12.060980Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.15979494966093255,"kit":"K188-7960","m0":2,"m1":1,"n0":2,"n1":1,"p0":1.0,"p1":0.0,"patient":"P4","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":4,"site":"LON","target":0.5}','e9f4b04be577f8f34f614f284749460bca113992849b5a7f060753eb90b20d21','0d950d66e674b4b2bd3d0755b44a3fc5','f544a4b71e16011b14c8a863184d36599bb03a7039e69f242f65989c5dcb89b1');
INSERT INTO "ledger" VALUES(1,19,1,'2026-12-24T10:06:12.066644Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P4","reason":null,"sequence":4}','f544a4b71e16011b14c8a863184d36599bb03a7039e69f242f65989c5dcb89b1','85d10dd4d1ea7dbfc7a0f587e1bec556','f4404a0ecfacfb8be80854d620d12d1f64d4b1d11c3c24274a9b072f4b71e017');
INSERT INTO "ledger" VALUES(1,20,1,'2026-12-24T10:06:12.070618Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.8875034922190197,"kit":"K240-9378","m0":2,"m1":2,"n0":2,"n1":2,"p0":1.0,"p1":0.5,"patient":"P5","probability":0.5,"reason":null,"s0":2,"s1":1,"sequence":5,"site":"MAN","target":0.5}','f4404a0ecfacfb8be80854d620d12d1f64d4b1d11c3c24274a9b072f4b71e017','5a7d8e216d95a6d7849f6c0331189889','617a313b8c6e6bdf21a9e0c7764427515870f69a141963db241f22d6e0b2ed88');
INSERT INTO "ledger" VALUES(1,21,1,'2026-12-24T10:06:12.076462Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P5","reason":null,"sequence":5}','617a313b8c6e6bdf21a9e0c7764427515870f69a141963db241f22d6e0b2ed88','337942ba4d8b7d8f967bf18003fcffd6','f44ca882155a29aaf92d70de516b5518f669d7c16057c94770677db760629410');
INSERT INTO "ledger" VALUES(1,22,1,'2026-12-24T10:06:12.081160Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.5141470040827997,"kit":"K055-3645","m0":3,"m1":2,"n0":3,"n1":2,"p0":1.0,"p1":0.5,"patient":"P6","probability":0.75,"reason":null,"s0":3,"s1":1,"sequence":6,"site":"LON","target":0.5}','f44ca882155a29aaf92d70de516b5518f669d7c16057c94770677db760629410','ac259bbc85ad822f813cd05b655f57e4','17cdc6bc832d162be5cfc00d36740486a9e371ce32952706d88bb23e3b4a7e13');
INSERT INTO "ledger" VALUES(1,23,1,'2026-12-24T10:06:12.087754Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P6","reason":null,"sequence":6}','17cdc6bc832d162be5cfc00d36740486a9e371ce32952706d88bb23e3b4a7e13','48464f0d7f9dea8225717e48c8b88d7f','2ad773c6b0263b35c1e2328a48d13b7938f3f0028d6aa1f12b6ff8073af9afce');
INSERT INTO "ledger" VALUES(1,24,1,'2026-12-24T10:06:12.092327Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.048722444885207716,"kit":"K992-5465","m0":3,"m1":3,"n0":3,"n1":3,"p0":1.0,"p1":0.3333333333333333,"patient":"P7","probability":0.5,"reason":null,"s0":3,"s1":1,"sequence":7,"site":"MAN","target":0.5}','2ad773c6b0263b35c1e2328a48d13b7938f3f0028d6aa1f12b6ff8073af9afce','e47f5ab200fc37ae6976c089f327c9f4','f11053d0bc877750e499345bd84b826a8eb99fd580aeb362a17ab5e2ad1c4a25');
INSERT INTO "ledger" VALUES(1,25,1,'2026-12-24T10:06:12.098663Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P7","reason":null,"sequence":7}','f11053d0bc877750e499345bd84b826a8eb99fd580aeb362a17ab5e2ad1c4a25','1c4de81f65f43aba1666326f2a6ac54d','6f4fd2ee6a537be53232996ee618a308e494f769e3249cd8f9414d88c1a2c6eb');
INSERT INTO "ledger" VALUES(1,26,1,'2026-12-24T10:06:12.102101Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.10088994215821989,"kit":"K639-6584","m0":3,"m1":4,"n0":3,"n1":4,"p0":1.0,"p1":0.5,"patient":"P8","probability":0.25,"reason":null,"s0":3,"s1":2,"sequence":8,"site":"LON","target":0.5}','6f4fd2ee6a537be53232996ee618a308e494f769e3249cd8f9414d88c1a2c6eb','72679f4070ad29a810562a5716b1a879','43687d12878f59df8d196cef5c8484cbcc184af76155e64d81b5b73f504bf991');
INSERT INTO "ledger" VALUES(1,27,1,'2026-12-24T10:06:12.107637Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P8","reason":null,"sequence":8}','43687d12878f59df8d196cef5c8484cbcc184af76155e64d81b5b73f504bf991','03417f54b35723c167b5096361d476b3','ae6c88ca0cc31613d209c736aa2ea3392786858991d253053445da646ad92a87');
INSERT INTO "ledger" VALUES(1,28,1,'2026-12-24T10:06:12.111563Z','trials-unit','trials-unit','replace','{"new":"K923-8591","old":"K913-5224","patient":"P1","reason":"Vial cracked","sequence":1}','ae6c88ca0cc31613d209c736aa2ea3392786858991d253053445da646ad92a87','6bcec08ac24cb51dcb526b541a186bae','b2925e17096bb9b2771097cca87815681b7bb96d5ab68d88e53d981fd8447943');
INSERT INTO "ledger" VALUES(1,29,1,'2026-12-24T10:06:12.117965Z','trials-unit','trials-unit','pause','{"new":"paused","old":"open","reason":"Outage"}','b2925e17096bb9b2771097cca87815681b7bb96d5ab68d88e53d981fd8447943','7f31eec7cdec688ee21e9cd3a2c6c98b','b9c2fce7cde771f3e0a94edca246954bb0e1d9304f65d38962943e55bbe523a9');
INSERT INTO "ledger" VALUES(1,30,1,'2026-12-24T10:06:12.122109Z','trials-unit','trials-unit','manual','{"arm":"control","draw":0.0009559067858352366,"kit":null,"m0":3,"m1":5,"n0":3,"n1":5,"p0":1.0,"p1":0.6,"patient":"Pé9","probability":0.25,"reason":"By envelope","s0":3,"s1":3,"sequence":9,"site":"LON","target":0.5}','b9c2fce7cde771f3e0a94edca246954bb0e1d9304f65d38962943e55bbe523a9','6e7fedb768cda363af21caaf00a0769a','c30fc3fac770cc32d0fb619bc6ca02913edb624a17547dfa937e6ac1127c4054');
INSERT INTO "ledger" VALUES(1,31,1,'2026-12-24T10:06:12.127298Z','trials-unit','trials-unit','resume','{"new":"open","old":"paused","reason":"Back"}','c30fc3fac770cc32d0fb619bc6ca02913edb624a17547dfa937e6ac1127c4054','292b33189788c2e9d303dda851a10e4a','66e0969efe8f1492fa1003431b42c994ddd23bd4566fdb9805fd74bf51acc913');
INSERT INTO "ledger" VALUES(1,32,1,'2026-12-24T10:06:12.130312Z','trials-unit','trials-unit','amend','{"new":{"patient":"P9","site":"LON"},"old":{"patient":"Pé9","site":"LON"},"patient":"P9","reason":"Typo","sequence":9}','66e0969efe8f1492fa1003431b42c994ddd23bd4566fdb9805fd74bf51acc913','b0e5377f24deab19fdee39226e7a4cbd','dd0c42c39afdbabf207bc1d1b9f5f155088cd23b0efd448c08be8d5ad919cb35');
INSERT INTO "ledger" VALUES(1,33,1,'2026-12-24T10:06:12.137689Z','trials-unit','trials-unit','import','{"events":[],"file":"standard input","id_column":"id","outcome_column":"outcome","reason":"Query","sha256":"2af87de1364c1fae6df4e1863cbea26b94f494fd465e5c815c6ed4146a29f130","sheet":null}','dd0c42c39afdbabf207bc1d1b9f5f155088cd23b0efd448c08be8d5ad919cb35','aa46eed1e4011f7c88aa3e2eefd555ee','b8c49d0300fa4d872b98f1e4e215f7efc6eeac479d1c84654429e674079dd024');
INSERT INTO "ledger" VALUES(1,34,1,'2026-12-24T10:06:12.137689Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P9","reason":null,"sequence":9}','b8c49d0300fa4d872b98f1e4e215f7efc6eeac479d1c84654429e674079dd024','196964d4b0b526f4426844c43ebd8840','aaf437a1cbddcee6b3cd5429bfb7edb27ecda785cd5b9de44863bc6773541775');
INSERT INTO "ledger" VALUES(1,35,1,'2026-12-24T10:06:12.137689Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"success","patient":"P1","reason":"Query","sequence":1}','aaf437a1cbddcee6b3cd5429bfb7edb27ecda785cd5b9de44863bc6773541775','29d7def8fc9ab82e0701c34c8ac91475','1729423b0f3f9fb77b6edb1211403d90370f829cff3e201ff972c18456fc628f');
INSERT INTO "ledger" VALUES(1,36,1,'2026-12-24T10:06:12.145084Z','trials-unit','trials-unit','withdraw','{"new":true,"old":false,"patient":"P2","reason":"Moved","sequence":2}','1729423b0f3f9fb77b6edb1211403d90370f829cff3e201ff972c18456fc628f','67b3a571acd0f66bb8d296645b13e245','a8023c83f2d7cde1875fca0075c5046dfd986d61baab75a333b011c6ba42e051');
INSERT INTO "ledger" VALUES(1,37,1,'2026-12-24T10:06:12.150528Z','trials-unit','trials-unit','flag','{"new":true,"old":false,"patient":"P3","reason":"Too young","sequence":3}','a8023c83f2d7cde1875fca0075c5046dfd986d61baab75a333b011c6ba42e051','fceddaffecf702b206efdc36c14992b1','5e8bac6206364cb6056f44bee67329dfbd68edf2b34ce61b89b6ba83de8ba206');
INSERT INTO "ledger" VALUES(1,38,1,'2026-12-24T10:06:12.154954Z','trials-unit','trials-unit','unblind','{"patient":"P4","reason":"Anaphylaxis","sequence":4}','5e8bac6206364cb6056f44bee67329dfbd68edf2b34ce61b89b6ba83de8ba206','3f099a159924644e927d44677f208842','14258809cd667f630c5f7e2e89adb1029e93ad0606c0e5463835969f9e9469eb');
INSERT INTO "ledger" VALUES(1,39,1,'2026-12-24T10:06:12.918625Z','trials-unit','trials-unit','look','{"reason":"Committee","what":"interim"}','14258809cd667f630c5f7e2e89adb1029e93ad0606c0e5463835969f9e9469eb','5174144cfa42dba453f6f754249bec0f','0e1385744ca75a1be5bd3c9d569bdbb848edc40097c245d08739927fc28e4b3a');
INSERT INTO "ledger" VALUES(2,1,1,'2026-12-24T10:06:12.950925Z','trials-unit','trials-unit','create','{"design":{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"open","name":"DONE","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20},"rehearsal":true,"rule_version":1,"seed_commitment":"1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e"}','0000000000000000000000000000000000000000000000000000000000000000','b1ea4388c9e29d43ecd7b93bddf7e8e6','b3f60438df182b458298d96531fb71b33e9b780e3491ab50e378d943a5688707');
INSERT INTO "ledger" VALUES(2,2,1,'2026-12-24T10:06:12.960358Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.9714328588182618,"kit":null,"m0":0,"m1":0,"n0":0,"n1":0,"p0":null,"p1":null,"patient":"P1","probability":0.5,"reason":null,"s0":0,"s1":0,"sequence":1,"site":"MAN","target":0.5}','b3f60438df182b458298d96531fb71b33e9b780e3491ab50e378d943a5688707','242b8b900f28f0af7a08f6504a88be95','b71dbde24e7872a08651359176725d73ee66297b69d8be6858ad1f0f4e3a9145');
INSERT INTO "ledger" VALUES(2,3,1,'2026-12-24T10:06:12.972525Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P1","reason":null,"sequence":1}','b71dbde24e7872a08651359176725d73ee66297b69d8be6858ad1f0f4e3a9145','8be87d973841e7a86f7829d32cea3805','dbf70bd4c5d281963c405dc28b0e8ebc3f1cab196d2e279ddd5611d4f7e0bfbd');
INSERT INTO "ledger" VALUES(2,4,1,'2026-12-24T10:06:12.981280Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7783567109848305,"kit":null,"m0":1,"m1":0,"n0":1,"n1":0,"p0":1.0,"p1":null,"patient":"P2","probability":0.6666666666666666,"reason":null,"s0":1,"s1":0,"sequence":2,"site":"LON","target":0.5}','dbf70bd4c5d281963c405dc28b0e8ebc3f1cab196d2e279ddd5611d4f7e0bfbd','83a13a3bee5f3264527a44a02442a1d8','381eb74f70222f783b333c43a78257d72e52d14d1ef90d181f2342428d6dbb68');
INSERT INTO "ledger" VALUES(2,5,1,'2026-12-24T10:06:12.985926Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P2","reason":null,"sequence":2}','381eb74f70222f783b333c43a78257d72e52d14d1ef90d181f2342428d6dbb68','6d64c11a1b762fc8786ff55896d19b03','42c1127fe3c6a4375eb65dbf778f0a277fc8c9c15833b800a07dac2a2afce8f6');
INSERT INTO "ledger" VALUES(2,6,1,'2026-12-24T10:06:12.990165Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.3445784773532339,"kit":null,"m0":2,"m1":0,"n0":2,"n1":0,"p0":1.0,"p1":null,"patient":"P3","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":3,"site":"MAN","target":0.5}','42c1127fe3c6a4375eb65dbf778f0a277fc8c9c15833b800a07dac2a2afce8f6','220f87179772b431291aa87a03fd9619','6b2f78b323828e6f5e77ecfb5728d79045cf24063b3ec1cf370c1e869ec266e4');
INSERT INTO "ledger" VALUES(2,7,1,'2026-12-24T10:06:12.997288Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P3","reason":null,"sequence":3}','6b2f78b323828e6f5e77ecfb5728d79045cf24063b3ec1cf370c1e869ec266e4','afe196d1afefdfa26469adad54f6f35e','c976b8a677591628fa1f61fdea26e36e9c110dea02a76ce2655f5638fcee5769');
INSERT INTO "ledger" VALUES(2,8,1,'2026-12-24T10:06:13.002578Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.15979494966093255,"kit":null,"m0":2,"m1":1,"n0":2,"n1":1,"p0":1.0,"p1":0.0,"patient":"P4","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":4,"site":"LON","target":0.5}','c976b8a677591628fa1f61fdea26e36e9c110dea02a76ce2655f5638fcee5769','5cc22bc429124902c8a6d55636acb5e2','ffa3e67e7898e474f78423430cb4cc5d8ab2dd5eea120d34e0275332cf0c0fde');
INSERT INTO "ledger" VALUES(2,9,1,'2026-12-24T10:06:13.008094Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P4","reason":null,"sequence":4}','ffa3e67e7898e474f78423430cb4cc5d8ab2dd5eea120d34e0275332cf0c0fde','ed5b9588455443ef2937046b2274efc2','ee57b73381f12c4895d1fd229842e75f316945b5816f3cc29e25530fa227587b');
INSERT INTO "ledger" VALUES(2,10,1,'2026-12-24T10:06:13.012675Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.8875034922190197,"kit":null,"m0":2,"m1":2,"n0":2,"n1":2,"p0":1.0,"p1":0.5,"patient":"P5","probability":0.5,"reason":null,"s0":2,"s1":1,"sequence":5,"site":"MAN","target":0.5}','ee57b73381f12c4895d1fd229842e75f316945b5816f3cc29e25530fa227587b','2e1ee3bb1fca2b931624511147eb476c','b31cd1da72d234545b278feb2540d9d98aeb676b80c937a604dc45e78eb8eb2b');
INSERT INTO "ledger" VALUES(2,11,1,'2026-12-24T10:06:13.017276Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P5","reason":null,"sequence":5}','b31cd1da72d234545b278feb2540d9d98aeb676b80c937a604dc45e78eb8eb2b','79cb92403c7160cf162d46e7e0d98b23','900c11998864be8a87376350531a44daa7cdd9f62567797fe253acf97c855e6d');
INSERT INTO "ledger" VALUES(2,12,1,'2026-12-24T10:06:13.021653Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.5141470040827997,"kit":null,"m0":3,"m1":2,"n0":3,"n1":2,"p0":1.0,"p1":0.5,"patient":"P6","probability":0.75,"reason":null,"s0":3,"s1":1,"sequence":6,"site":"LON","target":0.5}','900c11998864be8a87376350531a44daa7cdd9f62567797fe253acf97c855e6d','db96221146bd5a3cf87e0156fb5d842a','b2140f447320ff2d6f82330b58f81700b3bcb5dfc18f8969aeabc7e327cb1102');
INSERT INTO "ledger" VALUES(2,13,1,'2026-12-24T10:06:13.027658Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P6","reason":null,"sequence":6}','b2140f447320ff2d6f82330b58f81700b3bcb5dfc18f8969aeabc7e327cb1102','58e48d6d39659f0c5183d8d65f5c3133','c99dce0d6b14d235c52c64c478fe918b96e4b06201913d3c04ab22b53e860074');
INSERT INTO "ledger" VALUES(2,14,1,'2026-12-24T10:06:13.031640Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.048722444885207716,"kit":null,"m0":3,"m1":3,"n0":3,"n1":3,"p0":1.0,"p1":0.3333333333333333,"patient":"P7","probability":0.5,"reason":null,"s0":3,"s1":1,"sequence":7,"site":"MAN","target":0.5}','c99dce0d6b14d235c52c64c478fe918b96e4b06201913d3c04ab22b53e860074','5982265bdd05a1e5004beb7fe850df9a','4e0546bd4c62e8f0a3ad4187fa0ea65ceb0c9e20e893a89d16fda4469f94c0e0');
INSERT INTO "ledger" VALUES(2,15,1,'2026-12-24T10:06:13.036432Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P7","reason":null,"sequence":7}','4e0546bd4c62e8f0a3ad4187fa0ea65ceb0c9e20e893a89d16fda4469f94c0e0','936af6bf995b304bba687dcf8268bf2d','af446cf18715dd319aa81c952f4d870b7c2f634af96f5fbf9dcaa738e5e48655');
INSERT INTO "ledger" VALUES(2,16,1,'2026-12-24T10:06:13.041034Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.10088994215821989,"kit":null,"m0":3,"m1":4,"n0":3,"n1":4,"p0":1.0,"p1":0.5,"patient":"P8","probability":0.25,"reason":null,"s0":3,"s1":2,"sequence":8,"site":"LON","target":0.5}','af446cf18715dd319aa81c952f4d870b7c2f634af96f5fbf9dcaa738e5e48655','7016e9539369c252423e8ae5bbb21666','02386edc6db8d171ec6d093512474d90fc5e78a274ead89a5b8dc6a090783abb');
INSERT INTO "ledger" VALUES(2,17,1,'2026-12-24T10:06:13.046618Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P8","reason":null,"sequence":8}','02386edc6db8d171ec6d093512474d90fc5e78a274ead89a5b8dc6a090783abb','9106974672e73e930cd92114ac8762e4','a2bac8e586358c0d11455a79b3446c9b974ac80f7ffdbf2629ed121b1fccce44');
INSERT INTO "ledger" VALUES(2,18,1,'2026-12-24T10:06:13.050950Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.0009559067858352366,"kit":null,"m0":3,"m1":5,"n0":3,"n1":5,"p0":1.0,"p1":0.6,"patient":"P9","probability":0.25,"reason":null,"s0":3,"s1":3,"sequence":9,"site":"MAN","target":0.5}','a2bac8e586358c0d11455a79b3446c9b974ac80f7ffdbf2629ed121b1fccce44','58dda3df89b6a0d2ae86baa34d8607a8','83a4337e4c0ff3dc8220b0a2fbd5d1dc0fd9bfe2a05cfc3cfac72dbdafe054dc');
INSERT INTO "ledger" VALUES(2,19,1,'2026-12-24T10:06:13.057646Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P9","reason":null,"sequence":9}','83a4337e4c0ff3dc8220b0a2fbd5d1dc0fd9bfe2a05cfc3cfac72dbdafe054dc','40683adf0be3a44d3d59cf300d829b51','c62328a8a63bf9e7f3169b0e8ff82ca9227af66a8a6966ed6741eaf1adf21fcc');
INSERT INTO "ledger" VALUES(2,20,1,'2026-12-24T10:06:13.061904Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.4033383546106496,"kit":null,"m0":3,"m1":6,"n0":3,"n1":6,"p0":1.0,"p1":0.5,"patient":"P10","probability":0.25,"reason":null,"s0":3,"s1":3,"sequence":10,"site":"LON","target":0.5}','c62328a8a63bf9e7f3169b0e8ff82ca9227af66a8a6966ed6741eaf1adf21fcc','c7769a12e73831dc9b1acce5557a7066','d4d8ae0f26d79bfbe36f63515a1e4e0bc18ae1b787d6723171600e960c34ebb7');
INSERT INTO "ledger" VALUES(2,21,1,'2026-12-24T10:06:13.065916Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P10","reason":null,"sequence":10}','d4d8ae0f26d79bfbe36f63515a1e4e0bc18ae1b787d6723171600e960c34ebb7','e32a589ca87d98b6bd45ab8690b4fea1','6cad3972e67a35c77c97323e2eb530541b882112c0152ab73120a1db06521330');
INSERT INTO "ledger" VALUES(2,22,1,'2026-12-24T10:06:13.069538Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.15848549204424955,"kit":null,"m0":4,"m1":6,"n0":4,"n1":6,"p0":1.0,"p1":0.5,"patient":"P11","probability":0.25,"reason":null,"s0":4,"s1":3,"sequence":11,"site":"MAN","target":0.5}','6cad3972e67a35c77c97323e2eb530541b882112c0152ab73120a1db06521330','ee1a27e8375dc34bbd4297e2e6efd7f1','45220dc3c3fe11bc755512f998bc2d456766ade0afe9e480b23f62eb548b669e');
INSERT INTO "ledger" VALUES(2,23,1,'2026-12-24T10:06:13.075966Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P11","reason":null,"sequence":11}','45220dc3c3fe11bc755512f998bc2d456766ade0afe9e480b23f62eb548b669e','da571e8aac6bb32f9fa4a98dcccd44dc','1d3f90aebac4f6dceb2bed0141c173b9e30a7df400708016e9401aab65a51403');
INSERT INTO "ledger" VALUES(2,24,1,'2026-12-24T10:06:13.080235Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7113361172330508,"kit":null,"m0":4,"m1":7,"n0":4,"n1":7,"p0":1.0,"p1":0.5714285714285714,"patient":"P12","probability":0.25,"reason":null,"s0":4,"s1":4,"sequence":12,"site":"LON","target":0.5}','1d3f90aebac4f6dceb2bed0141c173b9e30a7df400708016e9401aab65a51403','3a03b909cad87e20dcdfce76b43099e8','20ab60da470528bf331bb76106c8edcecb3f7435206c2fa157fd1e71706d748f');
INSERT INTO "ledger" VALUES(2,25,1,'2026-12-24T10:06:13.084528Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P12","reason":null,"sequence":12}','20ab60da470528bf331bb76106c8edcecb3f7435206c2fa157fd1e71706d748f','18c968ee0d70dd89cd0041dfd7ac88ca','9e0ef08921dcfdca31c1f66bf2177870ffcf9f5ace826a83c2f2e964194117b2');
INSERT INTO "ledger" VALUES(2,26,1,'2026-12-24T10:06:13.088772Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.11208874968342164,"kit":null,"m0":5,"m1":7,"n0":5,"n1":7,"p0":0.8,"p1":0.5714285714285714,"patient":"P13","probability":0.1751919028056561,"reason":null,"s0":4,"s1":4,"sequence":13,"site":"MAN","target":0.3503838056113122}','9e0ef08921dcfdca31c1f66bf2177870ffcf9f5ace826a83c2f2e964194117b2','6fcc47608e99fc0c0e79aa8d7811bf24','c16f87e4fe35737f043e212f0885d080ed172038e55dcf45330c8230ded2267d');
INSERT INTO "ledger" VALUES(2,27,1,'2026-12-24T10:06:13.095206Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P13","reason":null,"sequence":13}','c16f87e4fe35737f043e212f0885d080ed172038e55dcf45330c8230ded2267d','49f4d539aa260acc72ef9520376022ef','09223c361fc8fb3cbb5346a3ccfd6f227afa3504b8d3ff315d0562be64a687b5');
INSERT INTO "ledger" VALUES(2,28,1,'2026-12-24T10:06:13.099338Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.18973578767267607,"kit":null,"m0":5,"m1":8,"n0":5,"n1":8,"p0":0.8,"p1":0.625,"patient":"P14","probability":0.186776693700784,"reason":null,"s0":4,"s1":5,"sequence":14,"site":"LON","target":0.373553387401568}','09223c361fc8fb3cbb5346a3ccfd6f227afa3504b8d3ff315d0562be64a687b5','4c15463e52f1e9382430096b7f30303a','2578dc3055832f2d7fd1646164cbc9aaf6f54875e2b5013b5d5bd30c798452d0');
INSERT INTO "ledger" VALUES(2,29,1,'2026-12-24T10:06:13.104249Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P14","reason":null,"sequence":14}','2578dc3055832f2d7fd1646164cbc9aaf6f54875e2b5013b5d5bd30c798452d0','4a464898d9ca857b3b46af6cb3597df9','547654286c0413d5d6bf9a52b11f66c328bfe9868aa81d7a8bac4097aeff2e92');
INSERT INTO "ledger" VALUES(2,30,1,'2026-12-24T10:06:13.108613Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7054928928340722,"kit":null,"m0":6,"m1":8,"n0":6,"n1":8,"p0":0.8333333333333334,"p1":0.625,"patient":"P15","probability":0.16708444844431686,"reason":null,"s0":5,"s1":5,"sequence":15,"site":null,"target":0.3341688968886337}','547654286c0413d5d6bf9a52b11f66c328bfe9868aa81d7a8bac4097aeff2e92','ce1f3a71a984ae51b817bb7659b2c35c','2ea8ba30621d4ced63d39ccd250046c771b178d8acd0f7123559eda27f8f97f5');
INSERT INTO "ledger" VALUES(2,31,1,'2026-12-24T10:06:13.113051Z','trials-unit','trials-unit','close','{"new":"closed","old":"open","reason":"Funding"}','2ea8ba30621d4ced63d39ccd250046c771b178d8acd0f7123559eda27f8f97f5','885415b92349475aa6eeaec03977c735','a7c6e9f97792de48ce7a71e69f2e90343a3471c45d53cb1f381bc50c79a52d94');
INSERT INTO "ledger" VALUES(2,32,1,'2026-12-24T10:06:13.122679Z','trials-unit','trials-unit','unverified','{"problem":"Entry 30: the table ''patients'' gives a different site for ''P15''.","reason":"Known edit","what":"lock"}','a7c6e9f97792de48ce7a71e69f2e90343a3471c45d53cb1f381bc50c79a52d94','3a8a2e9861d12177656e506b12678e7b','6d3695410746c7141415f9f0875ba9300d6c96d080678885ea37d3a18b5a6842');
INSERT INTO "ledger" VALUES(2,33,1,'2026-12-24T10:06:13.122679Z','trials-unit','trials-unit','outcome','{"new":"missing","old":"pending","patient":"P15","reason":"Known edit","sequence":15}','6d3695410746c7141415f9f0875ba9300d6c96d080678885ea37d3a18b5a6842','37f4b07050d5b53afddc23d30b3fb8ed','a5d06b422f81d6e865a3bc18cad9d72647d83ee061fbb17a69fa06ad83c6d6fa');
INSERT INTO "ledger" VALUES(2,34,1,'2026-12-24T10:06:13.122679Z','trials-unit','trials-unit','lock','{"new":"locked","old":"closed","reason":"Known edit"}','a5d06b422f81d6e865a3bc18cad9d72647d83ee061fbb17a69fa06ad83c6d6fa','d199aff405c212a7b8516e0c4fc70fda','167cf01934a641df6c75b9869ec51dea4e8aad46de71a2358e6b5dd260e4c2a1');
INSERT INTO "ledger" VALUES(2,35,1,'2026-12-24T10:06:13.147843Z','trials-unit','trials-unit','look','{"reason":null,"what":"analysis"}','167cf01934a641df6c75b9869ec51dea4e8aad46de71a2358e6b5dd260e4c2a1','e4ca311c7ee288d8e2d137bd7285d9cd','ce517dad9185675f80202dbb1d5259a9374ee5b7a9019ac89c4da15698f6f9c2');
INSERT INTO "ledger" VALUES(2,36,1,'2026-12-24T10:06:13.540286Z','trials-unit','trials-unit','unlock','{"new":"closed","old":"locked","reason":"Late certificate"}','ce517dad9185675f80202dbb1d5259a9374ee5b7a9019ac89c4da15698f6f9c2','df1cc7549fc0ca788e177be1246a7541','947a2573eeb603b8c9d0007e71ee707ef018ec4c893264383cddf379207e5399');
INSERT INTO "ledger" VALUES(2,37,1,'2026-12-24T10:06:13.544496Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"missing","patient":"P15","reason":"Certificate","sequence":15}','947a2573eeb603b8c9d0007e71ee707ef018ec4c893264383cddf379207e5399','aa7e28fd720c381aa1db857812eaaf29','2314522f3bcc50c9605262a9187511920e8aae2990bac643854f14910ddee695');
INSERT INTO "ledger" VALUES(2,38,1,'2026-12-24T10:06:13.550771Z','trials-unit','trials-unit','lock','{"new":"locked","old":"closed","reason":null}','2314522f3bcc50c9605262a9187511920e8aae2990bac643854f14910ddee695','64eb7f180522b3d20eefca72bcf8c8eb','45a1992db38a0d20440257795dbac3b1e0a5e8efd3ad452e616040d5ba27d128');
INSERT INTO "ledger" VALUES(2,39,1,'2026-12-24T10:06:13.562573Z','trials-unit','trials-unit','look','{"reason":null,"what":"archive"}','45a1992db38a0d20440257795dbac3b1e0a5e8efd3ad452e616040d5ba27d128','dc5a18d751aa7a5c39aec9a81fd28679','7a812dc23b528716240a40bdceeb2598672911f899e5d4e38f6cb97c214950c8');
INSERT INTO "ledger" VALUES(2,40,1,'2026-12-24T10:06:13.566813Z','trials-unit','trials-unit','look','{"reason":null,"what":"analysis"}','7a812dc23b528716240a40bdceeb2598672911f899e5d4e38f6cb97c214950c8','f3e095d982e96ef9288d655d677264e5','5cf50d706fb8f092781dd3aa7c73f732ea17bc9490fce4a3f44d91d4c9aa8a7b');
INSERT INTO "ledger" VALUES(3,1,1,'2026-12-24T10:06:13.610509Z','trials-unit','trials-unit','create','{"design":{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"double","name":"SLIPS","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20},"rehearsal":true,"rule_version":1,"seed_commitment":"1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e"}','0000000000000000000000000000000000000000000000000000000000000000','ce28575dd210aa85e154b0488223fc56','349f5d068b046dad08f846652f7d4a35de96333475e51b2a4d7509a596393f94');
INSERT INTO "ledger" VALUES(3,2,1,'2026-12-24T10:06:13.620682Z','trials-unit','trials-unit','site','{"site":"LON"}','349f5d068b046dad08f846652f7d4a35de96333475e51b2a4d7509a596393f94','c0bc2dd69d5ac82d19929d6049857211','a3e5c6ad0a14d8ce54dfea13fed78d77e5898de4cac3fb03e40e0794b9a31b34');
INSERT INTO "ledger" VALUES(3,3,2,'2026-12-24T10:06:13.630132Z','trials-unit','trials-unit','kits','{"control":["K045-0925","K080-5027","K101-7495","K423-7806","K428-1287","K676-7220","K817-3436","K882-0937","K966-8729"],"expires":"2999-12-31","held":false,"lot":"L1","shipment":"S1","site":"LON","treatment":["K016-2299","K223-0213","K259-9004","K444-0480","K453-9065","K687-1334","K825-5059","K873-1313","K996-4356"]}','a3e5c6ad0a14d8ce54dfea13fed78d77e5898de4cac3fb03e40e0794b9a31b34','53a940bd565241a5aca85aa2b694aff8','6bb477a2b2b8a3da79dde7ad03cccc8d97aecbce21fc4b9a467e45f9ada7778a');
INSERT INTO "ledger" VALUES(3,4,1,'2026-12-24T10:06:13.641662Z','trials-unit','trials-unit','site','{"site":"MAN"}','6bb477a2b2b8a3da79dde7ad03cccc8d97aecbce21fc4b9a467e45f9ada7778a','82dbb8f3ac4caa87b30130b80cfca140','73ee5ebf734a526edfbdf884d574dd4fd70cc9adf69783e9eff9f0911215817e');
INSERT INTO "ledger" VALUES(3,5,2,'2026-12-24T10:06:13.646372Z','trials-unit','trials-unit','kits','{"control":["K048-7377","K052-2325","K084-8833","K195-1086","K324-0909","K387-6656","K496-1501","K738-0325","K956-8499"],"expires":"2999-12-31","held":false,"lot":"L1","shipment":"S2","site":"MAN","treatment":["K049-9715","K112-3297","K145-1192","K250-1547","K339-3147","K441-4258","K588-9032","K649-2435","K959-4119"]}','73ee5ebf734a526edfbdf884d574dd4fd70cc9adf69783e9eff9f0911215817e','d31528dcbc04401b2bd0f65e62174479','4157a0d730975eb9118043bee170fd538e9ea18a0f06384898ee936a7f8ea686');
INSERT INTO "ledger" VALUES(3,6,1,'2026-12-24T10:06:13.654079Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.9714328588182618,"kit":"K738-0325","m0":0,"m1":0,"n0":0,"n1":0,"p0":null,"p1":null,"patient":"P1","probability":0.5,"reason":null,"s0":0,"s1":0,"sequence":1,"site":"MAN","target":0.5}','4157a0d730975eb9118043bee170fd538e9ea18a0f06384898ee936a7f8ea686','7486bc6cbfdb9a9f330d418464830f5b','0aa2693a19cf870545d3779a312a183348cd06d900c7bcc45ce3c933ded4e721');
INSERT INTO "ledger" VALUES(3,7,1,'2026-12-24T10:06:13.665470Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P1","reason":null,"sequence":1}','0aa2693a19cf870545d3779a312a183348cd06d900c7bcc45ce3c933ded4e721','89a722a92ab4bdb545f2aa730a8fd2c8','03c6176374a41543521477b47f8f3ba87c25805aafa6a25de3801c2d1e5bedad');
INSERT INTO "ledger" VALUES(3,8,1,'2026-12-24T10:06:13.672533Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7783567109848305,"kit":"K080-5027","m0":1,"m1":0,"n0":1,"n1":0,"p0":1.0,"p1":null,"patient":"P2","probability":0.6666666666666666,"reason":null,"s0":1,"s1":0,"sequence":2,"site":"LON","target":0.5}','03c6176374a41543521477b47f8f3ba87c25805aafa6a25de3801c2d1e5bedad','6fd62cf13a40f1e1214faeb29e1e46e0','48d87f2ac0ed4b80d3a0db347a9698246b9892f967b92e50f0ce0caed6bc1972');
INSERT INTO "ledger" VALUES(3,9,1,'2026-12-24T10:06:13.678176Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P2","reason":null,"sequence":2}','48d87f2ac0ed4b80d3a0db347a9698246b9892f967b92e50f0ce0caed6bc1972','b939d1ef143f1af2c9a6689c43ac3627','f31651653964f6adc41ef0f1f07fa6fbbf9aea756e2b257ff005b85ffebad392');
INSERT INTO "ledger" VALUES(3,10,1,'2026-12-24T10:06:13.681912Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.3445784773532339,"kit":"K441-4258","m0":2,"m1":0,"n0":2,"n1":0,"p0":1.0,"p1":null,"patient":"P3","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":3,"site":"MAN","target":0.5}','f31651653964f6adc41ef0f1f07fa6fbbf9aea756e2b257ff005b85ffebad392','f522960db6af19b77124c3f89cbe15c8','83561fa284e4c6b8383a213f005e227858be6837f01ac8973a18ce2bc90e3894');
INSERT INTO "ledger" VALUES(3,11,1,'2026-12-24T10:06:13.688089Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P3","reason":null,"sequence":3}','83561fa284e4c6b8383a213f005e227858be6837f01ac8973a18ce2bc90e3894','27df38fbdf4cc74cb2aa9e08583b6f2a','24b4f5d3d7e12d1fe0355102405a639c3fe00940788d0556d398088dfc24b339');
INSERT INTO "ledger" VALUES(3,12,1,'2026-12-24T10:06:13.692179Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.15979494966093255,"kit":"K223-0213","m0":2,"m1":1,"n0":2,"n1":1,"p0":1.0,"p1":0.0,"patient":"P4","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":4,"site":"LON","target":0.5}','24b4f5d3d7e12d1fe0355102405a639c3fe00940788d0556d398088dfc24b339','c5fece6f17d651df9f71084fb7ab1e67','3ca06e1040550a1d712e4ed1160cf04831311385d8cdeb2b6324bfe7c5151ee5');
INSERT INTO "ledger" VALUES(3,13,1,'2026-12-24T10:06:13.697653Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P4","reason":null,"sequence":4}','3ca06e1040550a1d712e4ed1160cf04831311385d8cdeb2b6324bfe7c5151ee5','e0fcb951810399cb61031559c14d6607','b17e81a3afc9868e7ba4d80a5cd0fc7c82d167785fc524821777a2f40497c764');
INSERT INTO "ledger" VALUES(3,14,1,'2026-12-24T10:06:13.702310Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.8875034922190197,"kit":"K423-7806","m0":2,"m1":2,"n0":2,"n1":2,"p0":1.0,"p1":0.5,"patient":"P5","probability":0.5,"reason":null,"s0":2,"s1":1,"sequence":5,"site":"LON","target":0.5}','b17e81a3afc9868e7ba4d80a5cd0fc7c82d167785fc524821777a2f40497c764','8f3ceeefef85adf3502f76f477b929ea','afe9b521e5f8f3d9761af28ed0d762c3576af6f296eb72d45bb277a447d666a6');
INSERT INTO "ledger" VALUES(3,15,1,'2026-12-24T10:06:13.708906Z','trials-unit','trials-unit','swap','{"other":"P3","other_sequence":3,"patient":"P1","reason":"Forms mixed up","sequence":1}','afe9b521e5f8f3d9761af28ed0d762c3576af6f296eb72d45bb277a447d666a6','e0d3606cf2acee1949e6ca344d247909','e2e6f236b8b9cc736f36c49ada2ca12c029282229598b15629042600f30863e6');
INSERT INTO "ledger" VALUES(3,16,1,'2026-12-24T10:06:13.714316Z','trials-unit','trials-unit','kits','{"control":["K620-3101"],"held":false,"shipment":"S3","site":"LON","treatment":["K834-8136"]}','e2e6f236b8b9cc736f36c49ada2ca12c029282229598b15629042600f30863e6','1466223b08b3956891608dd891e6be9d','e9c8fe188111b6a067ae2d3543725c446fe8ad346ee2e0b0214791511dc0eb7a');
INSERT INTO "ledger" VALUES(3,17,2,'2026-12-24T10:06:13.721540Z','trials-unit','trials-unit','unblind','{"kit":"K620-3101","patient":null,"reason":"Wrong kit taken","sequence":null}','e9c8fe188111b6a067ae2d3543725c446fe8ad346ee2e0b0214791511dc0eb7a','1ff5594e3bd2fbce1732a3a5d3d009dc','5f8c1089a9d10d8d1187806ac6cef68fd1b8280c2268469b96e5a13d79adb950');
INSERT INTO "ledger" VALUES(3,18,1,'2026-12-24T10:06:13.726958Z','trials-unit','trials-unit','hold','{"reason":"Fridge alarm","shipment":"S3","site":"LON"}','5f8c1089a9d10d8d1187806ac6cef68fd1b8280c2268469b96e5a13d79adb950','c0b2ad9145180d9eff6377ebc88ae5f8','67a9b76c061378d7433fd2a8b5864c62796f92adabff5e727dcc10edefc5c97e');
INSERT INTO "ledger" VALUES(3,19,1,'2026-12-24T10:06:13.732144Z','trials-unit','trials-unit','write-off','{"reason":"Fridge failed","shipment":"S3","site":"LON"}','67a9b76c061378d7433fd2a8b5864c62796f92adabff5e727dcc10edefc5c97e','7f1ab85a711cd2c6ebaa2744f2fb8f50','9e478400dc81722c5db409543ded2257e07140010c3e12b289dab9d252a705c5');
INSERT INTO "ledger" VALUES(3,20,1,'2026-12-24T10:06:13.737922Z','trials-unit','trials-unit','site-close','{"reason":"No investigator","site":"MAN"}','9e478400dc81722c5db409543ded2257e07140010c3e12b289dab9d252a705c5','29df340b5e35588319a522e20f90fb6b','777f6751e8ff67f51788b59562ab6e482c3eeb8f8dab51b2663a14232847949c');
INSERT INTO "ledger" VALUES(3,21,1,'2026-12-24T10:06:13.742885Z','trials-unit','trials-unit','site-open','{"reason":"Trained","site":"MAN"}','777f6751e8ff67f51788b59562ab6e482c3eeb8f8dab51b2663a14232847949c','1283027b5bd2d505cd056823799b8462','4a944a98e682d09f29e373debb02e966ed907317f853e931749cca9ab874bf1a');
INSERT INTO "ledger" VALUES(3,22,2,'2026-12-24T10:06:13.746299Z','trials-unit','trials-unit','user','{"expires":"2999-12-31","name":"night","role":"on-call","site":null,"token_hash":"400ed0294a65a19e18bd74171344ed0165273a8c84597abccf8771020bf78e55"}','4a944a98e682d09f29e373debb02e966ed907317f853e931749cca9ab874bf1a','859634b5cd60aee08dc05d40a1d19aa7','d74d65caaaa51bb6e6b933130626618ce63898027e1e96d8c9734a635ec1e817');
INSERT INTO "ledger" VALUES(3,23,1,'2026-12-24T10:06:13.758327Z','trials-unit','trials-unit','invite','{"account":22,"name":"night","password_only":false}','d74d65caaaa51bb6e6b933130626618ce63898027e1e96d8c9734a635ec1e817','91705a967ef2c212e769f4fab0739fdb','67c1651aae5c4d6b08b5d14d328b42a306256842114977bbebdcbbe9f9c755fb');
INSERT INTO "ledger" VALUES(3,24,1,'2026-12-24T10:06:13.771425Z','trials-unit','trials-unit','token','{"account":22,"ended":true,"expires":null,"name":"night","token_hash":"none:c4854f55dfe46d0356a28c70c07e9158"}','67c1651aae5c4d6b08b5d14d328b42a306256842114977bbebdcbbe9f9c755fb','c1ff53c44e473310ab46c12bd8dcad76','ca17db0625ef931705798b588922d32fb321d4085824491e2e5096ffa61e6f40');
INSERT INTO "ledger" VALUES(3,25,1,'2026-12-24T10:06:13.778969Z','trials-unit','trials-unit','close','{"new":"closed","old":"open","reason":"Data freeze"}','ca17db0625ef931705798b588922d32fb321d4085824491e2e5096ffa61e6f40','8ddd2146d17df3b838cd2e600789d647','46d92f400f595dbebdfe7e96f4bb89478b1c76f8447e30d1c04b14fb7d875589');
INSERT INTO "ledger" VALUES(3,26,1,'2026-12-24T10:06:13.784432Z','trials-unit','trials-unit','outcome','{"new":"missing","old":"pending","patient":"P5","reason":"Data freeze","sequence":5}','46d92f400f595dbebdfe7e96f4bb89478b1c76f8447e30d1c04b14fb7d875589','4eab17e876e0445fe1498734c4dbf527','f2b63fb34eeaf5133bb5186a20482ba45a7c5566275ac60285e74ff3e6338d07');
INSERT INTO "ledger" VALUES(3,27,1,'2026-12-24T10:06:13.784432Z','trials-unit','trials-unit','lock','{"new":"locked","old":"closed","reason":"Data freeze"}','f2b63fb34eeaf5133bb5186a20482ba45a7c5566275ac60285e74ff3e6338d07','dd116b528b9ae3bb1e4cf92286cee618','e989451ec12d88d44e73b906aa85bee6cc9e25e066b0d8024eebb106d1d159bd');
INSERT INTO "ledger" VALUES(3,28,2,'2026-12-24T10:06:13.806645Z','trials-unit','trials-unit','unlock','{"new":"closed","old":"locked","reason":"Locked by mistake","undo":"lock"}','e989451ec12d88d44e73b906aa85bee6cc9e25e066b0d8024eebb106d1d159bd','207557c2cbb038e9452f8584e2009889','0a560c9f82c11e7c9de704016532fd016b5fab5a915692722ddb04ec45184026');
INSERT INTO "ledger" VALUES(3,29,1,'2026-12-24T10:06:13.806645Z','trials-unit','trials-unit','outcome','{"new":"pending","old":"missing","patient":"P5","reason":"Locked by mistake","sequence":5}','0a560c9f82c11e7c9de704016532fd016b5fab5a915692722ddb04ec45184026','691362c4308fddfae3b4ec86cd1271cd','b95403f94f3c43ea67094ac3a37b88c3866986a5e353792c64f0d1ccf136db1e');
INSERT INTO "ledger" VALUES(3,30,1,'2026-12-24T10:06:13.812193Z','trials-unit','trials-unit','outcome','{"new":"missing","old":"pending","patient":"P5","reason":"Lost","sequence":5}','b95403f94f3c43ea67094ac3a37b88c3866986a5e353792c64f0d1ccf136db1e','e4449bf4acb9ea0927ace68ba639eda2','99956330edaed040bef8d73b7a9a9fa41e88157d46ab7232ebb52c3c62b2ff99');
INSERT INTO "ledger" VALUES(3,31,2,'2026-12-24T10:06:13.818336Z','trials-unit','trials-unit','lock','{"declared":0,"new":"locked","old":"closed","reason":"Lost"}','99956330edaed040bef8d73b7a9a9fa41e88157d46ab7232ebb52c3c62b2ff99','e8c45a64c8bec8ed368b2760a1d986e8','118936bf6eaba254679b4810c1c5e85b1065f8c5ddfea890e58c4ced3a31d066');
INSERT INTO "ledger" VALUES(3,32,2,'2026-12-24T10:06:13.831505Z','trials-unit','trials-unit','unlock','{"new":"closed","old":"locked","reason":"Locked by mistake again","undo":"lock"}','118936bf6eaba254679b4810c1c5e85b1065f8c5ddfea890e58c4ced3a31d066','d1ef5745c44ac7ef228586c7bd6f191e','83aafd8e9d06ba272e55e795fd95cd826d328c0ccc91e43431650b395e305cdb');
INSERT INTO "ledger" VALUES(3,33,1,'2026-12-24T10:06:13.837208Z','trials-unit','trials-unit','resize','{"after_look":false,"new":24,"old":20,"reason":"Amendment"}','83aafd8e9d06ba272e55e795fd95cd826d328c0ccc91e43431650b395e305cdb','68b6cc1ea3d3a690f1c9bfbb21707600','b52b035624d01a6db2b76595a7623e22a39a36d6344e9c1999c88b1c8002b2ca');
INSERT INTO "ledger" VALUES(4,1,1,'2026-12-24T10:06:13.854763Z','trials-unit','trials-unit','create','{"design":{"allocation":{"balance":["site","severity"],"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","smoothing":2,"target":"rshir-score","update_every":4,"zero_variance":"equal"},"analysis":{"adjust_for":["severity"],"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"open","eligibility":["Adult"],"factors":{"severity":["mild","severe"]},"name":"FACTORS","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20},"rehearsal":true,"rule_version":2,"seed_commitment":"1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e"}','0000000000000000000000000000000000000000000000000000000000000000','872c509c18a9e9139d732452523ef66f','725640a6de0628224af2699754929278503770f154a69bfe373a87261ec26ae7');
INSERT INTO "ledger" VALUES(4,2,2,'2026-12-24T10:06:13.868288Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.9714328588182618,"eligible":true,"factors":{"severity":"mild"},"kit":null,"m0":0,"m1":0,"n0":0,"n1":0,"p0":null,"p1":null,"patient":"P0","probability":0.5,"reason":null,"s0":0,"s1":0,"sequence":1,"site":"LON","target":0.5}','725640a6de0628224af2699754929278503770f154a69bfe373a87261ec26ae7','7340b307199378812302672cc9dc1a39','8589831abc4a6417ac0049d5f137057449ca78573c8de1d77e7a5e00c318c0b2');
INSERT INTO "ledger" VALUES(4,3,1,'2026-12-24T10:06:13.893300Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P0","reason":null,"sequence":1}','8589831abc4a6417ac0049d5f137057449ca78573c8de1d77e7a5e00c318c0b2','338088d55da960944a2a278ad2fe0244','97d01d548d9b91afc86cea084835a83a00db5f2d5ea8343bb727c5f82a22221b');
INSERT INTO "ledger" VALUES(4,4,2,'2026-12-24T10:06:13.901766Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7783567109848305,"eligible":true,"factors":{"severity":"severe"},"kit":null,"m0":1,"m1":0,"n0":1,"n1":0,"p0":0.0,"p1":null,"patient":"P1","probability":0.75,"reason":null,"s0":0,"s1":0,"sequence":2,"site":"MAN","target":0.5}','97d01d548d9b91afc86cea084835a83a00db5f2d5ea8343bb727c5f82a22221b','86b454d5c77f0ed78cafec343a606850','2a3dccb82d73b13afc7d00590e63e7a8b6bd1511a1783f4c8a67826f186b0323');
INSERT INTO "ledger" VALUES(4,5,1,'2026-12-24T10:06:13.908379Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P1","reason":null,"sequence":2}','2a3dccb82d73b13afc7d00590e63e7a8b6bd1511a1783f4c8a67826f186b0323','3e3ab03faca646df2d126542e85a21fd','4f22a75ec512ad05842a7ddc59f6b8857d9d1c48822ce5e48e875d2b2b067c9b');
INSERT INTO "ledger" VALUES(4,6,2,'2026-12-24T10:06:13.914721Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.3445784773532339,"eligible":true,"factors":{"severity":"mild"},"kit":null,"m0":2,"m1":0,"n0":2,"n1":0,"p0":0.5,"p1":null,"patient":"P2","probability":0.75,"reason":null,"s0":1,"s1":0,"sequence":3,"site":"MAN","target":0.5}','4f22a75ec512ad05842a7ddc59f6b8857d9d1c48822ce5e48e875d2b2b067c9b','6d152edcbfb8e742c41a151e2a6e4ef0','a44c6e4565a25ebfbda38267e1fb544eb27b58add00a998457756507ce4204a2');
INSERT INTO "ledger" VALUES(4,7,1,'2026-12-24T10:06:13.923887Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P2","reason":null,"sequence":3}','a44c6e4565a25ebfbda38267e1fb544eb27b58add00a998457756507ce4204a2','f27ed0995f80f979cbfe8df73ec7b74a','6b010736a7eb028fb70eba7bb33ce0188b09c77ab30ae70e3c270522237b5200');
INSERT INTO "ledger" VALUES(4,8,2,'2026-12-24T10:06:13.928990Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.15979494966093255,"eligible":true,"factors":{"severity":"severe"},"kit":null,"m0":2,"m1":1,"n0":2,"n1":1,"p0":0.5,"p1":1.0,"patient":"P3","probability":0.75,"reason":null,"s0":1,"s1":1,"sequence":4,"site":"LON","target":0.5}','6b010736a7eb028fb70eba7bb33ce0188b09c77ab30ae70e3c270522237b5200','1bd0d25d85fe9e20af1e1070a826ee5c','d727c6004dbbc97b09d886c1f0666cb0e36c0125b10c0ddefe4b9193b2d01e9c');
INSERT INTO "ledger" VALUES(4,9,1,'2026-12-24T10:06:13.936209Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P3","reason":null,"sequence":4}','d727c6004dbbc97b09d886c1f0666cb0e36c0125b10c0ddefe4b9193b2d01e9c','d374efefd2966402d60fe85bb335e076','33b98cb816ddb407d449c0a8f172d6a63c1ec6d997106c9de9a97fb23ea92e36');
INSERT INTO "ledger" VALUES(4,10,2,'2026-12-24T10:06:13.940960Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.8875034922190197,"eligible":true,"factors":{"severity":"mild"},"kit":null,"m0":2,"m1":2,"n0":2,"n1":2,"p0":0.5,"p1":0.5,"patient":"P4","probability":0.5,"reason":null,"s0":1,"s1":1,"sequence":5,"site":"MAN","target":0.5}','33b98cb816ddb407d449c0a8f172d6a63c1ec6d997106c9de9a97fb23ea92e36','be018b96d7547925cf14867f6d1fb0ac','f1916fe23ebd2afce16063a637a1fe0ad9be054c397b214c34655e394f045777');
INSERT INTO "ledger" VALUES(4,11,1,'2026-12-24T10:06:13.948789Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P4","reason":null,"sequence":5}','f1916fe23ebd2afce16063a637a1fe0ad9be054c397b214c34655e394f045777','a69034e3c27ef64f0cfad72fb50dfae9','4278408e5a9bf8953beda26615a801eb9c254786fb35227dd3441e7fbb68a38f');
INSERT INTO "ledger" VALUES(4,12,2,'2026-12-24T10:06:13.953074Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.5141470040827997,"eligible":true,"factors":{"severity":"severe"},"kit":null,"m0":3,"m1":2,"n0":3,"n1":2,"p0":0.6666666666666666,"p1":0.5,"patient":"P5","probability":0.75,"reason":null,"s0":2,"s1":1,"sequence":6,"site":"MAN","target":0.5}','4278408e5a9bf8953beda26615a801eb9c254786fb35227dd3441e7fbb68a38f','6d2b1c7edd588e02eb5c0ad014553187','ba662614f811d1148abc68ec51a3cc3f5e8d0a44b55fe8cf414ab8ee82a57b94');
INSERT INTO "ledger" VALUES(4,13,1,'2026-12-24T10:06:13.959975Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P5","reason":null,"sequence":6}','ba662614f811d1148abc68ec51a3cc3f5e8d0a44b55fe8cf414ab8ee82a57b94','cd6e80a76fe9f9f29e5f0d453a37bf18','95f56f8779a5247febdad038e3ba781f55e55b8b179a90a65a4e4bb5197a0dd0');
INSERT INTO "ledger" VALUES(4,14,2,'2026-12-24T10:06:13.965601Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.048722444885207716,"eligible":true,"factors":{"severity":"mild"},"kit":null,"m0":3,"m1":3,"n0":3,"n1":3,"p0":0.6666666666666666,"p1":0.6666666666666666,"patient":"P6","probability":0.75,"reason":null,"s0":2,"s1":2,"sequence":7,"site":"LON","target":0.5}','95f56f8779a5247febdad038e3ba781f55e55b8b179a90a65a4e4bb5197a0dd0','9a0485d5ab073bc087c846c1c6b3f826','de8fb9d9f0ae20b91c3f9ce37dc4add1392d0654f8c534aba2a7365b8438ecb1');
INSERT INTO "ledger" VALUES(4,15,1,'2026-12-24T10:06:13.971989Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P6","reason":null,"sequence":7}','de8fb9d9f0ae20b91c3f9ce37dc4add1392d0654f8c534aba2a7365b8438ecb1','4e59a0126ddb6197e04ea23dcfd9e6e5','bb35514dc4f564686aa8841b019a7ea927f6fd1fb01646f2f08276278c95249e');
INSERT INTO "ledger" VALUES(4,16,2,'2026-12-24T10:06:13.976977Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.10088994215821989,"eligible":true,"factors":{"severity":"severe"},"kit":null,"m0":3,"m1":4,"n0":3,"n1":4,"p0":0.6666666666666666,"p1":0.5,"patient":"P7","probability":0.25,"reason":null,"s0":2,"s1":2,"sequence":8,"site":"MAN","target":0.5}','bb35514dc4f564686aa8841b019a7ea927f6fd1fb01646f2f08276278c95249e','ca54e41a8ba39716198e1fda475c8bba','138d0c0450bfaa668ece8ce29fae8d44d2d66cbea8389573911431f5c0f97af4');
INSERT INTO "ledger" VALUES(4,17,1,'2026-12-24T10:06:13.984132Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P7","reason":null,"sequence":8}','138d0c0450bfaa668ece8ce29fae8d44d2d66cbea8389573911431f5c0f97af4','86f65aa9e38a9cc0dce1e90021830632','cd287ee437b190d444cb12f86aabc4590964ad0f9e8e27e299212f54b7fb0a46');
INSERT INTO "ledger" VALUES(4,18,2,'2026-12-24T10:06:13.988137Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.0009559067858352366,"eligible":true,"factors":{"severity":"mild"},"kit":null,"m0":3,"m1":5,"n0":3,"n1":5,"p0":0.6666666666666666,"p1":0.6,"patient":"P8","probability":0.24721425741328054,"reason":null,"s0":2,"s1":3,"sequence":9,"site":"MAN","target":0.4944285148265611}','cd287ee437b190d444cb12f86aabc4590964ad0f9e8e27e299212f54b7fb0a46','6d6d0b986325ee22a7d6b9c1598b92e5','fb22dc435039507330245a2b037d711c96a9d34ffe6dc7ccdb01c52a925e42f5');
INSERT INTO "ledger" VALUES(4,19,1,'2026-12-24T10:06:13.995371Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P8","reason":null,"sequence":9}','fb22dc435039507330245a2b037d711c96a9d34ffe6dc7ccdb01c52a925e42f5','ba9aa8848ed9de609a4a326f65a5b9a7','5dce9c84a30d2108f6b568b6cd2d7e22ff84edaf4ce5b93fa533c03f944f3f11');
INSERT INTO "ledger" VALUES(4,20,2,'2026-12-24T10:06:14.000201Z','trials-unit','trials-unit','manual','{"arm":"control","draw":0.4033383546106496,"eligible":true,"factors":{"severity":"mild"},"kit":null,"m0":3,"m1":6,"n0":3,"n1":6,"p0":0.6666666666666666,"p1":0.6666666666666666,"patient":"M1","probability":0.24721425741328054,"reason":"Outage","s0":2,"s1":4,"sequence":10,"site":"LON","target":0.4944285148265611}','5dce9c84a30d2108f6b568b6cd2d7e22ff84edaf4ce5b93fa533c03f944f3f11','9ab7e6ae59d2dd68d04013205e165a4c','7fac54182c3175fe14af6c40d4c6331a774d64e6a760c265b52da84f97505668');
INSERT INTO "ledger" VALUES(4,21,2,'2026-12-24T10:06:14.007730Z','trials-unit','trials-unit','amend','{"new":{"severity":"mild"},"old":{"severity":"severe"},"patient":"P1","reason":"Misread","sequence":2}','7fac54182c3175fe14af6c40d4c6331a774d64e6a760c265b52da84f97505668','fae07652209f790112b0fca1a8f32023','ba06e3e16cbfaaafc8c9032604c7c533cd801aad276d40dcb38458ce68e96dcf');
INSERT INTO "ledger" VALUES(4,22,2,'2026-12-24T10:06:14.030949Z','trials-unit','trials-unit','import','{"address":"http://127.0.0.1:37763/api/","blanks":["9"],"events":[],"file":"REDCap project 17","id_column":"screening_no","instance":2,"outcome_column":"vital","project_id":17,"project_title":"NAC follow-up","reason":null,"sha256":"d4026586304cdd3693ba54f078cb8d79b3a2cfb58de6f380fa05db08bce5846d","sheet":null}','ba06e3e16cbfaaafc8c9032604c7c533cd801aad276d40dcb38458ce68e96dcf','7d835c496b05e8f8f4ed41129aeb2764','02fce571b922326acb1bac23cdd1b8e427f5a0adf9b4925ffe983de60f9094fa');
INSERT INTO "ledger" VALUES(4,23,1,'2026-12-24T10:06:14.030949Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"M1","reason":null,"sequence":10}','02fce571b922326acb1bac23cdd1b8e427f5a0adf9b4925ffe983de60f9094fa','d01d1be088e0bdec0245fb3c417b51c3','aa032164dc6cc098194461ca8660a8d1a13f7513e6ecec0d332f50251070d775');
INSERT INTO "ledger" VALUES(4,24,3,'2026-12-24T10:06:14.038073Z','trials-unit','trials-unit','import','{"address":null,"blanks":[],"complete_only":true,"events":[],"file":"standard input","id_column":"id","instance":null,"instances":[2,3],"outcome_column":"outcome","project_id":null,"project_title":null,"reason":"Query","review_column":null,"sha256":"55e0ede2b42e3f129a068c08209ac5386446269dbbf8d5660912d0d5dd0b7451","sheet":null}','aa032164dc6cc098194461ca8660a8d1a13f7513e6ecec0d332f50251070d775','3067f9973a68965910dfaa53f313929f','23cbb3bae982fbaee5149c84fc07591fffcc7afbd92603e69b991b2adf7ddeb8');
INSERT INTO "ledger" VALUES(4,25,1,'2026-12-24T10:06:14.038073Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"success","patient":"P1","reason":"Query","sequence":2}','23cbb3bae982fbaee5149c84fc07591fffcc7afbd92603e69b991b2adf7ddeb8','283e4e1a59ca2a2d4d80155401f1a308','602dc0a551101719732f87f682363b8023fe3bbcf2c4d477b501fdd8fd022a13');
INSERT INTO "ledger" VALUES(5,1,1,'2026-12-24T10:06:14.056013Z','trials-unit','trials-unit','create','{"design":{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":999,"test":"rerandomization"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"open","monitoring":{"futility":0.1,"looks":[6,12],"spending":"pocock"},"name":"LOOKS","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20},"rehearsal":true,"rule_version":2,"seed_commitment":"1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e"}','0000000000000000000000000000000000000000000000000000000000000000','0be290ae6e71858af9e719f99dabd85a','227927707c194489b170db6f032ed1c61549d1f41a0b72f1932b3f8cf86a9eda');
INSERT INTO "ledger" VALUES(5,2,1,'2026-12-24T10:06:14.069090Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.9714328588182618,"kit":null,"m0":0,"m1":0,"n0":0,"n1":0,"p0":null,"p1":null,"patient":"P1","probability":0.5,"reason":null,"s0":0,"s1":0,"sequence":1,"site":"MAN","target":0.5}','227927707c194489b170db6f032ed1c61549d1f41a0b72f1932b3f8cf86a9eda','c97c2111d940269cc9d6777c62d7fb4c','4fcbcbc4c1bb77ad6ea8cde73ca2dee2b39f0b53ba6e5486abcb923880d29750');
INSERT INTO "ledger" VALUES(5,3,1,'2026-12-24T10:06:14.086139Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P1","reason":null,"sequence":1}','4fcbcbc4c1bb77ad6ea8cde73ca2dee2b39f0b53ba6e5486abcb923880d29750','bbfd3108912f97715ab39c4ec983c8ed','d0506dd6bbf1c9d821d57ff694362039bbc3b51a691f7fe7469386dcb2fedcc8');
INSERT INTO "ledger" VALUES(5,4,1,'2026-12-24T10:06:14.094662Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7783567109848305,"kit":null,"m0":1,"m1":0,"n0":1,"n1":0,"p0":1.0,"p1":null,"patient":"P2","probability":0.6666666666666666,"reason":null,"s0":1,"s1":0,"sequence":2,"site":"LON","target":0.5}','d0506dd6bbf1c9d821d57ff694362039bbc3b51a691f7fe7469386dcb2fedcc8','7ed0fe44d631733e7a30e31cb13a002f','b83ee254c67fc3a8dc6c8027cbbd5936f49922df4b2822babd0a74de5a19ce60');
INSERT INTO "ledger" VALUES(5,5,1,'2026-12-24T10:06:14.101021Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P2","reason":null,"sequence":2}','b83ee254c67fc3a8dc6c8027cbbd5936f49922df4b2822babd0a74de5a19ce60','76fbea1b563185b9ee189f011557d621','d1bc4dca00f93c99b5f27a3a94ddfe379dc7b1d1575afe4ffa5f3eabb3d04675');
INSERT INTO "ledger" VALUES(5,6,1,'2026-12-24T10:06:14.105995Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.3445784773532339,"kit":null,"m0":2,"m1":0,"n0":2,"n1":0,"p0":1.0,"p1":null,"patient":"P3","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":3,"site":"MAN","target":0.5}','d1bc4dca00f93c99b5f27a3a94ddfe379dc7b1d1575afe4ffa5f3eabb3d04675','25089f0674032afb4f1dddfc552ce824','1851b732ce4c16115ecc8e061124ce1da8f643063e3da6414e705e041ea700fd');
INSERT INTO "ledger" VALUES(5,7,1,'2026-12-24T10:06:14.112657Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P3","reason":null,"sequence":3}','1851b732ce4c16115ecc8e061124ce1da8f643063e3da6414e705e041ea700fd','c1ab48387b636791164523a552e8aaf3','48f970d4df7b0d608246c1a4f8c72a27ec056b5cf085115afa4b35c56e8054d9');
INSERT INTO "ledger" VALUES(5,8,1,'2026-12-24T10:06:14.117042Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.15979494966093255,"kit":null,"m0":2,"m1":1,"n0":2,"n1":1,"p0":1.0,"p1":0.0,"patient":"P4","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":4,"site":"LON","target":0.5}','48f970d4df7b0d608246c1a4f8c72a27ec056b5cf085115afa4b35c56e8054d9','898f58c98f637a5ef7c3bc8fb32a659d','f65c6e71338dbec90b6a6b341676096f8f148d566f4eec6d06979c69b5082d37');
INSERT INTO "ledger" VALUES(5,9,1,'2026-12-24T10:06:14.121542Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P4","reason":null,"sequence":4}','f65c6e71338dbec90b6a6b341676096f8f148d566f4eec6d06979c69b5082d37','fa9d03f98304538849f5d76e33f55535','c317c942118c81f3648ba6ffa5ecf1c7a86bc2d138f7094df3e728bdffdea2e1');
INSERT INTO "ledger" VALUES(5,10,1,'2026-12-24T10:06:14.126279Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.8875034922190197,"kit":null,"m0":2,"m1":2,"n0":2,"n1":2,"p0":1.0,"p1":0.5,"patient":"P5","probability":0.5,"reason":null,"s0":2,"s1":1,"sequence":5,"site":"MAN","target":0.5}','c317c942118c81f3648ba6ffa5ecf1c7a86bc2d138f7094df3e728bdffdea2e1','74ac977f51bb130284335642ecf68db5','db09b249aafb485fdbfe1150c679193fc489e54aa8300fd0b6c3a9249be03103');
INSERT INTO "ledger" VALUES(5,11,1,'2026-12-24T10:06:14.131281Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P5","reason":null,"sequence":5}','db09b249aafb485fdbfe1150c679193fc489e54aa8300fd0b6c3a9249be03103','546ecec4b67a1fe1c11863db054f6b90','8a28d22876f984410bde2d50d79f2054a2069f6b7961fb5b28635dcd10acb1ca');
INSERT INTO "ledger" VALUES(5,12,1,'2026-12-24T10:06:14.134690Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.5141470040827997,"kit":null,"m0":3,"m1":2,"n0":3,"n1":2,"p0":1.0,"p1":0.5,"patient":"P6","probability":0.75,"reason":null,"s0":3,"s1":1,"sequence":6,"site":"LON","target":0.5}','8a28d22876f984410bde2d50d79f2054a2069f6b7961fb5b28635dcd10acb1ca','20148dbc869b3da31ae46bff7f29751b','c137c6f862ab7a8b483bbdeed905df673d6c45e62aa1df2743fe9ab357594800');
INSERT INTO "ledger" VALUES(5,13,1,'2026-12-24T10:06:14.139554Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P6","reason":null,"sequence":6}','c137c6f862ab7a8b483bbdeed905df673d6c45e62aa1df2743fe9ab357594800','91d7d96945e7dc2a0ce4654a67d6152f','d7a056b5a76730146054a745a52b80e0ff6985f0afb70a6e58b280b7c151aa48');
INSERT INTO "ledger" VALUES(5,14,1,'2026-12-24T10:06:14.143661Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.048722444885207716,"kit":null,"m0":3,"m1":3,"n0":3,"n1":3,"p0":1.0,"p1":0.3333333333333333,"patient":"P7","probability":0.5,"reason":null,"s0":3,"s1":1,"sequence":7,"site":"MAN","target":0.5}','d7a056b5a76730146054a745a52b80e0ff6985f0afb70a6e58b280b7c151aa48','c8ea097dfc21785c062daa0d85bb0273','a39efd07eb1141305525127a72860c8bafee5bb53e724c85969f1007f409b617');
INSERT INTO "ledger" VALUES(5,15,1,'2026-12-24T10:06:14.148646Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P7","reason":null,"sequence":7}','a39efd07eb1141305525127a72860c8bafee5bb53e724c85969f1007f409b617','ad666b49aca4c7e17c3a56a720ed45bc','ed2326e2ba998f81e4831b9563bf57ad4c845539ffaaeb70e68b387d80497aa7');
INSERT INTO "ledger" VALUES(5,16,2,'2026-12-24T10:06:14.231895Z','trials-unit','trials-unit','planned-look','{"advice":"futility","alpha_spent":0.023543869868728657,"boundary":1.932183566158592,"conditional_power":2.4198128801434163e-9,"look":1,"m0":3,"m1":4,"n0":3,"n1":4,"s0":3,"s1":2,"size":20,"statistic":-1.4491376746189437,"through":15}','ed2326e2ba998f81e4831b9563bf57ad4c845539ffaaeb70e68b387d80497aa7','273e1872a90bd4c8f7a530020b37b4df','cd7246c7cebd5834dce3ef09f32ad25c133110fcaee1157516267c85d34a4a50');
INSERT INTO "ledger" VALUES(5,17,1,'2026-12-24T10:06:14.231895Z','trials-unit','trials-unit','look','{"reason":null,"what":"planned"}','cd7246c7cebd5834dce3ef09f32ad25c133110fcaee1157516267c85d34a4a50','097faa2a63d628a6c9cb2c21fc589f3e','2bfde8354df34f9b4db3ec0aafac468d8a0aa7bc999d49b075e655362597b60b');
INSERT INTO "ledger" VALUES(5,18,1,'2026-12-24T10:06:14.237309Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.10088994215821989,"kit":null,"m0":3,"m1":4,"n0":3,"n1":4,"p0":1.0,"p1":0.5,"patient":"P8","probability":0.25,"reason":null,"s0":3,"s1":2,"sequence":8,"site":"LON","target":0.5}','2bfde8354df34f9b4db3ec0aafac468d8a0aa7bc999d49b075e655362597b60b','2984d9a16f1ea34d3b6d45cbacbba6ae','a360095cbdb08095241d47b84ac6791c22a9b33c7624c395f2fafe116ae05490');
INSERT INTO "ledger" VALUES(5,19,1,'2026-12-24T10:06:14.242343Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P8","reason":null,"sequence":8}','a360095cbdb08095241d47b84ac6791c22a9b33c7624c395f2fafe116ae05490','55316f0aff9e4ef3dabfe490c77da943','ab0224d159b485f38fed56ae2f960bcae0dfec7193eb1f9e8900c94b4afb228a');
INSERT INTO "ledger" VALUES(5,20,1,'2026-12-24T10:06:14.245613Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.0009559067858352366,"kit":null,"m0":3,"m1":5,"n0":3,"n1":5,"p0":1.0,"p1":0.6,"patient":"P9","probability":0.25,"reason":null,"s0":3,"s1":3,"sequence":9,"site":"MAN","target":0.5}','ab0224d159b485f38fed56ae2f960bcae0dfec7193eb1f9e8900c94b4afb228a','fe54cde7ad480a097ef64ab785848a9f','4504d93ba53cf60fc653d39fad629b663993d3dff05d1adeb6dc1cacd1f3cda4');
INSERT INTO "ledger" VALUES(5,21,1,'2026-12-24T10:06:14.250456Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P9","reason":null,"sequence":9}','4504d93ba53cf60fc653d39fad629b663993d3dff05d1adeb6dc1cacd1f3cda4','fd4db5bd77e64c2e370ccc9ca4767678','50e910e823b66b50b9fd6f590d67b0cee79a6f19d4d6fdeeeadf7df12203a577');
INSERT INTO "ledger" VALUES(5,22,1,'2026-12-24T10:06:14.254127Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.4033383546106496,"kit":null,"m0":3,"m1":6,"n0":3,"n1":6,"p0":1.0,"p1":0.5,"patient":"P10","probability":0.25,"reason":null,"s0":3,"s1":3,"sequence":10,"site":"LON","target":0.5}','50e910e823b66b50b9fd6f590d67b0cee79a6f19d4d6fdeeeadf7df12203a577','3ba77fe2b4c853f0f47ca139f83d13c2','188db7ee19a2cfc344f198d5565d4f8c3948eb3f1fbb2430ace62fdd72a92d7d');
INSERT INTO "ledger" VALUES(5,23,1,'2026-12-24T10:06:14.259416Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P10","reason":null,"sequence":10}','188db7ee19a2cfc344f198d5565d4f8c3948eb3f1fbb2430ace62fdd72a92d7d','5af2c4687c430cdd89c529964b136bfd','04e46d9bdf373eb1a82a14996f9d7a9f2b28fd0f7df9e5d3127279cf4c03a53e');
INSERT INTO "ledger" VALUES(5,24,1,'2026-12-24T10:06:14.263123Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.15848549204424955,"kit":null,"m0":4,"m1":6,"n0":4,"n1":6,"p0":1.0,"p1":0.5,"patient":"P11","probability":0.25,"reason":null,"s0":4,"s1":3,"sequence":11,"site":"MAN","target":0.5}','04e46d9bdf373eb1a82a14996f9d7a9f2b28fd0f7df9e5d3127279cf4c03a53e','5a324b9d858658394a269b41037dcfce','f1238700a856098e28ba4641db923c24bfbf51bd50bf8341f4281422aec9daf0');
INSERT INTO "ledger" VALUES(5,25,1,'2026-12-24T10:06:14.268258Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P11","reason":null,"sequence":11}','f1238700a856098e28ba4641db923c24bfbf51bd50bf8341f4281422aec9daf0','0548dddd64c283337464f05b9a238ba0','c93bc5635276d0485b11b48b36de8e1bb55cb3f64b2b865b86d11e4f138c2df2');
INSERT INTO "ledger" VALUES(5,26,1,'2026-12-24T10:06:14.272251Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7113361172330508,"kit":null,"m0":4,"m1":7,"n0":4,"n1":7,"p0":1.0,"p1":0.5714285714285714,"patient":"P12","probability":0.25,"reason":null,"s0":4,"s1":4,"sequence":12,"site":"LON","target":0.5}','c93bc5635276d0485b11b48b36de8e1bb55cb3f64b2b865b86d11e4f138c2df2','68c2af024e410e427bfd985a45997be5','c1af750108c77e12d505477e82e0c5e575dbe096357c8644c5b8427f3b6fc3be');
INSERT INTO "ledger" VALUES(5,27,1,'2026-12-24T10:06:14.277160Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P12","reason":null,"sequence":12}','c1af750108c77e12d505477e82e0c5e575dbe096357c8644c5b8427f3b6fc3be','68697f9987c3fa0617cd0a6dfbb4f260','7ae46c96dcaf244b3e3c865ff4b131332d5475b118ced26628a40d8f4ecd2837');
INSERT INTO "ledger" VALUES(5,28,1,'2026-12-24T10:06:14.282143Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.11208874968342164,"kit":null,"m0":5,"m1":7,"n0":5,"n1":7,"p0":0.8,"p1":0.5714285714285714,"patient":"P13","probability":0.1751919028056561,"reason":null,"s0":4,"s1":4,"sequence":13,"site":"MAN","target":0.3503838056113122}','7ae46c96dcaf244b3e3c865ff4b131332d5475b118ced26628a40d8f4ecd2837','2224855cefb864ae8ae83becafa64852','7bcb1ea9972cd9e8588c396e29f3f54e57d7a16b2ce0b5ecd5fae65b44d02521');
INSERT INTO "ledger" VALUES(5,29,1,'2026-12-24T10:06:14.287346Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P13","reason":null,"sequence":13}','7bcb1ea9972cd9e8588c396e29f3f54e57d7a16b2ce0b5ecd5fae65b44d02521','b078a1675232b83795da161525816e0f','1635a8cb6032e6df02ea9e9f0cf04071044606ff99a993fdcadb3c983858518e');
INSERT INTO "ledger" VALUES(5,30,1,'2026-12-24T10:06:14.291848Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.18973578767267607,"kit":null,"m0":5,"m1":8,"n0":5,"n1":8,"p0":0.8,"p1":0.625,"patient":"P14","probability":0.186776693700784,"reason":null,"s0":4,"s1":5,"sequence":14,"site":"LON","target":0.373553387401568}','1635a8cb6032e6df02ea9e9f0cf04071044606ff99a993fdcadb3c983858518e','e66c4908cb9785b2bd43d4c4b23e935a','fbfebaeeb0ede01fd0a0c609d6ae36611926f144828f3ffd049b3eb2eecac94d');
INSERT INTO "ledger" VALUES(5,31,1,'2026-12-24T10:06:14.297522Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P14","reason":null,"sequence":14}','fbfebaeeb0ede01fd0a0c609d6ae36611926f144828f3ffd049b3eb2eecac94d','db049d2ce317bf8c87b1b223c226d55f','2f27d6b7fb73b686590040e5f4f052e387d9ed27560fd5b4d6d603b4f1617ca1');
INSERT INTO "ledger" VALUES(5,32,2,'2026-12-24T10:06:14.346714Z','trials-unit','trials-unit','planned-look','{"advice":"futility","alpha_spent":0.039486402178881566,"boundary":2.3664319132398464,"conditional_power":6.053078643228264e-10,"look":2,"m0":6,"m1":8,"n0":6,"n1":8,"s0":5,"s1":5,"size":20,"statistic":-0.8539125638299666,"through":31}','2f27d6b7fb73b686590040e5f4f052e387d9ed27560fd5b4d6d603b4f1617ca1','5e28150984591c068a0ff14aac9f33d0','c854b5463b9624a93c9fdc623f47b20c91a0785a860c1ad6b4442c644ae657e7');
INSERT INTO "ledger" VALUES(5,33,1,'2026-12-24T10:06:14.346714Z','trials-unit','trials-unit','look','{"reason":null,"what":"planned"}','c854b5463b9624a93c9fdc623f47b20c91a0785a860c1ad6b4442c644ae657e7','185c665519efbf1413b2eb86a60766c7','dfba8ee6eccca5d72ac6e1a4781b652678f6296620144afa1a707ddb4dea0dfc');
INSERT INTO "ledger" VALUES(5,34,1,'2026-12-24T10:06:14.351076Z','trials-unit','trials-unit','stop','{"look":2,"reason":"Futility"}','dfba8ee6eccca5d72ac6e1a4781b652678f6296620144afa1a707ddb4dea0dfc','63657d721108ac1156d595bfa9ed4773','3d986d1c1e92814dfbcc4f70540c01e1f94b1c699a3df484dae92d4f2b5c17f5');
INSERT INTO "ledger" VALUES(6,1,1,'2026-12-24T10:06:14.361891Z','trials-unit','trials-unit','create','{"design":{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"open","monitoring":{"futility":0,"looks":[4],"spending":"none"},"name":"FOLLOWED","outcome":{"failure":["dead","0"],"follow_up":"1 minute","missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20},"rehearsal":true,"rule_version":3,"seed_commitment":"1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e"}','0000000000000000000000000000000000000000000000000000000000000000','9a80313e855d1538a64dbe3abcf1e99c','d05b65cf9e3f8bc4eb18d562ab52808c5840a2671e939d894db1708c716f3a23');
INSERT INTO "ledger" VALUES(6,2,1,'2026-12-24T10:06:14.370475Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.9714328588182618,"kit":null,"m0":0,"m1":0,"n0":0,"n1":0,"p0":null,"p1":null,"patient":"P1","probability":0.5,"reason":null,"s0":0,"s1":0,"sequence":1,"site":"MAN","target":0.5}','d05b65cf9e3f8bc4eb18d562ab52808c5840a2671e939d894db1708c716f3a23','5b77e4197f375871e75452a5ebb618f3','ef806d65f93d9a8bd9c46d119f6ba29313dab4e2b20b1d5ec04b47ee2f19e4c2');
INSERT INTO "ledger" VALUES(6,3,1,'2026-12-24T10:06:14.381253Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P1","reason":null,"sequence":1}','ef806d65f93d9a8bd9c46d119f6ba29313dab4e2b20b1d5ec04b47ee2f19e4c2','550f02f368c4314b61aa7caeb8d148c9','3646879b03769cf63ac56796d69b8ac4998b6692b03aabac470dd91b8225dc6b');
INSERT INTO "ledger" VALUES(6,4,1,'2026-12-24T10:06:14.387628Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7783567109848305,"kit":null,"m0":0,"m1":0,"n0":1,"n1":0,"p0":null,"p1":null,"patient":"P2","probability":0.6666666666666666,"reason":null,"s0":0,"s1":0,"sequence":2,"site":"LON","target":0.5}','3646879b03769cf63ac56796d69b8ac4998b6692b03aabac470dd91b8225dc6b','784f2270439a802654795944b53549b3','66165ae6720d604d3f7c3170503e883720608bdf74cdd68cc9964ed7edfb7e79');
INSERT INTO "ledger" VALUES(6,5,1,'2026-12-24T10:06:14.393154Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P2","reason":null,"sequence":2}','66165ae6720d604d3f7c3170503e883720608bdf74cdd68cc9964ed7edfb7e79','d76d67e7c9579c02ff673c3351330611','365ff667979e19659d09d107771f09dd52141880eb88d02570c840e8107f043f');
INSERT INTO "ledger" VALUES(6,6,1,'2026-12-24T10:06:14.397314Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.3445784773532339,"kit":null,"m0":0,"m1":0,"n0":2,"n1":0,"p0":null,"p1":null,"patient":"P3","probability":1.0,"reason":null,"s0":0,"s1":0,"sequence":3,"site":"MAN","target":0.5}','365ff667979e19659d09d107771f09dd52141880eb88d02570c840e8107f043f','02bee7e0b1ab7f8a51d7e4326e4a725a','81484b9b59ba59d35fe9eae063e5306be04649a20f24a376deb0dd2235f1e254');
INSERT INTO "ledger" VALUES(6,7,1,'2026-12-24T10:06:14.403084Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P3","reason":null,"sequence":3}','81484b9b59ba59d35fe9eae063e5306be04649a20f24a376deb0dd2235f1e254','bb8524bcb93e9b8862009991272c7659','d0d475bb2be3043bd1653330220e88d9a47c047156b7ddd4a3a1dd5bb43ff116');
INSERT INTO "ledger" VALUES(6,8,1,'2026-12-24T10:06:14.406546Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.15979494966093255,"kit":null,"m0":0,"m1":0,"n0":2,"n1":1,"p0":null,"p1":null,"patient":"P4","probability":1.0,"reason":null,"s0":0,"s1":0,"sequence":4,"site":"LON","target":0.5}','d0d475bb2be3043bd1653330220e88d9a47c047156b7ddd4a3a1dd5bb43ff116','89a320a7df488b12b0db568c755fcf70','fce704b530548b96c7ee70d503e1ffcc317971b9d4e32e563924da53fb1acc6a');
INSERT INTO "ledger" VALUES(6,9,1,'2026-12-24T10:06:14.411681Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P4","reason":null,"sequence":4}','fce704b530548b96c7ee70d503e1ffcc317971b9d4e32e563924da53fb1acc6a','d3e0c9fec7bff0cfd6f9227e1ae847f6','4ba178b17860a389d54c0f63c4e8202926337ba5d8947ded89c725e08f62ed72');
INSERT INTO "ledger" VALUES(6,10,1,'2026-12-24T10:06:14.416109Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.8875034922190197,"kit":null,"m0":0,"m1":0,"n0":2,"n1":2,"p0":null,"p1":null,"patient":"P5","probability":0.5,"reason":null,"s0":0,"s1":0,"sequence":5,"site":"MAN","target":0.5}','4ba178b17860a389d54c0f63c4e8202926337ba5d8947ded89c725e08f62ed72','9f006766f3a3017968eb20ed6dee449c','561a4513251f6c0f6135c859e55c41253d3ed6badd82386069ea1acffa95b36b');
INSERT INTO "ledger" VALUES(6,11,1,'2026-12-24T10:06:14.421223Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P5","reason":null,"sequence":5}','561a4513251f6c0f6135c859e55c41253d3ed6badd82386069ea1acffa95b36b','a723deeaf77f1fc377e1101e6869d236','dedd1cef71c11f02fa87414dd5ee705bbcf8dc1cd2b4d4990327c6e77541ccd3');
INSERT INTO "ledger" VALUES(6,12,1,'2026-12-24T10:06:14.425138Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.5141470040827997,"kit":null,"m0":0,"m1":0,"n0":3,"n1":2,"p0":null,"p1":null,"patient":"P6","probability":0.75,"reason":null,"s0":0,"s1":0,"sequence":6,"site":"LON","target":0.5}','dedd1cef71c11f02fa87414dd5ee705bbcf8dc1cd2b4d4990327c6e77541ccd3','27891959ad954b0a04e6880bb3e3ca72','93a247103edefd7664158473619156f639706be1db6efd1016a924b55c258e6f');
INSERT INTO "ledger" VALUES(6,13,1,'2026-12-24T10:06:14.430855Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P6","reason":null,"sequence":6}','93a247103edefd7664158473619156f639706be1db6efd1016a924b55c258e6f','4aa00d3227fc089489928d3914983447','cfde53488860925c14825ee932b14ddb713ccb9e6dc69da0ed5f00dc970987dd');
INSERT INTO "ledger" VALUES(6,14,1,'2026-12-24T10:07:14.438577Z','trials-unit','trials-unit','clock','{}','cfde53488860925c14825ee932b14ddb713ccb9e6dc69da0ed5f00dc970987dd','4cc81d1cb7d8eb7b7f8b4b891a061ece','419264900a06e6e177fc613a84b8c002fc7df0a365c2875f79f2dbbaade95180');
INSERT INTO "ledger" VALUES(6,15,2,'2026-12-24T10:07:14.456725Z','trials-unit','trials-unit','planned-look','{"advice":"continue","alpha_spent":0.0,"boundary":null,"conditional_power":4.6131624939150326e-10,"look":1,"m0":3,"m1":3,"n0":3,"n1":3,"s0":3,"s1":1,"size":20,"statistic":-1.7320508075688774,"through":14}','419264900a06e6e177fc613a84b8c002fc7df0a365c2875f79f2dbbaade95180','f36fb24a23b912f2b74e74ba1a3687e9','e6f33eaadfc8e182dcae757af1c8dd070fa6f6898dd56348452dd1a7f32eeec9');
INSERT INTO "ledger" VALUES(6,16,1,'2026-12-24T10:07:14.456725Z','trials-unit','trials-unit','look','{"reason":null,"what":"planned"}','e6f33eaadfc8e182dcae757af1c8dd070fa6f6898dd56348452dd1a7f32eeec9','7257bb05ba162863689ea2d7d7af495d','7dce3b3b2d90c3d9e37b605b2817d05d29626fa01c7d4358226790cc2393fd8c');
INSERT INTO "ledger" VALUES(6,17,1,'2026-12-24T10:06:14.462199Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.048722444885207716,"kit":null,"m0":3,"m1":3,"n0":3,"n1":3,"p0":1.0,"p1":0.3333333333333333,"patient":"P7","probability":0.5,"reason":null,"s0":3,"s1":1,"sequence":7,"site":"MAN","target":0.5}','7dce3b3b2d90c3d9e37b605b2817d05d29626fa01c7d4358226790cc2393fd8c','028ceb170f1fcb2aa3f51a5d781a7209','88dc8e4104cecea842f02796b46a0aa8922cfc7341e14564c07ea41ac1a39719');
INSERT INTO "ledger" VALUES(6,18,1,'2026-12-24T10:06:14.468169Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P7","reason":null,"sequence":7}','88dc8e4104cecea842f02796b46a0aa8922cfc7341e14564c07ea41ac1a39719','0b0f32010c4bdb2b16811430017aded8','ad288aceb24180ad9a575a0ab2525ff11955a5a08b114e28445f8e0a2fb24ce2');
INSERT INTO "ledger" VALUES(6,19,1,'2026-12-24T10:06:14.471906Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.10088994215821989,"kit":null,"m0":3,"m1":3,"n0":3,"n1":4,"p0":1.0,"p1":0.3333333333333333,"patient":"P8","probability":0.25,"reason":null,"s0":3,"s1":1,"sequence":8,"site":"LON","target":0.5}','ad288aceb24180ad9a575a0ab2525ff11955a5a08b114e28445f8e0a2fb24ce2','35797c90867672d6f78cba3968c7ef56','ea113306f8721dbb399f1ddececcd6e14b05348e868ae4406ef3fb033ba17d84');
INSERT INTO "ledger" VALUES(6,20,1,'2026-12-24T10:06:14.477556Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P8","reason":null,"sequence":8}','ea113306f8721dbb399f1ddececcd6e14b05348e868ae4406ef3fb033ba17d84','ca6386e32122e53c0cff237892292f7c','3ace4f8dff84a7386575aa46241bac8daca6f18e7fb0f2581426a813963c77aa');
INSERT INTO "ledger" VALUES(6,21,2,'2026-12-24T10:06:14.482394Z','trials-unit','trials-unit','close','{"independent":true,"new":"closed","old":"open","reason":"Funding"}','3ace4f8dff84a7386575aa46241bac8daca6f18e7fb0f2581426a813963c77aa','8056d454d82716bbce3a2132a2424888','5497ad1312d25c191e5f0e448c49385ae932ca177a0ad03134d02d467409d191');
INSERT INTO "ledger" VALUES(6,22,3,'2026-12-24T10:06:14.490114Z','trials-unit','trials-unit','lock','{"declared":0,"independent":false,"new":"locked","old":"closed","reason":null}','5497ad1312d25c191e5f0e448c49385ae932ca177a0ad03134d02d467409d191','f9f56882210048397982619d7afbdace','f054bf91fc0337b34d93b88134617eb2a017c78028e7404be0d83dbc161c8218');
INSERT INTO "ledger" VALUES(7,1,1,'2026-12-24T10:06:14.507490Z','trials-unit','trials-unit','create','{"design":{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"open","name":"UNSAFE","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20},"rehearsal":true,"rule_version":1,"seed_commitment":"1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e"}','0000000000000000000000000000000000000000000000000000000000000000','85616c51b96e9f5e8d956e6941bdc630','192b2f8bf0d93565ebabc7f3f2f8a6694cc2e1ad90c8403f03917f7066268f9f');
INSERT INTO "ledger" VALUES(7,2,1,'2026-12-24T10:06:14.517135Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.9714328588182618,"kit":null,"m0":0,"m1":0,"n0":0,"n1":0,"p0":null,"p1":null,"patient":"P1","probability":0.5,"reason":null,"s0":0,"s1":0,"sequence":1,"site":"MAN","target":0.5}','192b2f8bf0d93565ebabc7f3f2f8a6694cc2e1ad90c8403f03917f7066268f9f','4966ce997dfc442311ef7da67ad62b66','292566c252bc9fee23d2769138eeaa32659a606c0cf961d2a62128419177d3ce');
INSERT INTO "ledger" VALUES(7,3,1,'2026-12-24T10:06:14.529936Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P1","reason":null,"sequence":1}','292566c252bc9fee23d2769138eeaa32659a606c0cf961d2a62128419177d3ce','6d9fba2738f9f40fb516f93bd3c2c6b5','50d4f0662ab1a35820df46012563f428c2f6484fbb61a29ce2ed49c78918e628');
INSERT INTO "ledger" VALUES(7,4,1,'2026-12-24T10:06:14.536899Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7783567109848305,"kit":null,"m0":1,"m1":0,"n0":1,"n1":0,"p0":1.0,"p1":null,"patient":"P2","probability":0.6666666666666666,"reason":null,"s0":1,"s1":0,"sequence":2,"site":"LON","target":0.5}','50d4f0662ab1a35820df46012563f428c2f6484fbb61a29ce2ed49c78918e628','bcd3ff44e0d22ba1e50d0a55ccce2424','252dea1f1f9e26b2a91522c5ea15d3655bb5d7cc91dace4d6bbb3a3689b8bf1e');
INSERT INTO "ledger" VALUES(7,5,1,'2026-12-24T10:06:14.543155Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P2","reason":null,"sequence":2}','252dea1f1f9e26b2a91522c5ea15d3655bb5d7cc91dace4d6bbb3a3689b8bf1e','f46d38ca759ed95053eec19e22a3e6dc','bff33ab0f5455c8161ad21dcc6334fd5145b715b4c1cae60633f9c8f9b411031');
INSERT INTO "ledger" VALUES(7,6,1,'2026-12-24T10:06:14.547420Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.3445784773532339,"kit":null,"m0":2,"m1":0,"n0":2,"n1":0,"p0":1.0,"p1":null,"patient":"P3","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":3,"site":"MAN","target":0.5}','bff33ab0f5455c8161ad21dcc6334fd5145b715b4c1cae60633f9c8f9b411031','8103aa83a563c58411ae02defd127191','c47b35d35c312c232247b34f8c69536f8eb5a820d4ae4e8f7a487f41c50deac4');
INSERT INTO "ledger" VALUES(7,7,1,'2026-12-24T10:06:14.553303Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P3","reason":null,"sequence":3}','c47b35d35c312c232247b34f8c69536f8eb5a820d4ae4e8f7a487f41c50deac4','1577f4ddd2ab9ff8e3028ff79e56f3dc','cec88c05fd760d3824dd5ccb0d805dd7c595684fea249a11ce89ae9416a472c0');
INSERT INTO "ledger" VALUES(7,8,2,'2026-12-24T10:06:14.558271Z','trials-unit','trials-unit','stop','{"look":0,"reason":"Safety"}','cec88c05fd760d3824dd5ccb0d805dd7c595684fea249a11ce89ae9416a472c0','30bced5dee62247cea2e6f4d018eafc3','10e7e823511cd07815a18b385a1d54173fab6691d9a1cc59f1312628eb16271a');
INSERT INTO "ledger" VALUES(8,1,1,'2026-12-24T10:06:14.571792Z','trials-unit','trials-unit','create','{"design":{"allocation":{"balance":["site"],"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0.05,"procedure":"erade","target":"bayesian","update_every":4,"zero_variance":"equal"},"analysis":{"alpha":0.025,"margin":0.2,"nominal_alpha":0.009,"reruns":100000,"sides":1,"test":"score"},"arms":{"control":"Placebo","treatment":null,"treatments":["Low","Middle","High"]},"blinding":"double","factors":{"severity":["mild","severe"]},"monitoring":{"futility":0.1,"looks":[12],"spending":"obrien-fleming"},"name":"ARMS","outcome":{"failure":["dead","0"],"follow_up":"1 minute","missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":40},"rehearsal":true,"rule_version":3,"seed_commitment":"1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e"}','0000000000000000000000000000000000000000000000000000000000000000','11343e115bc8ab077185cbba5ae2d724','f29e9d8d0f49c03fc8fbbaba498bac5134e952bfbff5f1ad3fe9d986fde9af60');
INSERT INTO "ledger" VALUES(8,2,1,'2026-12-24T10:06:14.582047Z','trials-unit','trials-unit','site','{"site":"LON"}','f29e9d8d0f49c03fc8fbbaba498bac5134e952bfbff5f1ad3fe9d986fde9af60','33b68b617dbc1b85cf6f09d364d82629','840fded069b373deb343702f6114d3362d3ba6ad1effa15cdbc2eeb9099f7c13');
INSERT INTO "ledger" VALUES(8,3,3,'2026-12-24T10:06:14.590524Z','trials-unit','trials-unit','kits','{"expires":null,"held":false,"kits":{"control":["K014-7835","K015-5320","K022-4304","K080-7191","K114-6468","K191-9939","K192-4771","K347-7516","K358-5311","K400-7154","K529-7986","K549-3180","K620-9542","K719-2646","K720-2695","K736-5116","K806-9254","K807-6455","K826-3947","K957-4942"],"treatment1":["K118-5609","K148-1470","K346-0855","K421-0630","K439-7144","K459-7759","K459-9613","K472-5281","K494-1210","K573-8383","K589-9530","K616-7154","K649-6344","K714-4211","K722-5763","K785-0879","K815-2751","K867-6416","K907-1193","K981-2655"],"treatment2":["K019-9555","K046-7005","K184-4469","K185-9515","K211-2642","K329-7014","K329-9802","K387-5774","K517-7814","K594-9364","K603-7535","K613-0540","K622-0332","K660-3330","K694-4343","K886-6334","K919-6929","K943-5009","K979-5579","K981-4247"],"treatment3":["K031-6598","K094-0788","K118-2993","K138-9980","K302-8755","K315-6023","K347-6947","K382-2532","K429-6492","K451-5573","K475-2710","K505-3848","K694-2461","K764-3190","K787-2013","K791-2100","K816-3657","K943-6420","K974-9150","K975-0057"]},"lot":null,"shipment":"S1","site":"LON"}','840fded069b373deb343702f6114d3362d3ba6ad1effa15cdbc2eeb9099f7c13','b71decedbe3445cbba19f7c22602f8f0','b629f2fdce253d9cceb9c80fd4ed954ef6494e88539b71cbc1a1bdbb3576bcb4');
INSERT INTO "ledger" VALUES(8,4,3,'2026-12-24T10:06:14.607231Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.9714328588182618,"eligible":false,"factors":{"severity":"mild"},"kit":"K807-6455","m":[0,0,0,0],"n":[0,0,0,0],"patient":"P0","probabilities":[0.25,0.25,0.25,0.25],"reason":null,"s":[0,0,0,0],"sequence":1,"site":"LON","targets":[0.25,0.25,0.25,0.25]}','b629f2fdce253d9cceb9c80fd4ed954ef6494e88539b71cbc1a1bdbb3576bcb4','7f8907e35e360b0c77cf2319d28e0c3d','892e9abec9fc0c7708d94df3d4ff5bde734cd0b1d09c9face2a6362edc375c67');
INSERT INTO "ledger" VALUES(8,5,1,'2026-12-24T10:06:14.623448Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P0","reason":null,"sequence":1}','892e9abec9fc0c7708d94df3d4ff5bde734cd0b1d09c9face2a6362edc375c67','acfb7306250bcc71f1b8a3cdec4c3300','067c88e6fe66e9a59ce13a056e0b64a2f82d4b87aaf52ca3fa8263cbb9e3e6e7');
INSERT INTO "ledger" VALUES(8,6,3,'2026-12-24T10:06:14.630653Z','trials-unit','trials-unit','allocation','{"arm":"treatment3","draw":0.7783567109848305,"eligible":false,"factors":{"severity":"mild"},"kit":"K138-9980","m":[0,0,0,0],"n":[1,0,0,0],"patient":"P1","probabilities":[0.125,0.2916666666666667,0.2916666666666667,0.2916666666666667],"reason":null,"s":[0,0,0,0],"sequence":2,"site":"LON","targets":[0.25,0.25,0.25,0.25]}','067c88e6fe66e9a59ce13a056e0b64a2f82d4b87aaf52ca3fa8263cbb9e3e6e7','5023935b3c02b1594b83b1e24173652b','a2ac58fd8ddac96ecdb60411e1f9df4533aaf241d901e84bc802f2ac379b0f76');
INSERT INTO "ledger" VALUES(8,7,1,'2026-12-24T10:06:14.639090Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P1","reason":null,"sequence":2}','a2ac58fd8ddac96ecdb60411e1f9df4533aaf241d901e84bc802f2ac379b0f76','e35d0d922e9acfe52da7d27ac08d4709','c902a427c1f41fbe63303add67253b0219782cf28e936d8efb79dc1d05598f9d');
INSERT INTO "ledger" VALUES(8,8,3,'2026-12-24T10:06:14.643418Z','trials-unit','trials-unit','allocation','{"arm":"treatment1","draw":0.3445784773532339,"eligible":false,"factors":{"severity":"mild"},"kit":"K649-6344","m":[0,0,0,0],"n":[1,0,0,1],"patient":"P2","probabilities":[0.125,0.375,0.375,0.125],"reason":null,"s":[0,0,0,0],"sequence":3,"site":"LON","targets":[0.25,0.25,0.25,0.25]}','c902a427c1f41fbe63303add67253b0219782cf28e936d8efb79dc1d05598f9d','05f899fd3cea584e33cdada52383c1ef','8186205607c63382fc769d18f7ce0b34c12833067cbc3bd4886d4e33668143ac');
INSERT INTO "ledger" VALUES(8,9,1,'2026-12-24T10:06:14.651172Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P2","reason":null,"sequence":3}','8186205607c63382fc769d18f7ce0b34c12833067cbc3bd4886d4e33668143ac','77f115acd7d7155064a3a58634f4d7c1','876db5d5671ee7434614121f83394d6049c99cd148a2d28a57d5d57a78ee51d1');
INSERT INTO "ledger" VALUES(8,10,3,'2026-12-24T10:06:14.655106Z','trials-unit','trials-unit','allocation','{"arm":"treatment2","draw":0.15979494966093255,"eligible":false,"factors":{"severity":"mild"},"kit":"K211-2642","m":[0,0,0,0],"n":[1,1,0,1],"patient":"P3","probabilities":[0.125,0.125,0.625,0.125],"reason":null,"s":[0,0,0,0],"sequence":4,"site":"LON","targets":[0.25,0.25,0.25,0.25]}','876db5d5671ee7434614121f83394d6049c99cd148a2d28a57d5d57a78ee51d1','4d4fca04cfb638910e09f85cdbbb341a','d8ae413ed7c85f2adc5e9e8a575d32ca8784982fbc45fe733430005338549840');
INSERT INTO "ledger" VALUES(8,11,1,'2026-12-24T10:06:14.664656Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P3","reason":null,"sequence":4}','d8ae413ed7c85f2adc5e9e8a575d32ca8784982fbc45fe733430005338549840','71632129c35f8eb63754e92a13661aba','14a621f685a5991e50d83b737e0834b3dd8997474bc1d19055b985eeff8a8a56');
INSERT INTO "ledger" VALUES(8,12,3,'2026-12-24T10:06:14.670222Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.8875034922190197,"eligible":false,"factors":{"severity":"mild"},"kit":"K192-4771","m":[0,0,0,0],"n":[1,1,1,1],"patient":"P4","probabilities":[0.25,0.25,0.25,0.25],"reason":null,"s":[0,0,0,0],"sequence":5,"site":"LON","targets":[0.25,0.25,0.25,0.25]}','14a621f685a5991e50d83b737e0834b3dd8997474bc1d19055b985eeff8a8a56','5515ba66e51fd9f20c69117f15e17e96','1c2512944134ae093a19a049bf88b37f51d0d3d0fcf8ea6638a635db22d5cc4a');
INSERT INTO "ledger" VALUES(8,13,1,'2026-12-24T10:06:14.679660Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P4","reason":null,"sequence":5}','1c2512944134ae093a19a049bf88b37f51d0d3d0fcf8ea6638a635db22d5cc4a','4e9e7a2d68d405a90e5bf3f9a1b41733','e0ae1c1e07cd93b087f02027e95aea6a4e79b29dfbeaa238c755089084892c73');
INSERT INTO "ledger" VALUES(8,14,3,'2026-12-24T10:06:14.684778Z','trials-unit','trials-unit','allocation','{"arm":"treatment2","draw":0.5141470040827997,"eligible":false,"factors":{"severity":"mild"},"kit":"K019-9555","m":[0,0,0,0],"n":[2,1,1,1],"patient":"P5","probabilities":[0.125,0.2916666666666667,0.2916666666666667,0.2916666666666667],"reason":null,"s":[0,0,0,0],"sequence":6,"site":"LON","targets":[0.25,0.25,0.25,0.25]}','e0ae1c1e07cd93b087f02027e95aea6a4e79b29dfbeaa238c755089084892c73','90312cf30c2e853e0ca0e68cab4088f2','e15671a4581e9a526d73422dac4a120f4c8bb30701665dc7b6ecd0d8b473c70e');
INSERT INTO "ledger" VALUES(8,15,1,'2026-12-24T10:06:14.692635Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P5","reason":null,"sequence":6}','e15671a4581e9a526d73422dac4a120f4c8bb30701665dc7b6ecd0d8b473c70e','3bde1034770c4f51a9193dd7f8f34ea9','4406f97e238aca465fef27fea4ea251460e833b9be6577a5c903dfd5eb45e0c8');
INSERT INTO "ledger" VALUES(8,16,3,'2026-12-24T10:06:14.697310Z','trials-unit','trials-unit','allocation','{"arm":"treatment1","draw":0.048722444885207716,"eligible":false,"factors":{"severity":"mild"},"kit":"K981-2655","m":[0,0,0,0],"n":[2,1,2,1],"patient":"P6","probabilities":[0.125,0.375,0.125,0.375],"reason":null,"s":[0,0,0,0],"sequence":7,"site":"LON","targets":[0.25,0.25,0.25,0.25]}','4406f97e238aca465fef27fea4ea251460e833b9be6577a5c903dfd5eb45e0c8','703ba160859a3c759ba2cd6d8066eed7','b5e9aa401a135e99acd4c20460019f0ad5c31157d32cadd806b64267855d5a1b');
INSERT INTO "ledger" VALUES(8,17,1,'2026-12-24T10:06:14.705422Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P6","reason":null,"sequence":7}','b5e9aa401a135e99acd4c20460019f0ad5c31157d32cadd806b64267855d5a1b','0fca70c7aceca17d0b270b66a9b97194','58ae9bea5f73c1ac9479d908e36ec9827c603b87712f608400d83e0f52ae19fc');
INSERT INTO "ledger" VALUES(8,18,3,'2026-12-24T10:06:14.710047Z','trials-unit','trials-unit','allocation','{"arm":"treatment1","draw":0.10088994215821989,"eligible":false,"factors":{"severity":"mild"},"kit":"K472-5281","m":[0,0,0,0],"n":[2,2,2,1],"patient":"P7","probabilities":[0.125,0.125,0.125,0.625],"reason":null,"s":[0,0,0,0],"sequence":8,"site":"LON","targets":[0.25,0.25,0.25,0.25]}','58ae9bea5f73c1ac9479d908e36ec9827c603b87712f608400d83e0f52ae19fc','3d29c9fdc36386a115533ea604165a08','e66b681aaaaa159f37e28cf73ecafa61025ca09b64263a69cfce13b03c37e265');
INSERT INTO "ledger" VALUES(8,19,1,'2026-12-24T10:06:14.718617Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P7","reason":null,"sequence":8}','e66b681aaaaa159f37e28cf73ecafa61025ca09b64263a69cfce13b03c37e265','5ba400e33de153766e5093f4f52b4180','832599b745af83d99b1b07a7348e2a9a48ab0bc1ea4c10df228e0baa82e521ae');
INSERT INTO "ledger" VALUES(8,20,3,'2026-12-24T10:06:14.723118Z','trials-unit','trials-unit','allocation','{"arm":"treatment1","draw":0.0009559067858352366,"eligible":false,"factors":{"severity":"mild"},"kit":"K722-5763","m":[0,0,0,0],"n":[2,3,2,1],"patient":"P8","probabilities":[0.25,0.125,0.25,0.375],"reason":null,"s":[0,0,0,0],"sequence":9,"site":"LON","targets":[0.25,0.25,0.25,0.25]}','832599b745af83d99b1b07a7348e2a9a48ab0bc1ea4c10df228e0baa82e521ae','c5e2a25ff973565c0472c86e85cac7de','8bb2cf405f1e3c19f33f1f6cc8d80566c73eba86d642d8d33889615160eadd8a');
INSERT INTO "ledger" VALUES(8,21,1,'2026-12-24T10:06:14.731230Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P8","reason":null,"sequence":9}','8bb2cf405f1e3c19f33f1f6cc8d80566c73eba86d642d8d33889615160eadd8a','6ca119991089fcc21579803b1aef8cdc','548dd72054971f0e38a8e6c281567bc0c201d8b074dae6b55eeabc1c287f4198');
INSERT INTO "ledger" VALUES(8,22,3,'2026-12-24T10:06:14.735564Z','trials-unit','trials-unit','allocation','{"arm":"treatment2","draw":0.4033383546106496,"eligible":false,"factors":{"severity":"mild"},"kit":"K184-4469","m":[0,0,0,0],"n":[2,4,2,1],"patient":"P9","probabilities":[0.2916666666666667,0.125,0.2916666666666667,0.2916666666666667],"reason":null,"s":[0,0,0,0],"sequence":10,"site":"LON","targets":[0.25,0.25,0.25,0.25]}','548dd72054971f0e38a8e6c281567bc0c201d8b074dae6b55eeabc1c287f4198','e812814f51834ee8657cca81009d9618','a7fcb75d42d7b55fd2682f803adfe3bf410ed590fa770bbd3466eaeb9237b15c');
INSERT INTO "ledger" VALUES(8,23,1,'2026-12-24T10:06:14.743521Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P9","reason":null,"sequence":10}','a7fcb75d42d7b55fd2682f803adfe3bf410ed590fa770bbd3466eaeb9237b15c','1e19348ca601744e6687a3c0214563c2','16d5303b619d122eba4715463f0622e5d19dad9fdc5bd2dd6669e12db2682a14');
INSERT INTO "ledger" VALUES(8,24,3,'2026-12-24T10:06:14.747977Z','trials-unit','trials-unit','allocation','{"arm":"treatment2","draw":0.15848549204424955,"eligible":false,"factors":{"severity":"mild"},"kit":"K943-5009","m":[0,0,0,0],"n":[2,4,3,1],"patient":"P10","probabilities":[0.375,0.125,0.125,0.375],"reason":null,"s":[0,0,0,0],"sequence":11,"site":"LON","targets":[0.25,0.25,0.25,0.25]}','16d5303b619d122eba4715463f0622e5d19dad9fdc5bd2dd6669e12db2682a14','f3f587922597067107083310a64d849a','926f6de6877c17cbe81010b525a5dbc67330e34beb15a05f603a10e520c33cfa');
INSERT INTO "ledger" VALUES(8,25,1,'2026-12-24T10:06:14.755732Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P10","reason":null,"sequence":11}','926f6de6877c17cbe81010b525a5dbc67330e34beb15a05f603a10e520c33cfa','ef2e7aece0426511ec482ead1631fa10','38583044ccb45b453b43e0288cf4cf36982cb74aa81e04fe6bb6c871a39f4ac3');
INSERT INTO "ledger" VALUES(8,26,3,'2026-12-24T10:06:14.760296Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7113361172330508,"eligible":false,"factors":{"severity":"mild"},"kit":"K620-9542","m":[0,0,0,0],"n":[2,4,4,1],"patient":"P11","probabilities":[0.375,0.125,0.125,0.375],"reason":null,"s":[0,0,0,0],"sequence":12,"site":"LON","targets":[0.25,0.25,0.25,0.25]}','38583044ccb45b453b43e0288cf4cf36982cb74aa81e04fe6bb6c871a39f4ac3','49c5500d045a4c032b77094a0fc73d46','7b008859dad4e70f5f464aa7812a6b2c6f512f690b8ae7da45f767b323b65dd8');
INSERT INTO "ledger" VALUES(8,27,1,'2026-12-24T10:06:14.767762Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P11","reason":null,"sequence":12}','7b008859dad4e70f5f464aa7812a6b2c6f512f690b8ae7da45f767b323b65dd8','6b9955ca14ddc85c8f4c8ea17f9b5f48','be0f13695663f2e9f31186ca7898b96f6b93f6f234508f9ae237eb05932067e7');
INSERT INTO "ledger" VALUES(8,28,3,'2026-12-24T10:06:14.772384Z','trials-unit','trials-unit','allocation','{"arm":"treatment1","draw":0.11208874968342164,"eligible":false,"factors":{"severity":"mild"},"kit":"K421-0630","m":[0,0,0,0],"n":[3,4,4,1],"patient":"P12","probabilities":[0.25,0.125,0.125,0.5],"reason":null,"s":[0,0,0,0],"sequence":13,"site":"LON","targets":[0.25,0.25,0.25,0.25]}','be0f13695663f2e9f31186ca7898b96f6b93f6f234508f9ae237eb05932067e7','7cd01a71710594212649d5562cc9d45e','77855fc0d515d244cc5f0a166fdb84521d2b47ec502466789820bfdd6894bad9');
INSERT INTO "ledger" VALUES(8,29,1,'2026-12-24T10:06:14.780114Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P12","reason":null,"sequence":13}','77855fc0d515d244cc5f0a166fdb84521d2b47ec502466789820bfdd6894bad9','f7d5c6d3218998586c7c80083460fee3','763d39564b9d53de3a98c06be561b7fe8a100bbc096f1de43aa362737d01aa44');
INSERT INTO "ledger" VALUES(8,30,1,'2026-12-24T10:07:14.789790Z','trials-unit','trials-unit','clock','{}','763d39564b9d53de3a98c06be561b7fe8a100bbc096f1de43aa362737d01aa44','9bf6ce0014ce215bfa2335e385c6a4dc','a476987ba89e657b56a7b27622fc287fd0e495d7a13e1031ee5d79542394e556');
INSERT INTO "ledger" VALUES(8,31,3,'2026-12-24T10:07:14.816532Z','trials-unit','trials-unit','planned-look','{"alpha_spent":4.608891219801277e-6,"boundary":4.434753203576749,"comparisons":[{"advice":"futility","arm":"treatment1","conditional_power":0.020950048121900166,"statistic":0.39573976626854995},{"advice":"futility","arm":"treatment2","conditional_power":0.003622986874613193,"statistic":0.09091580247154434},{"advice":"continue","arm":"treatment3","conditional_power":0.20768349856523677,"statistic":0.9671691466794039}],"look":1,"m":[3,5,4,1],"n":[3,5,4,1],"s":[2,3,2,1],"size":40,"through":30}','a476987ba89e657b56a7b27622fc287fd0e495d7a13e1031ee5d79542394e556','eb1606028ee84181daddb4a9b8d46c1e','b263362ef45d508752fd53852b56e33a11aa59e2654ec0de1bf3dbe429a8e1bd');
INSERT INTO "ledger" VALUES(8,32,1,'2026-12-24T10:07:14.816532Z','trials-unit','trials-unit','look','{"reason":null,"what":"planned"}','b263362ef45d508752fd53852b56e33a11aa59e2654ec0de1bf3dbe429a8e1bd','0180869330ec3494f72e705321dbda0c','fbcdb332addf8114a64d322b11ccbb482b90135e2cf05e0d50b63bbc23510d00');
INSERT INTO "ledger" VALUES(8,33,1,'2026-12-24T10:07:14.823540Z','trials-unit','trials-unit','drop','{"arm":"treatment1","enrolled":13,"look":1,"reason":"Futility"}','fbcdb332addf8114a64d322b11ccbb482b90135e2cf05e0d50b63bbc23510d00','752ac250275445252ea165b1c026cffb','0420d0c33bf96b29fd4399427f2841ce2985dd2260ea2b68d38a9e97d2022203');
INSERT INTO "ledger" VALUES(8,34,3,'2026-12-24T10:07:14.827683Z','trials-unit','trials-unit','manual','{"arm":"treatment3","draw":0.18973578767267607,"eligible":false,"factors":{"severity":"mild"},"kit":null,"m":[3,5,4,1],"n":[3,5,4,1],"patient":"M1","probabilities":[0.4402104579332418,0.0,0.11957908413351634,0.4402104579332418],"reason":"Outage","s":[2,3,2,1],"sequence":14,"site":"LON","targets":[0.38042091586648363,0.0,0.23915816826703268,0.38042091586648363]}','0420d0c33bf96b29fd4399427f2841ce2985dd2260ea2b68d38a9e97d2022203','7eafe2cc7128d986e209b861770fa46d','4a7a314644728820665849f5be3cd40776192557390e8f7e836239c97d1b37a8');
INSERT INTO "ledger" VALUES(8,35,3,'2026-12-24T10:07:14.835583Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7054928928340722,"eligible":false,"factors":{"severity":"mild"},"kit":"K347-7516","m":[3,5,4,1],"n":[3,5,4,2],"patient":"P13","probabilities":[0.4402104579332418,0.0,0.11957908413351634,0.4402104579332418],"reason":null,"s":[2,3,2,1],"sequence":15,"site":"LON","targets":[0.38042091586648363,0.0,0.23915816826703268,0.38042091586648363]}','4a7a314644728820665849f5be3cd40776192557390e8f7e836239c97d1b37a8','1e00842f5ca23d1da6f286946d5b3550','2bf1f2e033e8d5bd882f73c09ddeac7c9f45202a0c996326e12753e0bf6a53d7');
INSERT INTO "ledger" VALUES(1,40,1,'2026-12-24T10:06:15.240700Z','trials-unit','trials-unit','restore','{"backup_ends":"2026-12-24T10:06:12.918625Z","file":"first.db","reason":"New disk"}','0e1385744ca75a1be5bd3c9d569bdbb848edc40097c245d08739927fc28e4b3a','1f5988932475ac48c7d3a41549b97739','d3e6bc65b74be00ea94bc35f40a90f187af5d750079798cd62c8020ec3e45283');
INSERT INTO "ledger" VALUES(2,41,1,'2026-12-24T10:06:15.243764Z','trials-unit','trials-unit','restore','{"backup_ends":"2026-12-24T10:06:13.566813Z","file":"first.db","reason":"New disk"}','5cf50d706fb8f092781dd3aa7c73f732ea17bc9490fce4a3f44d91d4c9aa8a7b','435f39aa7c687e7bd63ea4c06b52131e','c4603f5973ec05bcb7607c2e5da682c436c8f86bf1f23e1efd7a944275b22b6e');
INSERT INTO "ledger" VALUES(3,34,1,'2026-12-24T10:06:15.245556Z','trials-unit','trials-unit','restore','{"backup_ends":"2026-12-24T10:06:13.837208Z","file":"first.db","reason":"New disk"}','b52b035624d01a6db2b76595a7623e22a39a36d6344e9c1999c88b1c8002b2ca','f6ccabfc1b65592a46cb7275970de499','25553a8dbcc01619b812e59785eee2d92ee54d8c2215858b4325f4721362a353');
INSERT INTO "ledger" VALUES(4,26,1,'2026-12-24T10:06:15.246647Z','trials-unit','trials-unit','restore','{"backup_ends":"2026-12-24T10:06:14.038073Z","file":"first.db","reason":"New disk"}','602dc0a551101719732f87f682363b8023fe3bbcf2c4d477b501fdd8fd022a13','7625aae6b702eaaab8b7e9ba44df0641','facbacf633d788cdc9a4e697dc908a743cdb23757853f8231f8e3acffcb8ad42');
INSERT INTO "ledger" VALUES(5,35,1,'2026-12-24T10:06:15.247728Z','trials-unit','trials-unit','restore','{"backup_ends":"2026-12-24T10:06:14.351076Z","file":"first.db","reason":"New disk"}','3d986d1c1e92814dfbcc4f70540c01e1f94b1c699a3df484dae92d4f2b5c17f5','feeda701cd10807219d2c1c748e5a9e9','2707a3a1e0d597b0ed379744778704c88128e335eff003e39592a778ebaf9dca');
INSERT INTO "ledger" VALUES(6,23,1,'2026-12-24T10:06:15.248710Z','trials-unit','trials-unit','restore','{"backup_ends":"2026-12-24T10:06:14.490114Z","file":"first.db","reason":"New disk"}','f054bf91fc0337b34d93b88134617eb2a017c78028e7404be0d83dbc161c8218','f1dbc08fc01e2401d8a181dbe8d332cf','e4cba1f4bb17e49722d0b5e53723996dda0e87860ef9ac4bd9507695f15f0fac');
INSERT INTO "ledger" VALUES(7,9,1,'2026-12-24T10:06:15.249687Z','trials-unit','trials-unit','restore','{"backup_ends":"2026-12-24T10:06:14.558271Z","file":"first.db","reason":"New disk"}','10e7e823511cd07815a18b385a1d54173fab6691d9a1cc59f1312628eb16271a','8c3ec511ce89d93c83cab1495a305f24','839575fb59712acc91be0ae2f70938081fe88038b02741b9f79b675782de7baf');
INSERT INTO "ledger" VALUES(8,36,1,'2026-12-24T10:06:15.250639Z','trials-unit','trials-unit','restore','{"backup_ends":"2026-12-24T10:07:14.835583Z","file":"first.db","reason":"New disk"}','2bf1f2e033e8d5bd882f73c09ddeac7c9f45202a0c996326e12753e0bf6a53d7','f4d0a57aa32c6fe3a79f547eec506d32','d3b53e54ee2102ef8a5659e6b46c79d05b51ab966fe2ee0907234dbbfbb752e2');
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
INSERT INTO "logins" VALUES(3,22,'night@example.org',NULL,'2026-12-24T10:06:13.758327Z','4AB5I4KGBPVKEPPC2LM77LBNLX5XZZAF',NULL,NULL);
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
INSERT INTO "patients" VALUES(1,1,'P1','p1','2026-12-24T10:06:12.011618Z','control',12,35,0.5,0.5,0,'MAN','failure','2026-12-24T10:06:12.137689Z',NULL,NULL,'K923-8591',NULL,NULL,NULL,'p 1');
INSERT INTO "patients" VALUES(1,2,'P2','p2','2026-12-24T10:06:12.037150Z','control',14,15,0.5,6.66666666666666629659e-01,0,'LON','success','2026-12-24T10:06:12.044541Z','Moved',NULL,'K334-3158',NULL,NULL,NULL,'p 2');
INSERT INTO "patients" VALUES(1,3,'P3','p3','2026-12-24T10:06:12.049497Z','treatment',16,17,0.5,1.0,0,'MAN','failure','2026-12-24T10:06:12.056382Z',NULL,'Too young','K747-2019',NULL,NULL,NULL,'p 3');
INSERT INTO "patients" VALUES(1,4,'P4','p4','2026-12-24T10:06:12.060980Z','treatment',18,19,0.5,1.0,0,'LON','success','2026-12-24T10:06:12.066644Z',NULL,NULL,'K188-7960',NULL,NULL,NULL,'p 4');
INSERT INTO "patients" VALUES(1,5,'P5','p5','2026-12-24T10:06:12.070618Z','control',20,21,0.5,0.5,0,'MAN','success','2026-12-24T10:06:12.076462Z',NULL,NULL,'K240-9378',NULL,NULL,NULL,'p 5');
INSERT INTO "patients" VALUES(1,6,'P6','p6','2026-12-24T10:06:12.081160Z','treatment',22,23,0.5,0.75,0,'LON','failure','2026-12-24T10:06:12.087754Z',NULL,NULL,'K055-3645',NULL,NULL,NULL,'p 6');
INSERT INTO "patients" VALUES(1,7,'P7','p7','2026-12-24T10:06:12.092327Z','treatment',24,25,0.5,0.5,0,'MAN','success','2026-12-24T10:06:12.098663Z',NULL,NULL,'K992-5465',NULL,NULL,NULL,'p 7');
INSERT INTO "patients" VALUES(1,8,'P8','p8','2026-12-24T10:06:12.102101Z','treatment',26,27,0.5,0.25,0,'LON','success','2026-12-24T10:06:12.107637Z',NULL,NULL,'K639-6584',NULL,NULL,NULL,'p 8');
INSERT INTO "patients" VALUES(1,9,'P9','p9','2026-12-24T10:06:12.122109Z','control',30,34,0.5,0.25,1,'LON','success','2026-12-24T10:06:12.137689Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 9');
INSERT INTO "patients" VALUES(2,1,'P1','p1','2026-12-24T10:06:12.960358Z','control',2,3,0.5,0.5,0,'MAN','success','2026-12-24T10:06:12.972525Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 1');
INSERT INTO "patients" VALUES(2,2,'P2','p2','2026-12-24T10:06:12.981280Z','control',4,5,0.5,6.66666666666666629659e-01,0,'LON','success','2026-12-24T10:06:12.985926Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 2');
INSERT INTO "patients" VALUES(2,3,'P3','p3','2026-12-24T10:06:12.990165Z','treatment',6,7,0.5,1.0,0,'MAN','failure','2026-12-24T10:06:12.997288Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 3');
INSERT INTO "patients" VALUES(2,4,'P4','p4','2026-12-24T10:06:13.002578Z','treatment',8,9,0.5,1.0,0,'LON','success','2026-12-24T10:06:13.008094Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 4');
INSERT INTO "patients" VALUES(2,5,'P5','p5','2026-12-24T10:06:13.012675Z','control',10,11,0.5,0.5,0,'MAN','success','2026-12-24T10:06:13.017276Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 5');
INSERT INTO "patients" VALUES(2,6,'P6','p6','2026-12-24T10:06:13.021653Z','treatment',12,13,0.5,0.75,0,'LON','failure','2026-12-24T10:06:13.027658Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 6');
INSERT INTO "patients" VALUES(2,7,'P7','p7','2026-12-24T10:06:13.031640Z','treatment',14,15,0.5,0.5,0,'MAN','success','2026-12-24T10:06:13.036432Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 7');
INSERT INTO "patients" VALUES(2,8,'P8','p8','2026-12-24T10:06:13.041034Z','treatment',16,17,0.5,0.25,0,'LON','success','2026-12-24T10:06:13.046618Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 8');
INSERT INTO "patients" VALUES(2,9,'P9','p9','2026-12-24T10:06:13.050950Z','treatment',18,19,0.5,0.25,0,'MAN','failure','2026-12-24T10:06:13.057646Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 9');
INSERT INTO "patients" VALUES(2,10,'P10','p10','2026-12-24T10:06:13.061904Z','control',20,21,0.5,0.25,0,'LON','success','2026-12-24T10:06:13.065916Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 10');
INSERT INTO "patients" VALUES(2,11,'P11','p11','2026-12-24T10:06:13.069538Z','treatment',22,23,0.5,0.25,0,'MAN','success','2026-12-24T10:06:13.075966Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 11');
INSERT INTO "patients" VALUES(2,12,'P12','p12','2026-12-24T10:06:13.080235Z','control',24,25,0.5,0.25,0,'LON','failure','2026-12-24T10:06:13.084528Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 12');
INSERT INTO "patients" VALUES(2,13,'P13','p13','2026-12-24T10:06:13.088772Z','treatment',26,27,3.50383805611312215688e-01,1.75191902805656107844e-01,0,'MAN','success','2026-12-24T10:06:13.095206Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 13');
INSERT INTO "patients" VALUES(2,14,'P14','p14','2026-12-24T10:06:13.099338Z','control',28,29,0.373553387401568,0.186776693700784,0,'LON','success','2026-12-24T10:06:13.104249Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 14');
INSERT INTO "patients" VALUES(2,15,'P15','p15','2026-12-24T10:06:13.108613Z','control',30,37,3.34168896888633715214e-01,1.67084448444316857607e-01,0,NULL,'failure','2026-12-24T10:06:13.544496Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 15');
INSERT INTO "patients" VALUES(3,1,'P3','p3','2026-12-24T10:06:13.654079Z','control',6,7,0.5,0.5,0,'MAN','success','2026-12-24T10:06:13.665470Z',NULL,NULL,'K738-0325',NULL,NULL,NULL,'p 3');
INSERT INTO "patients" VALUES(3,2,'P2','p2','2026-12-24T10:06:13.672533Z','control',8,9,0.5,6.66666666666666629659e-01,0,'LON','success','2026-12-24T10:06:13.678176Z',NULL,NULL,'K080-5027',NULL,NULL,NULL,'p 2');
INSERT INTO "patients" VALUES(3,3,'P1','p1','2026-12-24T10:06:13.681912Z','treatment',10,11,0.5,1.0,0,'MAN','failure','2026-12-24T10:06:13.688089Z',NULL,NULL,'K441-4258',NULL,NULL,NULL,'p 1');
INSERT INTO "patients" VALUES(3,4,'P4','p4','2026-12-24T10:06:13.692179Z','treatment',12,13,0.5,1.0,0,'LON','success','2026-12-24T10:06:13.697653Z',NULL,NULL,'K223-0213',NULL,NULL,NULL,'p 4');
INSERT INTO "patients" VALUES(3,5,'P5','p5','2026-12-24T10:06:13.702310Z','control',14,30,0.5,0.5,0,'LON','missing','2026-12-24T10:06:13.812193Z',NULL,NULL,'K423-7806',NULL,NULL,NULL,'p 5');
INSERT INTO "patients" VALUES(4,1,'P0','p0','2026-12-24T10:06:13.868288Z','control',2,3,0.5,0.5,0,'LON','failure','2026-12-24T10:06:13.893300Z',NULL,NULL,NULL,'{"severity":"mild"}',NULL,NULL,'p 0');
INSERT INTO "patients" VALUES(4,2,'P1','p1','2026-12-24T10:06:13.901766Z','control',4,25,0.5,0.75,0,'MAN','failure','2026-12-24T10:06:14.038073Z',NULL,NULL,NULL,'{"severity":"mild"}',NULL,NULL,'p 1');
INSERT INTO "patients" VALUES(4,3,'P2','p2','2026-12-24T10:06:13.914721Z','treatment',6,7,0.5,0.75,0,'MAN','success','2026-12-24T10:06:13.923887Z',NULL,NULL,NULL,'{"severity":"mild"}',NULL,NULL,'p 2');
INSERT INTO "patients" VALUES(4,4,'P3','p3','2026-12-24T10:06:13.928990Z','treatment',8,9,0.5,0.75,0,'LON','failure','2026-12-24T10:06:13.936209Z',NULL,NULL,NULL,'{"severity":"severe"}',NULL,NULL,'p 3');
INSERT INTO "patients" VALUES(4,5,'P4','p4','2026-12-24T10:06:13.940960Z','control',10,11,0.5,0.5,0,'MAN','success','2026-12-24T10:06:13.948789Z',NULL,NULL,NULL,'{"severity":"mild"}',NULL,NULL,'p 4');
INSERT INTO "patients" VALUES(4,6,'P5','p5','2026-12-24T10:06:13.953074Z','treatment',12,13,0.5,0.75,0,'MAN','success','2026-12-24T10:06:13.959975Z',NULL,NULL,NULL,'{"severity":"severe"}',NULL,NULL,'p 5');
INSERT INTO "patients" VALUES(4,7,'P6','p6','2026-12-24T10:06:13.965601Z','treatment',14,15,0.5,0.75,0,'LON','failure','2026-12-24T10:06:13.971989Z',NULL,NULL,NULL,'{"severity":"mild"}',NULL,NULL,'p 6');
INSERT INTO "patients" VALUES(4,8,'P7','p7','2026-12-24T10:06:13.976977Z','treatment',16,17,0.5,0.25,0,'MAN','success','2026-12-24T10:06:13.984132Z',NULL,NULL,NULL,'{"severity":"severe"}',NULL,NULL,'p 7');
INSERT INTO "patients" VALUES(4,9,'P8','p8','2026-12-24T10:06:13.988137Z','treatment',18,19,4.94428514826561082973e-01,2.47214257413280541486e-01,0,'MAN','success','2026-12-24T10:06:13.995371Z',NULL,NULL,NULL,'{"severity":"mild"}',NULL,NULL,'p 8');
INSERT INTO "patients" VALUES(4,10,'M1','m1','2026-12-24T10:06:14.000201Z','control',20,23,4.94428514826561082973e-01,2.47214257413280541486e-01,1,'LON','success','2026-12-24T10:06:14.030949Z',NULL,NULL,NULL,'{"severity":"mild"}',NULL,NULL,'m 1');
INSERT INTO "patients" VALUES(5,1,'P1','p1','2026-12-24T10:06:14.069090Z','control',2,3,0.5,0.5,0,'MAN','success','2026-12-24T10:06:14.086139Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 1');
INSERT INTO "patients" VALUES(5,2,'P2','p2','2026-12-24T10:06:14.094662Z','control',4,5,0.5,6.66666666666666629659e-01,0,'LON','success','2026-12-24T10:06:14.101021Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 2');
INSERT INTO "patients" VALUES(5,3,'P3','p3','2026-12-24T10:06:14.105995Z','treatment',6,7,0.5,1.0,0,'MAN','failure','2026-12-24T10:06:14.112657Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 3');
INSERT INTO "patients" VALUES(5,4,'P4','p4','2026-12-24T10:06:14.117042Z','treatment',8,9,0.5,1.0,0,'LON','success','2026-12-24T10:06:14.121542Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 4');
INSERT INTO "patients" VALUES(5,5,'P5','p5','2026-12-24T10:06:14.126279Z','control',10,11,0.5,0.5,0,'MAN','success','2026-12-24T10:06:14.131281Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 5');
INSERT INTO "patients" VALUES(5,6,'P6','p6','2026-12-24T10:06:14.134690Z','treatment',12,13,0.5,0.75,0,'LON','failure','2026-12-24T10:06:14.139554Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 6');
INSERT INTO "patients" VALUES(5,7,'P7','p7','2026-12-24T10:06:14.143661Z','treatment',14,15,0.5,0.5,0,'MAN','success','2026-12-24T10:06:14.148646Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 7');
INSERT INTO "patients" VALUES(5,8,'P8','p8','2026-12-24T10:06:14.237309Z','treatment',18,19,0.5,0.25,0,'LON','success','2026-12-24T10:06:14.242343Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 8');
INSERT INTO "patients" VALUES(5,9,'P9','p9','2026-12-24T10:06:14.245613Z','treatment',20,21,0.5,0.25,0,'MAN','failure','2026-12-24T10:06:14.250456Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 9');
INSERT INTO "patients" VALUES(5,10,'P10','p10','2026-12-24T10:06:14.254127Z','control',22,23,0.5,0.25,0,'LON','success','2026-12-24T10:06:14.259416Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 10');
INSERT INTO "patients" VALUES(5,11,'P11','p11','2026-12-24T10:06:14.263123Z','treatment',24,25,0.5,0.25,0,'MAN','success','2026-12-24T10:06:14.268258Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 11');
INSERT INTO "patients" VALUES(5,12,'P12','p12','2026-12-24T10:06:14.272251Z','control',26,27,0.5,0.25,0,'LON','failure','2026-12-24T10:06:14.277160Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 12');
INSERT INTO "patients" VALUES(5,13,'P13','p13','2026-12-24T10:06:14.282143Z','treatment',28,29,3.50383805611312215688e-01,1.75191902805656107844e-01,0,'MAN','success','2026-12-24T10:06:14.287346Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 13');
INSERT INTO "patients" VALUES(5,14,'P14','p14','2026-12-24T10:06:14.291848Z','control',30,31,0.373553387401568,0.186776693700784,0,'LON','success','2026-12-24T10:06:14.297522Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 14');
INSERT INTO "patients" VALUES(6,1,'P1','p1','2026-12-24T10:06:14.370475Z','control',2,3,0.5,0.5,0,'MAN','success','2026-12-24T10:06:14.381253Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 1');
INSERT INTO "patients" VALUES(6,2,'P2','p2','2026-12-24T10:06:14.387628Z','control',4,5,0.5,6.66666666666666629659e-01,0,'LON','success','2026-12-24T10:06:14.393154Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 2');
INSERT INTO "patients" VALUES(6,3,'P3','p3','2026-12-24T10:06:14.397314Z','treatment',6,7,0.5,1.0,0,'MAN','failure','2026-12-24T10:06:14.403084Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 3');
INSERT INTO "patients" VALUES(6,4,'P4','p4','2026-12-24T10:06:14.406546Z','treatment',8,9,0.5,1.0,0,'LON','success','2026-12-24T10:06:14.411681Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 4');
INSERT INTO "patients" VALUES(6,5,'P5','p5','2026-12-24T10:06:14.416109Z','control',10,11,0.5,0.5,0,'MAN','success','2026-12-24T10:06:14.421223Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 5');
INSERT INTO "patients" VALUES(6,6,'P6','p6','2026-12-24T10:06:14.425138Z','treatment',12,13,0.5,0.75,0,'LON','failure','2026-12-24T10:06:14.430855Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 6');
INSERT INTO "patients" VALUES(6,7,'P7','p7','2026-12-24T10:06:14.462199Z','treatment',17,18,0.5,0.5,0,'MAN','success','2026-12-24T10:06:14.468169Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 7');
INSERT INTO "patients" VALUES(6,8,'P8','p8','2026-12-24T10:06:14.471906Z','treatment',19,20,0.5,0.25,0,'LON','success','2026-12-24T10:06:14.477556Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 8');
INSERT INTO "patients" VALUES(7,1,'P1','p1','2026-12-24T10:06:14.517135Z','control',2,3,0.5,0.5,0,'MAN','success','2026-12-24T10:06:14.529936Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 1');
INSERT INTO "patients" VALUES(7,2,'P2','p2','2026-12-24T10:06:14.536899Z','control',4,5,0.5,6.66666666666666629659e-01,0,'LON','success','2026-12-24T10:06:14.543155Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 2');
INSERT INTO "patients" VALUES(7,3,'P3','p3','2026-12-24T10:06:14.547420Z','treatment',6,7,0.5,1.0,0,'MAN','failure','2026-12-24T10:06:14.553303Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 3');
INSERT INTO "patients" VALUES(8,1,'P0','p0','2026-12-24T10:06:14.607231Z','control',4,5,0.75,0.75,0,'LON','failure','2026-12-24T10:06:14.623448Z',NULL,NULL,'K807-6455','{"severity":"mild"}','[0.25,0.25,0.25,0.25]','[0.25,0.25,0.25,0.25]','p 0');
INSERT INTO "patients" VALUES(8,2,'P1','p1','2026-12-24T10:06:14.630653Z','treatment3',6,7,0.75,0.875,0,'LON','success','2026-12-24T10:06:14.639090Z',NULL,NULL,'K138-9980','{"severity":"mild"}','[0.25,0.25,0.25,0.25]','[0.125,0.2916666666666667,0.2916666666666667,0.2916666666666667]','p 1');
INSERT INTO "patients" VALUES(8,3,'P2','p2','2026-12-24T10:06:14.643418Z','treatment1',8,9,0.75,0.875,0,'LON','success','2026-12-24T10:06:14.651172Z',NULL,NULL,'K649-6344','{"severity":"mild"}','[0.25,0.25,0.25,0.25]','[0.125,0.375,0.375,0.125]','p 2');
INSERT INTO "patients" VALUES(8,4,'P3','p3','2026-12-24T10:06:14.655106Z','treatment2',10,11,0.75,0.875,0,'LON','failure','2026-12-24T10:06:14.664656Z',NULL,NULL,'K211-2642','{"severity":"mild"}','[0.25,0.25,0.25,0.25]','[0.125,0.125,0.625,0.125]','p 3');
INSERT INTO "patients" VALUES(8,5,'P4','p4','2026-12-24T10:06:14.670222Z','control',12,13,0.75,0.75,0,'LON','success','2026-12-24T10:06:14.679660Z',NULL,NULL,'K192-4771','{"severity":"mild"}','[0.25,0.25,0.25,0.25]','[0.25,0.25,0.25,0.25]','p 4');
INSERT INTO "patients" VALUES(8,6,'P5','p5','2026-12-24T10:06:14.684778Z','treatment2',14,15,0.75,0.875,0,'LON','success','2026-12-24T10:06:14.692635Z',NULL,NULL,'K019-9555','{"severity":"mild"}','[0.25,0.25,0.25,0.25]','[0.125,0.2916666666666667,0.2916666666666667,0.2916666666666667]','p 5');
INSERT INTO "patients" VALUES(8,7,'P6','p6','2026-12-24T10:06:14.697310Z','treatment1',16,17,0.75,0.875,0,'LON','failure','2026-12-24T10:06:14.705422Z',NULL,NULL,'K981-2655','{"severity":"mild"}','[0.25,0.25,0.25,0.25]','[0.125,0.375,0.125,0.375]','p 6');
INSERT INTO "patients" VALUES(8,8,'P7','p7','2026-12-24T10:06:14.710047Z','treatment1',18,19,0.75,0.875,0,'LON','success','2026-12-24T10:06:14.718617Z',NULL,NULL,'K472-5281','{"severity":"mild"}','[0.25,0.25,0.25,0.25]','[0.125,0.125,0.125,0.625]','p 7');
INSERT INTO "patients" VALUES(8,9,'P8','p8','2026-12-24T10:06:14.723118Z','treatment1',20,21,0.75,0.75,0,'LON','success','2026-12-24T10:06:14.731230Z',NULL,NULL,'K722-5763','{"severity":"mild"}','[0.25,0.25,0.25,0.25]','[0.25,0.125,0.25,0.375]','p 8');
INSERT INTO "patients" VALUES(8,10,'P9','p9','2026-12-24T10:06:14.735564Z','treatment2',22,23,0.75,7.08333333333333259318e-01,0,'LON','failure','2026-12-24T10:06:14.743521Z',NULL,NULL,'K184-4469','{"severity":"mild"}','[0.25,0.25,0.25,0.25]','[0.2916666666666667,0.125,0.2916666666666667,0.2916666666666667]','p 9');
INSERT INTO "patients" VALUES(8,11,'P10','p10','2026-12-24T10:06:14.747977Z','treatment2',24,25,0.75,0.625,0,'LON','success','2026-12-24T10:06:14.755732Z',NULL,NULL,'K943-5009','{"severity":"mild"}','[0.25,0.25,0.25,0.25]','[0.375,0.125,0.125,0.375]','p 10');
INSERT INTO "patients" VALUES(8,12,'P11','p11','2026-12-24T10:06:14.760296Z','control',26,27,0.75,0.625,0,'LON','success','2026-12-24T10:06:14.767762Z',NULL,NULL,'K620-9542','{"severity":"mild"}','[0.25,0.25,0.25,0.25]','[0.375,0.125,0.125,0.375]','p 11');
INSERT INTO "patients" VALUES(8,13,'P12','p12','2026-12-24T10:06:14.772384Z','treatment1',28,29,0.75,0.75,0,'LON','failure','2026-12-24T10:06:14.780114Z',NULL,NULL,'K421-0630','{"severity":"mild"}','[0.25,0.25,0.25,0.25]','[0.25,0.125,0.125,0.5]','p 12');
INSERT INTO "patients" VALUES(8,14,'M1','m1','2026-12-24T10:07:14.827683Z','treatment3',34,NULL,6.19579084133516366783e-01,5.59789542066758238902e-01,1,'LON',NULL,NULL,NULL,NULL,NULL,'{"severity":"mild"}','[0.38042091586648363,0.0,0.23915816826703268,0.38042091586648363]','[0.4402104579332418,0.0,0.11957908413351634,0.4402104579332418]','m 1');
INSERT INTO "patients" VALUES(8,15,'P13','p13','2026-12-24T10:07:14.835583Z','control',35,NULL,6.19579084133516366783e-01,5.59789542066758238902e-01,0,'LON',NULL,NULL,NULL,NULL,'K347-7516','{"severity":"mild"}','[0.38042091586648363,0.0,0.23915816826703268,0.38042091586648363]','[0.4402104579332418,0.0,0.11957908413351634,0.4402104579332418]','p 13');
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
INSERT INTO "seals" VALUES(1,'end','40 d3e6bc65b74be00ea94bc35f40a90f187af5d750079798cd62c8020ec3e45283 6f8226f008c8b966');
INSERT INTO "seals" VALUES(1,'sites:lon','f5cc80dee874643d');
INSERT INTO "seals" VALUES(1,'all sites','3d879cb7d8c3e495');
INSERT INTO "seals" VALUES(1,'shipments:3','50d5fc1e46c43489');
INSERT INTO "seals" VALUES(1,'all shipments','c38bc96a45257fbe');
INSERT INTO "seals" VALUES(1,'kits:K252-5955','c5b2a0972de8f4ef');
INSERT INTO "seals" VALUES(1,'kits:K296-7833','2bb0bc4229df009d');
INSERT INTO "seals" VALUES(1,'kits:K334-3158','9c7367c3fcc29695');
INSERT INTO "seals" VALUES(1,'kits:K345-8127','1649d992049404c0');
INSERT INTO "seals" VALUES(1,'kits:K583-5595','269a516416792f16');
INSERT INTO "seals" VALUES(1,'kits:K590-3426','2578b2ec8602a10b');
INSERT INTO "seals" VALUES(1,'kits:K630-0856','640ba8924c4e8ba4');
INSERT INTO "seals" VALUES(1,'kits:K690-8055','92716296b1ae92c4');
INSERT INTO "seals" VALUES(1,'kits:K708-4119','50016ea70b176759');
INSERT INTO "seals" VALUES(1,'kits:K870-8464','8891208151288a53');
INSERT INTO "seals" VALUES(1,'kits:K943-0549','26836cc78a9390ab');
INSERT INTO "seals" VALUES(1,'kits:K971-4730','a696531b81f1d417');
INSERT INTO "seals" VALUES(1,'kits:K055-3645','c4fbe7105438d522');
INSERT INTO "seals" VALUES(1,'kits:K186-0362','a2e0193cdaf9e29c');
INSERT INTO "seals" VALUES(1,'kits:K188-7960','bb694e63c141e00a');
INSERT INTO "seals" VALUES(1,'kits:K203-3985','ad98858131fd7bbf');
INSERT INTO "seals" VALUES(1,'kits:K368-1819','f5e5ea561687f67e');
INSERT INTO "seals" VALUES(1,'kits:K542-2454','88a6ba042ef2d388');
INSERT INTO "seals" VALUES(1,'kits:K639-6584','874a35a28df69978');
INSERT INTO "seals" VALUES(1,'kits:K703-5696','3f1a261635d2dab2');
INSERT INTO "seals" VALUES(1,'kits:K810-4155','6882dc9d103bb8d8');
INSERT INTO "seals" VALUES(1,'kits:K835-0733','66a5a3afd1008a2d');
INSERT INTO "seals" VALUES(1,'kits:K898-0424','4cd34b03dfa81599');
INSERT INTO "seals" VALUES(1,'kits:K953-4476','d9ee9e98b812c72c');
INSERT INTO "seals" VALUES(1,'packed:3','12f2621a273f04f3');
INSERT INTO "seals" VALUES(1,'shelf:LON:treatment','702c33dbf718f15a');
INSERT INTO "seals" VALUES(1,'shelved from:LON','6839af23b39e2293');
INSERT INTO "seals" VALUES(1,'shelf:LON:control','4ba17f423ae9eb2c');
INSERT INTO "seals" VALUES(1,'sites:man','53ec2650b084c513');
INSERT INTO "seals" VALUES(1,'shipments:6','7a614d4ee09e3716');
INSERT INTO "seals" VALUES(1,'kits:K170-2160','cf492c2dcb9c3e82');
INSERT INTO "seals" VALUES(1,'kits:K191-8788','bf3611928c56d4d2');
INSERT INTO "seals" VALUES(1,'kits:K211-4707','6884f8541c8a230d');
INSERT INTO "seals" VALUES(1,'kits:K240-9378','8243dcb5db1818fa');
INSERT INTO "seals" VALUES(1,'kits:K383-1355','8ea8fd0545aa0f4d');
INSERT INTO "seals" VALUES(1,'kits:K426-8294','ab1b54f091182b4a');
INSERT INTO "seals" VALUES(1,'kits:K507-4848','475f841a54ca0b67');
INSERT INTO "seals" VALUES(1,'kits:K552-9132','ba7678f978facd1b');
INSERT INTO "seals" VALUES(1,'kits:K891-6711','2175a01ef649f15a');
INSERT INTO "seals" VALUES(1,'kits:K903-4002','d7afa1cbcdb5ef4e');
INSERT INTO "seals" VALUES(1,'kits:K913-5224','5cc47e8c8febaa5f');
INSERT INTO "seals" VALUES(1,'kits:K923-8591','e4f862ed2e4a908c');
INSERT INTO "seals" VALUES(1,'kits:K122-1561','5b599f476ec59419');
INSERT INTO "seals" VALUES(1,'kits:K145-7489','d7ad278cc39d9829');
INSERT INTO "seals" VALUES(1,'kits:K192-8061','0f8d1b0027aef866');
INSERT INTO "seals" VALUES(1,'kits:K324-7167','7420779321a29789');
INSERT INTO "seals" VALUES(1,'kits:K462-6703','d424918dbd0959e2');
INSERT INTO "seals" VALUES(1,'kits:K537-4936','91e3a2f54ac865cb');
INSERT INTO "seals" VALUES(1,'kits:K649-7759','b85caaa80cf31115');
INSERT INTO "seals" VALUES(1,'kits:K747-2019','7aede2576371bf8d');
INSERT INTO "seals" VALUES(1,'kits:K841-0849','9137071044dd71d8');
INSERT INTO "seals" VALUES(1,'kits:K847-8578','2f456267ca3b96ad');
INSERT INTO "seals" VALUES(1,'kits:K920-6485','d16ef56a0123257e');
INSERT INTO "seals" VALUES(1,'kits:K992-5465','f647758579bd8beb');
INSERT INTO "seals" VALUES(1,'packed:6','b182e5cdbdac8edc');
INSERT INTO "seals" VALUES(1,'shelf:MAN:treatment','f4bc9b5e2961a44a');
INSERT INTO "seals" VALUES(1,'shelved from:MAN','2219056296b0dd66');
INSERT INTO "seals" VALUES(1,'shelf:MAN:control','dc9714e3eed6a795');
INSERT INTO "seals" VALUES(1,'accounts:9','25ffb18cd83eac23');
INSERT INTO "seals" VALUES(1,'all accounts','a9a17ccd08a8c859');
INSERT INTO "seals" VALUES(1,'active:lon-nurse','3313f6bed2a2211a');
INSERT INTO "seals" VALUES(1,'accounts:10','b433c2a5b5ea2b3a');
INSERT INTO "seals" VALUES(1,'patients:1','a9a6addde0f5f550');
INSERT INTO "seals" VALUES(1,'id:p1','d904f97e24baef89');
INSERT INTO "seals" VALUES(1,'patients:2','a38720cbca9e4f40');
INSERT INTO "seals" VALUES(1,'id:p2','0cfb45293c7cd738');
INSERT INTO "seals" VALUES(1,'patients:3','6f0550af4c85dc1d');
INSERT INTO "seals" VALUES(1,'id:p3','02f2c231361b6e3b');
INSERT INTO "seals" VALUES(1,'patients:4','fc79615a704855de');
INSERT INTO "seals" VALUES(1,'id:p4','d0f77d8fb46939fb');
INSERT INTO "seals" VALUES(1,'patients:5','593ec1ab566cb517');
INSERT INTO "seals" VALUES(1,'id:p5','899ba31dfb7cb3f6');
INSERT INTO "seals" VALUES(1,'patients:6','a8160709a944e451');
INSERT INTO "seals" VALUES(1,'id:p6','1c79a3d5f3a9a4a6');
INSERT INTO "seals" VALUES(1,'patients:7','d7c7f0594f3993b6');
INSERT INTO "seals" VALUES(1,'id:p7','2fd45850d21b1198');
INSERT INTO "seals" VALUES(1,'patients:8','216d590cbb2ae8cf');
INSERT INTO "seals" VALUES(1,'id:p8','098249da76109dc1');
INSERT INTO "seals" VALUES(1,'patients:9','83d3cb045daada8b');
INSERT INTO "seals" VALUES(1,'id:p9','3313f6bed2a2211a');
INSERT INTO "seals" VALUES(2,'trial','30be60ba8abda4b1');
INSERT INTO "seals" VALUES(2,'end','41 c4603f5973ec05bcb7607c2e5da682c436c8f86bf1f23e1efd7a944275b22b6e 806e2d67246e22e8');
INSERT INTO "seals" VALUES(2,'patients:1','9a19931b0ad9181d');
INSERT INTO "seals" VALUES(2,'id:p1','d904f97e24baef89');
INSERT INTO "seals" VALUES(2,'patients:2','d46c4408ff0e11f9');
INSERT INTO "seals" VALUES(2,'id:p2','0cfb45293c7cd738');
INSERT INTO "seals" VALUES(2,'patients:3','2bc715ef0de9f842');
INSERT INTO "seals" VALUES(2,'id:p3','02f2c231361b6e3b');
INSERT INTO "seals" VALUES(2,'patients:4','759f92561a01c4c9');
INSERT INTO "seals" VALUES(2,'id:p4','d0f77d8fb46939fb');
INSERT INTO "seals" VALUES(2,'patients:5','d2654f2318d8322d');
INSERT INTO "seals" VALUES(2,'id:p5','899ba31dfb7cb3f6');
INSERT INTO "seals" VALUES(2,'patients:6','b56e33df61cdefce');
INSERT INTO "seals" VALUES(2,'id:p6','1c79a3d5f3a9a4a6');
INSERT INTO "seals" VALUES(2,'patients:7','836ac28a10592717');
INSERT INTO "seals" VALUES(2,'id:p7','2fd45850d21b1198');
INSERT INTO "seals" VALUES(2,'patients:8','e812afda070395e3');
INSERT INTO "seals" VALUES(2,'id:p8','098249da76109dc1');
INSERT INTO "seals" VALUES(2,'patients:9','af20d5a09f07e870');
INSERT INTO "seals" VALUES(2,'id:p9','3313f6bed2a2211a');
INSERT INTO "seals" VALUES(2,'patients:10','6ca1fe341ee5f8ff');
INSERT INTO "seals" VALUES(2,'id:p10','3b39d3f2d0b00db7');
INSERT INTO "seals" VALUES(2,'patients:11','3bd37012b08d31ff');
INSERT INTO "seals" VALUES(2,'id:p11','54d72f46facbf118');
INSERT INTO "seals" VALUES(2,'patients:12','dcac7eb1f3801d35');
INSERT INTO "seals" VALUES(2,'id:p12','4b82ecd3a616120d');
INSERT INTO "seals" VALUES(2,'patients:13','87fb7874c580b0b1');
INSERT INTO "seals" VALUES(2,'id:p13','ac9d72bfaa109a4e');
INSERT INTO "seals" VALUES(2,'patients:14','b6c52c3f6717705d');
INSERT INTO "seals" VALUES(2,'id:p14','82d57bb235936343');
INSERT INTO "seals" VALUES(2,'patients:15','2527efc14efb8142');
INSERT INTO "seals" VALUES(2,'id:p15','4f11d17c11caa113');
INSERT INTO "seals" VALUES(3,'trial','e43c9ebf95ff60b7');
INSERT INTO "seals" VALUES(3,'end','34 25553a8dbcc01619b812e59785eee2d92ee54d8c2215858b4325f4721362a353 2ae14bddc76a83a8');
INSERT INTO "seals" VALUES(3,'sites:lon','f5cc80dee874643d');
INSERT INTO "seals" VALUES(3,'all sites','3d879cb7d8c3e495');
INSERT INTO "seals" VALUES(3,'shipments:3','0a03bdda40f175e8');
INSERT INTO "seals" VALUES(3,'all shipments','988713f77e8caf71');
INSERT INTO "seals" VALUES(3,'kits:K045-0925','fcceba97bc5ea010');
INSERT INTO "seals" VALUES(3,'kits:K080-5027','d3f518f4c9f18b68');
INSERT INTO "seals" VALUES(3,'kits:K101-7495','264073ba2d5ca8b5');
INSERT INTO "seals" VALUES(3,'kits:K423-7806','2d006fa01fd83f6c');
INSERT INTO "seals" VALUES(3,'kits:K428-1287','d44f97f04ba1bf76');
INSERT INTO "seals" VALUES(3,'kits:K676-7220','2cdbc95b1f33d009');
INSERT INTO "seals" VALUES(3,'kits:K817-3436','50062d4499beb82f');
INSERT INTO "seals" VALUES(3,'kits:K882-0937','933cd5911379d0fa');
INSERT INTO "seals" VALUES(3,'kits:K966-8729','ceec7e4ff48ced77');
INSERT INTO "seals" VALUES(3,'kits:K016-2299','130be83090569cc1');
INSERT INTO "seals" VALUES(3,'kits:K223-0213','90665098aebea798');
INSERT INTO "seals" VALUES(3,'kits:K259-9004','af400698ca2de6b3');
INSERT INTO "seals" VALUES(3,'kits:K444-0480','fc4bf69db0a0f948');
INSERT INTO "seals" VALUES(3,'kits:K453-9065','a9f7c406d0e9d01b');
INSERT INTO "seals" VALUES(3,'kits:K687-1334','212d659c2371b5b2');
INSERT INTO "seals" VALUES(3,'kits:K825-5059','f09df06105d02500');
INSERT INTO "seals" VALUES(3,'kits:K873-1313','879f4474563ccf71');
INSERT INTO "seals" VALUES(3,'kits:K996-4356','950babb0520b6497');
INSERT INTO "seals" VALUES(3,'packed:3','cce3e7e23b0299e7');
INSERT INTO "seals" VALUES(3,'shelf:LON:control','f33881402bf38bdb');
INSERT INTO "seals" VALUES(3,'shelved from:LON','6f4f41a9ac2694ae');
INSERT INTO "seals" VALUES(3,'shelf:LON:treatment','690f104e8bc49fc4');
INSERT INTO "seals" VALUES(3,'sites:man','53ec2650b084c513');
INSERT INTO "seals" VALUES(3,'shipments:5','74e3e95486b5c85c');
INSERT INTO "seals" VALUES(3,'kits:K048-7377','7d8b012a07936aeb');
INSERT INTO "seals" VALUES(3,'kits:K052-2325','2a71c456a4d5fdc2');
INSERT INTO "seals" VALUES(3,'kits:K084-8833','af078dac4cfbffc9');
INSERT INTO "seals" VALUES(3,'kits:K195-1086','9032c3745dafe041');
INSERT INTO "seals" VALUES(3,'kits:K324-0909','f091b82d4ccc9baa');
INSERT INTO "seals" VALUES(3,'kits:K387-6656','c63d1b4ed49e2af8');
INSERT INTO "seals" VALUES(3,'kits:K496-1501','b932f1dbb551c4ea');
INSERT INTO "seals" VALUES(3,'kits:K738-0325','b0bc2a2bb098fa7d');
INSERT INTO "seals" VALUES(3,'kits:K956-8499','698c4cf79db2ed94');
INSERT INTO "seals" VALUES(3,'kits:K049-9715','511f5ccdd9c7ccba');
INSERT INTO "seals" VALUES(3,'kits:K112-3297','098c3c440a6c0b24');
INSERT INTO "seals" VALUES(3,'kits:K145-1192','25244dea2ea8d1d9');
INSERT INTO "seals" VALUES(3,'kits:K250-1547','3b04157d23b20fe2');
INSERT INTO "seals" VALUES(3,'kits:K339-3147','d804c8b619dd81ba');
INSERT INTO "seals" VALUES(3,'kits:K441-4258','2e38f347ed4a4126');
INSERT INTO "seals" VALUES(3,'kits:K588-9032','8f14e1a30ae668a2');
INSERT INTO "seals" VALUES(3,'kits:K649-2435','be0458aca3cf187d');
INSERT INTO "seals" VALUES(3,'kits:K959-4119','36a2a74bde91cc84');
INSERT INTO "seals" VALUES(3,'packed:5','2efecc5ad2052429');
INSERT INTO "seals" VALUES(3,'shelf:MAN:control','f2e6582e393d010d');
INSERT INTO "seals" VALUES(3,'shelved from:MAN','c6602f1b228ca5a9');
INSERT INTO "seals" VALUES(3,'shelf:MAN:treatment','0e60a15ea69e73ae');
INSERT INTO "seals" VALUES(3,'patients:1','b9eb198e104bca52');
INSERT INTO "seals" VALUES(3,'id:p1','02f2c231361b6e3b');
INSERT INTO "seals" VALUES(3,'patients:2','5dc3b1c46e7f2466');
INSERT INTO "seals" VALUES(3,'id:p2','0cfb45293c7cd738');
INSERT INTO "seals" VALUES(3,'patients:3','89219b5cfa353301');
INSERT INTO "seals" VALUES(3,'id:p3','d904f97e24baef89');
INSERT INTO "seals" VALUES(3,'patients:4','2eb72d3bb13529a4');
INSERT INTO "seals" VALUES(3,'id:p4','d0f77d8fb46939fb');
INSERT INTO "seals" VALUES(3,'patients:5','34375faaa1d5ae5d');
INSERT INTO "seals" VALUES(3,'id:p5','899ba31dfb7cb3f6');
INSERT INTO "seals" VALUES(3,'shipments:16','135b0e8171e2bcf4');
INSERT INTO "seals" VALUES(3,'kits:K620-3101','d697d1812e2f7b49');
INSERT INTO "seals" VALUES(3,'kits:K834-8136','fb0c079a8643b65d');
INSERT INTO "seals" VALUES(3,'packed:16','186a52d7aa906f57');
INSERT INTO "seals" VALUES(3,'accounts:22','037c7b0decd62400');
INSERT INTO "seals" VALUES(3,'all accounts','f2c2bbf7eb7aecda');
INSERT INTO "seals" VALUES(3,'active:night','f2c2bbf7eb7aecda');
INSERT INTO "seals" VALUES(4,'trial','6b4d79bde8557b57');
INSERT INTO "seals" VALUES(4,'end','26 facbacf633d788cdc9a4e697dc908a743cdb23757853f8231f8e3acffcb8ad42 80c94537057f4ea8');
INSERT INTO "seals" VALUES(4,'patients:1','621e28ca550c78a4');
INSERT INTO "seals" VALUES(4,'id:p0','d904f97e24baef89');
INSERT INTO "seals" VALUES(4,'tallies:site=lon','28fa2d807da378e8');
INSERT INTO "seals" VALUES(4,'tallies:severity=mild','0b6449bf3824d351');
INSERT INTO "seals" VALUES(4,'patients:2','af6475c6928b1811');
INSERT INTO "seals" VALUES(4,'id:p1','0cfb45293c7cd738');
INSERT INTO "seals" VALUES(4,'tallies:site=man','febf588c15bb67e3');
INSERT INTO "seals" VALUES(4,'tallies:severity=severe','a308b0c02cfb9a4f');
INSERT INTO "seals" VALUES(4,'patients:3','a77c784e055f03b3');
INSERT INTO "seals" VALUES(4,'id:p2','02f2c231361b6e3b');
INSERT INTO "seals" VALUES(4,'patients:4','657a5c4bb9725b91');
INSERT INTO "seals" VALUES(4,'id:p3','d0f77d8fb46939fb');
INSERT INTO "seals" VALUES(4,'patients:5','ef154388b521b6b8');
INSERT INTO "seals" VALUES(4,'id:p4','899ba31dfb7cb3f6');
INSERT INTO "seals" VALUES(4,'patients:6','89af106cf81bb00f');
INSERT INTO "seals" VALUES(4,'id:p5','1c79a3d5f3a9a4a6');
INSERT INTO "seals" VALUES(4,'patients:7','4e7141bcc9609397');
INSERT INTO "seals" VALUES(4,'id:p6','2fd45850d21b1198');
INSERT INTO "seals" VALUES(4,'patients:8','85a5c57364a7c7ea');
INSERT INTO "seals" VALUES(4,'id:p7','098249da76109dc1');
INSERT INTO "seals" VALUES(4,'patients:9','5ffa3d2c51b30785');
INSERT INTO "seals" VALUES(4,'id:p8','3313f6bed2a2211a');
INSERT INTO "seals" VALUES(4,'patients:10','9256f0917d7521d8');
INSERT INTO "seals" VALUES(4,'id:m1','3b39d3f2d0b00db7');
INSERT INTO "seals" VALUES(5,'trial','0a985c3bc6654590');
INSERT INTO "seals" VALUES(5,'end','35 2707a3a1e0d597b0ed379744778704c88128e335eff003e39592a778ebaf9dca 0e55ae2fb26ebd92');
INSERT INTO "seals" VALUES(5,'patients:1','de18733911bc0238');
INSERT INTO "seals" VALUES(5,'id:p1','d904f97e24baef89');
INSERT INTO "seals" VALUES(5,'patients:2','45788595d068add0');
INSERT INTO "seals" VALUES(5,'id:p2','0cfb45293c7cd738');
INSERT INTO "seals" VALUES(5,'patients:3','477f2c9a4d386c40');
INSERT INTO "seals" VALUES(5,'id:p3','02f2c231361b6e3b');
INSERT INTO "seals" VALUES(5,'patients:4','675e3f9cb029e9fe');
INSERT INTO "seals" VALUES(5,'id:p4','d0f77d8fb46939fb');
INSERT INTO "seals" VALUES(5,'patients:5','44273b2b518dd365');
INSERT INTO "seals" VALUES(5,'id:p5','899ba31dfb7cb3f6');
INSERT INTO "seals" VALUES(5,'patients:6','3ed4bb95e6d553b3');
INSERT INTO "seals" VALUES(5,'id:p6','1c79a3d5f3a9a4a6');
INSERT INTO "seals" VALUES(5,'patients:7','e506a5ba84e9ca63');
INSERT INTO "seals" VALUES(5,'id:p7','2fd45850d21b1198');
INSERT INTO "seals" VALUES(5,'patients:8','6b0c838f448dd4fd');
INSERT INTO "seals" VALUES(5,'id:p8','098249da76109dc1');
INSERT INTO "seals" VALUES(5,'patients:9','6ba63cd53667d74d');
INSERT INTO "seals" VALUES(5,'id:p9','3313f6bed2a2211a');
INSERT INTO "seals" VALUES(5,'patients:10','744b809dee8758a6');
INSERT INTO "seals" VALUES(5,'id:p10','3b39d3f2d0b00db7');
INSERT INTO "seals" VALUES(5,'patients:11','e5176ff281c307f6');
INSERT INTO "seals" VALUES(5,'id:p11','54d72f46facbf118');
INSERT INTO "seals" VALUES(5,'patients:12','09758c0616b4ba67');
INSERT INTO "seals" VALUES(5,'id:p12','4b82ecd3a616120d');
INSERT INTO "seals" VALUES(5,'patients:13','4c5b832217f9855a');
INSERT INTO "seals" VALUES(5,'id:p13','ac9d72bfaa109a4e');
INSERT INTO "seals" VALUES(5,'patients:14','31499b9057e56d07');
INSERT INTO "seals" VALUES(5,'id:p14','82d57bb235936343');
INSERT INTO "seals" VALUES(6,'trial','8e58a71bcf6b95ef');
INSERT INTO "seals" VALUES(6,'end','23 e4cba1f4bb17e49722d0b5e53723996dda0e87860ef9ac4bd9507695f15f0fac 69d12e73efc5a3d0');
INSERT INTO "seals" VALUES(6,'patients:1','f650fce5bf340785');
INSERT INTO "seals" VALUES(6,'id:p1','d904f97e24baef89');
INSERT INTO "seals" VALUES(6,'patients:2','f3ec8a435fd31040');
INSERT INTO "seals" VALUES(6,'id:p2','0cfb45293c7cd738');
INSERT INTO "seals" VALUES(6,'patients:3','74caf598e1b7ec19');
INSERT INTO "seals" VALUES(6,'id:p3','02f2c231361b6e3b');
INSERT INTO "seals" VALUES(6,'patients:4','87cf85c3589a685e');
INSERT INTO "seals" VALUES(6,'id:p4','d0f77d8fb46939fb');
INSERT INTO "seals" VALUES(6,'patients:5','5d3adfc341465e48');
INSERT INTO "seals" VALUES(6,'id:p5','899ba31dfb7cb3f6');
INSERT INTO "seals" VALUES(6,'patients:6','690a7ec551ad46fb');
INSERT INTO "seals" VALUES(6,'id:p6','1c79a3d5f3a9a4a6');
INSERT INTO "seals" VALUES(6,'patients:7','a81a141aa6195c7b');
INSERT INTO "seals" VALUES(6,'id:p7','2fd45850d21b1198');
INSERT INTO "seals" VALUES(6,'patients:8','bed7f5b88a5c7cb9');
INSERT INTO "seals" VALUES(6,'id:p8','098249da76109dc1');
INSERT INTO "seals" VALUES(7,'trial','82588eb82ce8a4d0');
INSERT INTO "seals" VALUES(7,'end','9 839575fb59712acc91be0ae2f70938081fe88038b02741b9f79b675782de7baf 8edd60b949c7ea32');
INSERT INTO "seals" VALUES(7,'patients:1','c5feaa4608bbcae7');
INSERT INTO "seals" VALUES(7,'id:p1','d904f97e24baef89');
INSERT INTO "seals" VALUES(7,'patients:2','e6fba82fa3855f49');
INSERT INTO "seals" VALUES(7,'id:p2','0cfb45293c7cd738');
INSERT INTO "seals" VALUES(7,'patients:3','67564c3806da3ad4');
INSERT INTO "seals" VALUES(7,'id:p3','02f2c231361b6e3b');
INSERT INTO "seals" VALUES(8,'trial','f1e0be9d9d111ec0');
INSERT INTO "seals" VALUES(8,'end','36 d3b53e54ee2102ef8a5659e6b46c79d05b51ab966fe2ee0907234dbbfbb752e2 b25485685599d447');
INSERT INTO "seals" VALUES(8,'sites:lon','f5cc80dee874643d');
INSERT INTO "seals" VALUES(8,'all sites','22186c4ccb2a238d');
INSERT INTO "seals" VALUES(8,'shipments:3','50d5fc1e46c43489');
INSERT INTO "seals" VALUES(8,'all shipments','02f2c231361b6e3b');
INSERT INTO "seals" VALUES(8,'kits:K014-7835','5aab03ca62b1197c');
INSERT INTO "seals" VALUES(8,'kits:K015-5320','c0d56f107c0b4a9d');
INSERT INTO "seals" VALUES(8,'kits:K022-4304','6f0549c1891fd41f');
INSERT INTO "seals" VALUES(8,'kits:K080-7191','a0e4382f741580a6');
INSERT INTO "seals" VALUES(8,'kits:K114-6468','6212e13663e85eb2');
INSERT INTO "seals" VALUES(8,'kits:K191-9939','c698a998108229f8');
INSERT INTO "seals" VALUES(8,'kits:K192-4771','42dc293d6c6f3468');
INSERT INTO "seals" VALUES(8,'kits:K347-7516','63e85dd2d2851b3e');
INSERT INTO "seals" VALUES(8,'kits:K358-5311','ee88fe3c420d2fb1');
INSERT INTO "seals" VALUES(8,'kits:K400-7154','e95e0d605fe0c8fe');
INSERT INTO "seals" VALUES(8,'kits:K529-7986','2d34e396870964a4');
INSERT INTO "seals" VALUES(8,'kits:K549-3180','b63530cc98549ebd');
INSERT INTO "seals" VALUES(8,'kits:K620-9542','a17e831cacb4f0a8');
INSERT INTO "seals" VALUES(8,'kits:K719-2646','7f7f22abef0082d8');
INSERT INTO "seals" VALUES(8,'kits:K720-2695','9c8cf3365e331e98');
INSERT INTO "seals" VALUES(8,'kits:K736-5116','fedec266dfedd886');
INSERT INTO "seals" VALUES(8,'kits:K806-9254','5329fbed3e5d6cd4');
INSERT INTO "seals" VALUES(8,'kits:K807-6455','6f8c4f2703d0f8c0');
INSERT INTO "seals" VALUES(8,'kits:K826-3947','1f39101d0f723d09');
INSERT INTO "seals" VALUES(8,'kits:K957-4942','87fc3ae5a4d80692');
INSERT INTO "seals" VALUES(8,'kits:K118-5609','da1e95eaefc84073');
INSERT INTO "seals" VALUES(8,'kits:K148-1470','fb77d9229b6b6129');
INSERT INTO "seals" VALUES(8,'kits:K346-0855','e4c1b8edde815d36');
INSERT INTO "seals" VALUES(8,'kits:K421-0630','c58e0049e43265ff');
INSERT INTO "seals" VALUES(8,'kits:K439-7144','3c2c65da5c20ba3b');
INSERT INTO "seals" VALUES(8,'kits:K459-7759','bccd1788c0dc8b00');
INSERT INTO "seals" VALUES(8,'kits:K459-9613','cbd95a9d294e093d');
INSERT INTO "seals" VALUES(8,'kits:K472-5281','35f95fa52236e054');
INSERT INTO "seals" VALUES(8,'kits:K494-1210','48dbad83145e5263');
INSERT INTO "seals" VALUES(8,'kits:K573-8383','14fc9a53d0ff977e');
INSERT INTO "seals" VALUES(8,'kits:K589-9530','f555375e3ad345d8');
INSERT INTO "seals" VALUES(8,'kits:K616-7154','e8dedc4063ab1ea3');
INSERT INTO "seals" VALUES(8,'kits:K649-6344','fceeb32433fc2cbc');
INSERT INTO "seals" VALUES(8,'kits:K714-4211','0c03582f2b99e1b0');
INSERT INTO "seals" VALUES(8,'kits:K722-5763','68878a236863a6b9');
INSERT INTO "seals" VALUES(8,'kits:K785-0879','53f0f7a496b15a75');
INSERT INTO "seals" VALUES(8,'kits:K815-2751','d30b0501d009b37b');
INSERT INTO "seals" VALUES(8,'kits:K867-6416','5b35fb31156508c7');
INSERT INTO "seals" VALUES(8,'kits:K907-1193','bfe38391ee078e0d');
INSERT INTO "seals" VALUES(8,'kits:K981-2655','8378b3fc0f283dd2');
INSERT INTO "seals" VALUES(8,'kits:K019-9555','8e0580c972dba587');
INSERT INTO "seals" VALUES(8,'kits:K046-7005','9451b2dd611c5fbd');
INSERT INTO "seals" VALUES(8,'kits:K184-4469','59f919a0f20a132c');
INSERT INTO "seals" VALUES(8,'kits:K185-9515','57f7431ddb9b8bd7');
INSERT INTO "seals" VALUES(8,'kits:K211-2642','5a90cea4d6475bce');
INSERT INTO "seals" VALUES(8,'kits:K329-7014','e0624d56a0126a81');
INSERT INTO "seals" VALUES(8,'kits:K329-9802','692bef4fe708a0db');
INSERT INTO "seals" VALUES(8,'kits:K387-5774','d1dd42e0a7abf711');
INSERT INTO "seals" VALUES(8,'kits:K517-7814','440166538e297b0d');
INSERT INTO "seals" VALUES(8,'kits:K594-9364','afc4d3bf970c58be');
INSERT INTO "seals" VALUES(8,'kits:K603-7535','94dbbc4ad5207254');
INSERT INTO "seals" VALUES(8,'kits:K613-0540','239301daa3c6f524');
INSERT INTO "seals" VALUES(8,'kits:K622-0332','693ab40e887b5cd8');
INSERT INTO "seals" VALUES(8,'kits:K660-3330','1e821a70f80f4e64');
INSERT INTO "seals" VALUES(8,'kits:K694-4343','b39edc5aa0f15f0f');
INSERT INTO "seals" VALUES(8,'kits:K886-6334','a063d1433f4a01ee');
INSERT INTO "seals" VALUES(8,'kits:K919-6929','88f3adddedd79907');
INSERT INTO "seals" VALUES(8,'kits:K943-5009','789b9e21e868b4e9');
INSERT INTO "seals" VALUES(8,'kits:K979-5579','df8afc5425f55291');
INSERT INTO "seals" VALUES(8,'kits:K981-4247','278d3044e16f8af3');
INSERT INTO "seals" VALUES(8,'kits:K031-6598','d82a7f1013be2492');
INSERT INTO "seals" VALUES(8,'kits:K094-0788','bd9c6edbbb59bc3b');
INSERT INTO "seals" VALUES(8,'kits:K118-2993','c392a4aaefa0a41f');
INSERT INTO "seals" VALUES(8,'kits:K138-9980','f940ece649b064fd');
INSERT INTO "seals" VALUES(8,'kits:K302-8755','79c280fc8ee88cd0');
INSERT INTO "seals" VALUES(8,'kits:K315-6023','0478bfdff1b28db3');
INSERT INTO "seals" VALUES(8,'kits:K347-6947','dca5881e8bf1f214');
INSERT INTO "seals" VALUES(8,'kits:K382-2532','38d606564a58e845');
INSERT INTO "seals" VALUES(8,'kits:K429-6492','44e6b4eb205688f5');
INSERT INTO "seals" VALUES(8,'kits:K451-5573','5a742fe2d0e19a9d');
INSERT INTO "seals" VALUES(8,'kits:K475-2710','80f5b8558c88a3b7');
INSERT INTO "seals" VALUES(8,'kits:K505-3848','a7614b7446ff3ed7');
INSERT INTO "seals" VALUES(8,'kits:K694-2461','982a870213a0b637');
INSERT INTO "seals" VALUES(8,'kits:K764-3190','f13af4e3b7f26d37');
INSERT INTO "seals" VALUES(8,'kits:K787-2013','ee3c2e285b3865eb');
INSERT INTO "seals" VALUES(8,'kits:K791-2100','3c226adc06766b7a');
INSERT INTO "seals" VALUES(8,'kits:K816-3657','20f9e0db9b29ca9d');
INSERT INTO "seals" VALUES(8,'kits:K943-6420','6443beb84feb04bf');
INSERT INTO "seals" VALUES(8,'kits:K974-9150','78eebaa9869712f3');
INSERT INTO "seals" VALUES(8,'kits:K975-0057','f0f0232a5f1c5ef5');
INSERT INTO "seals" VALUES(8,'packed:3','8607aa85fcb31bff');
INSERT INTO "seals" VALUES(8,'shelf:LON:control','7a0f25c69552337c');
INSERT INTO "seals" VALUES(8,'shelved from:LON','357b4e3e763bbca4');
INSERT INTO "seals" VALUES(8,'shelf:LON:treatment1','5f9d9d932300e57e');
INSERT INTO "seals" VALUES(8,'shelf:LON:treatment2','5cf7320909e5cbce');
INSERT INTO "seals" VALUES(8,'shelf:LON:treatment3','60082a805257823d');
INSERT INTO "seals" VALUES(8,'patients:1','fb816ec7ce7eadb2');
INSERT INTO "seals" VALUES(8,'id:p0','d904f97e24baef89');
INSERT INTO "seals" VALUES(8,'tallies:site=lon','d11c3fd2cad1a43b');
INSERT INTO "seals" VALUES(8,'patients:2','e08916217b52cb5d');
INSERT INTO "seals" VALUES(8,'id:p1','0cfb45293c7cd738');
INSERT INTO "seals" VALUES(8,'patients:3','65af552eace2e9e5');
INSERT INTO "seals" VALUES(8,'id:p2','02f2c231361b6e3b');
INSERT INTO "seals" VALUES(8,'patients:4','759856ad61e42555');
INSERT INTO "seals" VALUES(8,'id:p3','d0f77d8fb46939fb');
INSERT INTO "seals" VALUES(8,'patients:5','6dcb0f0266e5aca4');
INSERT INTO "seals" VALUES(8,'id:p4','899ba31dfb7cb3f6');
INSERT INTO "seals" VALUES(8,'patients:6','e4f2b3dad76a139b');
INSERT INTO "seals" VALUES(8,'id:p5','1c79a3d5f3a9a4a6');
INSERT INTO "seals" VALUES(8,'patients:7','a33092f157c8c4cc');
INSERT INTO "seals" VALUES(8,'id:p6','2fd45850d21b1198');
INSERT INTO "seals" VALUES(8,'patients:8','a72ffd225b76afae');
INSERT INTO "seals" VALUES(8,'id:p7','098249da76109dc1');
INSERT INTO "seals" VALUES(8,'patients:9','5c0cef1fbfb01ce3');
INSERT INTO "seals" VALUES(8,'id:p8','3313f6bed2a2211a');
INSERT INTO "seals" VALUES(8,'patients:10','f238d9cd6ba33067');
INSERT INTO "seals" VALUES(8,'id:p9','3b39d3f2d0b00db7');
INSERT INTO "seals" VALUES(8,'patients:11','c7ea27668c6cebfb');
INSERT INTO "seals" VALUES(8,'id:p10','54d72f46facbf118');
INSERT INTO "seals" VALUES(8,'patients:12','da10182ccf7dee14');
INSERT INTO "seals" VALUES(8,'id:p11','4b82ecd3a616120d');
INSERT INTO "seals" VALUES(8,'patients:13','52ed93c294a0d8bf');
INSERT INTO "seals" VALUES(8,'id:p12','ac9d72bfaa109a4e');
INSERT INTO "seals" VALUES(8,'patients:14','d7d9e58e3bbc5533');
INSERT INTO "seals" VALUES(8,'id:m1','82d57bb235936343');
INSERT INTO "seals" VALUES(8,'patients:15','914283b93d01061d');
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
INSERT INTO "trials" VALUES(4,'FACTORS','factors','{"allocation":{"balance":["site","severity"],"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","smoothing":2,"target":"rshir-score","update_every":4,"zero_variance":"equal"},"analysis":{"adjust_for":["severity"],"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"open","eligibility":["Adult"],"factors":{"severity":["mild","severe"]},"name":"FACTORS","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20}','1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e','open',1,0,2,26,4,6,4,6,2,4,20,0,0,0,0,0,0,0,0,0,0,0,0,0,NULL,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0);
INSERT INTO "trials" VALUES(5,'LOOKS','looks','{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":999,"test":"rerandomization"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"open","monitoring":{"futility":0.1,"looks":[6,12],"spending":"pocock"},"name":"LOOKS","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20}','1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e','closed',1,0,2,35,6,8,6,8,5,5,20,0,0,33,2,1,0,0,0,0,0,0,0,0,NULL,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0);
INSERT INTO "trials" VALUES(6,'FOLLOWED','followed','{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"open","monitoring":{"futility":0,"looks":[4],"spending":"none"},"name":"FOLLOWED","outcome":{"failure":["dead","0"],"follow_up":"1 minute","missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20}','1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e','locked',1,1,3,23,3,5,3,3,3,1,20,22,22,23,1,0,0,0,0,2,2,0,0,0,'2026-12-24T10:07:14.462199Z',0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0);
INSERT INTO "trials" VALUES(7,'UNSAFE','unsafe','{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"open","name":"UNSAFE","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20}','1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e','closed',1,0,1,9,2,1,2,1,2,0,20,0,0,0,0,1,0,0,0,0,0,0,0,0,NULL,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0);
INSERT INTO "trials" VALUES(8,'ARMS','arms','{"allocation":{"balance":["site"],"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0.05,"procedure":"erade","target":"bayesian","update_every":4,"zero_variance":"equal"},"analysis":{"alpha":0.025,"margin":0.2,"nominal_alpha":0.009,"reruns":100000,"sides":1,"test":"score"},"arms":{"control":"Placebo","treatment":null,"treatments":["Low","Middle","High"]},"blinding":"double","factors":{"severity":["mild","severe"]},"monitoring":{"futility":0.1,"looks":[12],"spending":"obrien-fleming"},"name":"ARMS","outcome":{"failure":["dead","0"],"follow_up":"1 minute","missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":40}','1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e','open',1,0,3,36,4,5,3,5,2,3,40,0,0,32,1,0,0,0,0,2,0,0,2,13,'2026-12-24T10:08:14.827683Z',4,2,0,0,0,0,4,1,0,0,0,0,2,1,0,0,0,0);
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
