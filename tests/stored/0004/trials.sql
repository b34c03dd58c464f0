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
INSERT INTO "accounts" VALUES(1,9,'lon-nurse','coordinator','92481a2ca70f264a7633b95c84ef74c0d474f5d1e6742c2cd89115dd61470c18','LON',0,NULL);
INSERT INTO "accounts" VALUES(1,10,'watcher','monitor','38f9581b1fe2a0ac6ace20cb73818b88e615ef08db1b2721b339d74e7e3106c9',NULL,1,NULL);
INSERT INTO "accounts" VALUES(3,22,'night','on-call','none:37f97acb9eca89200a2e240081802050',NULL,0,NULL);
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
INSERT INTO "kits" VALUES(1,'K046-2633','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K242-0707','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K290-4899','LON','S1','control','used',3,2,NULL);
INSERT INTO "kits" VALUES(1,'K382-6642','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K407-0993','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K424-6511','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K432-7169','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K496-5121','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K498-2947','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K689-4926','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K801-8798','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K811-5627','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K343-0494','LON','S1','treatment','used',3,6,NULL);
INSERT INTO "kits" VALUES(1,'K376-8541','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K384-3414','LON','S1','treatment','used',3,4,NULL);
INSERT INTO "kits" VALUES(1,'K424-4421','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K477-7868','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K648-5401','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K691-2642','LON','S1','treatment','used',3,8,NULL);
INSERT INTO "kits" VALUES(1,'K768-2697','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K793-5214','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K838-6943','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K845-9763','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K991-8955','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K001-7834','MAN','S2','control','damaged',6,NULL,'Crushed');
INSERT INTO "kits" VALUES(1,'K106-9016','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K361-6333','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K383-9730','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K467-0401','MAN','S2','control','used',6,5,NULL);
INSERT INTO "kits" VALUES(1,'K468-9654','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K490-7794','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K617-0257','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K625-5934','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K684-2539','MAN','S2','control','used',6,1,NULL);
INSERT INTO "kits" VALUES(1,'K865-8602','MAN','S2','control','damaged',6,1,'Vial cracked');
INSERT INTO "kits" VALUES(1,'K882-9437','MAN','S2','control','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K056-2799','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K077-6606','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K222-4366','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K387-6170','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K505-1860','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K595-6702','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K699-0809','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K707-5698','MAN','S2','treatment','used',6,3,NULL);
INSERT INTO "kits" VALUES(1,'K732-1898','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K796-4536','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K808-6594','MAN','S2','treatment','available',6,NULL,NULL);
INSERT INTO "kits" VALUES(1,'K961-6344','MAN','S2','treatment','used',6,7,NULL);
INSERT INTO "kits" VALUES(3,'K035-6650','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K108-2388','LON','S1','control','used',3,2,NULL);
INSERT INTO "kits" VALUES(3,'K186-0220','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K459-0618','LON','S1','control','used',3,5,NULL);
INSERT INTO "kits" VALUES(3,'K564-2724','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K712-5515','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K756-4383','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K761-7114','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K946-3584','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K005-2478','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K083-9453','LON','S1','treatment','used',3,4,NULL);
INSERT INTO "kits" VALUES(3,'K205-0572','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K266-3736','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K282-8321','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K344-3691','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K633-0734','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K643-7329','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K911-7712','LON','S1','treatment','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K020-1280','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K068-6443','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K117-2570','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K312-7487','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K428-4092','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K459-1978','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K677-3732','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K965-4066','MAN','S2','control','used',5,1,NULL);
INSERT INTO "kits" VALUES(3,'K976-6964','MAN','S2','control','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K117-5939','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K161-5176','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K209-9384','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K278-0034','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K278-0991','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K404-4722','MAN','S2','treatment','used',5,3,NULL);
INSERT INTO "kits" VALUES(3,'K536-5735','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K785-0653','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K896-6086','MAN','S2','treatment','available',5,NULL,NULL);
INSERT INTO "kits" VALUES(3,'K182-1919','LON','S3','control','unblinded',16,NULL,'Unblinded: Wrong kit taken');
INSERT INTO "kits" VALUES(3,'K714-5134','LON','S3','treatment','discarded',16,NULL,'Fridge failed');
INSERT INTO "kits" VALUES(8,'K157-8351','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K192-3731','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K192-5645','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K224-5232','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K264-3759','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K318-7647','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K337-0456','LON','S1','control','used',3,5,NULL);
INSERT INTO "kits" VALUES(8,'K347-8409','LON','S1','control','used',3,15,NULL);
INSERT INTO "kits" VALUES(8,'K378-8879','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K429-3100','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K434-4935','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K462-5822','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K500-1835','LON','S1','control','used',3,12,NULL);
INSERT INTO "kits" VALUES(8,'K513-8353','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K632-8391','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K785-8527','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K805-0915','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K840-1495','LON','S1','control','used',3,1,NULL);
INSERT INTO "kits" VALUES(8,'K848-8682','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K881-0366','LON','S1','control','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K033-1273','LON','S1','treatment1','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K081-4543','LON','S1','treatment1','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K187-7842','LON','S1','treatment1','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K195-4463','LON','S1','treatment1','used',3,13,NULL);
INSERT INTO "kits" VALUES(8,'K223-5354','LON','S1','treatment1','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K294-4536','LON','S1','treatment1','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K311-2373','LON','S1','treatment1','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K315-4429','LON','S1','treatment1','used',3,8,NULL);
INSERT INTO "kits" VALUES(8,'K344-1786','LON','S1','treatment1','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K445-9464','LON','S1','treatment1','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K462-4068','LON','S1','treatment1','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K495-4452','LON','S1','treatment1','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K563-0932','LON','S1','treatment1','used',3,3,NULL);
INSERT INTO "kits" VALUES(8,'K598-7371','LON','S1','treatment1','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K675-5917','LON','S1','treatment1','used',3,9,NULL);
INSERT INTO "kits" VALUES(8,'K773-7985','LON','S1','treatment1','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K870-6406','LON','S1','treatment1','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K873-7510','LON','S1','treatment1','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K893-1857','LON','S1','treatment1','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K929-7813','LON','S1','treatment1','used',3,7,NULL);
INSERT INTO "kits" VALUES(8,'K010-0984','LON','S1','treatment2','used',3,6,NULL);
INSERT INTO "kits" VALUES(8,'K016-0945','LON','S1','treatment2','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K033-3458','LON','S1','treatment2','used',3,10,NULL);
INSERT INTO "kits" VALUES(8,'K130-7909','LON','S1','treatment2','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K164-5972','LON','S1','treatment2','used',3,4,NULL);
INSERT INTO "kits" VALUES(8,'K179-6881','LON','S1','treatment2','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K189-3074','LON','S1','treatment2','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K229-3094','LON','S1','treatment2','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K273-9256','LON','S1','treatment2','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K339-8514','LON','S1','treatment2','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K435-4332','LON','S1','treatment2','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K483-2614','LON','S1','treatment2','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K584-7149','LON','S1','treatment2','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K678-4146','LON','S1','treatment2','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K702-3500','LON','S1','treatment2','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K749-4189','LON','S1','treatment2','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K771-5513','LON','S1','treatment2','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K885-2231','LON','S1','treatment2','used',3,11,NULL);
INSERT INTO "kits" VALUES(8,'K929-5795','LON','S1','treatment2','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K959-4630','LON','S1','treatment2','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K164-4803','LON','S1','treatment3','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K173-4419','LON','S1','treatment3','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K179-5386','LON','S1','treatment3','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K186-1385','LON','S1','treatment3','used',3,2,NULL);
INSERT INTO "kits" VALUES(8,'K191-6174','LON','S1','treatment3','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K347-3765','LON','S1','treatment3','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K368-3526','LON','S1','treatment3','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K421-9760','LON','S1','treatment3','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K424-9327','LON','S1','treatment3','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K517-6501','LON','S1','treatment3','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K543-7896','LON','S1','treatment3','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K546-6327','LON','S1','treatment3','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K607-7406','LON','S1','treatment3','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K650-3791','LON','S1','treatment3','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K682-0166','LON','S1','treatment3','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K815-6758','LON','S1','treatment3','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K821-1973','LON','S1','treatment3','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K852-5736','LON','S1','treatment3','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K901-8968','LON','S1','treatment3','available',3,NULL,NULL);
INSERT INTO "kits" VALUES(8,'K951-0805','LON','S1','treatment3','available',3,NULL,NULL);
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
INSERT INTO "ledger" VALUES(1,1,1,'2026-12-24T09:58:58.072228Z','trials-unit','trials-unit','create','{"design":{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"double","name":"BLIND","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20},"rehearsal":true,"rule_version":1,"seed_commitment":"1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e"}','0000000000000000000000000000000000000000000000000000000000000000','82727252cf285f212cd9044f5c421049','6e9023b9b892734604f9599a46cac60845255efe12bc0d4e929bdb23f136f1bb');
INSERT INTO "ledger" VALUES(1,2,1,'2026-12-24T09:58:58.084731Z','trials-unit','trials-unit','site','{"site":"LON"}','6e9023b9b892734604f9599a46cac60845255efe12bc0d4e929bdb23f136f1bb','3e6382ea5ab52a5c0e452f13b6dfb01a','1e327fc346100b0b78647bfd1584d4532a1cf3c6f563ede840a0fff63b70d45a');
INSERT INTO "ledger" VALUES(1,3,1,'2026-12-24T09:58:58.092207Z','trials-unit','trials-unit','kits','{"control":["K046-2633","K242-0707","K290-4899","K382-6642","K407-0993","K424-6511","K432-7169","K496-5121","K498-2947","K689-4926","K801-8798","K811-5627"],"held":true,"shipment":"S1","site":"LON","treatment":["K343-0494","K376-8541","K384-3414","K424-4421","K477-7868","K648-5401","K691-2642","K768-2697","K793-5214","K838-6943","K845-9763","K991-8955"]}','1e327fc346100b0b78647bfd1584d4532a1cf3c6f563ede840a0fff63b70d45a','a7d09fb78eab7544378a435e553ab64f','127e5f48ac731d85c6beef8a02953501dde265bd5b694eff913aea75719ab7a7');
INSERT INTO "ledger" VALUES(1,4,1,'2026-12-24T09:58:58.101964Z','trials-unit','trials-unit','release','{"shipment":"S1","site":"LON"}','127e5f48ac731d85c6beef8a02953501dde265bd5b694eff913aea75719ab7a7','b8547e7e0e906df358b986920f9fdb98','7b29a30cc4b93b5fbbde023eb01b25df52397b875ff9e5462ea7fa50aa4c8007');
INSERT INTO "ledger" VALUES(1,5,1,'2026-12-24T09:58:58.110912Z','trials-unit','trials-unit','site','{"site":"MAN"}','7b29a30cc4b93b5fbbde023eb01b25df52397b875ff9e5462ea7fa50aa4c8007','0d617c84a25acf7a24d07bb45850ebe1','c311139f4b2f58d6b6025afdf3da908fdc8a6bf431add7a75ba69dc13dda513b');
INSERT INTO "ledger" VALUES(1,6,1,'2026-12-24T09:58:58.113706Z','trials-unit','trials-unit','kits','{"control":["K001-7834","K106-9016","K361-6333","K383-9730","K467-0401","K468-9654","K490-7794","K617-0257","K625-5934","K684-2539","K865-8602","K882-9437"],"held":true,"shipment":"S2","site":"MAN","treatment":["K056-2799","K077-6606","K222-4366","K387-6170","K505-1860","K595-6702","K699-0809","K707-5698","K732-1898","K796-4536","K808-6594","K961-6344"]}','c311139f4b2f58d6b6025afdf3da908fdc8a6bf431add7a75ba69dc13dda513b','08eb4432f67f7eeae4789d5a1d77bd71','935641e39147878c24ab7334ed09c493c16c5c2a86befd048d3881843cecda23');
INSERT INTO "ledger" VALUES(1,7,1,'2026-12-24T09:58:58.118447Z','trials-unit','trials-unit','release','{"shipment":"S2","site":"MAN"}','935641e39147878c24ab7334ed09c493c16c5c2a86befd048d3881843cecda23','fb3801e1660d0c66d25cdec443510671','feec973960cdf51f46b130117e642a90351e3cb438c4f28cbdbb00b621ef263a');
INSERT INTO "ledger" VALUES(1,8,1,'2026-12-24T09:58:58.123556Z','trials-unit','trials-unit','discard','{"kit":"K001-7834","reason":"Crushed"}','feec973960cdf51f46b130117e642a90351e3cb438c4f28cbdbb00b621ef263a','f5341154d964acd5ea769f8ad7170be3','b2e71522db8a96083fc99f559aa81cdee1adfb3e47700cd5444a020212420e10');
INSERT INTO "ledger" VALUES(1,9,1,'2026-12-24T09:58:58.127771Z','trials-unit','trials-unit','user','{"name":"lon-nurse","role":"coordinator","site":"LON","token_hash":"92481a2ca70f264a7633b95c84ef74c0d474f5d1e6742c2cd89115dd61470c18"}','b2e71522db8a96083fc99f559aa81cdee1adfb3e47700cd5444a020212420e10','cfcc7bccc3d03855dbcfaabf65caf6ab','60b0e320f6f5c65c313f8c29839a8c4364be8c65efb8464279362d051b8da6ba');
INSERT INTO "ledger" VALUES(1,10,1,'2026-12-24T09:58:58.135469Z','trials-unit','trials-unit','user','{"name":"watcher","role":"monitor","site":null,"token_hash":"38f9581b1fe2a0ac6ace20cb73818b88e615ef08db1b2721b339d74e7e3106c9"}','60b0e320f6f5c65c313f8c29839a8c4364be8c65efb8464279362d051b8da6ba','366d9716893dc6be80ac499852bd83dc','e47e1a1047deedd1e6812182c597b08d6bdcf85f07e22ab8c5ad60a6f735935c');
INSERT INTO "ledger" VALUES(1,11,1,'2026-12-24T09:58:58.139983Z','trials-unit','trials-unit','revoke','{"account":10,"name":"watcher","reason":"Left"}','e47e1a1047deedd1e6812182c597b08d6bdcf85f07e22ab8c5ad60a6f735935c','bf8605efa8058c24fca914b3ea3fbe88','70b71d956930424c9decf3a15922c14c082e83f40929f375f4efab6dd63618e7');
INSERT INTO "ledger" VALUES(1,12,1,'2026-12-24T09:58:58.147033Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.9714328588182618,"kit":"K865-8602","m0":0,"m1":0,"n0":0,"n1":0,"p0":null,"p1":null,"patient":"P1","probability":0.5,"reason":null,"s0":0,"s1":0,"sequence":1,"site":"MAN","target":0.5}','70b71d956930424c9decf3a15922c14c082e83f40929f375f4efab6dd63618e7','2dc0cf9e5ae8c1dce02a65506ca12966','ea50fb54b3f489096ee330e137d2e4aa2124469e612d92517707112b0f0dd54b');
INSERT INTO "ledger" VALUES(1,13,1,'2026-12-24T09:58:58.155959Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P1","reason":null,"sequence":1}','ea50fb54b3f489096ee330e137d2e4aa2124469e612d92517707112b0f0dd54b','25b7b97f750a6293b2fcf9ebf9e714f0','906aa3c414fe537bffb66f5a7c1370cf52430599f4e470fb517d471722c995a3');
INSERT INTO "ledger" VALUES(1,14,1,'2026-12-24T09:58:58.161838Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7783567109848305,"kit":"K290-4899","m0":1,"m1":0,"n0":1,"n1":0,"p0":1.0,"p1":null,"patient":"P2","probability":0.6666666666666666,"reason":null,"s0":1,"s1":0,"sequence":2,"site":"LON","target":0.5}','906aa3c414fe537bffb66f5a7c1370cf52430599f4e470fb517d471722c995a3','d22943f4c05fdec0dbadfd2464ee71c3','44a6a7683e6aca8f3034e672b26949fbc862eceaacfa398b26bfb3eb538205d8');
INSERT INTO "ledger" VALUES(1,15,1,'2026-12-24T09:58:58.166196Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P2","reason":null,"sequence":2}','44a6a7683e6aca8f3034e672b26949fbc862eceaacfa398b26bfb3eb538205d8','c7ed9c8e82702e60c238f2abceb18a51','8fb9023c2f1fc4b6ecb4f33dfc752d37d088ba8e7cac41c6e5f2c308b15fb952');
INSERT INTO "ledger" VALUES(1,16,1,'2026-12-24T09:58:58.168923Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.3445784773532339,"kit":"K707-5698","m0":2,"m1":0,"n0":2,"n1":0,"p0":1.0,"p1":null,"patient":"P3","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":3,"site":"MAN","target":0.5}','8fb9023c2f1fc4b6ecb4f33dfc752d37d088ba8e7cac41c6e5f2c308b15fb952','d6aaf42772818de2549b19d89f6f2d63','b2dc141a37bd97aad74751d062b7786830f8f24ca137e093546b5ff7774d8f7f');
INSERT INTO "ledger" VALUES(1,17,1,'2026-12-24T09:58:58.173450Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P3","reason":null,"sequence":3}','b2dc141a37bd97aad74751d062b7786830f8f24ca137e093546b5ff7774d8f7f','c1ffadce5dab1b80a423b544197861c8','4ccaa35f24aac730eb072d8bc9c20740371d8284ba595bd613de48cdb25d8cba');
INSERT INTO "ledger" VALUES(1,18,1,'2026-12-24T09:58:58.176578Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.15979494966093255,"kit":"K384-3414","m0":2,"m1":1,"n0":2,"n1":1,"p0":1.0,"p1":0.0,"patient":"P4","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":4,"site":"LON","target":0.5}','4ccaa35f24aac730eb072d8bc9c20740371d8284ba595bd613de48cdb25d8cba','00c91619727e3eac078dd16880e51af4','059093e4fcbf573e48a482955e6678472ef6fa05e1ccd8c9c9c26f24fe391aa5');
INSERT INTO "ledger" VALUES(1,19,1,'2026-12-24T09:58:58.180759Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P4","reason":null,"sequence":4}','059093e4fcbf573e48a482955e6678472ef6fa05e1ccd8c9c9c26f24fe391aa5','9151bbfbaba2a1982333401f0e9db3ae','99f2ffee3aa12037382df9f33e106ba01dd3ee8d34fbc6d72d4eede13824aebb');
INSERT INTO "ledger" VALUES(1,20,1,'2026-12-24T09:58:58.183782Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.8875034922190197,"kit":"K467-0401","m0":2,"m1":2,"n0":2,"n1":2,"p0":1.0,"p1":0.5,"patient":"P5","probability":0.5,"reason":null,"s0":2,"s1":1,"sequence":5,"site":"MAN","target":0.5}','99f2ffee3aa12037382df9f33e106ba01dd3ee8d34fbc6d72d4eede13824aebb','a26d790e04feb0eb1689dc3d08410328','7436fd82ac6bceac6edbd02cffa39fcb7236f521faeb8839fd4d034bc492f7c0');
INSERT INTO "ledger" VALUES(1,21,1,'2026-12-24T09:58:58.187662Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P5","reason":null,"sequence":5}','7436fd82ac6bceac6edbd02cffa39fcb7236f521faeb8839fd4d034bc492f7c0','cf2d7c98aade344433970b04c0be5feb','9491b7f38db87131b40910bf590183e19d0d0ccc9badbf4c3295b677cd24a23e');
INSERT INTO "ledger" VALUES(1,22,1,'2026-12-24T09:58:58.190272Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.5141470040827997,"kit":"K343-0494","m0":3,"m1":2,"n0":3,"n1":2,"p0":1.0,"p1":0.5,"patient":"P6","probability":0.75,"reason":null,"s0":3,"s1":1,"sequence":6,"site":"LON","target":0.5}','9491b7f38db87131b40910bf590183e19d0d0ccc9badbf4c3295b677cd24a23e','328b589da1336c6b58215df70f63003f','0c7ee12d31240ec1ca2fe89c44ee0c500c9174cac582f8c9be5dad533f78b1db');
INSERT INTO "ledger" VALUES(1,23,1,'2026-12-24T09:58:58.194156Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P6","reason":null,"sequence":6}','0c7ee12d31240ec1ca2fe89c44ee0c500c9174cac582f8c9be5dad533f78b1db','dd6b307f7c249012ad9683420b12d89b','88b13fab2d29b993452265c04c45e021c40af18be72037982921f0650a7e62b7');
INSERT INTO "ledger" VALUES(1,24,1,'2026-12-24T09:58:58.196786Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.048722444885207716,"kit":"K961-6344","m0":3,"m1":3,"n0":3,"n1":3,"p0":1.0,"p1":0.3333333333333333,"patient":"P7","probability":0.5,"reason":null,"s0":3,"s1":1,"sequence":7,"site":"MAN","target":0.5}','88b13fab2d29b993452265c04c45e021c40af18be72037982921f0650a7e62b7','bdb4000fa691899fe9460bdefdc6b092','f3c71e5f30bf6013fa16665883ddad7062bba130a0e9a90c81b6ee177fa43717');
INSERT INTO "ledger" VALUES(1,25,1,'2026-12-24T09:58:58.200625Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P7","reason":null,"sequence":7}','f3c71e5f30bf6013fa16665883ddad7062bba130a0e9a90c81b6ee177fa43717','a36745608316662e99c2a7f6e4758e49','432f6989c2189111ab97d6bf748b37c127217c055f51e2c3e562be7bfd84a351');
INSERT INTO "ledger" VALUES(1,26,1,'2026-12-24T09:58:58.203348Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.10088994215821989,"kit":"K691-2642","m0":3,"m1":4,"n0":3,"n1":4,"p0":1.0,"p1":0.5,"patient":"P8","probability":0.25,"reason":null,"s0":3,"s1":2,"sequence":8,"site":"LON","target":0.5}','432f6989c2189111ab97d6bf748b37c127217c055f51e2c3e562be7bfd84a351','5aa17073b1980997141560db96a47ef4','4e75f3ea3966e64d7c20da9519b627530c84d0a20cb371256fb7c968c363c622');
INSERT INTO "ledger" VALUES(1,27,1,'2026-12-24T09:58:58.207176Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P8","reason":null,"sequence":8}','4e75f3ea3966e64d7c20da9519b627530c84d0a20cb371256fb7c968c363c622','8d04f96dc7366666b6ac3eb4e5a96fd5','4d936d27f21d96954d93d66dfc271372323789c73626d4b5de8d58652526151b');
INSERT INTO "ledger" VALUES(1,28,1,'2026-12-24T09:58:58.209757Z','trials-unit','trials-unit','replace','{"new":"K684-2539","old":"K865-8602","patient":"P1","reason":"Vial cracked","sequence":1}','4d936d27f21d96954d93d66dfc271372323789c73626d4b5de8d58652526151b','b5b59179fe8003f28a7e7bddb2ad08a4','f565573df1cf941826975770ed01661e13055e0f17eaa89475a2f01e71bc0352');
INSERT INTO "ledger" VALUES(1,29,1,'2026-12-24T09:58:58.213548Z','trials-unit','trials-unit','pause','{"new":"paused","old":"open","reason":"Outage"}','f565573df1cf941826975770ed01661e13055e0f17eaa89475a2f01e71bc0352','8ee6bf7bd522b71459a462b309243c4d','65f674cdd487d63f4d7f088ffa9e61b8ea396b8615fe2a35825094349aa5a1d1');
INSERT INTO "ledger" VALUES(1,30,1,'2026-12-24T09:58:58.216257Z','trials-unit','trials-unit','manual','{"arm":"control","draw":0.0009559067858352366,"kit":null,"m0":3,"m1":5,"n0":3,"n1":5,"p0":1.0,"p1":0.6,"patient":"Pé9","probability":0.25,"reason":"By envelope","s0":3,"s1":3,"sequence":9,"site":"LON","target":0.5}','65f674cdd487d63f4d7f088ffa9e61b8ea396b8615fe2a35825094349aa5a1d1','a88ff8c4e524c0ffee4544bd3d47dfdc','6a856f679c0ec7398224f6464e16a420778a38f899b5ee746acd839a99cff43f');
INSERT INTO "ledger" VALUES(1,31,1,'2026-12-24T09:58:58.219797Z','trials-unit','trials-unit','resume','{"new":"open","old":"paused","reason":"Back"}','6a856f679c0ec7398224f6464e16a420778a38f899b5ee746acd839a99cff43f','bb126b8606354b177c34742cc0a050d0','5d4c916fefbf0de8e751b2ce8f23356c2e4b35efa4a79424403d153345fc5802');
INSERT INTO "ledger" VALUES(1,32,1,'2026-12-24T09:58:58.222088Z','trials-unit','trials-unit','amend','{"new":{"patient":"P9","site":"LON"},"old":{"patient":"Pé9","site":"LON"},"patient":"P9","reason":"Typo","sequence":9}','5d4c916fefbf0de8e751b2ce8f23356c2e4b35efa4a79424403d153345fc5802','286da38b9a928039b872e1933318d606','1e6ebfe40c4172ad846464a87c09111fcbbd92264c6a89556f8e267ca2508dc3');
INSERT INTO "ledger" VALUES(1,33,1,'2026-12-24T09:58:58.227114Z','trials-unit','trials-unit','import','{"events":[],"file":"standard input","id_column":"id","outcome_column":"outcome","reason":"Query","sha256":"2af87de1364c1fae6df4e1863cbea26b94f494fd465e5c815c6ed4146a29f130","sheet":null}','1e6ebfe40c4172ad846464a87c09111fcbbd92264c6a89556f8e267ca2508dc3','bd7c239d4bf3606b7c536a8a2f0bb3a3','57b4ebf3d1a5a24b217a1cecbb01935187d20dc7f1d4c2b6847e298f6660b242');
INSERT INTO "ledger" VALUES(1,34,1,'2026-12-24T09:58:58.227114Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P9","reason":null,"sequence":9}','57b4ebf3d1a5a24b217a1cecbb01935187d20dc7f1d4c2b6847e298f6660b242','80c3302fd5f82136a2f4dd07d131281f','7c15c359640b2e5c2aead563db9ffd8342f5c72ed813cd4eaff84ff31cc13034');
INSERT INTO "ledger" VALUES(1,35,1,'2026-12-24T09:58:58.227114Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"success","patient":"P1","reason":"Query","sequence":1}','7c15c359640b2e5c2aead563db9ffd8342f5c72ed813cd4eaff84ff31cc13034','ec126b8140b91641eba93835165bc048','d98641fcd15dfaf99b2eb33b5c83427953f2caab2acabaf62e9e0408bd7798be');
INSERT INTO "ledger" VALUES(1,36,1,'2026-12-24T09:58:58.232368Z','trials-unit','trials-unit','withdraw','{"new":true,"old":false,"patient":"P2","reason":"Moved","sequence":2}','d98641fcd15dfaf99b2eb33b5c83427953f2caab2acabaf62e9e0408bd7798be','a40cc6ef3a54244ac2396af5687acdc8','0ce63ed4cb013cc22b1723f125243dbe17ebb291804c0e2590d36d9b883c1708');
INSERT INTO "ledger" VALUES(1,37,1,'2026-12-24T09:58:58.235443Z','trials-unit','trials-unit','flag','{"new":true,"old":false,"patient":"P3","reason":"Too young","sequence":3}','0ce63ed4cb013cc22b1723f125243dbe17ebb291804c0e2590d36d9b883c1708','04d5898cc6020fd46d87894e627f1844','65c982ef8fdfbaf3ffe24dc70bc2d3afc8ad5522ce7b27aa550ea88876afcc1b');
INSERT INTO "ledger" VALUES(1,38,1,'2026-12-24T09:58:58.238566Z','trials-unit','trials-unit','unblind','{"patient":"P4","reason":"Anaphylaxis","sequence":4}','65c982ef8fdfbaf3ffe24dc70bc2d3afc8ad5522ce7b27aa550ea88876afcc1b','c1e2a828550ca5577bab57741460412b','b9d9eb5b87a18f2e5c2cfa950f1eb74ddd07a2c23c1495317889eaf67832d2a2');
INSERT INTO "ledger" VALUES(1,39,1,'2026-12-24T09:58:58.826461Z','trials-unit','trials-unit','look','{"reason":"Committee","what":"interim"}','b9d9eb5b87a18f2e5c2cfa950f1eb74ddd07a2c23c1495317889eaf67832d2a2','1cbeb360460d30b797c621d053d2ff44','e1f2a980c833587af8bbcfd7f215e67bb24304f32b7009f4afef7e6770a5886f');
INSERT INTO "ledger" VALUES(2,1,1,'2026-12-24T09:58:58.848450Z','trials-unit','trials-unit','create','{"design":{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"open","name":"DONE","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20},"rehearsal":true,"rule_version":1,"seed_commitment":"1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e"}','0000000000000000000000000000000000000000000000000000000000000000','03f845d4c8a91b813440adcd62d6c802','07e6d63dd5ca3a3448a032c3b8d94d56f0ca4361677b188557ecbc0ed30212f6');
INSERT INTO "ledger" VALUES(2,2,1,'2026-12-24T09:58:58.855625Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.9714328588182618,"kit":null,"m0":0,"m1":0,"n0":0,"n1":0,"p0":null,"p1":null,"patient":"P1","probability":0.5,"reason":null,"s0":0,"s1":0,"sequence":1,"site":"MAN","target":0.5}','07e6d63dd5ca3a3448a032c3b8d94d56f0ca4361677b188557ecbc0ed30212f6','b8f0785c9f9595708d4ba3f0e7df0f8c','7a5aa71183ccf7425868e2ff4eeed648d99a0a9a231a0d7c381023fab3ffef61');
INSERT INTO "ledger" VALUES(2,3,1,'2026-12-24T09:58:58.864323Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P1","reason":null,"sequence":1}','7a5aa71183ccf7425868e2ff4eeed648d99a0a9a231a0d7c381023fab3ffef61','5e24537addbeca9474f4b4a4659c7cd0','cc5bd0ed0c94642c1d8dd0ad2b4cdb989e69ca27ab240345f6ef61df2e2e9b27');
INSERT INTO "ledger" VALUES(2,4,1,'2026-12-24T09:58:58.868470Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7783567109848305,"kit":null,"m0":1,"m1":0,"n0":1,"n1":0,"p0":1.0,"p1":null,"patient":"P2","probability":0.6666666666666666,"reason":null,"s0":1,"s1":0,"sequence":2,"site":"LON","target":0.5}','cc5bd0ed0c94642c1d8dd0ad2b4cdb989e69ca27ab240345f6ef61df2e2e9b27','8adddffa66b82b7691ac2549bc723f23','ef77cb88a12e7636ea1893f4ff8d7e87bcf79370789835e6bea25574bffb39f6');
INSERT INTO "ledger" VALUES(2,5,1,'2026-12-24T09:58:58.871861Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P2","reason":null,"sequence":2}','ef77cb88a12e7636ea1893f4ff8d7e87bcf79370789835e6bea25574bffb39f6','d208a3df1bfff22b48976589bf0a2851','afc2b79f12c6557dcd4105853cbaf2aed01243f0b92fbcf2761d872d55d6da8b');
INSERT INTO "ledger" VALUES(2,6,1,'2026-12-24T09:58:58.874555Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.3445784773532339,"kit":null,"m0":2,"m1":0,"n0":2,"n1":0,"p0":1.0,"p1":null,"patient":"P3","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":3,"site":"MAN","target":0.5}','afc2b79f12c6557dcd4105853cbaf2aed01243f0b92fbcf2761d872d55d6da8b','1963cf8a592cbc5bb72c4f8080d86974','548f7ad2a5a58d3ecf079b2de82dd587612eecd20cff22cb112ddb200b9378bc');
INSERT INTO "ledger" VALUES(2,7,1,'2026-12-24T09:58:58.878429Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P3","reason":null,"sequence":3}','548f7ad2a5a58d3ecf079b2de82dd587612eecd20cff22cb112ddb200b9378bc','e919da4eae848ee300e843ac7f4b0e3e','fd6a109f1f2debefa784e9690731edb96d9fcfe0965d3cde680b8d073a5e5ac5');
INSERT INTO "ledger" VALUES(2,8,1,'2026-12-24T09:58:58.881648Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.15979494966093255,"kit":null,"m0":2,"m1":1,"n0":2,"n1":1,"p0":1.0,"p1":0.0,"patient":"P4","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":4,"site":"LON","target":0.5}','fd6a109f1f2debefa784e9690731edb96d9fcfe0965d3cde680b8d073a5e5ac5','e869b57e16be64754557aa4c31c1e01b','aa3dce9a1218e15f0cf9761605be69eb2c0375c881afe5c9ac28e2e6dd623491');
INSERT INTO "ledger" VALUES(2,9,1,'2026-12-24T09:58:58.885174Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P4","reason":null,"sequence":4}','aa3dce9a1218e15f0cf9761605be69eb2c0375c881afe5c9ac28e2e6dd623491','d6c9168c8871f853ae39acc31808c03f','bdf84285bed939eb5f45a7aa03cb6258c4aa819de527874a3deeff67071823e2');
INSERT INTO "ledger" VALUES(2,10,1,'2026-12-24T09:58:58.888374Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.8875034922190197,"kit":null,"m0":2,"m1":2,"n0":2,"n1":2,"p0":1.0,"p1":0.5,"patient":"P5","probability":0.5,"reason":null,"s0":2,"s1":1,"sequence":5,"site":"MAN","target":0.5}','bdf84285bed939eb5f45a7aa03cb6258c4aa819de527874a3deeff67071823e2','4147097b32e89a7af51ca7e63f0d6789','0444c167e25fa964faffd0eee6d711fd930556cd16977248fc90bc18eeb4d953');
INSERT INTO "ledger" VALUES(2,11,1,'2026-12-24T09:58:58.891760Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P5","reason":null,"sequence":5}','0444c167e25fa964faffd0eee6d711fd930556cd16977248fc90bc18eeb4d953','a22595196d46986bc8c49331960b9298','f12932a974650c0200c5b38942a750f1b615e1fad7a8a76efa599d5ae2a6fa2a');
INSERT INTO "ledger" VALUES(2,12,1,'2026-12-24T09:58:58.894216Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.5141470040827997,"kit":null,"m0":3,"m1":2,"n0":3,"n1":2,"p0":1.0,"p1":0.5,"patient":"P6","probability":0.75,"reason":null,"s0":3,"s1":1,"sequence":6,"site":"LON","target":0.5}','f12932a974650c0200c5b38942a750f1b615e1fad7a8a76efa599d5ae2a6fa2a','4325b087391347269f8be1563c1bad3b','eaf3abf4b9f35ee12d641038ed94ebc7dc135a83e72ce6a8bc3fe8fa9665ec70');
INSERT INTO "ledger" VALUES(2,13,1,'2026-12-24T09:58:58.897512Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P6","reason":null,"sequence":6}','eaf3abf4b9f35ee12d641038ed94ebc7dc135a83e72ce6a8bc3fe8fa9665ec70','943f07d3eb371d2a65603622c67da933','342ccf9b5beca010331a6afb834ed8450203022036cc2eca33f3f4d7b25edb61');
INSERT INTO "ledger" VALUES(2,14,1,'2026-12-24T09:58:58.900218Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.048722444885207716,"kit":null,"m0":3,"m1":3,"n0":3,"n1":3,"p0":1.0,"p1":0.3333333333333333,"patient":"P7","probability":0.5,"reason":null,"s0":3,"s1":1,"sequence":7,"site":"MAN","target":0.5}','342ccf9b5beca010331a6afb834ed8450203022036cc2eca33f3f4d7b25edb61','a5ef56e918da46181cd06fa449f1e941','a9e6d3f9c1a39a18fd93c09157ed97bf6e6003beb43e78d8ec0c70e3fdd75971');
INSERT INTO "ledger" VALUES(2,15,1,'2026-12-24T09:58:58.903427Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P7","reason":null,"sequence":7}','a9e6d3f9c1a39a18fd93c09157ed97bf6e6003beb43e78d8ec0c70e3fdd75971','cf46eaf4d2bfb634a7979e0da5cca5dc','6829e186c1e5ef675bcc08d5894ad7569b8c6dabc3b559a0fe936ef94f8af31e');
INSERT INTO "ledger" VALUES(2,16,1,'2026-12-24T09:58:58.905958Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.10088994215821989,"kit":null,"m0":3,"m1":4,"n0":3,"n1":4,"p0":1.0,"p1":0.5,"patient":"P8","probability":0.25,"reason":null,"s0":3,"s1":2,"sequence":8,"site":"LON","target":0.5}','6829e186c1e5ef675bcc08d5894ad7569b8c6dabc3b559a0fe936ef94f8af31e','1a39ecd682c785bf3c40f9d8a44ee49f','0f5c01c68fde6ce29bc842763bd1f9e383d4cfe842ab0a93beb4d87598d23031');
INSERT INTO "ledger" VALUES(2,17,1,'2026-12-24T09:58:58.909094Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P8","reason":null,"sequence":8}','0f5c01c68fde6ce29bc842763bd1f9e383d4cfe842ab0a93beb4d87598d23031','69a4c2c0413d5d6159b5e8bf9af92727','c652fe983ae1e3dc7bc9347f941b2953ed676f0ead33292e15d7686d2c85cf95');
INSERT INTO "ledger" VALUES(2,18,1,'2026-12-24T09:58:58.911670Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.0009559067858352366,"kit":null,"m0":3,"m1":5,"n0":3,"n1":5,"p0":1.0,"p1":0.6,"patient":"P9","probability":0.25,"reason":null,"s0":3,"s1":3,"sequence":9,"site":"MAN","target":0.5}','c652fe983ae1e3dc7bc9347f941b2953ed676f0ead33292e15d7686d2c85cf95','34031ed29ba5776914d6bb2b1abeb0cc','a79b49f1f8cf46bdd58ab6e45adc323fa896523ac54c06c1c052688ecdd3d6ca');
INSERT INTO "ledger" VALUES(2,19,1,'2026-12-24T09:58:58.914796Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P9","reason":null,"sequence":9}','a79b49f1f8cf46bdd58ab6e45adc323fa896523ac54c06c1c052688ecdd3d6ca','52fc80814de0deb152430f28a007ec1b','2f494603de2197ff253bcab2e49d83ea4df71ec8c01aa188be51bc9755eec3d3');
INSERT INTO "ledger" VALUES(2,20,1,'2026-12-24T09:58:58.917345Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.4033383546106496,"kit":null,"m0":3,"m1":6,"n0":3,"n1":6,"p0":1.0,"p1":0.5,"patient":"P10","probability":0.25,"reason":null,"s0":3,"s1":3,"sequence":10,"site":"LON","target":0.5}','2f494603de2197ff253bcab2e49d83ea4df71ec8c01aa188be51bc9755eec3d3','85dab32462179f8042c0a2babecef825','41bd2662c1338ebbf1d21d307031fc962052d4faf2346df8e9739cbfbcba5b84');
INSERT INTO "ledger" VALUES(2,21,1,'2026-12-24T09:58:58.920727Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P10","reason":null,"sequence":10}','41bd2662c1338ebbf1d21d307031fc962052d4faf2346df8e9739cbfbcba5b84','f33034cf296387a196c7efeaec36c79e','ff1c3c905c162220bbd04a20042987233a8ecac73915f96674eab42b9bbcde0e');
INSERT INTO "ledger" VALUES(2,22,1,'2026-12-24T09:58:58.923415Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.15848549204424955,"kit":null,"m0":4,"m1":6,"n0":4,"n1":6,"p0":1.0,"p1":0.5,"patient":"P11","probability":0.25,"reason":null,"s0":4,"s1":3,"sequence":11,"site":"MAN","target":0.5}','ff1c3c905c162220bbd04a20042987233a8ecac73915f96674eab42b9bbcde0e','8fecef19afe059f0266e9c81e80a0e93','9d945178b0b192f2ac53efc33d044221afa5d1492f954f88cfc5ec9e408f8ff3');
INSERT INTO "ledger" VALUES(2,23,1,'2026-12-24T09:58:58.926712Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P11","reason":null,"sequence":11}','9d945178b0b192f2ac53efc33d044221afa5d1492f954f88cfc5ec9e408f8ff3','2d2617eb30c8188056251faf22c53ae5','ddac08419bbb91667000c771b0c80eff2109c54dc0d3f02bfb74a93b93486b8d');
INSERT INTO "ledger" VALUES(2,24,1,'2026-12-24T09:58:58.929458Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7113361172330508,"kit":null,"m0":4,"m1":7,"n0":4,"n1":7,"p0":1.0,"p1":0.5714285714285714,"patient":"P12","probability":0.25,"reason":null,"s0":4,"s1":4,"sequence":12,"site":"LON","target":0.5}','ddac08419bbb91667000c771b0c80eff2109c54dc0d3f02bfb74a93b93486b8d','e7e58590a848c069897078c5f86ca0c2','644f2d33cc37578d21c40f5c1cdc8317043a5f1f767490ecafd9b9c40b585b4a');
INSERT INTO "ledger" VALUES(2,25,1,'2026-12-24T09:58:58.932855Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P12","reason":null,"sequence":12}','644f2d33cc37578d21c40f5c1cdc8317043a5f1f767490ecafd9b9c40b585b4a','3804792eb2579adabcb307eb665602c3','4919bb26f07320d9f0803c5397a1d37f6410ae2c4de07719e32ef7d0490612bb');
INSERT INTO "ledger" VALUES(2,26,1,'2026-12-24T09:58:58.935829Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.11208874968342164,"kit":null,"m0":5,"m1":7,"n0":5,"n1":7,"p0":0.8,"p1":0.5714285714285714,"patient":"P13","probability":0.1751919028056561,"reason":null,"s0":4,"s1":4,"sequence":13,"site":"MAN","target":0.3503838056113122}','4919bb26f07320d9f0803c5397a1d37f6410ae2c4de07719e32ef7d0490612bb','4e1eb5dac311f8e5d7878b6c2fbf312b','2af77a70671d51caa45e2cb3294cdc8b6632a05fb72d0b46e7740e69a91aa520');
INSERT INTO "ledger" VALUES(2,27,1,'2026-12-24T09:58:58.938967Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P13","reason":null,"sequence":13}','2af77a70671d51caa45e2cb3294cdc8b6632a05fb72d0b46e7740e69a91aa520','ceea96f0c52c01aedc2d9569a8b89a69','34b9cedfa824dadbfb01190349ad7245405027d0633845a62bb5588150e3acea');
INSERT INTO "ledger" VALUES(2,28,1,'2026-12-24T09:58:58.941403Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.18973578767267607,"kit":null,"m0":5,"m1":8,"n0":5,"n1":8,"p0":0.8,"p1":0.625,"patient":"P14","probability":0.186776693700784,"reason":null,"s0":4,"s1":5,"sequence":14,"site":"LON","target":0.373553387401568}','34b9cedfa824dadbfb01190349ad7245405027d0633845a62bb5588150e3acea','c2080bdfc606d6d804c895867e8b53bb','900713fe404318910fba8ca8320aae5cd1aa954b08a566ffad810ad106037727');
INSERT INTO "ledger" VALUES(2,29,1,'2026-12-24T09:58:58.944669Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P14","reason":null,"sequence":14}','900713fe404318910fba8ca8320aae5cd1aa954b08a566ffad810ad106037727','832e2e0228546143c710a335a567a662','bc7e4a1601191141cd90a03609cbc2c2a8c6db894429c80c0d37e1d109bf783e');
INSERT INTO "ledger" VALUES(2,30,1,'2026-12-24T09:58:58.947265Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7054928928340722,"kit":null,"m0":6,"m1":8,"n0":6,"n1":8,"p0":0.8333333333333334,"p1":0.625,"patient":"P15","probability":0.16708444844431686,"reason":null,"s0":5,"s1":5,"sequence":15,"site":null,"target":0.3341688968886337}','bc7e4a1601191141cd90a03609cbc2c2a8c6db894429c80c0d37e1d109bf783e','40d0d4ff51585b16f449c1ed6a3a50ac','ed359d2ae3225e9c80c515376c05d7356b388eecd2c634406e80abddb7b8bd98');
INSERT INTO "ledger" VALUES(2,31,1,'2026-12-24T09:58:58.950348Z','trials-unit','trials-unit','close','{"new":"closed","old":"open","reason":"Funding"}','ed359d2ae3225e9c80c515376c05d7356b388eecd2c634406e80abddb7b8bd98','42bd652f675f297b8c4fbc7d17c9b625','45ccd30d2a6dae0f1aef612aa3ce56363bac3b816968a8406e1eb5529ae24cec');
INSERT INTO "ledger" VALUES(2,32,1,'2026-12-24T09:58:58.956035Z','trials-unit','trials-unit','unverified','{"problem":"Entry 30: the table ''patients'' gives a different site for ''P15''.","reason":"Known edit","what":"lock"}','45ccd30d2a6dae0f1aef612aa3ce56363bac3b816968a8406e1eb5529ae24cec','53807475d2b6cd151199b66e45d93647','8b9a201de446925c8d704db9ad5a50da37a6144a1c621700a62b38ddf31b2ae0');
INSERT INTO "ledger" VALUES(2,33,1,'2026-12-24T09:58:58.956035Z','trials-unit','trials-unit','outcome','{"new":"missing","old":"pending","patient":"P15","reason":"Known edit","sequence":15}','8b9a201de446925c8d704db9ad5a50da37a6144a1c621700a62b38ddf31b2ae0','746250e6734f46de96abba0cbefcc048','09062f4f51692df9b07242248e15af289e74e3fa66a6e34c543505fa6b291e75');
INSERT INTO "ledger" VALUES(2,34,1,'2026-12-24T09:58:58.956035Z','trials-unit','trials-unit','lock','{"new":"locked","old":"closed","reason":"Known edit"}','09062f4f51692df9b07242248e15af289e74e3fa66a6e34c543505fa6b291e75','375056a3cc6c40807b3985beb15409ff','8607676feb10ba63e3e18cab93f458f454715e3778c5fd7e34c540ef05f9ba7f');
INSERT INTO "ledger" VALUES(2,35,1,'2026-12-24T09:58:58.973764Z','trials-unit','trials-unit','look','{"reason":null,"what":"analysis"}','8607676feb10ba63e3e18cab93f458f454715e3778c5fd7e34c540ef05f9ba7f','b885d786d3b6050ce0b011be98b20070','f7d78001699173ebb2d0209aa5de6fdcebf0dcf111a2b5865ff12a00294d1b26');
INSERT INTO "ledger" VALUES(2,36,1,'2026-12-24T09:58:59.304347Z','trials-unit','trials-unit','unlock','{"new":"closed","old":"locked","reason":"Late certificate"}','f7d78001699173ebb2d0209aa5de6fdcebf0dcf111a2b5865ff12a00294d1b26','7005c4efac18359e7d5c74acdaada846','69f6dca8f4cbfcac3e382dbd6b1f73ca5ca7bafe7f4615e3cfb377bbbc454cae');
INSERT INTO "ledger" VALUES(2,37,1,'2026-12-24T09:58:59.307575Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"missing","patient":"P15","reason":"Certificate","sequence":15}','69f6dca8f4cbfcac3e382dbd6b1f73ca5ca7bafe7f4615e3cfb377bbbc454cae','30b595c0d91239d464cdae617df12054','56693c42cc7791ec73f9723b7671886d41cce96eb9cd781f13dd3d62117fb715');
INSERT INTO "ledger" VALUES(2,38,1,'2026-12-24T09:58:59.311216Z','trials-unit','trials-unit','lock','{"new":"locked","old":"closed","reason":null}','56693c42cc7791ec73f9723b7671886d41cce96eb9cd781f13dd3d62117fb715','ebe0e23ec9dbae76c137006f1f9e9435','4f5c6b5df8504145b263ffb52b6916e909f7dfe32b1c056122c6cbe075582910');
INSERT INTO "ledger" VALUES(2,39,1,'2026-12-24T09:58:59.317980Z','trials-unit','trials-unit','look','{"reason":null,"what":"archive"}','4f5c6b5df8504145b263ffb52b6916e909f7dfe32b1c056122c6cbe075582910','588450c0f5e47cc697ed675ebf84428c','93d61ce20a9910c51c7990f5ff15bf82437a265950fb26c5445ef67879e5a388');
INSERT INTO "ledger" VALUES(2,40,1,'2026-12-24T09:58:59.320869Z','trials-unit','trials-unit','look','{"reason":null,"what":"analysis"}','93d61ce20a9910c51c7990f5ff15bf82437a265950fb26c5445ef67879e5a388','c327217b57f055eb40e524c042ce04e8','c298584e30e14f38fc2f0b3ec1106ae224f17e8fe7a6fb4586b36558773122df');
INSERT INTO "ledger" VALUES(3,1,1,'2026-12-24T09:58:59.352093Z','trials-unit','trials-unit','create','{"design":{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"double","name":"SLIPS","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20},"rehearsal":true,"rule_version":1,"seed_commitment":"1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e"}','0000000000000000000000000000000000000000000000000000000000000000','400e6d8251ba62a0d181d34cd4bc3621','4bfa17bbe65205402f57e172fc817834c6ccee332736a1ea5267b666860a5fa8');
INSERT INTO "ledger" VALUES(3,2,1,'2026-12-24T09:58:59.359103Z','trials-unit','trials-unit','site','{"site":"LON"}','4bfa17bbe65205402f57e172fc817834c6ccee332736a1ea5267b666860a5fa8','e998cf37324b40481b61cdfbdf6b26fc','2430d11d60903e591b09388e30d603fdcde1edae23ff3750ca88f6e5a1846598');
INSERT INTO "ledger" VALUES(3,3,2,'2026-12-24T09:58:59.364875Z','trials-unit','trials-unit','kits','{"control":["K035-6650","K108-2388","K186-0220","K459-0618","K564-2724","K712-5515","K756-4383","K761-7114","K946-3584"],"expires":"2999-12-31","held":false,"lot":"L1","shipment":"S1","site":"LON","treatment":["K005-2478","K083-9453","K205-0572","K266-3736","K282-8321","K344-3691","K633-0734","K643-7329","K911-7712"]}','2430d11d60903e591b09388e30d603fdcde1edae23ff3750ca88f6e5a1846598','6cbbeb9f20c72c00de9f670c00720448','592ab823bb9ed8f8e0766e4e98ca68fd584a73766b25afa81dcfcb0f2770ca85');
INSERT INTO "ledger" VALUES(3,4,1,'2026-12-24T09:58:59.374157Z','trials-unit','trials-unit','site','{"site":"MAN"}','592ab823bb9ed8f8e0766e4e98ca68fd584a73766b25afa81dcfcb0f2770ca85','9dc194f4c96f10860af5beafb043e0ce','a950c7eb06f51b4c92953c2ad23a67f655eda3c7d20721caaa3c5dbd2bc6511d');
INSERT INTO "ledger" VALUES(3,5,2,'2026-12-24T09:58:59.377018Z','trials-unit','trials-unit','kits','{"control":["K020-1280","K068-6443","K117-2570","K312-7487","K428-4092","K459-1978","K677-3732","K965-4066","K976-6964"],"expires":"2999-12-31","held":false,"lot":"L1","shipment":"S2","site":"MAN","treatment":["K117-5939","K161-5176","K209-9384","K278-0034","K278-0991","K404-4722","K536-5735","K785-0653","K896-6086"]}','a950c7eb06f51b4c92953c2ad23a67f655eda3c7d20721caaa3c5dbd2bc6511d','d7da6a60b3de4506e16529346d573f39','bb08144b20e47b538f607a5c8ef18ee3a20259265afc6c9989ee16643b621b5c');
INSERT INTO "ledger" VALUES(3,6,1,'2026-12-24T09:58:59.382171Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.9714328588182618,"kit":"K965-4066","m0":0,"m1":0,"n0":0,"n1":0,"p0":null,"p1":null,"patient":"P1","probability":0.5,"reason":null,"s0":0,"s1":0,"sequence":1,"site":"MAN","target":0.5}','bb08144b20e47b538f607a5c8ef18ee3a20259265afc6c9989ee16643b621b5c','9fc331d6d513d61a8a92dafbfea2f140','1611979bcd021fe3fe4a9151a010632462315d18dbad3c85f34cabea5e6db4e7');
INSERT INTO "ledger" VALUES(3,7,1,'2026-12-24T09:58:59.390145Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P1","reason":null,"sequence":1}','1611979bcd021fe3fe4a9151a010632462315d18dbad3c85f34cabea5e6db4e7','4bc78b97059cbda60dab4b1c0d2337d0','80be3807dda54b01d6b191f6dc9486148df5c9d4f807ccff749269f496dc6591');
INSERT INTO "ledger" VALUES(3,8,1,'2026-12-24T09:58:59.394214Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7783567109848305,"kit":"K108-2388","m0":1,"m1":0,"n0":1,"n1":0,"p0":1.0,"p1":null,"patient":"P2","probability":0.6666666666666666,"reason":null,"s0":1,"s1":0,"sequence":2,"site":"LON","target":0.5}','80be3807dda54b01d6b191f6dc9486148df5c9d4f807ccff749269f496dc6591','ee5ef21155ad9642ce5a41eca32d65d2','3e77c5c1bd6d0b618b14546e3ff8ddfe0b4638c56b94590543c5b9039e6c9ea4');
INSERT INTO "ledger" VALUES(3,9,1,'2026-12-24T09:58:59.398053Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P2","reason":null,"sequence":2}','3e77c5c1bd6d0b618b14546e3ff8ddfe0b4638c56b94590543c5b9039e6c9ea4','f08284e7024d1cbf3ce31786d2b4607b','70c7c523aed5d91c400a758390c841b33dcdd633a8eaccdac6082aac9c9c793f');
INSERT INTO "ledger" VALUES(3,10,1,'2026-12-24T09:58:59.400574Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.3445784773532339,"kit":"K404-4722","m0":2,"m1":0,"n0":2,"n1":0,"p0":1.0,"p1":null,"patient":"P3","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":3,"site":"MAN","target":0.5}','70c7c523aed5d91c400a758390c841b33dcdd633a8eaccdac6082aac9c9c793f','3c60fc33161e14676dfa5e69514c0469','04ad1d6681d53cca1d5eaaea28134bda3c93011c362a9a4611c830e0ed9c7569');
INSERT INTO "ledger" VALUES(3,11,1,'2026-12-24T09:58:59.404632Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P3","reason":null,"sequence":3}','04ad1d6681d53cca1d5eaaea28134bda3c93011c362a9a4611c830e0ed9c7569','4c9bdb6177a9be9bcc902764d0d002a9','eab84b7cbebb338201ccdd0d7cbd7a6650a3cbdea023960a1fd14f41cae420a5');
INSERT INTO "ledger" VALUES(3,12,1,'2026-12-24T09:58:59.407479Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.15979494966093255,"kit":"K083-9453","m0":2,"m1":1,"n0":2,"n1":1,"p0":1.0,"p1":0.0,"patient":"P4","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":4,"site":"LON","target":0.5}','eab84b7cbebb338201ccdd0d7cbd7a6650a3cbdea023960a1fd14f41cae420a5','96d11337bca5f00b1e72cc197a28aa70','8aff5855fe11938320bfe2fcd4df1062c24c354a38f41910bff6115b8d9b197b');
INSERT INTO "ledger" VALUES(3,13,1,'2026-12-24T09:58:59.411483Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P4","reason":null,"sequence":4}','8aff5855fe11938320bfe2fcd4df1062c24c354a38f41910bff6115b8d9b197b','cd83bbfa521c44010a363fcf019339b4','00c6b5b30b9a4f98c15debace11748ffbeebc3c85d09e452619a91ecd51b6dd0');
INSERT INTO "ledger" VALUES(3,14,1,'2026-12-24T09:58:59.414493Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.8875034922190197,"kit":"K459-0618","m0":2,"m1":2,"n0":2,"n1":2,"p0":1.0,"p1":0.5,"patient":"P5","probability":0.5,"reason":null,"s0":2,"s1":1,"sequence":5,"site":"LON","target":0.5}','00c6b5b30b9a4f98c15debace11748ffbeebc3c85d09e452619a91ecd51b6dd0','e6a78f93c32fc51d30da2bbbb8d36399','6215bcc7d57913575c5a4099544a3f0aed709b5bdba262f00d9dc30a2a2d7b75');
INSERT INTO "ledger" VALUES(3,15,1,'2026-12-24T09:58:59.418598Z','trials-unit','trials-unit','swap','{"other":"P3","other_sequence":3,"patient":"P1","reason":"Forms mixed up","sequence":1}','6215bcc7d57913575c5a4099544a3f0aed709b5bdba262f00d9dc30a2a2d7b75','eb7240ee00012d9bd06cd37120160227','89c0fb3500e0c413060960603ac49ef607006b7401b32da2eeef75331c86351e');
INSERT INTO "ledger" VALUES(3,16,1,'2026-12-24T09:58:59.422245Z','trials-unit','trials-unit','kits','{"control":["K182-1919"],"held":false,"shipment":"S3","site":"LON","treatment":["K714-5134"]}','89c0fb3500e0c413060960603ac49ef607006b7401b32da2eeef75331c86351e','084b031461c4b93a1b4e6124aca92d46','65dfa60af7fc06b94dd44afe5537a25045d4f14b7f39db2d59497fab59f96a0b');
INSERT INTO "ledger" VALUES(3,17,2,'2026-12-24T09:58:59.426960Z','trials-unit','trials-unit','unblind','{"kit":"K182-1919","patient":null,"reason":"Wrong kit taken","sequence":null}','65dfa60af7fc06b94dd44afe5537a25045d4f14b7f39db2d59497fab59f96a0b','e1be86dba3644bf2ce4884ee53c2c39c','17ec293a1ef89e2916eb9a493d0c8b88a0db63c347001d0669bfe57ab0dfdd8f');
INSERT INTO "ledger" VALUES(3,18,1,'2026-12-24T09:58:59.430131Z','trials-unit','trials-unit','hold','{"reason":"Fridge alarm","shipment":"S3","site":"LON"}','17ec293a1ef89e2916eb9a493d0c8b88a0db63c347001d0669bfe57ab0dfdd8f','53fc12313b501be1ba374e12bac4fec6','06cc1e6f12a147f0914ddfc1f93e76648f50cef7b325abd73c2152cec1bfe608');
INSERT INTO "ledger" VALUES(3,19,1,'2026-12-24T09:58:59.433858Z','trials-unit','trials-unit','write-off','{"reason":"Fridge failed","shipment":"S3","site":"LON"}','06cc1e6f12a147f0914ddfc1f93e76648f50cef7b325abd73c2152cec1bfe608','b7367dcfd76e974632df060662d1176e','433da39f041d78e8080edcd40cc5e594cc5acee56010e9fdd442a6500e004daf');
INSERT INTO "ledger" VALUES(3,20,1,'2026-12-24T09:58:59.437546Z','trials-unit','trials-unit','site-close','{"reason":"No investigator","site":"MAN"}','433da39f041d78e8080edcd40cc5e594cc5acee56010e9fdd442a6500e004daf','82b8963d85f0d21300ecc4b64ebd504d','bb0cdb52b872b32f66b838843279b4e809727635c69f59918aab1acba8107be2');
INSERT INTO "ledger" VALUES(3,21,1,'2026-12-24T09:58:59.440325Z','trials-unit','trials-unit','site-open','{"reason":"Trained","site":"MAN"}','bb0cdb52b872b32f66b838843279b4e809727635c69f59918aab1acba8107be2','5607f09f7a9e911420db68643d4592d9','484e2c7524536d6349739eaf54ff5ff9b185d90b75cba655e10a910286e759cd');
INSERT INTO "ledger" VALUES(3,22,2,'2026-12-24T09:58:59.442644Z','trials-unit','trials-unit','user','{"expires":"2999-12-31","name":"night","role":"on-call","site":null,"token_hash":"a199169fe40e1ea1a5bede2f2e0ce2e555da2e5b7655af48cee65f2176064670"}','484e2c7524536d6349739eaf54ff5ff9b185d90b75cba655e10a910286e759cd','dc9550939da255505aa087446a52dd26','cd69693b321470efcebfa934a726c31554d1352c562e5504d3db524c71b5b3f7');
INSERT INTO "ledger" VALUES(3,23,1,'2026-12-24T09:58:59.449615Z','trials-unit','trials-unit','invite','{"account":22,"name":"night","password_only":false}','cd69693b321470efcebfa934a726c31554d1352c562e5504d3db524c71b5b3f7','2a441c2c35f7946ef26bee4b85d39739','e3e0e3d0bada9ddb680781fbd4a73b45dc61fde750363daea17bd3b13fc28409');
INSERT INTO "ledger" VALUES(3,24,1,'2026-12-24T09:58:59.455466Z','trials-unit','trials-unit','token','{"account":22,"ended":true,"expires":null,"name":"night","token_hash":"none:37f97acb9eca89200a2e240081802050"}','e3e0e3d0bada9ddb680781fbd4a73b45dc61fde750363daea17bd3b13fc28409','e143fdd771d43e050049b914fe45d4c0','e85c449edc60e482e8dd248d8d8bc08586d6a25f03ce3a61368e911412740590');
INSERT INTO "ledger" VALUES(3,25,1,'2026-12-24T09:58:59.458807Z','trials-unit','trials-unit','close','{"new":"closed","old":"open","reason":"Data freeze"}','e85c449edc60e482e8dd248d8d8bc08586d6a25f03ce3a61368e911412740590','b96f3cfaefb0ddb28a29f4ecc9b5daa5','331b5749496a44343a5b1ea1e75ebc79a96168dcb8af249ef33dbc29f0308724');
INSERT INTO "ledger" VALUES(3,26,1,'2026-12-24T09:58:59.461611Z','trials-unit','trials-unit','outcome','{"new":"missing","old":"pending","patient":"P5","reason":"Data freeze","sequence":5}','331b5749496a44343a5b1ea1e75ebc79a96168dcb8af249ef33dbc29f0308724','6225dde8c767bf145dd51d07a7d8f46e','f71d8a0be53f368caaaa2a737893faecb3ad650d404e5c7646629a82def57a48');
INSERT INTO "ledger" VALUES(3,27,1,'2026-12-24T09:58:59.461611Z','trials-unit','trials-unit','lock','{"new":"locked","old":"closed","reason":"Data freeze"}','f71d8a0be53f368caaaa2a737893faecb3ad650d404e5c7646629a82def57a48','313e72edcecefa83f889b6519495f0cb','c4342d26e29b8fdf435edc52dcf844a32243454d3353810d093f6c841c72622a');
INSERT INTO "ledger" VALUES(3,28,2,'2026-12-24T09:58:59.472632Z','trials-unit','trials-unit','unlock','{"new":"closed","old":"locked","reason":"Locked by mistake","undo":"lock"}','c4342d26e29b8fdf435edc52dcf844a32243454d3353810d093f6c841c72622a','4eaf1cf8fc02e3e9fcf797c83adc5740','972c7ddbfa817a53c86113879fbd3a20ff3580e8bb5ae765c80ddb2ec942c066');
INSERT INTO "ledger" VALUES(3,29,1,'2026-12-24T09:58:59.472632Z','trials-unit','trials-unit','outcome','{"new":"pending","old":"missing","patient":"P5","reason":"Locked by mistake","sequence":5}','972c7ddbfa817a53c86113879fbd3a20ff3580e8bb5ae765c80ddb2ec942c066','464bcf019da1a133f6899f378b87cdb8','1999411fe81b4c894ac6dff6691a1add8b920bfbbff3eff1738882262cb39f50');
INSERT INTO "ledger" VALUES(3,30,1,'2026-12-24T09:58:59.476106Z','trials-unit','trials-unit','outcome','{"new":"missing","old":"pending","patient":"P5","reason":"Lost","sequence":5}','1999411fe81b4c894ac6dff6691a1add8b920bfbbff3eff1738882262cb39f50','5522616f128552e38521798b28d3568a','fb5463512001aae3f608811086cf4bb452409b5b63408ea8714dff1af247348f');
INSERT INTO "ledger" VALUES(3,31,2,'2026-12-24T09:58:59.479401Z','trials-unit','trials-unit','lock','{"declared":0,"new":"locked","old":"closed","reason":"Lost"}','fb5463512001aae3f608811086cf4bb452409b5b63408ea8714dff1af247348f','87db6630aa1ce15e7fa11cff897a46fa','720c0af1fa763ae42703486d0217343cf54d8c4b0d6101c61f127422656e3fd4');
INSERT INTO "ledger" VALUES(3,32,2,'2026-12-24T09:58:59.486200Z','trials-unit','trials-unit','unlock','{"new":"closed","old":"locked","reason":"Locked by mistake again","undo":"lock"}','720c0af1fa763ae42703486d0217343cf54d8c4b0d6101c61f127422656e3fd4','3c93a2c878213de8f15b51863e4ea047','07396508fd079d4c39669299331df4183ea4b8e6d73cd59b136cc78a670877e6');
INSERT INTO "ledger" VALUES(3,33,1,'2026-12-24T09:58:59.488889Z','trials-unit','trials-unit','resize','{"after_look":false,"new":24,"old":20,"reason":"Amendment"}','07396508fd079d4c39669299331df4183ea4b8e6d73cd59b136cc78a670877e6','057dab8e966ceeb0314c5ef5707688fb','c63f98b2931759c88710eefcf433cffc38fcd3fdb65aed83b206ffb6e929d29b');
INSERT INTO "ledger" VALUES(4,1,1,'2026-12-24T09:58:59.497651Z','trials-unit','trials-unit','create','{"design":{"allocation":{"balance":["site","severity"],"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","smoothing":2,"target":"rshir-score","update_every":4,"zero_variance":"equal"},"analysis":{"adjust_for":["severity"],"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"open","eligibility":["Adult"],"factors":{"severity":["mild","severe"]},"name":"FACTORS","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20},"rehearsal":true,"rule_version":2,"seed_commitment":"1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e"}','0000000000000000000000000000000000000000000000000000000000000000','a765dc1a9942c1090f7ac1c6c4d593e1','227c55003400e6d10f3c8af7281aa66112578deffeeef754983683bf00efcc93');
INSERT INTO "ledger" VALUES(4,2,2,'2026-12-24T09:58:59.504211Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.9714328588182618,"eligible":true,"factors":{"severity":"mild"},"kit":null,"m0":0,"m1":0,"n0":0,"n1":0,"p0":null,"p1":null,"patient":"P0","probability":0.5,"reason":null,"s0":0,"s1":0,"sequence":1,"site":"LON","target":0.5}','227c55003400e6d10f3c8af7281aa66112578deffeeef754983683bf00efcc93','d38acfb920bfc07b1bb28097f2ea0126','6f3d785bfbb7a8fb3b488d3b6f69c2c2758862fc96f40c1abbd506bb1a7e3b71');
INSERT INTO "ledger" VALUES(4,3,1,'2026-12-24T09:58:59.517849Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P0","reason":null,"sequence":1}','6f3d785bfbb7a8fb3b488d3b6f69c2c2758862fc96f40c1abbd506bb1a7e3b71','041ac9dc85fc203c1075d7f793ab332c','c3f778ae86470037b09ad4def01f55585d554e625db4b28042e25cbd6fdcc54f');
INSERT INTO "ledger" VALUES(4,4,2,'2026-12-24T09:58:59.522379Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7783567109848305,"eligible":true,"factors":{"severity":"severe"},"kit":null,"m0":1,"m1":0,"n0":1,"n1":0,"p0":0.0,"p1":null,"patient":"P1","probability":0.75,"reason":null,"s0":0,"s1":0,"sequence":2,"site":"MAN","target":0.5}','c3f778ae86470037b09ad4def01f55585d554e625db4b28042e25cbd6fdcc54f','7c2c2cb355c98f7013936ed86320d221','94f84d2d602d6e80c1fa4035719e4f4559fc797802b39f3cd5c51dc3f57c70c8');
INSERT INTO "ledger" VALUES(4,5,1,'2026-12-24T09:58:59.526290Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P1","reason":null,"sequence":2}','94f84d2d602d6e80c1fa4035719e4f4559fc797802b39f3cd5c51dc3f57c70c8','9c8a7e550fff40cc1c9d89a1864b3c5a','012ad6fac27d78910025d83a11bb466628b21faaa88b10566a247ff01255bfa6');
INSERT INTO "ledger" VALUES(4,6,2,'2026-12-24T09:58:59.529148Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.3445784773532339,"eligible":true,"factors":{"severity":"mild"},"kit":null,"m0":2,"m1":0,"n0":2,"n1":0,"p0":0.5,"p1":null,"patient":"P2","probability":0.75,"reason":null,"s0":1,"s1":0,"sequence":3,"site":"MAN","target":0.5}','012ad6fac27d78910025d83a11bb466628b21faaa88b10566a247ff01255bfa6','43379e0e71782f89ee1af4ec0e67d46d','82ea375604a272ff2bb1fd866200e46eea287017c7e6fb10ea947381262670b6');
INSERT INTO "ledger" VALUES(4,7,1,'2026-12-24T09:58:59.533836Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P2","reason":null,"sequence":3}','82ea375604a272ff2bb1fd866200e46eea287017c7e6fb10ea947381262670b6','87d4c3bbf842066da43d4a478f45d80a','3a9814963e456c4fe0da579eef848f451cc6ad69c0219a27b69ff1efb1b92300');
INSERT INTO "ledger" VALUES(4,8,2,'2026-12-24T09:58:59.536552Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.15979494966093255,"eligible":true,"factors":{"severity":"severe"},"kit":null,"m0":2,"m1":1,"n0":2,"n1":1,"p0":0.5,"p1":1.0,"patient":"P3","probability":0.75,"reason":null,"s0":1,"s1":1,"sequence":4,"site":"LON","target":0.5}','3a9814963e456c4fe0da579eef848f451cc6ad69c0219a27b69ff1efb1b92300','2ce2a80d124efff09a6e7d7210bff14d','d6fe5892a8b4fa06bf60ddedf83255d72e5a130a0a9fc4844ef3623df971dde0');
INSERT INTO "ledger" VALUES(4,9,1,'2026-12-24T09:58:59.540242Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P3","reason":null,"sequence":4}','d6fe5892a8b4fa06bf60ddedf83255d72e5a130a0a9fc4844ef3623df971dde0','54a6e3587999bab19c3d78417db5cf89','9b1f1ed9af19e83f9e720846e4a185e46a2f925d8890ed0f99d2c37811cfe27b');
INSERT INTO "ledger" VALUES(4,10,2,'2026-12-24T09:58:59.542976Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.8875034922190197,"eligible":true,"factors":{"severity":"mild"},"kit":null,"m0":2,"m1":2,"n0":2,"n1":2,"p0":0.5,"p1":0.5,"patient":"P4","probability":0.5,"reason":null,"s0":1,"s1":1,"sequence":5,"site":"MAN","target":0.5}','9b1f1ed9af19e83f9e720846e4a185e46a2f925d8890ed0f99d2c37811cfe27b','b60df469d21c1873d6a851a76ef10b0f','e757a7cfa857ce5c8e141f62926c610c0e1914c303a9435e0b036d66206b1efe');
INSERT INTO "ledger" VALUES(4,11,1,'2026-12-24T09:58:59.546920Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P4","reason":null,"sequence":5}','e757a7cfa857ce5c8e141f62926c610c0e1914c303a9435e0b036d66206b1efe','f2a2bbd14d138f2757e7b98eaef561a5','75853677eff25936944ce7a1e3756ed909f6a67dd279fc6a7f96c76a5f2c22d0');
INSERT INTO "ledger" VALUES(4,12,2,'2026-12-24T09:58:59.549322Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.5141470040827997,"eligible":true,"factors":{"severity":"severe"},"kit":null,"m0":3,"m1":2,"n0":3,"n1":2,"p0":0.6666666666666666,"p1":0.5,"patient":"P5","probability":0.75,"reason":null,"s0":2,"s1":1,"sequence":6,"site":"MAN","target":0.5}','75853677eff25936944ce7a1e3756ed909f6a67dd279fc6a7f96c76a5f2c22d0','95d90acc8487073020a12adbb9bc42e8','b77d9ec66deb8e52db1719bb3f50883e0b001ed456a4fe426d2927897fa1cd21');
INSERT INTO "ledger" VALUES(4,13,1,'2026-12-24T09:58:59.552876Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P5","reason":null,"sequence":6}','b77d9ec66deb8e52db1719bb3f50883e0b001ed456a4fe426d2927897fa1cd21','1e6f1063b1107283625aed768ca1dbff','d535e7704dcb105d9700fae7b9221ff0810c723489464edcc17d11e7f5e52617');
INSERT INTO "ledger" VALUES(4,14,2,'2026-12-24T09:58:59.555450Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.048722444885207716,"eligible":true,"factors":{"severity":"mild"},"kit":null,"m0":3,"m1":3,"n0":3,"n1":3,"p0":0.6666666666666666,"p1":0.6666666666666666,"patient":"P6","probability":0.75,"reason":null,"s0":2,"s1":2,"sequence":7,"site":"LON","target":0.5}','d535e7704dcb105d9700fae7b9221ff0810c723489464edcc17d11e7f5e52617','eefc2dc8c0d05b41999024fc3e7aa78f','23048368d5240c492669bb859a793c2d24e6953dffa5f1cf8ef2a76ccd2a0352');
INSERT INTO "ledger" VALUES(4,15,1,'2026-12-24T09:58:59.558938Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P6","reason":null,"sequence":7}','23048368d5240c492669bb859a793c2d24e6953dffa5f1cf8ef2a76ccd2a0352','dbef6fce096aec93c08014431366205f','88021dffbc0418890f53769da170610ccde4488bc319b2015509d5f2901b7e00');
INSERT INTO "ledger" VALUES(4,16,2,'2026-12-24T09:58:59.561406Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.10088994215821989,"eligible":true,"factors":{"severity":"severe"},"kit":null,"m0":3,"m1":4,"n0":3,"n1":4,"p0":0.6666666666666666,"p1":0.5,"patient":"P7","probability":0.25,"reason":null,"s0":2,"s1":2,"sequence":8,"site":"MAN","target":0.5}','88021dffbc0418890f53769da170610ccde4488bc319b2015509d5f2901b7e00','e5a55b17a3e1e717daa4946df615fd10','6af384d5198541345ee98ec1243712606260ccce1f983a907cbb8d9839d0200f');
INSERT INTO "ledger" VALUES(4,17,1,'2026-12-24T09:58:59.564895Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P7","reason":null,"sequence":8}','6af384d5198541345ee98ec1243712606260ccce1f983a907cbb8d9839d0200f','d1de5e585bbcda7ed9811f2a4217e72f','d284bde7faa6fcb9a1825332293c50debc55026773e7fcf4a714636c378d0752');
INSERT INTO "ledger" VALUES(4,18,2,'2026-12-24T09:58:59.567327Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.0009559067858352366,"eligible":true,"factors":{"severity":"mild"},"kit":null,"m0":3,"m1":5,"n0":3,"n1":5,"p0":0.6666666666666666,"p1":0.6,"patient":"P8","probability":0.24721425741328054,"reason":null,"s0":2,"s1":3,"sequence":9,"site":"MAN","target":0.4944285148265611}','d284bde7faa6fcb9a1825332293c50debc55026773e7fcf4a714636c378d0752','20ca5abc6d7e99370a2c4b0942ed24ad','5b8f693864d440b3ba9e0797ad722fea8d65fb52ee05f2c709615a30a5685781');
INSERT INTO "ledger" VALUES(4,19,1,'2026-12-24T09:58:59.570787Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P8","reason":null,"sequence":9}','5b8f693864d440b3ba9e0797ad722fea8d65fb52ee05f2c709615a30a5685781','c8065bf6f4162cf40fbc471a99c9eedf','1fc3dd28446fd4dc97c262f105f0b5b63875197bfbf3c5491f635b72f745b616');
INSERT INTO "ledger" VALUES(4,20,2,'2026-12-24T09:58:59.573153Z','trials-unit','trials-unit','manual','{"arm":"control","draw":0.4033383546106496,"eligible":true,"factors":{"severity":"mild"},"kit":null,"m0":3,"m1":6,"n0":3,"n1":6,"p0":0.6666666666666666,"p1":0.6666666666666666,"patient":"M1","probability":0.24721425741328054,"reason":"Outage","s0":2,"s1":4,"sequence":10,"site":"LON","target":0.4944285148265611}','1fc3dd28446fd4dc97c262f105f0b5b63875197bfbf3c5491f635b72f745b616','d69f34998d36f92104f09b409aa68e01','ee0a944b28b2a2c46c9e41fd84979f1e5ffbb87271ce4fe35c0336815eaf3695');
INSERT INTO "ledger" VALUES(4,21,2,'2026-12-24T09:58:59.577095Z','trials-unit','trials-unit','amend','{"new":{"severity":"mild"},"old":{"severity":"severe"},"patient":"P1","reason":"Misread","sequence":2}','ee0a944b28b2a2c46c9e41fd84979f1e5ffbb87271ce4fe35c0336815eaf3695','3d84072e8399732db00c05c637f88432','72872743871b2a0e50dbbb614b5a465ea4817422d25626190c96f55fb8a478b2');
INSERT INTO "ledger" VALUES(4,22,2,'2026-12-24T09:58:59.592958Z','trials-unit','trials-unit','import','{"address":"http://127.0.0.1:39787/api/","blanks":["9"],"events":[],"file":"REDCap project 17","id_column":"screening_no","instance":2,"outcome_column":"vital","project_id":17,"project_title":"NAC follow-up","reason":null,"sha256":"d4026586304cdd3693ba54f078cb8d79b3a2cfb58de6f380fa05db08bce5846d","sheet":null}','72872743871b2a0e50dbbb614b5a465ea4817422d25626190c96f55fb8a478b2','bd91057cefeec65efe4884a3f1b81132','d0128f9a5c569ec4b6f967f36e75f6c544ecaca09ae12fc119b673e2393c69f9');
INSERT INTO "ledger" VALUES(4,23,1,'2026-12-24T09:58:59.592958Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"M1","reason":null,"sequence":10}','d0128f9a5c569ec4b6f967f36e75f6c544ecaca09ae12fc119b673e2393c69f9','8a718c171179ea9a4fae045e02da6d15','dff80b05672d00dfa1ef831202f4e2c19566c59a105635152ae28fa96c32d326');
INSERT INTO "ledger" VALUES(4,24,3,'2026-12-24T09:58:59.598566Z','trials-unit','trials-unit','import','{"address":null,"blanks":[],"complete_only":true,"events":[],"file":"standard input","id_column":"id","instance":null,"instances":[2,3],"outcome_column":"outcome","project_id":null,"project_title":null,"reason":"Query","review_column":null,"sha256":"55e0ede2b42e3f129a068c08209ac5386446269dbbf8d5660912d0d5dd0b7451","sheet":null}','dff80b05672d00dfa1ef831202f4e2c19566c59a105635152ae28fa96c32d326','4226b825df129f5bcf3694a6e7405be6','c396bae7de258085a45d168318ac22865d7f99ef749655a00c8718311948632f');
INSERT INTO "ledger" VALUES(4,25,1,'2026-12-24T09:58:59.598566Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"success","patient":"P1","reason":"Query","sequence":2}','c396bae7de258085a45d168318ac22865d7f99ef749655a00c8718311948632f','7f86808b4e8d6bd255330913054c93f2','e820a5dd25df35e9893ec69e83795ee1aa5ec044f518fc610257afa157077b95');
INSERT INTO "ledger" VALUES(5,1,1,'2026-12-24T09:58:59.608396Z','trials-unit','trials-unit','create','{"design":{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":999,"test":"rerandomization"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"open","monitoring":{"futility":0.1,"looks":[6,12],"spending":"pocock"},"name":"LOOKS","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20},"rehearsal":true,"rule_version":2,"seed_commitment":"1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e"}','0000000000000000000000000000000000000000000000000000000000000000','609bdffcdd10feedbd0b8d11a9333ad3','f1df0111c37de31b9fcd286347da29783e56b925655b1f476e53d21542c16305');
INSERT INTO "ledger" VALUES(5,2,1,'2026-12-24T09:58:59.615517Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.9714328588182618,"kit":null,"m0":0,"m1":0,"n0":0,"n1":0,"p0":null,"p1":null,"patient":"P1","probability":0.5,"reason":null,"s0":0,"s1":0,"sequence":1,"site":"MAN","target":0.5}','f1df0111c37de31b9fcd286347da29783e56b925655b1f476e53d21542c16305','f5d756d2e6e13b15beac6881c721ee85','3b3a2c9d8949d245d62577f071ad7eed62d193044acfe4cd78ab7ab2ad3288ce');
INSERT INTO "ledger" VALUES(5,3,1,'2026-12-24T09:58:59.623941Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P1","reason":null,"sequence":1}','3b3a2c9d8949d245d62577f071ad7eed62d193044acfe4cd78ab7ab2ad3288ce','e4700dc533d8160930a573f4343c2d05','71ce70f036d952e83d956957e2524492f76f36f4be5291c75e9b05266287aacb');
INSERT INTO "ledger" VALUES(5,4,1,'2026-12-24T09:58:59.628248Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7783567109848305,"kit":null,"m0":1,"m1":0,"n0":1,"n1":0,"p0":1.0,"p1":null,"patient":"P2","probability":0.6666666666666666,"reason":null,"s0":1,"s1":0,"sequence":2,"site":"LON","target":0.5}','71ce70f036d952e83d956957e2524492f76f36f4be5291c75e9b05266287aacb','e7fc33b089e6fee7c137de4c17df631a','0df5faa63e6541f0793cbb5a62e06f8132bd46f320a84592a504db5b8efb34ad');
INSERT INTO "ledger" VALUES(5,5,1,'2026-12-24T09:58:59.631716Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P2","reason":null,"sequence":2}','0df5faa63e6541f0793cbb5a62e06f8132bd46f320a84592a504db5b8efb34ad','b4f39016670dabf031ece173d184f8e9','8d2eefbadfcbbf01167fb7a609a2f3913e81bb26ac42987d33290ec1881c9787');
INSERT INTO "ledger" VALUES(5,6,1,'2026-12-24T09:58:59.634455Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.3445784773532339,"kit":null,"m0":2,"m1":0,"n0":2,"n1":0,"p0":1.0,"p1":null,"patient":"P3","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":3,"site":"MAN","target":0.5}','8d2eefbadfcbbf01167fb7a609a2f3913e81bb26ac42987d33290ec1881c9787','40e1c775cb5f52be71a0df8118feb654','85771ef4ba5bf660f42fa7ea891f35c3b159e71c1bf614970aa3d4c34b4424a5');
INSERT INTO "ledger" VALUES(5,7,1,'2026-12-24T09:58:59.638025Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P3","reason":null,"sequence":3}','85771ef4ba5bf660f42fa7ea891f35c3b159e71c1bf614970aa3d4c34b4424a5','8d01255454fed7a2833b6ce2b1c573ef','f3b4b62a13ed435dc01be1ede1f0d3d7a3b3dd598602fa873567f12631556968');
INSERT INTO "ledger" VALUES(5,8,1,'2026-12-24T09:58:59.640893Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.15979494966093255,"kit":null,"m0":2,"m1":1,"n0":2,"n1":1,"p0":1.0,"p1":0.0,"patient":"P4","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":4,"site":"LON","target":0.5}','f3b4b62a13ed435dc01be1ede1f0d3d7a3b3dd598602fa873567f12631556968','6189046bf2798273bb8928e45abc6cf9','8c3216bd6d031c5db572bf0e146fd4ed0a5726ad68e55f282b9f9efb99dcfed0');
INSERT INTO "ledger" VALUES(5,9,1,'2026-12-24T09:58:59.644263Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P4","reason":null,"sequence":4}','8c3216bd6d031c5db572bf0e146fd4ed0a5726ad68e55f282b9f9efb99dcfed0','453fd092f9c0ad167408b5a4cf1477f2','d44f0be7e7731f34e86f69a6e41f0c869f7afb34efe1e03de87cbefa8f89ce6a');
INSERT INTO "ledger" VALUES(5,10,1,'2026-12-24T09:58:59.647200Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.8875034922190197,"kit":null,"m0":2,"m1":2,"n0":2,"n1":2,"p0":1.0,"p1":0.5,"patient":"P5","probability":0.5,"reason":null,"s0":2,"s1":1,"sequence":5,"site":"MAN","target":0.5}','d44f0be7e7731f34e86f69a6e41f0c869f7afb34efe1e03de87cbefa8f89ce6a','bcc17894e896b4d38c625e9f1d79b038','3e7ccfbc8c30a7f708c2d1da8543f8f4e576a6a9f444aabdf7557ed0e663caa9');
INSERT INTO "ledger" VALUES(5,11,1,'2026-12-24T09:58:59.650567Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P5","reason":null,"sequence":5}','3e7ccfbc8c30a7f708c2d1da8543f8f4e576a6a9f444aabdf7557ed0e663caa9','099a7ca9d32a32069c3ed9481875633a','7d3006012fd4d06f87b02c4284f480fa1dca0ea4abf52b06a95f6596c9f31827');
INSERT INTO "ledger" VALUES(5,12,1,'2026-12-24T09:58:59.653049Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.5141470040827997,"kit":null,"m0":3,"m1":2,"n0":3,"n1":2,"p0":1.0,"p1":0.5,"patient":"P6","probability":0.75,"reason":null,"s0":3,"s1":1,"sequence":6,"site":"LON","target":0.5}','7d3006012fd4d06f87b02c4284f480fa1dca0ea4abf52b06a95f6596c9f31827','fa4a3ddf57828cfc2af49ed2efd9a44d','8d6d1d9aafd6a7d2c709b0e7afedad41b463658b1a3a0f1aaf918f0aa2ff8dc9');
INSERT INTO "ledger" VALUES(5,13,1,'2026-12-24T09:58:59.656268Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P6","reason":null,"sequence":6}','8d6d1d9aafd6a7d2c709b0e7afedad41b463658b1a3a0f1aaf918f0aa2ff8dc9','a4ee642ddce0389ded431df161336b5c','509b072d23b5f655a1fe4d37e35cc04d8a7cd157dccdb6423b4677545fc629b4');
INSERT INTO "ledger" VALUES(5,14,1,'2026-12-24T09:58:59.658748Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.048722444885207716,"kit":null,"m0":3,"m1":3,"n0":3,"n1":3,"p0":1.0,"p1":0.3333333333333333,"patient":"P7","probability":0.5,"reason":null,"s0":3,"s1":1,"sequence":7,"site":"MAN","target":0.5}','509b072d23b5f655a1fe4d37e35cc04d8a7cd157dccdb6423b4677545fc629b4','3d084f1e947e6f9d906b421e076f6b9d','0f2dceaf4bc525159463d7b327da24837011654f6f8a5c3052512fec121a8b0b');
INSERT INTO "ledger" VALUES(5,15,1,'2026-12-24T09:58:59.661947Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P7","reason":null,"sequence":7}','0f2dceaf4bc525159463d7b327da24837011654f6f8a5c3052512fec121a8b0b','cdc2b77b13a45e1ca21daea3d30e6105','141005a819501dbbc7f0a5f50a8a95d65788614e7adde3e4fb99856ae6c1c731');
INSERT INTO "ledger" VALUES(5,16,2,'2026-12-24T09:58:59.747963Z','trials-unit','trials-unit','planned-look','{"advice":"futility","alpha_spent":0.023543869868728657,"boundary":1.932183566158592,"conditional_power":2.4198128801434163e-9,"look":1,"m0":3,"m1":4,"n0":3,"n1":4,"s0":3,"s1":2,"size":20,"statistic":-1.4491376746189437,"through":15}','141005a819501dbbc7f0a5f50a8a95d65788614e7adde3e4fb99856ae6c1c731','11a94ba719b3853c40912b91e0d0579a','1d968b73b62e12ce141a6c624d8a296a484ecc4d0494ce27ed6ffcfc050bbcc5');
INSERT INTO "ledger" VALUES(5,17,1,'2026-12-24T09:58:59.747963Z','trials-unit','trials-unit','look','{"reason":null,"what":"planned"}','1d968b73b62e12ce141a6c624d8a296a484ecc4d0494ce27ed6ffcfc050bbcc5','2e9dd26f2a5fff8fa993a869855b9dab','b01b61e34010fea31088b1ed6d159445812944a70cf0d73a21ce156bef3d5484');
INSERT INTO "ledger" VALUES(5,18,1,'2026-12-24T09:58:59.752420Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.10088994215821989,"kit":null,"m0":3,"m1":4,"n0":3,"n1":4,"p0":1.0,"p1":0.5,"patient":"P8","probability":0.25,"reason":null,"s0":3,"s1":2,"sequence":8,"site":"LON","target":0.5}','b01b61e34010fea31088b1ed6d159445812944a70cf0d73a21ce156bef3d5484','c5b1ce377fe1a2a7353dd863b214d35b','29b5cd6cefe46d38691b6a78446454e234dd7525f1d556a6db3cc4c67575e3a7');
INSERT INTO "ledger" VALUES(5,19,1,'2026-12-24T09:58:59.755929Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P8","reason":null,"sequence":8}','29b5cd6cefe46d38691b6a78446454e234dd7525f1d556a6db3cc4c67575e3a7','5ea129ec6259950ca266e4a2f00b3dcd','f66f62732a39d489f05353fe2599b65464ea225e1ad049e5e03c582b80b2ce31');
INSERT INTO "ledger" VALUES(5,20,1,'2026-12-24T09:58:59.758412Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.0009559067858352366,"kit":null,"m0":3,"m1":5,"n0":3,"n1":5,"p0":1.0,"p1":0.6,"patient":"P9","probability":0.25,"reason":null,"s0":3,"s1":3,"sequence":9,"site":"MAN","target":0.5}','f66f62732a39d489f05353fe2599b65464ea225e1ad049e5e03c582b80b2ce31','3943ab035d4c1c79cacdf48a1f36e5fe','f76bf3be71847a1e67dd80dc393503ac91df086346978085fb3555c2c9b7575d');
INSERT INTO "ledger" VALUES(5,21,1,'2026-12-24T09:58:59.761733Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P9","reason":null,"sequence":9}','f76bf3be71847a1e67dd80dc393503ac91df086346978085fb3555c2c9b7575d','867b4849ef3e9b8f61d39d60c99aeb55','4e0d2457f23a074fdbf0e7f1da9845b4b1e0d20420a5956880b05515cd52b56f');
INSERT INTO "ledger" VALUES(5,22,1,'2026-12-24T09:58:59.764184Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.4033383546106496,"kit":null,"m0":3,"m1":6,"n0":3,"n1":6,"p0":1.0,"p1":0.5,"patient":"P10","probability":0.25,"reason":null,"s0":3,"s1":3,"sequence":10,"site":"LON","target":0.5}','4e0d2457f23a074fdbf0e7f1da9845b4b1e0d20420a5956880b05515cd52b56f','06da57c225d2eb0dbb9bd4fce72cd3b9','0004e7b99624c28861e3083d299044d09df11e26f9a19be148f7bf08ba37fe68');
INSERT INTO "ledger" VALUES(5,23,1,'2026-12-24T09:58:59.767384Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P10","reason":null,"sequence":10}','0004e7b99624c28861e3083d299044d09df11e26f9a19be148f7bf08ba37fe68','b8fd3fa8a2c3d73d89975def8a09ccd0','a34bc429143fcbc48ace7e46b27418e1f1ecde0c29ad10358044839f7c655791');
INSERT INTO "ledger" VALUES(5,24,1,'2026-12-24T09:58:59.769891Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.15848549204424955,"kit":null,"m0":4,"m1":6,"n0":4,"n1":6,"p0":1.0,"p1":0.5,"patient":"P11","probability":0.25,"reason":null,"s0":4,"s1":3,"sequence":11,"site":"MAN","target":0.5}','a34bc429143fcbc48ace7e46b27418e1f1ecde0c29ad10358044839f7c655791','cd0cca4dcea876be907918e96b848b17','bebdae1e505cfd3ecc47bb9601d9aec661408cfd08fdd7ac8e252624c33e9ea6');
INSERT INTO "ledger" VALUES(5,25,1,'2026-12-24T09:58:59.773027Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P11","reason":null,"sequence":11}','bebdae1e505cfd3ecc47bb9601d9aec661408cfd08fdd7ac8e252624c33e9ea6','4ee0c1aa8a5d7d83c46743e5ce5c484a','64b8601913a074bea6fb2e18bf2ffa7f1350f91abfaeb13cf3cdcb88b620302e');
INSERT INTO "ledger" VALUES(5,26,1,'2026-12-24T09:58:59.775657Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7113361172330508,"kit":null,"m0":4,"m1":7,"n0":4,"n1":7,"p0":1.0,"p1":0.5714285714285714,"patient":"P12","probability":0.25,"reason":null,"s0":4,"s1":4,"sequence":12,"site":"LON","target":0.5}','64b8601913a074bea6fb2e18bf2ffa7f1350f91abfaeb13cf3cdcb88b620302e','3d0e97ca010b1707decf222830398488','f923dd6898f2556547857d5cf3a8c1b048c8498aba79154a0f4d62b2910d3c24');
INSERT INTO "ledger" VALUES(5,27,1,'2026-12-24T09:58:59.778721Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P12","reason":null,"sequence":12}','f923dd6898f2556547857d5cf3a8c1b048c8498aba79154a0f4d62b2910d3c24','c70d521e249d1346b2a662ee84a8a74e','cb26d753440d9f67f4ddb32107a61ab9c1b13b54d1a5e58eef0432240ba2b20b');
INSERT INTO "ledger" VALUES(5,28,1,'2026-12-24T09:58:59.781796Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.11208874968342164,"kit":null,"m0":5,"m1":7,"n0":5,"n1":7,"p0":0.8,"p1":0.5714285714285714,"patient":"P13","probability":0.1751919028056561,"reason":null,"s0":4,"s1":4,"sequence":13,"site":"MAN","target":0.3503838056113122}','cb26d753440d9f67f4ddb32107a61ab9c1b13b54d1a5e58eef0432240ba2b20b','32a9438f5717bc6ab9bb6347a3539b64','17de68d4500d865604e137090d0f8c59e2ad8cba3267e32a1b44ad8f6cc2a7a8');
INSERT INTO "ledger" VALUES(5,29,1,'2026-12-24T09:58:59.785029Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P13","reason":null,"sequence":13}','17de68d4500d865604e137090d0f8c59e2ad8cba3267e32a1b44ad8f6cc2a7a8','428cabf11450edbc4ec58495f4caf30e','3f923c81daf4430d3b52de357b4cdc8e7feb3f2d829bf4f1250643ea334e5a19');
INSERT INTO "ledger" VALUES(5,30,1,'2026-12-24T09:58:59.787487Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.18973578767267607,"kit":null,"m0":5,"m1":8,"n0":5,"n1":8,"p0":0.8,"p1":0.625,"patient":"P14","probability":0.186776693700784,"reason":null,"s0":4,"s1":5,"sequence":14,"site":"LON","target":0.373553387401568}','3f923c81daf4430d3b52de357b4cdc8e7feb3f2d829bf4f1250643ea334e5a19','d19ec35ab8442ca3db61b98d3dc71f42','8648977ac7bd91a24574ab1a838b1b700bdc1f6c50f3d503042f990bd6cbbf1a');
INSERT INTO "ledger" VALUES(5,31,1,'2026-12-24T09:58:59.790552Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P14","reason":null,"sequence":14}','8648977ac7bd91a24574ab1a838b1b700bdc1f6c50f3d503042f990bd6cbbf1a','44d9a610168ba602074ecc25c35c6559','e5ec867c8a10dc3a34f08a1fae1e93b1b4f27d62581de5c90497e6fc3fb82b55');
INSERT INTO "ledger" VALUES(5,32,2,'2026-12-24T09:58:59.837606Z','trials-unit','trials-unit','planned-look','{"advice":"futility","alpha_spent":0.039486402178881566,"boundary":2.3664319132398464,"conditional_power":6.053078643228264e-10,"look":2,"m0":6,"m1":8,"n0":6,"n1":8,"s0":5,"s1":5,"size":20,"statistic":-0.8539125638299666,"through":31}','e5ec867c8a10dc3a34f08a1fae1e93b1b4f27d62581de5c90497e6fc3fb82b55','bb99d2e0959aa3924ac88190838020bd','233b43a83bec01eae4434d3a574cb8887796d4bb0d43104673432a15811075a8');
INSERT INTO "ledger" VALUES(5,33,1,'2026-12-24T09:58:59.837606Z','trials-unit','trials-unit','look','{"reason":null,"what":"planned"}','233b43a83bec01eae4434d3a574cb8887796d4bb0d43104673432a15811075a8','d40d7795a9c2fea69e68e7f7b93404f2','5490e9ae97eb1fb0d01d23f752cc856c6bfbc778575e7b39e5f476a04517410c');
INSERT INTO "ledger" VALUES(5,34,1,'2026-12-24T09:58:59.840798Z','trials-unit','trials-unit','stop','{"look":2,"reason":"Futility"}','5490e9ae97eb1fb0d01d23f752cc856c6bfbc778575e7b39e5f476a04517410c','8ee71e3ec06e051f4289b7431126f1e4','893c8beaf9758f2db736b7c495efa514634ece25b3438e7a2954732432aa204f');
INSERT INTO "ledger" VALUES(6,1,1,'2026-12-24T09:58:59.849854Z','trials-unit','trials-unit','create','{"design":{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"open","monitoring":{"futility":0,"looks":[4],"spending":"none"},"name":"FOLLOWED","outcome":{"failure":["dead","0"],"follow_up":"1 minute","missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20},"rehearsal":true,"rule_version":3,"seed_commitment":"1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e"}','0000000000000000000000000000000000000000000000000000000000000000','4f86a8dff899c0fc16c37c42dc45b800','d4b25dfa5632e24bc299a2facec9a480b6afb818f2319682f5cddd86c62106b0');
INSERT INTO "ledger" VALUES(6,2,1,'2026-12-24T09:58:59.856878Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.9714328588182618,"kit":null,"m0":0,"m1":0,"n0":0,"n1":0,"p0":null,"p1":null,"patient":"P1","probability":0.5,"reason":null,"s0":0,"s1":0,"sequence":1,"site":"MAN","target":0.5}','d4b25dfa5632e24bc299a2facec9a480b6afb818f2319682f5cddd86c62106b0','b5d8a89977d2fb25c55f552d312d04d7','fdaaa8958f42a7ff0556ee4934147dc434c0854de2369699ab4c28cd3d743abc');
INSERT INTO "ledger" VALUES(6,3,1,'2026-12-24T09:58:59.865425Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P1","reason":null,"sequence":1}','fdaaa8958f42a7ff0556ee4934147dc434c0854de2369699ab4c28cd3d743abc','e63a925eb3676335dc764a6e3244586d','c3e657a5fd570decc2f4c32b670c3de326d52c6100739497b03e951433c934c0');
INSERT INTO "ledger" VALUES(6,4,1,'2026-12-24T09:58:59.869477Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7783567109848305,"kit":null,"m0":0,"m1":0,"n0":1,"n1":0,"p0":null,"p1":null,"patient":"P2","probability":0.6666666666666666,"reason":null,"s0":0,"s1":0,"sequence":2,"site":"LON","target":0.5}','c3e657a5fd570decc2f4c32b670c3de326d52c6100739497b03e951433c934c0','152f27e8bf6dcb9d9a37887ead5aea7b','f19e8492c538e56f4e0a4953486890380da798ee0fc1e72cd29914f9d17aecd3');
INSERT INTO "ledger" VALUES(6,5,1,'2026-12-24T09:58:59.873205Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P2","reason":null,"sequence":2}','f19e8492c538e56f4e0a4953486890380da798ee0fc1e72cd29914f9d17aecd3','60acb840305c7b69b282194e2ab6d8d1','ea037aa05f16ceef3efa5a70341e80debdaef5b9c88ae021cd3ef9db9c391e4a');
INSERT INTO "ledger" VALUES(6,6,1,'2026-12-24T09:58:59.875884Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.3445784773532339,"kit":null,"m0":0,"m1":0,"n0":2,"n1":0,"p0":null,"p1":null,"patient":"P3","probability":1.0,"reason":null,"s0":0,"s1":0,"sequence":3,"site":"MAN","target":0.5}','ea037aa05f16ceef3efa5a70341e80debdaef5b9c88ae021cd3ef9db9c391e4a','4785e4002fe104f1021c136cd14a6b48','a39688b81aef8633b9da8e8350b2ac041edd261ab418bfbdab271068272044e6');
INSERT INTO "ledger" VALUES(6,7,1,'2026-12-24T09:58:59.879585Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P3","reason":null,"sequence":3}','a39688b81aef8633b9da8e8350b2ac041edd261ab418bfbdab271068272044e6','9d2db716e456a87a2b7e98deff1b6748','6ecbb209023b5ccb71092e80077175b9839ebc4f35080e78048093814c797f9a');
INSERT INTO "ledger" VALUES(6,8,1,'2026-12-24T09:58:59.882235Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.15979494966093255,"kit":null,"m0":0,"m1":0,"n0":2,"n1":1,"p0":null,"p1":null,"patient":"P4","probability":1.0,"reason":null,"s0":0,"s1":0,"sequence":4,"site":"LON","target":0.5}','6ecbb209023b5ccb71092e80077175b9839ebc4f35080e78048093814c797f9a','016b6a752655c3b0386ef81f048f6ecd','965eb7552db8774624258e56921c5302da5d7a592c3f8847bb9a0ad3241a612c');
INSERT INTO "ledger" VALUES(6,9,1,'2026-12-24T09:58:59.885627Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P4","reason":null,"sequence":4}','965eb7552db8774624258e56921c5302da5d7a592c3f8847bb9a0ad3241a612c','cd76719622484fce9e22b19d680ad8db','c3c6f7b2b3fd209d27352557b697c8f528b132a8c23f6b82644a8682bc4e0376');
INSERT INTO "ledger" VALUES(6,10,1,'2026-12-24T09:58:59.888238Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.8875034922190197,"kit":null,"m0":0,"m1":0,"n0":2,"n1":2,"p0":null,"p1":null,"patient":"P5","probability":0.5,"reason":null,"s0":0,"s1":0,"sequence":5,"site":"MAN","target":0.5}','c3c6f7b2b3fd209d27352557b697c8f528b132a8c23f6b82644a8682bc4e0376','68a460016a5c0399e55fb0248e92179d','ec4b39dbc606cfe7260b55a0c1f21a6e55432c22b6cda396ca94b543cc0a81f1');
INSERT INTO "ledger" VALUES(6,11,1,'2026-12-24T09:58:59.891726Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P5","reason":null,"sequence":5}','ec4b39dbc606cfe7260b55a0c1f21a6e55432c22b6cda396ca94b543cc0a81f1','a8e92378fe804fe318cb79d144efde5c','e7399af461c540d4e973b344a3d0defea9b31421f0ee6d7092cb87676d60c7e6');
INSERT INTO "ledger" VALUES(6,12,1,'2026-12-24T09:58:59.894225Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.5141470040827997,"kit":null,"m0":0,"m1":0,"n0":3,"n1":2,"p0":null,"p1":null,"patient":"P6","probability":0.75,"reason":null,"s0":0,"s1":0,"sequence":6,"site":"LON","target":0.5}','e7399af461c540d4e973b344a3d0defea9b31421f0ee6d7092cb87676d60c7e6','33dacd72aa52d5f2f3194e46597b679a','491a3375ce38daf7f2a28b84ec664e69915fd069780ffe1ced9fed484e922213');
INSERT INTO "ledger" VALUES(6,13,1,'2026-12-24T09:58:59.897558Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P6","reason":null,"sequence":6}','491a3375ce38daf7f2a28b84ec664e69915fd069780ffe1ced9fed484e922213','3c3b99ecd0988443687cd7b672511192','8cc83ce58f7bd610a33df87e22deec29dcb92400f04993f1d1b2df6861b634d3');
INSERT INTO "ledger" VALUES(6,14,1,'2026-12-24T09:59:59.902890Z','trials-unit','trials-unit','clock','{}','8cc83ce58f7bd610a33df87e22deec29dcb92400f04993f1d1b2df6861b634d3','26df6bed157a27efdf4e5ab964a7e5fa','4ea9b29dcb255c5a2ce4e54b8cdbdbb98d30e05e8e8863bee007ecb92172e753');
INSERT INTO "ledger" VALUES(6,15,2,'2026-12-24T09:59:59.919902Z','trials-unit','trials-unit','planned-look','{"advice":"continue","alpha_spent":0.0,"boundary":null,"conditional_power":4.6131624939150326e-10,"look":1,"m0":3,"m1":3,"n0":3,"n1":3,"s0":3,"s1":1,"size":20,"statistic":-1.7320508075688774,"through":14}','4ea9b29dcb255c5a2ce4e54b8cdbdbb98d30e05e8e8863bee007ecb92172e753','7e6fb0fc27cc30330a4900a1039b06c7','f4afab5451000bb1303d01ef42f5b06621243ff9b86bfec009fc4e73058413dc');
INSERT INTO "ledger" VALUES(6,16,1,'2026-12-24T09:59:59.919902Z','trials-unit','trials-unit','look','{"reason":null,"what":"planned"}','f4afab5451000bb1303d01ef42f5b06621243ff9b86bfec009fc4e73058413dc','22766125a1d7b3d75b9e09ef485fc41b','0004a3fa7c8609a517388d8e08e66d863b4bf1495bf6b68f9a266992dfd45f1e');
INSERT INTO "ledger" VALUES(6,17,1,'2026-12-24T09:58:59.923977Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.048722444885207716,"kit":null,"m0":3,"m1":3,"n0":3,"n1":3,"p0":1.0,"p1":0.3333333333333333,"patient":"P7","probability":0.5,"reason":null,"s0":3,"s1":1,"sequence":7,"site":"MAN","target":0.5}','0004a3fa7c8609a517388d8e08e66d863b4bf1495bf6b68f9a266992dfd45f1e','daaa67b56c9204b49f473860f9954383','bfcc5ee2d8aabd30427d1112ffd34f324d5e905075e42ff1915aa715924dcea7');
INSERT INTO "ledger" VALUES(6,18,1,'2026-12-24T09:58:59.928061Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P7","reason":null,"sequence":7}','bfcc5ee2d8aabd30427d1112ffd34f324d5e905075e42ff1915aa715924dcea7','9efe242ba62fd7c6dea6a397dd8eef5b','93f6541f20a63f4e73f4c0a49a55bb4ace313c2b83bb93868ee382badfa10b84');
INSERT INTO "ledger" VALUES(6,19,1,'2026-12-24T09:58:59.930774Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.10088994215821989,"kit":null,"m0":3,"m1":3,"n0":3,"n1":4,"p0":1.0,"p1":0.3333333333333333,"patient":"P8","probability":0.25,"reason":null,"s0":3,"s1":1,"sequence":8,"site":"LON","target":0.5}','93f6541f20a63f4e73f4c0a49a55bb4ace313c2b83bb93868ee382badfa10b84','2e13d927775721aa4330ee61679ef0c6','1a73d8a46851203f770cab61e2bbb20ca29bc782db676c06d3f91a4793866226');
INSERT INTO "ledger" VALUES(6,20,1,'2026-12-24T09:58:59.934101Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P8","reason":null,"sequence":8}','1a73d8a46851203f770cab61e2bbb20ca29bc782db676c06d3f91a4793866226','0a86251d4411d118d180f9c4a115f82f','fe76a0b1a2dc1e00b175acc5b5c97c69320f9b7c370d2e05fb930e6ac426e552');
INSERT INTO "ledger" VALUES(6,21,2,'2026-12-24T09:58:59.936740Z','trials-unit','trials-unit','close','{"independent":true,"new":"closed","old":"open","reason":"Funding"}','fe76a0b1a2dc1e00b175acc5b5c97c69320f9b7c370d2e05fb930e6ac426e552','0af2fd9d4b3eb4a3712c51db5fed0942','156529cb83a62943e962e6e4c0043e678e8cff0480b296f955149e39bd18c38c');
INSERT INTO "ledger" VALUES(6,22,3,'2026-12-24T09:58:59.941873Z','trials-unit','trials-unit','lock','{"declared":0,"independent":false,"new":"locked","old":"closed","reason":null}','156529cb83a62943e962e6e4c0043e678e8cff0480b296f955149e39bd18c38c','0c6c73c8194432b32c6e886925e11707','0aa4d4bace3c3677a48bc85506952bec703bed1310e575a43a038a44e423ad38');
INSERT INTO "ledger" VALUES(7,1,1,'2026-12-24T09:58:59.955011Z','trials-unit','trials-unit','create','{"design":{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"open","name":"UNSAFE","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20},"rehearsal":true,"rule_version":1,"seed_commitment":"1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e"}','0000000000000000000000000000000000000000000000000000000000000000','16a67dfc2971a4e74b081171aba1970f','d91f24a29c2c6290ab97c138f5dfa43d893da075046f3af9f05fc64072dba949');
INSERT INTO "ledger" VALUES(7,2,1,'2026-12-24T09:58:59.962057Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.9714328588182618,"kit":null,"m0":0,"m1":0,"n0":0,"n1":0,"p0":null,"p1":null,"patient":"P1","probability":0.5,"reason":null,"s0":0,"s1":0,"sequence":1,"site":"MAN","target":0.5}','d91f24a29c2c6290ab97c138f5dfa43d893da075046f3af9f05fc64072dba949','62ab66cc7b43ec3057a94df9d40ac561','df13857610f2de1605a9a13ff0882a2661d8204d2d3a15c9d73028f731b57f6c');
INSERT INTO "ledger" VALUES(7,3,1,'2026-12-24T09:58:59.970792Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P1","reason":null,"sequence":1}','df13857610f2de1605a9a13ff0882a2661d8204d2d3a15c9d73028f731b57f6c','73521fd05f21dd248fbc7ec6a5ed85b5','ae551411f09540ae6da96b117a92aa1e93eb19e78b23bf7c5236cebb71571676');
INSERT INTO "ledger" VALUES(7,4,1,'2026-12-24T09:58:59.975180Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7783567109848305,"kit":null,"m0":1,"m1":0,"n0":1,"n1":0,"p0":1.0,"p1":null,"patient":"P2","probability":0.6666666666666666,"reason":null,"s0":1,"s1":0,"sequence":2,"site":"LON","target":0.5}','ae551411f09540ae6da96b117a92aa1e93eb19e78b23bf7c5236cebb71571676','09362d919a62482bca894a268288e8ee','903bdc20cf60dcd73002a9df47a2db9fd8a8c9f82fef6d180ff49497a9ccb16b');
INSERT INTO "ledger" VALUES(7,5,1,'2026-12-24T09:58:59.978661Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P2","reason":null,"sequence":2}','903bdc20cf60dcd73002a9df47a2db9fd8a8c9f82fef6d180ff49497a9ccb16b','f5bb985068781bab0880f77f78f5a90e','ad8f19e5e8ee35ba4877f6d33b175739bd88ff592ba2a174555eed15eb8eaf9c');
INSERT INTO "ledger" VALUES(7,6,1,'2026-12-24T09:58:59.981269Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.3445784773532339,"kit":null,"m0":2,"m1":0,"n0":2,"n1":0,"p0":1.0,"p1":null,"patient":"P3","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":3,"site":"MAN","target":0.5}','ad8f19e5e8ee35ba4877f6d33b175739bd88ff592ba2a174555eed15eb8eaf9c','216e9a00e31a4f0a326ebdf7ac525bf9','b8d52d6d3a7a24cca4c39ecbc409f4e3f940db50864e365a203b558853d9050a');
INSERT INTO "ledger" VALUES(7,7,1,'2026-12-24T09:58:59.984975Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P3","reason":null,"sequence":3}','b8d52d6d3a7a24cca4c39ecbc409f4e3f940db50864e365a203b558853d9050a','13bce57af09cb3f38e7699a50c8a17e1','dc324164ecb150b4a1639502d8ce9215e68f1effeff408156e54db1a868f4f6f');
INSERT INTO "ledger" VALUES(7,8,2,'2026-12-24T09:58:59.988015Z','trials-unit','trials-unit','stop','{"look":0,"reason":"Safety"}','dc324164ecb150b4a1639502d8ce9215e68f1effeff408156e54db1a868f4f6f','d892b2d41fda1505d8617b5dc38eb956','cd8426d558de27188c08463dfc293aa45f599885f7690f97cb276eb8d0b286e4');
INSERT INTO "ledger" VALUES(8,1,1,'2026-12-24T09:58:59.997427Z','trials-unit','trials-unit','create','{"design":{"allocation":{"balance":["site"],"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0.05,"procedure":"erade","target":"bayesian","update_every":4,"zero_variance":"equal"},"analysis":{"alpha":0.025,"margin":0.2,"nominal_alpha":0.009,"reruns":100000,"sides":1,"test":"score"},"arms":{"control":"Placebo","treatment":null,"treatments":["Low","Middle","High"]},"blinding":"double","factors":{"severity":["mild","severe"]},"monitoring":{"futility":0.1,"looks":[12],"spending":"obrien-fleming"},"name":"ARMS","outcome":{"failure":["dead","0"],"follow_up":"1 minute","missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":40},"rehearsal":true,"rule_version":3,"seed_commitment":"1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e"}','0000000000000000000000000000000000000000000000000000000000000000','a4d570b9dd8ab31afb719c42d38476b0','b6336a4009a4eb9e572e90e4c79a7ba0fc52eaa7c75ff81de9a33e22aa6d68ac');
INSERT INTO "ledger" VALUES(8,2,1,'2026-12-24T09:59:00.005030Z','trials-unit','trials-unit','site','{"site":"LON"}','b6336a4009a4eb9e572e90e4c79a7ba0fc52eaa7c75ff81de9a33e22aa6d68ac','ac8f1b13c561018d1ece32aa63284905','9761b649eaea62ea5f73757ff50f9a477c44047df37deb14d05f88b5c54c1021');
INSERT INTO "ledger" VALUES(8,3,3,'2026-12-24T09:59:00.010575Z','trials-unit','trials-unit','kits','{"expires":null,"held":false,"kits":{"control":["K157-8351","K192-3731","K192-5645","K224-5232","K264-3759","K318-7647","K337-0456","K347-8409","K378-8879","K429-3100","K434-4935","K462-5822","K500-1835","K513-8353","K632-8391","K785-8527","K805-0915","K840-1495","K848-8682","K881-0366"],"treatment1":["K033-1273","K081-4543","K187-7842","K195-4463","K223-5354","K294-4536","K311-2373","K315-4429","K344-1786","K445-9464","K462-4068","K495-4452","K563-0932","K598-7371","K675-5917","K773-7985","K870-6406","K873-7510","K893-1857","K929-7813"],"treatment2":["K010-0984","K016-0945","K033-3458","K130-7909","K164-5972","K179-6881","K189-3074","K229-3094","K273-9256","K339-8514","K435-4332","K483-2614","K584-7149","K678-4146","K702-3500","K749-4189","K771-5513","K885-2231","K929-5795","K959-4630"],"treatment3":["K164-4803","K173-4419","K179-5386","K186-1385","K191-6174","K347-3765","K368-3526","K421-9760","K424-9327","K517-6501","K543-7896","K546-6327","K607-7406","K650-3791","K682-0166","K815-6758","K821-1973","K852-5736","K901-8968","K951-0805"]},"lot":null,"shipment":"S1","site":"LON"}','9761b649eaea62ea5f73757ff50f9a477c44047df37deb14d05f88b5c54c1021','3adc4351967f656fa561f77df410ed1d','3e7ce4ba0bcd8086171817dfd6000e47800bc0eeac17f429cc932369b261befb');
INSERT INTO "ledger" VALUES(8,4,3,'2026-12-24T09:59:00.022662Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.9714328588182618,"eligible":false,"factors":{"severity":"mild"},"kit":"K840-1495","m":[0,0,0,0],"n":[0,0,0,0],"patient":"P0","probabilities":[0.25,0.25,0.25,0.25],"reason":null,"s":[0,0,0,0],"sequence":1,"site":"LON","targets":[0.25,0.25,0.25,0.25]}','3e7ce4ba0bcd8086171817dfd6000e47800bc0eeac17f429cc932369b261befb','f41a882c8d9f04f93372f35fe6da5819','feb9974579addd05366f05038c47b7a93cb50116b8b8161b5e440bd620273328');
INSERT INTO "ledger" VALUES(8,5,1,'2026-12-24T09:59:00.034301Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P0","reason":null,"sequence":1}','feb9974579addd05366f05038c47b7a93cb50116b8b8161b5e440bd620273328','53f4ca4badf0a32821799539d0e35cdd','05c32bc8104e66245d69a3f75d04f483e39ac386536185e88af3ba0badd17ae9');
INSERT INTO "ledger" VALUES(8,6,3,'2026-12-24T09:59:00.038796Z','trials-unit','trials-unit','allocation','{"arm":"treatment3","draw":0.7783567109848305,"eligible":false,"factors":{"severity":"mild"},"kit":"K186-1385","m":[0,0,0,0],"n":[1,0,0,0],"patient":"P1","probabilities":[0.125,0.2916666666666667,0.2916666666666667,0.2916666666666667],"reason":null,"s":[0,0,0,0],"sequence":2,"site":"LON","targets":[0.25,0.25,0.25,0.25]}','05c32bc8104e66245d69a3f75d04f483e39ac386536185e88af3ba0badd17ae9','5169bfa87b2f99fda6661479335045bf','227bdc6308d6f7269fba17111b6980a45c9ed4bf573f2a0a2cfe7e4063fe2722');
INSERT INTO "ledger" VALUES(8,7,1,'2026-12-24T09:59:00.044484Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P1","reason":null,"sequence":2}','227bdc6308d6f7269fba17111b6980a45c9ed4bf573f2a0a2cfe7e4063fe2722','0bdfdf91a9e64b0d5e1730c66be877b5','b2442a2766f9de00e4af2caebc02f768b18a222a53ee051b52894ff12914ef5e');
INSERT INTO "ledger" VALUES(8,8,3,'2026-12-24T09:59:00.047306Z','trials-unit','trials-unit','allocation','{"arm":"treatment1","draw":0.3445784773532339,"eligible":false,"factors":{"severity":"mild"},"kit":"K563-0932","m":[0,0,0,0],"n":[1,0,0,1],"patient":"P2","probabilities":[0.125,0.375,0.375,0.125],"reason":null,"s":[0,0,0,0],"sequence":3,"site":"LON","targets":[0.25,0.25,0.25,0.25]}','b2442a2766f9de00e4af2caebc02f768b18a222a53ee051b52894ff12914ef5e','cb6aea4f84202419e7e83fdceb8030c9','505a1922f7dfec7f39f6ebc1a03015d843da80e404ef0316a0baf44c1e0a05cf');
INSERT INTO "ledger" VALUES(8,9,1,'2026-12-24T09:59:00.052572Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P2","reason":null,"sequence":3}','505a1922f7dfec7f39f6ebc1a03015d843da80e404ef0316a0baf44c1e0a05cf','3e5b8492555cfc34c948ae1024d63d9b','f4a2a36ca24fc448d44f7a8f618cc41630f03b6c8349a660380df071fe1618ec');
INSERT INTO "ledger" VALUES(8,10,3,'2026-12-24T09:59:00.055182Z','trials-unit','trials-unit','allocation','{"arm":"treatment2","draw":0.15979494966093255,"eligible":false,"factors":{"severity":"mild"},"kit":"K164-5972","m":[0,0,0,0],"n":[1,1,0,1],"patient":"P3","probabilities":[0.125,0.125,0.625,0.125],"reason":null,"s":[0,0,0,0],"sequence":4,"site":"LON","targets":[0.25,0.25,0.25,0.25]}','f4a2a36ca24fc448d44f7a8f618cc41630f03b6c8349a660380df071fe1618ec','e14814259d34f498818fe022e78719b7','45ce244f0005175440f28b23842ace8ebfbc987fa83df07cb069ff12925a22d0');
INSERT INTO "ledger" VALUES(8,11,1,'2026-12-24T09:59:00.060516Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P3","reason":null,"sequence":4}','45ce244f0005175440f28b23842ace8ebfbc987fa83df07cb069ff12925a22d0','cc2de60ec73fb9a158479ba5ccb408b5','fb3631a0380e290b8a587dfd35d5eef508d62e0d3b5f4cae0bb35b8f9c1ef76a');
INSERT INTO "ledger" VALUES(8,12,3,'2026-12-24T09:59:00.063324Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.8875034922190197,"eligible":false,"factors":{"severity":"mild"},"kit":"K337-0456","m":[0,0,0,0],"n":[1,1,1,1],"patient":"P4","probabilities":[0.25,0.25,0.25,0.25],"reason":null,"s":[0,0,0,0],"sequence":5,"site":"LON","targets":[0.25,0.25,0.25,0.25]}','fb3631a0380e290b8a587dfd35d5eef508d62e0d3b5f4cae0bb35b8f9c1ef76a','8694990fa72c8d03fb7929b355682993','9f164948c068c5f1d31403a8e3bc0d64104f092782c2ef9792efbcf4daa81b99');
INSERT INTO "ledger" VALUES(8,13,1,'2026-12-24T09:59:00.068855Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P4","reason":null,"sequence":5}','9f164948c068c5f1d31403a8e3bc0d64104f092782c2ef9792efbcf4daa81b99','39cdee7acf8e5ad8840e08bdba6dbc01','670b3f411705136b144085de1f2894eea8b7323c79902db074608b9108bcfec4');
INSERT INTO "ledger" VALUES(8,14,3,'2026-12-24T09:59:00.071564Z','trials-unit','trials-unit','allocation','{"arm":"treatment2","draw":0.5141470040827997,"eligible":false,"factors":{"severity":"mild"},"kit":"K010-0984","m":[0,0,0,0],"n":[2,1,1,1],"patient":"P5","probabilities":[0.125,0.2916666666666667,0.2916666666666667,0.2916666666666667],"reason":null,"s":[0,0,0,0],"sequence":6,"site":"LON","targets":[0.25,0.25,0.25,0.25]}','670b3f411705136b144085de1f2894eea8b7323c79902db074608b9108bcfec4','a9b539e7a62b1cc23f88496da0a02127','83af8cb99dd245fa043a6f4fa08871f0d2a17cb893b137c63d001b65be777f5d');
INSERT INTO "ledger" VALUES(8,15,1,'2026-12-24T09:59:00.076707Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P5","reason":null,"sequence":6}','83af8cb99dd245fa043a6f4fa08871f0d2a17cb893b137c63d001b65be777f5d','5ca558cc3fcf45bb3bc562ae7388881b','1264c44f5f62806fc90842063cc421fde763819830e3bb3ca7dff4af0ffd1615');
INSERT INTO "ledger" VALUES(8,16,3,'2026-12-24T09:59:00.079327Z','trials-unit','trials-unit','allocation','{"arm":"treatment1","draw":0.048722444885207716,"eligible":false,"factors":{"severity":"mild"},"kit":"K929-7813","m":[0,0,0,0],"n":[2,1,2,1],"patient":"P6","probabilities":[0.125,0.375,0.125,0.375],"reason":null,"s":[0,0,0,0],"sequence":7,"site":"LON","targets":[0.25,0.25,0.25,0.25]}','1264c44f5f62806fc90842063cc421fde763819830e3bb3ca7dff4af0ffd1615','0eadc7fd2f393e31fb1d882613dae9fc','4e6bae49107ab52a446f5de459b51f24edfd08960a51c959f8bb6c01fdd05678');
INSERT INTO "ledger" VALUES(8,17,1,'2026-12-24T09:59:00.084254Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P6","reason":null,"sequence":7}','4e6bae49107ab52a446f5de459b51f24edfd08960a51c959f8bb6c01fdd05678','4f001a1c33fae538641adc447ec3f4fd','ed6b4fe3f2907c8963cdb9d02198302454b9b14b90c72aa72ab7ab07d691fc21');
INSERT INTO "ledger" VALUES(8,18,3,'2026-12-24T09:59:00.086976Z','trials-unit','trials-unit','allocation','{"arm":"treatment1","draw":0.10088994215821989,"eligible":false,"factors":{"severity":"mild"},"kit":"K315-4429","m":[0,0,0,0],"n":[2,2,2,1],"patient":"P7","probabilities":[0.125,0.125,0.125,0.625],"reason":null,"s":[0,0,0,0],"sequence":8,"site":"LON","targets":[0.25,0.25,0.25,0.25]}','ed6b4fe3f2907c8963cdb9d02198302454b9b14b90c72aa72ab7ab07d691fc21','fe51f5826bfcd28f3ddd6470ec0a31f7','b79f141409900666c1cd8771decb4e5af28cc08892a8672d9e81138126d311a7');
INSERT INTO "ledger" VALUES(8,19,1,'2026-12-24T09:59:00.092256Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P7","reason":null,"sequence":8}','b79f141409900666c1cd8771decb4e5af28cc08892a8672d9e81138126d311a7','ddbe473e2711c3327889b47ee5f897f6','83081d51ac7e189eff155586b68955c0c7fa40e0e846c4ef8e72bbeca302e89e');
INSERT INTO "ledger" VALUES(8,20,3,'2026-12-24T09:59:00.095242Z','trials-unit','trials-unit','allocation','{"arm":"treatment1","draw":0.0009559067858352366,"eligible":false,"factors":{"severity":"mild"},"kit":"K675-5917","m":[0,0,0,0],"n":[2,3,2,1],"patient":"P8","probabilities":[0.25,0.125,0.25,0.375],"reason":null,"s":[0,0,0,0],"sequence":9,"site":"LON","targets":[0.25,0.25,0.25,0.25]}','83081d51ac7e189eff155586b68955c0c7fa40e0e846c4ef8e72bbeca302e89e','f6cbc4589ce257aebe67fca4d19ed536','6ec107aafbd3a77cf1b32f257af0cb3141a5160b2900c43cebc36a1d02138f1e');
INSERT INTO "ledger" VALUES(8,21,1,'2026-12-24T09:59:00.100036Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P8","reason":null,"sequence":9}','6ec107aafbd3a77cf1b32f257af0cb3141a5160b2900c43cebc36a1d02138f1e','aa0500f524e7d184852e2ed134a2a657','070c2d812db92ad7d7beec3752709aad91b4528aaae0b65f9b6b0b2cad60c36d');
INSERT INTO "ledger" VALUES(8,22,3,'2026-12-24T09:59:00.102593Z','trials-unit','trials-unit','allocation','{"arm":"treatment2","draw":0.4033383546106496,"eligible":false,"factors":{"severity":"mild"},"kit":"K033-3458","m":[0,0,0,0],"n":[2,4,2,1],"patient":"P9","probabilities":[0.2916666666666667,0.125,0.2916666666666667,0.2916666666666667],"reason":null,"s":[0,0,0,0],"sequence":10,"site":"LON","targets":[0.25,0.25,0.25,0.25]}','070c2d812db92ad7d7beec3752709aad91b4528aaae0b65f9b6b0b2cad60c36d','8a1c3babe19fd5f0102fedb440c81ab5','047003cb33b6b7fd3d69e9cb770c54ccaf7a24fe76841d176de7748d20f528f9');
INSERT INTO "ledger" VALUES(8,23,1,'2026-12-24T09:59:00.107203Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P9","reason":null,"sequence":10}','047003cb33b6b7fd3d69e9cb770c54ccaf7a24fe76841d176de7748d20f528f9','c277907d173546a2f446ab8abf0792a1','9131de1499eefc5371cce6158ad78c8abdbe7db8cc116bc1442078450d0f8a48');
INSERT INTO "ledger" VALUES(8,24,3,'2026-12-24T09:59:00.109788Z','trials-unit','trials-unit','allocation','{"arm":"treatment2","draw":0.15848549204424955,"eligible":false,"factors":{"severity":"mild"},"kit":"K885-2231","m":[0,0,0,0],"n":[2,4,3,1],"patient":"P10","probabilities":[0.375,0.125,0.125,0.375],"reason":null,"s":[0,0,0,0],"sequence":11,"site":"LON","targets":[0.25,0.25,0.25,0.25]}','9131de1499eefc5371cce6158ad78c8abdbe7db8cc116bc1442078450d0f8a48','40e894a80f49f542eb89046e3df74364','2d89be8bfa088e6f5542581e442289f838e9ab9792e7841ff577921d06baa8fd');
INSERT INTO "ledger" VALUES(8,25,1,'2026-12-24T09:59:00.114266Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P10","reason":null,"sequence":11}','2d89be8bfa088e6f5542581e442289f838e9ab9792e7841ff577921d06baa8fd','8dc5600ba0e67f21ce903704b01600f8','e2f7a0b7b7dc9f8fe0f9aa2370343e794e32819c279479fa9f3385d5ede65919');
INSERT INTO "ledger" VALUES(8,26,3,'2026-12-24T09:59:00.116973Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7113361172330508,"eligible":false,"factors":{"severity":"mild"},"kit":"K500-1835","m":[0,0,0,0],"n":[2,4,4,1],"patient":"P11","probabilities":[0.375,0.125,0.125,0.375],"reason":null,"s":[0,0,0,0],"sequence":12,"site":"LON","targets":[0.25,0.25,0.25,0.25]}','e2f7a0b7b7dc9f8fe0f9aa2370343e794e32819c279479fa9f3385d5ede65919','f928f3b0c04e0e96452504c607732165','97b89d191bdf3b16561846b0d3e4c5e8f01c2fab936c4537850b6d26293e4223');
INSERT INTO "ledger" VALUES(8,27,1,'2026-12-24T09:59:00.121506Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P11","reason":null,"sequence":12}','97b89d191bdf3b16561846b0d3e4c5e8f01c2fab936c4537850b6d26293e4223','4d743300a44dc3a1ceb3151307be4df1','a93917b6bbd505c0af6c4b7531bd58d68864ac628dbe215223c0d36983c2635f');
INSERT INTO "ledger" VALUES(8,28,3,'2026-12-24T09:59:00.124052Z','trials-unit','trials-unit','allocation','{"arm":"treatment1","draw":0.11208874968342164,"eligible":false,"factors":{"severity":"mild"},"kit":"K195-4463","m":[0,0,0,0],"n":[3,4,4,1],"patient":"P12","probabilities":[0.25,0.125,0.125,0.5],"reason":null,"s":[0,0,0,0],"sequence":13,"site":"LON","targets":[0.25,0.25,0.25,0.25]}','a93917b6bbd505c0af6c4b7531bd58d68864ac628dbe215223c0d36983c2635f','6d0a873861719f23617d81b5b7d5a8c3','31630bebdbeadb01cb448d2aa0dfc1e357981eb4372f6c122e79bbf8ee059a50');
INSERT INTO "ledger" VALUES(8,29,1,'2026-12-24T09:59:00.128594Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P12","reason":null,"sequence":13}','31630bebdbeadb01cb448d2aa0dfc1e357981eb4372f6c122e79bbf8ee059a50','88999a3ef78d41759b9215a48957028d','47c437d8f4bad71e9115eaf145b30740fb856a2bb09b5f53c45b5c6861d357b6');
INSERT INTO "ledger" VALUES(8,30,1,'2026-12-24T10:00:00.134364Z','trials-unit','trials-unit','clock','{}','47c437d8f4bad71e9115eaf145b30740fb856a2bb09b5f53c45b5c6861d357b6','8eb8202abca0d53906c6a665eeea5f0e','68418a4bc1cac6d54f2da1af00850d76aec8e71e507c4ebef5e80662f4db360b');
INSERT INTO "ledger" VALUES(8,31,3,'2026-12-24T10:00:00.150377Z','trials-unit','trials-unit','planned-look','{"alpha_spent":4.608891219801277e-6,"boundary":4.434753203576749,"comparisons":[{"advice":"futility","arm":"treatment1","conditional_power":0.020950048121900166,"statistic":0.39573976626854995},{"advice":"futility","arm":"treatment2","conditional_power":0.003622986874613193,"statistic":0.09091580247154434},{"advice":"continue","arm":"treatment3","conditional_power":0.20768349856523677,"statistic":0.9671691466794039}],"look":1,"m":[3,5,4,1],"n":[3,5,4,1],"s":[2,3,2,1],"size":40,"through":30}','68418a4bc1cac6d54f2da1af00850d76aec8e71e507c4ebef5e80662f4db360b','6e87a52103f3130fc513bc278f26e599','019b7569c8523d0b918afd27e7bf98bfe4c25f7568aafcc9e7bbcc3c0d7a7396');
INSERT INTO "ledger" VALUES(8,32,1,'2026-12-24T10:00:00.150377Z','trials-unit','trials-unit','look','{"reason":null,"what":"planned"}','019b7569c8523d0b918afd27e7bf98bfe4c25f7568aafcc9e7bbcc3c0d7a7396','983d627f3a88dbc0be645a6d95db6ac0','d8e00382dfa60b0454b8a8cd52b16ce7285c2cd0fdd9e0d2a6e0f368e98f3e38');
INSERT INTO "ledger" VALUES(8,33,1,'2026-12-24T10:00:00.154360Z','trials-unit','trials-unit','drop','{"arm":"treatment1","enrolled":13,"look":1,"reason":"Futility"}','d8e00382dfa60b0454b8a8cd52b16ce7285c2cd0fdd9e0d2a6e0f368e98f3e38','c61d52b346dec359650f041f4ce2ee7c','5ac2179fd1f96fd3b95324a36aa30911150321c63e046aeb6772ea7c84fb8bfc');
INSERT INTO "ledger" VALUES(8,34,3,'2026-12-24T10:00:00.157131Z','trials-unit','trials-unit','manual','{"arm":"treatment3","draw":0.18973578767267607,"eligible":false,"factors":{"severity":"mild"},"kit":null,"m":[3,5,4,1],"n":[3,5,4,1],"patient":"M1","probabilities":[0.4402104579332418,0.0,0.11957908413351634,0.4402104579332418],"reason":"Outage","s":[2,3,2,1],"sequence":14,"site":"LON","targets":[0.38042091586648363,0.0,0.23915816826703268,0.38042091586648363]}','5ac2179fd1f96fd3b95324a36aa30911150321c63e046aeb6772ea7c84fb8bfc','ff6207f6efd2dc8c9a0b0a559c8825d6','1ea13fd95cb1235963ac6c04eab2bec99f7cd29315197d4484cbbfdb3b5afe9b');
INSERT INTO "ledger" VALUES(8,35,3,'2026-12-24T10:00:00.162015Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7054928928340722,"eligible":false,"factors":{"severity":"mild"},"kit":"K347-8409","m":[3,5,4,1],"n":[3,5,4,2],"patient":"P13","probabilities":[0.4402104579332418,0.0,0.11957908413351634,0.4402104579332418],"reason":null,"s":[2,3,2,1],"sequence":15,"site":"LON","targets":[0.38042091586648363,0.0,0.23915816826703268,0.38042091586648363]}','1ea13fd95cb1235963ac6c04eab2bec99f7cd29315197d4484cbbfdb3b5afe9b','d9d1a0a3f5b71a2532b00edb3f60f877','4190cfcf488d4fe55a4c815c4b685100c18d74fb32c31c0f173b369d0d19b1a7');
INSERT INTO "ledger" VALUES(1,40,1,'2026-12-24T09:59:00.425872Z','trials-unit','trials-unit','restore','{"backup_ends":"2026-12-24T09:58:58.826461Z","file":"first.db","reason":"New disk"}','e1f2a980c833587af8bbcfd7f215e67bb24304f32b7009f4afef7e6770a5886f','ade35f2162378b636c9dea810a847e93','984bd25bb0d3e1e60bfb39706872c162191493524197783ec3f792d2c8bb9829');
INSERT INTO "ledger" VALUES(2,41,1,'2026-12-24T09:59:00.427773Z','trials-unit','trials-unit','restore','{"backup_ends":"2026-12-24T09:58:59.320869Z","file":"first.db","reason":"New disk"}','c298584e30e14f38fc2f0b3ec1106ae224f17e8fe7a6fb4586b36558773122df','e24cbb87e10273c9a6e4713e6fdda732','1dabef802c1c4df9dd9d5214277e4c8cb89a8d3382f6db7bc02a7a4686578b1a');
INSERT INTO "ledger" VALUES(3,34,1,'2026-12-24T09:59:00.428854Z','trials-unit','trials-unit','restore','{"backup_ends":"2026-12-24T09:58:59.488889Z","file":"first.db","reason":"New disk"}','c63f98b2931759c88710eefcf433cffc38fcd3fdb65aed83b206ffb6e929d29b','e9c092f4bc5be607f62a409afb01223d','5053a87f781e52ed957798a83468ab7ccd3f1e3f9730b8039790939589d0f972');
INSERT INTO "ledger" VALUES(4,26,1,'2026-12-24T09:59:00.429558Z','trials-unit','trials-unit','restore','{"backup_ends":"2026-12-24T09:58:59.598566Z","file":"first.db","reason":"New disk"}','e820a5dd25df35e9893ec69e83795ee1aa5ec044f518fc610257afa157077b95','8b0e93490cba44b613496f56bc988e26','9570dd4b86f17db251308cee03025e4a7b2a71bc4b4ca91328998e7c7ef426b0');
INSERT INTO "ledger" VALUES(5,35,1,'2026-12-24T09:59:00.430219Z','trials-unit','trials-unit','restore','{"backup_ends":"2026-12-24T09:58:59.840798Z","file":"first.db","reason":"New disk"}','893c8beaf9758f2db736b7c495efa514634ece25b3438e7a2954732432aa204f','dfd5f07e9bed0c3421dd39631e850ba4','5429fdf3c126ee2426221db11ee4ba43fcb82d3d96eca3d2640f563b28f6995d');
INSERT INTO "ledger" VALUES(6,23,1,'2026-12-24T09:59:00.430892Z','trials-unit','trials-unit','restore','{"backup_ends":"2026-12-24T09:58:59.941873Z","file":"first.db","reason":"New disk"}','0aa4d4bace3c3677a48bc85506952bec703bed1310e575a43a038a44e423ad38','cdc6cd742ff8d623824739d94001eeac','8e5467dcf8793ee75c612d07ca30e2e0ce0a312a6f8b5ef670c47285a85b1037');
INSERT INTO "ledger" VALUES(7,9,1,'2026-12-24T09:59:00.431568Z','trials-unit','trials-unit','restore','{"backup_ends":"2026-12-24T09:58:59.988015Z","file":"first.db","reason":"New disk"}','cd8426d558de27188c08463dfc293aa45f599885f7690f97cb276eb8d0b286e4','0ffb24323fcb51167946e51d0f18be24','2e08dc4bcaa3debbd152c57e11a9cfa0291d25c049980fafe6ca3b9ffcc26290');
INSERT INTO "ledger" VALUES(8,36,1,'2026-12-24T09:59:00.432191Z','trials-unit','trials-unit','restore','{"backup_ends":"2026-12-24T10:00:00.162015Z","file":"first.db","reason":"New disk"}','4190cfcf488d4fe55a4c815c4b685100c18d74fb32c31c0f173b369d0d19b1a7','0f0e42d58fe173cdaf9bb63429269f10','a983e03a7377b5f0a85b5ec7a89d7157dcbc05920c507e672b8efd74996afb0a');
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
INSERT INTO "logins" VALUES(3,22,'night@example.org',NULL,'2026-12-24T09:58:59.449615Z','5J4QA4N37BXEO2YJNQEF553KMHVRXUZL',NULL,NULL);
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
INSERT INTO "patients" VALUES(1,1,'P1','p1','2026-12-24T09:58:58.147033Z','control',12,35,0.5,0.5,0,'MAN','failure','2026-12-24T09:58:58.227114Z',NULL,NULL,'K684-2539',NULL,NULL,NULL,'p 1');
INSERT INTO "patients" VALUES(1,2,'P2','p2','2026-12-24T09:58:58.161838Z','control',14,15,0.5,6.66666666666666629659e-01,0,'LON','success','2026-12-24T09:58:58.166196Z','Moved',NULL,'K290-4899',NULL,NULL,NULL,'p 2');
INSERT INTO "patients" VALUES(1,3,'P3','p3','2026-12-24T09:58:58.168923Z','treatment',16,17,0.5,1.0,0,'MAN','failure','2026-12-24T09:58:58.173450Z',NULL,'Too young','K707-5698',NULL,NULL,NULL,'p 3');
INSERT INTO "patients" VALUES(1,4,'P4','p4','2026-12-24T09:58:58.176578Z','treatment',18,19,0.5,1.0,0,'LON','success','2026-12-24T09:58:58.180759Z',NULL,NULL,'K384-3414',NULL,NULL,NULL,'p 4');
INSERT INTO "patients" VALUES(1,5,'P5','p5','2026-12-24T09:58:58.183782Z','control',20,21,0.5,0.5,0,'MAN','success','2026-12-24T09:58:58.187662Z',NULL,NULL,'K467-0401',NULL,NULL,NULL,'p 5');
INSERT INTO "patients" VALUES(1,6,'P6','p6','2026-12-24T09:58:58.190272Z','treatment',22,23,0.5,0.75,0,'LON','failure','2026-12-24T09:58:58.194156Z',NULL,NULL,'K343-0494',NULL,NULL,NULL,'p 6');
INSERT INTO "patients" VALUES(1,7,'P7','p7','2026-12-24T09:58:58.196786Z','treatment',24,25,0.5,0.5,0,'MAN','success','2026-12-24T09:58:58.200625Z',NULL,NULL,'K961-6344',NULL,NULL,NULL,'p 7');
INSERT INTO "patients" VALUES(1,8,'P8','p8','2026-12-24T09:58:58.203348Z','treatment',26,27,0.5,0.25,0,'LON','success','2026-12-24T09:58:58.207176Z',NULL,NULL,'K691-2642',NULL,NULL,NULL,'p 8');
INSERT INTO "patients" VALUES(1,9,'P9','p9','2026-12-24T09:58:58.216257Z','control',30,34,0.5,0.25,1,'LON','success','2026-12-24T09:58:58.227114Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 9');
INSERT INTO "patients" VALUES(2,1,'P1','p1','2026-12-24T09:58:58.855625Z','control',2,3,0.5,0.5,0,'MAN','success','2026-12-24T09:58:58.864323Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 1');
INSERT INTO "patients" VALUES(2,2,'P2','p2','2026-12-24T09:58:58.868470Z','control',4,5,0.5,6.66666666666666629659e-01,0,'LON','success','2026-12-24T09:58:58.871861Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 2');
INSERT INTO "patients" VALUES(2,3,'P3','p3','2026-12-24T09:58:58.874555Z','treatment',6,7,0.5,1.0,0,'MAN','failure','2026-12-24T09:58:58.878429Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 3');
INSERT INTO "patients" VALUES(2,4,'P4','p4','2026-12-24T09:58:58.881648Z','treatment',8,9,0.5,1.0,0,'LON','success','2026-12-24T09:58:58.885174Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 4');
INSERT INTO "patients" VALUES(2,5,'P5','p5','2026-12-24T09:58:58.888374Z','control',10,11,0.5,0.5,0,'MAN','success','2026-12-24T09:58:58.891760Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 5');
INSERT INTO "patients" VALUES(2,6,'P6','p6','2026-12-24T09:58:58.894216Z','treatment',12,13,0.5,0.75,0,'LON','failure','2026-12-24T09:58:58.897512Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 6');
INSERT INTO "patients" VALUES(2,7,'P7','p7','2026-12-24T09:58:58.900218Z','treatment',14,15,0.5,0.5,0,'MAN','success','2026-12-24T09:58:58.903427Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 7');
INSERT INTO "patients" VALUES(2,8,'P8','p8','2026-12-24T09:58:58.905958Z','treatment',16,17,0.5,0.25,0,'LON','success','2026-12-24T09:58:58.909094Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 8');
INSERT INTO "patients" VALUES(2,9,'P9','p9','2026-12-24T09:58:58.911670Z','treatment',18,19,0.5,0.25,0,'MAN','failure','2026-12-24T09:58:58.914796Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 9');
INSERT INTO "patients" VALUES(2,10,'P10','p10','2026-12-24T09:58:58.917345Z','control',20,21,0.5,0.25,0,'LON','success','2026-12-24T09:58:58.920727Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 10');
INSERT INTO "patients" VALUES(2,11,'P11','p11','2026-12-24T09:58:58.923415Z','treatment',22,23,0.5,0.25,0,'MAN','success','2026-12-24T09:58:58.926712Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 11');
INSERT INTO "patients" VALUES(2,12,'P12','p12','2026-12-24T09:58:58.929458Z','control',24,25,0.5,0.25,0,'LON','failure','2026-12-24T09:58:58.932855Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 12');
INSERT INTO "patients" VALUES(2,13,'P13','p13','2026-12-24T09:58:58.935829Z','treatment',26,27,3.50383805611312215688e-01,1.75191902805656107844e-01,0,'MAN','success','2026-12-24T09:58:58.938967Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 13');
INSERT INTO "patients" VALUES(2,14,'P14','p14','2026-12-24T09:58:58.941403Z','control',28,29,0.373553387401568,0.186776693700784,0,'LON','success','2026-12-24T09:58:58.944669Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 14');
INSERT INTO "patients" VALUES(2,15,'P15','p15','2026-12-24T09:58:58.947265Z','control',30,37,3.34168896888633715214e-01,1.67084448444316857607e-01,0,NULL,'failure','2026-12-24T09:58:59.307575Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 15');
INSERT INTO "patients" VALUES(3,1,'P3','p3','2026-12-24T09:58:59.382171Z','control',6,7,0.5,0.5,0,'MAN','success','2026-12-24T09:58:59.390145Z',NULL,NULL,'K965-4066',NULL,NULL,NULL,'p 3');
INSERT INTO "patients" VALUES(3,2,'P2','p2','2026-12-24T09:58:59.394214Z','control',8,9,0.5,6.66666666666666629659e-01,0,'LON','success','2026-12-24T09:58:59.398053Z',NULL,NULL,'K108-2388',NULL,NULL,NULL,'p 2');
INSERT INTO "patients" VALUES(3,3,'P1','p1','2026-12-24T09:58:59.400574Z','treatment',10,11,0.5,1.0,0,'MAN','failure','2026-12-24T09:58:59.404632Z',NULL,NULL,'K404-4722',NULL,NULL,NULL,'p 1');
INSERT INTO "patients" VALUES(3,4,'P4','p4','2026-12-24T09:58:59.407479Z','treatment',12,13,0.5,1.0,0,'LON','success','2026-12-24T09:58:59.411483Z',NULL,NULL,'K083-9453',NULL,NULL,NULL,'p 4');
INSERT INTO "patients" VALUES(3,5,'P5','p5','2026-12-24T09:58:59.414493Z','control',14,30,0.5,0.5,0,'LON','missing','2026-12-24T09:58:59.476106Z',NULL,NULL,'K459-0618',NULL,NULL,NULL,'p 5');
INSERT INTO "patients" VALUES(4,1,'P0','p0','2026-12-24T09:58:59.504211Z','control',2,3,0.5,0.5,0,'LON','failure','2026-12-24T09:58:59.517849Z',NULL,NULL,NULL,'{"severity":"mild"}',NULL,NULL,'p 0');
INSERT INTO "patients" VALUES(4,2,'P1','p1','2026-12-24T09:58:59.522379Z','control',4,25,0.5,0.75,0,'MAN','failure','2026-12-24T09:58:59.598566Z',NULL,NULL,NULL,'{"severity":"mild"}',NULL,NULL,'p 1');
INSERT INTO "patients" VALUES(4,3,'P2','p2','2026-12-24T09:58:59.529148Z','treatment',6,7,0.5,0.75,0,'MAN','success','2026-12-24T09:58:59.533836Z',NULL,NULL,NULL,'{"severity":"mild"}',NULL,NULL,'p 2');
INSERT INTO "patients" VALUES(4,4,'P3','p3','2026-12-24T09:58:59.536552Z','treatment',8,9,0.5,0.75,0,'LON','failure','2026-12-24T09:58:59.540242Z',NULL,NULL,NULL,'{"severity":"severe"}',NULL,NULL,'p 3');
INSERT INTO "patients" VALUES(4,5,'P4','p4','2026-12-24T09:58:59.542976Z','control',10,11,0.5,0.5,0,'MAN','success','2026-12-24T09:58:59.546920Z',NULL,NULL,NULL,'{"severity":"mild"}',NULL,NULL,'p 4');
INSERT INTO "patients" VALUES(4,6,'P5','p5','2026-12-24T09:58:59.549322Z','treatment',12,13,0.5,0.75,0,'MAN','success','2026-12-24T09:58:59.552876Z',NULL,NULL,NULL,'{"severity":"severe"}',NULL,NULL,'p 5');
INSERT INTO "patients" VALUES(4,7,'P6','p6','2026-12-24T09:58:59.555450Z','treatment',14,15,0.5,0.75,0,'LON','failure','2026-12-24T09:58:59.558938Z',NULL,NULL,NULL,'{"severity":"mild"}',NULL,NULL,'p 6');
INSERT INTO "patients" VALUES(4,8,'P7','p7','2026-12-24T09:58:59.561406Z','treatment',16,17,0.5,0.25,0,'MAN','success','2026-12-24T09:58:59.564895Z',NULL,NULL,NULL,'{"severity":"severe"}',NULL,NULL,'p 7');
INSERT INTO "patients" VALUES(4,9,'P8','p8','2026-12-24T09:58:59.567327Z','treatment',18,19,4.94428514826561082973e-01,2.47214257413280541486e-01,0,'MAN','success','2026-12-24T09:58:59.570787Z',NULL,NULL,NULL,'{"severity":"mild"}',NULL,NULL,'p 8');
INSERT INTO "patients" VALUES(4,10,'M1','m1','2026-12-24T09:58:59.573153Z','control',20,23,4.94428514826561082973e-01,2.47214257413280541486e-01,1,'LON','success','2026-12-24T09:58:59.592958Z',NULL,NULL,NULL,'{"severity":"mild"}',NULL,NULL,'m 1');
INSERT INTO "patients" VALUES(5,1,'P1','p1','2026-12-24T09:58:59.615517Z','control',2,3,0.5,0.5,0,'MAN','success','2026-12-24T09:58:59.623941Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 1');
INSERT INTO "patients" VALUES(5,2,'P2','p2','2026-12-24T09:58:59.628248Z','control',4,5,0.5,6.66666666666666629659e-01,0,'LON','success','2026-12-24T09:58:59.631716Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 2');
INSERT INTO "patients" VALUES(5,3,'P3','p3','2026-12-24T09:58:59.634455Z','treatment',6,7,0.5,1.0,0,'MAN','failure','2026-12-24T09:58:59.638025Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 3');
INSERT INTO "patients" VALUES(5,4,'P4','p4','2026-12-24T09:58:59.640893Z','treatment',8,9,0.5,1.0,0,'LON','success','2026-12-24T09:58:59.644263Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 4');
INSERT INTO "patients" VALUES(5,5,'P5','p5','2026-12-24T09:58:59.647200Z','control',10,11,0.5,0.5,0,'MAN','success','2026-12-24T09:58:59.650567Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 5');
INSERT INTO "patients" VALUES(5,6,'P6','p6','2026-12-24T09:58:59.653049Z','treatment',12,13,0.5,0.75,0,'LON','failure','2026-12-24T09:58:59.656268Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 6');
INSERT INTO "patients" VALUES(5,7,'P7','p7','2026-12-24T09:58:59.658748Z','treatment',14,15,0.5,0.5,0,'MAN','success','2026-12-24T09:58:59.661947Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 7');
INSERT INTO "patients" VALUES(5,8,'P8','p8','2026-12-24T09:58:59.752420Z','treatment',18,19,0.5,0.25,0,'LON','success','2026-12-24T09:58:59.755929Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 8');
INSERT INTO "patients" VALUES(5,9,'P9','p9','2026-12-24T09:58:59.758412Z','treatment',20,21,0.5,0.25,0,'MAN','failure','2026-12-24T09:58:59.761733Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 9');
INSERT INTO "patients" VALUES(5,10,'P10','p10','2026-12-24T09:58:59.764184Z','control',22,23,0.5,0.25,0,'LON','success','2026-12-24T09:58:59.767384Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 10');
INSERT INTO "patients" VALUES(5,11,'P11','p11','2026-12-24T09:58:59.769891Z','treatment',24,25,0.5,0.25,0,'MAN','success','2026-12-24T09:58:59.773027Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 11');
INSERT INTO "patients" VALUES(5,12,'P12','p12','2026-12-24T09:58:59.775657Z','control',26,27,0.5,0.25,0,'LON','failure','2026-12-24T09:58:59.778721Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 12');
INSERT INTO "patients" VALUES(5,13,'P13','p13','2026-12-24T09:58:59.781796Z','treatment',28,29,3.50383805611312215688e-01,1.75191902805656107844e-01,0,'MAN','success','2026-12-24T09:58:59.785029Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 13');
INSERT INTO "patients" VALUES(5,14,'P14','p14','2026-12-24T09:58:59.787487Z','control',30,31,0.373553387401568,0.186776693700784,0,'LON','success','2026-12-24T09:58:59.790552Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 14');
INSERT INTO "patients" VALUES(6,1,'P1','p1','2026-12-24T09:58:59.856878Z','control',2,3,0.5,0.5,0,'MAN','success','2026-12-24T09:58:59.865425Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 1');
INSERT INTO "patients" VALUES(6,2,'P2','p2','2026-12-24T09:58:59.869477Z','control',4,5,0.5,6.66666666666666629659e-01,0,'LON','success','2026-12-24T09:58:59.873205Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 2');
INSERT INTO "patients" VALUES(6,3,'P3','p3','2026-12-24T09:58:59.875884Z','treatment',6,7,0.5,1.0,0,'MAN','failure','2026-12-24T09:58:59.879585Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 3');
INSERT INTO "patients" VALUES(6,4,'P4','p4','2026-12-24T09:58:59.882235Z','treatment',8,9,0.5,1.0,0,'LON','success','2026-12-24T09:58:59.885627Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 4');
INSERT INTO "patients" VALUES(6,5,'P5','p5','2026-12-24T09:58:59.888238Z','control',10,11,0.5,0.5,0,'MAN','success','2026-12-24T09:58:59.891726Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 5');
INSERT INTO "patients" VALUES(6,6,'P6','p6','2026-12-24T09:58:59.894225Z','treatment',12,13,0.5,0.75,0,'LON','failure','2026-12-24T09:58:59.897558Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 6');
INSERT INTO "patients" VALUES(6,7,'P7','p7','2026-12-24T09:58:59.923977Z','treatment',17,18,0.5,0.5,0,'MAN','success','2026-12-24T09:58:59.928061Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 7');
INSERT INTO "patients" VALUES(6,8,'P8','p8','2026-12-24T09:58:59.930774Z','treatment',19,20,0.5,0.25,0,'LON','success','2026-12-24T09:58:59.934101Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 8');
INSERT INTO "patients" VALUES(7,1,'P1','p1','2026-12-24T09:58:59.962057Z','control',2,3,0.5,0.5,0,'MAN','success','2026-12-24T09:58:59.970792Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 1');
INSERT INTO "patients" VALUES(7,2,'P2','p2','2026-12-24T09:58:59.975180Z','control',4,5,0.5,6.66666666666666629659e-01,0,'LON','success','2026-12-24T09:58:59.978661Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 2');
INSERT INTO "patients" VALUES(7,3,'P3','p3','2026-12-24T09:58:59.981269Z','treatment',6,7,0.5,1.0,0,'MAN','failure','2026-12-24T09:58:59.984975Z',NULL,NULL,NULL,NULL,NULL,NULL,'p 3');
INSERT INTO "patients" VALUES(8,1,'P0','p0','2026-12-24T09:59:00.022662Z','control',4,5,0.75,0.75,0,'LON','failure','2026-12-24T09:59:00.034301Z',NULL,NULL,'K840-1495','{"severity":"mild"}','[0.25,0.25,0.25,0.25]','[0.25,0.25,0.25,0.25]','p 0');
INSERT INTO "patients" VALUES(8,2,'P1','p1','2026-12-24T09:59:00.038796Z','treatment3',6,7,0.75,0.875,0,'LON','success','2026-12-24T09:59:00.044484Z',NULL,NULL,'K186-1385','{"severity":"mild"}','[0.25,0.25,0.25,0.25]','[0.125,0.2916666666666667,0.2916666666666667,0.2916666666666667]','p 1');
INSERT INTO "patients" VALUES(8,3,'P2','p2','2026-12-24T09:59:00.047306Z','treatment1',8,9,0.75,0.875,0,'LON','success','2026-12-24T09:59:00.052572Z',NULL,NULL,'K563-0932','{"severity":"mild"}','[0.25,0.25,0.25,0.25]','[0.125,0.375,0.375,0.125]','p 2');
INSERT INTO "patients" VALUES(8,4,'P3','p3','2026-12-24T09:59:00.055182Z','treatment2',10,11,0.75,0.875,0,'LON','failure','2026-12-24T09:59:00.060516Z',NULL,NULL,'K164-5972','{"severity":"mild"}','[0.25,0.25,0.25,0.25]','[0.125,0.125,0.625,0.125]','p 3');
INSERT INTO "patients" VALUES(8,5,'P4','p4','2026-12-24T09:59:00.063324Z','control',12,13,0.75,0.75,0,'LON','success','2026-12-24T09:59:00.068855Z',NULL,NULL,'K337-0456','{"severity":"mild"}','[0.25,0.25,0.25,0.25]','[0.25,0.25,0.25,0.25]','p 4');
INSERT INTO "patients" VALUES(8,6,'P5','p5','2026-12-24T09:59:00.071564Z','treatment2',14,15,0.75,0.875,0,'LON','success','2026-12-24T09:59:00.076707Z',NULL,NULL,'K010-0984','{"severity":"mild"}','[0.25,0.25,0.25,0.25]','[0.125,0.2916666666666667,0.2916666666666667,0.2916666666666667]','p 5');
INSERT INTO "patients" VALUES(8,7,'P6','p6','2026-12-24T09:59:00.079327Z','treatment1',16,17,0.75,0.875,0,'LON','failure','2026-12-24T09:59:00.084254Z',NULL,NULL,'K929-7813','{"severity":"mild"}','[0.25,0.25,0.25,0.25]','[0.125,0.375,0.125,0.375]','p 6');
INSERT INTO "patients" VALUES(8,8,'P7','p7','2026-12-24T09:59:00.086976Z','treatment1',18,19,0.75,0.875,0,'LON','success','2026-12-24T09:59:00.092256Z',NULL,NULL,'K315-4429','{"severity":"mild"}','[0.25,0.25,0.25,0.25]','[0.125,0.125,0.125,0.625]','p 7');
INSERT INTO "patients" VALUES(8,9,'P8','p8','2026-12-24T09:59:00.095242Z','treatment1',20,21,0.75,0.75,0,'LON','success','2026-12-24T09:59:00.100036Z',NULL,NULL,'K675-5917','{"severity":"mild"}','[0.25,0.25,0.25,0.25]','[0.25,0.125,0.25,0.375]','p 8');
INSERT INTO "patients" VALUES(8,10,'P9','p9','2026-12-24T09:59:00.102593Z','treatment2',22,23,0.75,7.08333333333333259318e-01,0,'LON','failure','2026-12-24T09:59:00.107203Z',NULL,NULL,'K033-3458','{"severity":"mild"}','[0.25,0.25,0.25,0.25]','[0.2916666666666667,0.125,0.2916666666666667,0.2916666666666667]','p 9');
INSERT INTO "patients" VALUES(8,11,'P10','p10','2026-12-24T09:59:00.109788Z','treatment2',24,25,0.75,0.625,0,'LON','success','2026-12-24T09:59:00.114266Z',NULL,NULL,'K885-2231','{"severity":"mild"}','[0.25,0.25,0.25,0.25]','[0.375,0.125,0.125,0.375]','p 10');
INSERT INTO "patients" VALUES(8,12,'P11','p11','2026-12-24T09:59:00.116973Z','control',26,27,0.75,0.625,0,'LON','success','2026-12-24T09:59:00.121506Z',NULL,NULL,'K500-1835','{"severity":"mild"}','[0.25,0.25,0.25,0.25]','[0.375,0.125,0.125,0.375]','p 11');
INSERT INTO "patients" VALUES(8,13,'P12','p12','2026-12-24T09:59:00.124052Z','treatment1',28,29,0.75,0.75,0,'LON','failure','2026-12-24T09:59:00.128594Z',NULL,NULL,'K195-4463','{"severity":"mild"}','[0.25,0.25,0.25,0.25]','[0.25,0.125,0.125,0.5]','p 12');
INSERT INTO "patients" VALUES(8,14,'M1','m1','2026-12-24T10:00:00.157131Z','treatment3',34,NULL,6.19579084133516366783e-01,5.59789542066758238902e-01,1,'LON',NULL,NULL,NULL,NULL,NULL,'{"severity":"mild"}','[0.38042091586648363,0.0,0.23915816826703268,0.38042091586648363]','[0.4402104579332418,0.0,0.11957908413351634,0.4402104579332418]','m 1');
INSERT INTO "patients" VALUES(8,15,'P13','p13','2026-12-24T10:00:00.162015Z','control',35,NULL,6.19579084133516366783e-01,5.59789542066758238902e-01,0,'LON',NULL,NULL,NULL,NULL,'K347-8409','{"severity":"mild"}','[0.38042091586648363,0.0,0.23915816826703268,0.38042091586648363]','[0.4402104579332418,0.0,0.11957908413351634,0.4402104579332418]','p 13');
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
INSERT INTO "seals" VALUES(1,'end','40 984bd25bb0d3e1e60bfb39706872c162191493524197783ec3f792d2c8bb9829 8324a16e7e1dd245');
INSERT INTO "seals" VALUES(1,'sites:lon','f5cc80dee874643d');
INSERT INTO "seals" VALUES(1,'all sites','3d879cb7d8c3e495');
INSERT INTO "seals" VALUES(1,'shipments:3','50d5fc1e46c43489');
INSERT INTO "seals" VALUES(1,'all shipments','c38bc96a45257fbe');
INSERT INTO "seals" VALUES(1,'kits:K046-2633','ef567c429debf755');
INSERT INTO "seals" VALUES(1,'kits:K242-0707','69a35fe152944fba');
INSERT INTO "seals" VALUES(1,'kits:K290-4899','03c4d4e4793aed9f');
INSERT INTO "seals" VALUES(1,'kits:K382-6642','5aac62e5d5b21297');
INSERT INTO "seals" VALUES(1,'kits:K407-0993','fe0c050880c76883');
INSERT INTO "seals" VALUES(1,'kits:K424-6511','bd90eecb9cc87ce6');
INSERT INTO "seals" VALUES(1,'kits:K432-7169','bec8b1c05c81ef7d');
INSERT INTO "seals" VALUES(1,'kits:K496-5121','9aba9f7bdabd0086');
INSERT INTO "seals" VALUES(1,'kits:K498-2947','5907b2b87c264a51');
INSERT INTO "seals" VALUES(1,'kits:K689-4926','bb41ad4bae4b7d01');
INSERT INTO "seals" VALUES(1,'kits:K801-8798','2a184425d9aed0ec');
INSERT INTO "seals" VALUES(1,'kits:K811-5627','632c39662362c6b4');
INSERT INTO "seals" VALUES(1,'kits:K343-0494','5edf99946f4fd00f');
INSERT INTO "seals" VALUES(1,'kits:K376-8541','a8bb5f57acff4930');
INSERT INTO "seals" VALUES(1,'kits:K384-3414','c358f447a4845e71');
INSERT INTO "seals" VALUES(1,'kits:K424-4421','c4e00701f40399a2');
INSERT INTO "seals" VALUES(1,'kits:K477-7868','6218d2735c0fe99e');
INSERT INTO "seals" VALUES(1,'kits:K648-5401','733f35273120e71e');
INSERT INTO "seals" VALUES(1,'kits:K691-2642','c3248a0ae53f94e8');
INSERT INTO "seals" VALUES(1,'kits:K768-2697','349a32966c4f7695');
INSERT INTO "seals" VALUES(1,'kits:K793-5214','fcadb12509acb805');
INSERT INTO "seals" VALUES(1,'kits:K838-6943','e027e66d229d475e');
INSERT INTO "seals" VALUES(1,'kits:K845-9763','59440036cf645a4d');
INSERT INTO "seals" VALUES(1,'kits:K991-8955','00cdfe77f8a048d9');
INSERT INTO "seals" VALUES(1,'packed:3','569649f49c0fb43c');
INSERT INTO "seals" VALUES(1,'shelf:LON:control','5a88a7f83e82b9b9');
INSERT INTO "seals" VALUES(1,'shelved from:LON','6839af23b39e2293');
INSERT INTO "seals" VALUES(1,'shelf:LON:treatment','2f6ace33287c241d');
INSERT INTO "seals" VALUES(1,'sites:man','53ec2650b084c513');
INSERT INTO "seals" VALUES(1,'shipments:6','7a614d4ee09e3716');
INSERT INTO "seals" VALUES(1,'kits:K001-7834','0f9097d416b3fee0');
INSERT INTO "seals" VALUES(1,'kits:K106-9016','8650ca408376c8ea');
INSERT INTO "seals" VALUES(1,'kits:K361-6333','92881e02813f6fa8');
INSERT INTO "seals" VALUES(1,'kits:K383-9730','f437b297d262eef7');
INSERT INTO "seals" VALUES(1,'kits:K467-0401','eff2d3bc6f66bc67');
INSERT INTO "seals" VALUES(1,'kits:K468-9654','0f3a0fcc257b02b7');
INSERT INTO "seals" VALUES(1,'kits:K490-7794','811897a81ed39823');
INSERT INTO "seals" VALUES(1,'kits:K617-0257','f3a93a722d1dd8fc');
INSERT INTO "seals" VALUES(1,'kits:K625-5934','d2d74eafe7c83210');
INSERT INTO "seals" VALUES(1,'kits:K684-2539','dda548a9e5f4bdb3');
INSERT INTO "seals" VALUES(1,'kits:K865-8602','dcf1bcd138025d2b');
INSERT INTO "seals" VALUES(1,'kits:K882-9437','8ee42e2fb176efc9');
INSERT INTO "seals" VALUES(1,'kits:K056-2799','1e4fcbc2185deaf0');
INSERT INTO "seals" VALUES(1,'kits:K077-6606','ca2b8ffe811673a5');
INSERT INTO "seals" VALUES(1,'kits:K222-4366','93be1fc1eb6c48ef');
INSERT INTO "seals" VALUES(1,'kits:K387-6170','03dd6085e9ec79c1');
INSERT INTO "seals" VALUES(1,'kits:K505-1860','aaaff68a4e8567ca');
INSERT INTO "seals" VALUES(1,'kits:K595-6702','08e0bae1a63a731d');
INSERT INTO "seals" VALUES(1,'kits:K699-0809','664f42b6b794ada5');
INSERT INTO "seals" VALUES(1,'kits:K707-5698','6718649551eae80f');
INSERT INTO "seals" VALUES(1,'kits:K732-1898','d278739a9f4979ea');
INSERT INTO "seals" VALUES(1,'kits:K796-4536','cfd3695f77376b61');
INSERT INTO "seals" VALUES(1,'kits:K808-6594','fbaba8d5ebaa012d');
INSERT INTO "seals" VALUES(1,'kits:K961-6344','cf00ba8a9bdd8b2e');
INSERT INTO "seals" VALUES(1,'packed:6','49dc051ff829fee9');
INSERT INTO "seals" VALUES(1,'shelf:MAN:control','856a498eff49fc48');
INSERT INTO "seals" VALUES(1,'shelved from:MAN','2219056296b0dd66');
INSERT INTO "seals" VALUES(1,'shelf:MAN:treatment','654837930ec710d2');
INSERT INTO "seals" VALUES(1,'accounts:9','551d55ee2488007e');
INSERT INTO "seals" VALUES(1,'all accounts','a9a17ccd08a8c859');
INSERT INTO "seals" VALUES(1,'active:lon-nurse','3313f6bed2a2211a');
INSERT INTO "seals" VALUES(1,'accounts:10','3f035cae2f2655e2');
INSERT INTO "seals" VALUES(1,'patients:1','95ceb659c99b3491');
INSERT INTO "seals" VALUES(1,'id:p1','d904f97e24baef89');
INSERT INTO "seals" VALUES(1,'patients:2','0ca61f495fd06aa4');
INSERT INTO "seals" VALUES(1,'id:p2','0cfb45293c7cd738');
INSERT INTO "seals" VALUES(1,'patients:3','bf2d1331fd5289b0');
INSERT INTO "seals" VALUES(1,'id:p3','02f2c231361b6e3b');
INSERT INTO "seals" VALUES(1,'patients:4','2bc44f2498c70208');
INSERT INTO "seals" VALUES(1,'id:p4','d0f77d8fb46939fb');
INSERT INTO "seals" VALUES(1,'patients:5','e78595ac8d2fd429');
INSERT INTO "seals" VALUES(1,'id:p5','899ba31dfb7cb3f6');
INSERT INTO "seals" VALUES(1,'patients:6','d018f6bb22f057fd');
INSERT INTO "seals" VALUES(1,'id:p6','1c79a3d5f3a9a4a6');
INSERT INTO "seals" VALUES(1,'patients:7','f425de0865961497');
INSERT INTO "seals" VALUES(1,'id:p7','2fd45850d21b1198');
INSERT INTO "seals" VALUES(1,'patients:8','d150f2a8fa1c9f69');
INSERT INTO "seals" VALUES(1,'id:p8','098249da76109dc1');
INSERT INTO "seals" VALUES(1,'patients:9','dc20178d7513a1a4');
INSERT INTO "seals" VALUES(1,'id:p9','3313f6bed2a2211a');
INSERT INTO "seals" VALUES(2,'trial','30be60ba8abda4b1');
INSERT INTO "seals" VALUES(2,'end','41 1dabef802c1c4df9dd9d5214277e4c8cb89a8d3382f6db7bc02a7a4686578b1a 1a86fca3de9b096a');
INSERT INTO "seals" VALUES(2,'patients:1','b74843bdc8546e19');
INSERT INTO "seals" VALUES(2,'id:p1','d904f97e24baef89');
INSERT INTO "seals" VALUES(2,'patients:2','6f158b55d9349f09');
INSERT INTO "seals" VALUES(2,'id:p2','0cfb45293c7cd738');
INSERT INTO "seals" VALUES(2,'patients:3','04323ac9fd896d3f');
INSERT INTO "seals" VALUES(2,'id:p3','02f2c231361b6e3b');
INSERT INTO "seals" VALUES(2,'patients:4','7db8b12024cb057f');
INSERT INTO "seals" VALUES(2,'id:p4','d0f77d8fb46939fb');
INSERT INTO "seals" VALUES(2,'patients:5','bdd507c523ed8f08');
INSERT INTO "seals" VALUES(2,'id:p5','899ba31dfb7cb3f6');
INSERT INTO "seals" VALUES(2,'patients:6','de4a0317b2e2e904');
INSERT INTO "seals" VALUES(2,'id:p6','1c79a3d5f3a9a4a6');
INSERT INTO "seals" VALUES(2,'patients:7','c319bb8da4078875');
INSERT INTO "seals" VALUES(2,'id:p7','2fd45850d21b1198');
INSERT INTO "seals" VALUES(2,'patients:8','6a3eb6d231339ff8');
INSERT INTO "seals" VALUES(2,'id:p8','098249da76109dc1');
INSERT INTO "seals" VALUES(2,'patients:9','c816e62a399c5ecd');
INSERT INTO "seals" VALUES(2,'id:p9','3313f6bed2a2211a');
INSERT INTO "seals" VALUES(2,'patients:10','073a55afd71650f9');
INSERT INTO "seals" VALUES(2,'id:p10','3b39d3f2d0b00db7');
INSERT INTO "seals" VALUES(2,'patients:11','8df9987e1c4ed74c');
INSERT INTO "seals" VALUES(2,'id:p11','54d72f46facbf118');
INSERT INTO "seals" VALUES(2,'patients:12','27f1f8884e1150ea');
INSERT INTO "seals" VALUES(2,'id:p12','4b82ecd3a616120d');
INSERT INTO "seals" VALUES(2,'patients:13','3ef5e7ec08c0c364');
INSERT INTO "seals" VALUES(2,'id:p13','ac9d72bfaa109a4e');
INSERT INTO "seals" VALUES(2,'patients:14','27cf04ea4a70951a');
INSERT INTO "seals" VALUES(2,'id:p14','82d57bb235936343');
INSERT INTO "seals" VALUES(2,'patients:15','76bafe04bc0edfc1');
INSERT INTO "seals" VALUES(2,'id:p15','4f11d17c11caa113');
INSERT INTO "seals" VALUES(3,'trial','e43c9ebf95ff60b7');
INSERT INTO "seals" VALUES(3,'end','34 5053a87f781e52ed957798a83468ab7ccd3f1e3f9730b8039790939589d0f972 a4bd7989d17c2f60');
INSERT INTO "seals" VALUES(3,'sites:lon','f5cc80dee874643d');
INSERT INTO "seals" VALUES(3,'all sites','3d879cb7d8c3e495');
INSERT INTO "seals" VALUES(3,'shipments:3','0a03bdda40f175e8');
INSERT INTO "seals" VALUES(3,'all shipments','988713f77e8caf71');
INSERT INTO "seals" VALUES(3,'kits:K035-6650','93c633097904d09e');
INSERT INTO "seals" VALUES(3,'kits:K108-2388','87b8ca23e7367007');
INSERT INTO "seals" VALUES(3,'kits:K186-0220','be564043e93967cd');
INSERT INTO "seals" VALUES(3,'kits:K459-0618','7ef63c020baa0198');
INSERT INTO "seals" VALUES(3,'kits:K564-2724','04137ae298624899');
INSERT INTO "seals" VALUES(3,'kits:K712-5515','38f499cf5b1a68b5');
INSERT INTO "seals" VALUES(3,'kits:K756-4383','6c6bdc85e5e10d4b');
INSERT INTO "seals" VALUES(3,'kits:K761-7114','2aad8a3f77bfb0bb');
INSERT INTO "seals" VALUES(3,'kits:K946-3584','8ae63fa97e2afe9a');
INSERT INTO "seals" VALUES(3,'kits:K005-2478','15ae35b2f4044807');
INSERT INTO "seals" VALUES(3,'kits:K083-9453','fe4f17103996cc1b');
INSERT INTO "seals" VALUES(3,'kits:K205-0572','46be113f5f83049a');
INSERT INTO "seals" VALUES(3,'kits:K266-3736','99910bb63869470e');
INSERT INTO "seals" VALUES(3,'kits:K282-8321','feb3ec27577c9192');
INSERT INTO "seals" VALUES(3,'kits:K344-3691','93eb03285584034d');
INSERT INTO "seals" VALUES(3,'kits:K633-0734','c46f0f76920d8770');
INSERT INTO "seals" VALUES(3,'kits:K643-7329','692e202db6456cd2');
INSERT INTO "seals" VALUES(3,'kits:K911-7712','737e2eaf1e9c90f9');
INSERT INTO "seals" VALUES(3,'packed:3','982ac7d3982059a9');
INSERT INTO "seals" VALUES(3,'shelf:LON:control','ce2202221446551f');
INSERT INTO "seals" VALUES(3,'shelved from:LON','6f4f41a9ac2694ae');
INSERT INTO "seals" VALUES(3,'shelf:LON:treatment','290a38464d5fb8ae');
INSERT INTO "seals" VALUES(3,'sites:man','53ec2650b084c513');
INSERT INTO "seals" VALUES(3,'shipments:5','74e3e95486b5c85c');
INSERT INTO "seals" VALUES(3,'kits:K020-1280','649f35af2460f8fb');
INSERT INTO "seals" VALUES(3,'kits:K068-6443','4cd18ebaa20d7df2');
INSERT INTO "seals" VALUES(3,'kits:K117-2570','64761aa1ecbeefd1');
INSERT INTO "seals" VALUES(3,'kits:K312-7487','be86c4eef3e62828');
INSERT INTO "seals" VALUES(3,'kits:K428-4092','b30235f499656327');
INSERT INTO "seals" VALUES(3,'kits:K459-1978','1c8092f0663c342b');
INSERT INTO "seals" VALUES(3,'kits:K677-3732','3f15c0678b6e7395');
INSERT INTO "seals" VALUES(3,'kits:K965-4066','42241ce6c5c62756');
INSERT INTO "seals" VALUES(3,'kits:K976-6964','dde70e3e084a2d91');
INSERT INTO "seals" VALUES(3,'kits:K117-5939','db132fa52e3d43b3');
INSERT INTO "seals" VALUES(3,'kits:K161-5176','3546f7ef393244e5');
INSERT INTO "seals" VALUES(3,'kits:K209-9384','f498a1d2958ed96f');
INSERT INTO "seals" VALUES(3,'kits:K278-0034','3eac9776fb05c097');
INSERT INTO "seals" VALUES(3,'kits:K278-0991','78a2147963a3e442');
INSERT INTO "seals" VALUES(3,'kits:K404-4722','2a4119e5a8e6fefc');
INSERT INTO "seals" VALUES(3,'kits:K536-5735','6b9ba1c05300a941');
INSERT INTO "seals" VALUES(3,'kits:K785-0653','1a035f3a005d9a6e');
INSERT INTO "seals" VALUES(3,'kits:K896-6086','cc9ac4812a3398f7');
INSERT INTO "seals" VALUES(3,'packed:5','5941f825f96f2264');
INSERT INTO "seals" VALUES(3,'shelf:MAN:control','19d9bdfed72279bb');
INSERT INTO "seals" VALUES(3,'shelved from:MAN','c6602f1b228ca5a9');
INSERT INTO "seals" VALUES(3,'shelf:MAN:treatment','3de1247d5cbec146');
INSERT INTO "seals" VALUES(3,'patients:1','1ac7a9c706ca5034');
INSERT INTO "seals" VALUES(3,'id:p1','02f2c231361b6e3b');
INSERT INTO "seals" VALUES(3,'patients:2','257e960f30cfd48c');
INSERT INTO "seals" VALUES(3,'id:p2','0cfb45293c7cd738');
INSERT INTO "seals" VALUES(3,'patients:3','2370c7125ed54a97');
INSERT INTO "seals" VALUES(3,'id:p3','d904f97e24baef89');
INSERT INTO "seals" VALUES(3,'patients:4','c583dcb7ea88e113');
INSERT INTO "seals" VALUES(3,'id:p4','d0f77d8fb46939fb');
INSERT INTO "seals" VALUES(3,'patients:5','a1dce3d2a340bbf2');
INSERT INTO "seals" VALUES(3,'id:p5','899ba31dfb7cb3f6');
INSERT INTO "seals" VALUES(3,'shipments:16','135b0e8171e2bcf4');
INSERT INTO "seals" VALUES(3,'kits:K182-1919','84dcc5dd5e7f4fbd');
INSERT INTO "seals" VALUES(3,'kits:K714-5134','8162be0fcaeee4eb');
INSERT INTO "seals" VALUES(3,'packed:16','a80952beed42ec87');
INSERT INTO "seals" VALUES(3,'accounts:22','d7c9287ab3d9e39f');
INSERT INTO "seals" VALUES(3,'all accounts','f2c2bbf7eb7aecda');
INSERT INTO "seals" VALUES(3,'active:night','f2c2bbf7eb7aecda');
INSERT INTO "seals" VALUES(4,'trial','6b4d79bde8557b57');
INSERT INTO "seals" VALUES(4,'end','26 9570dd4b86f17db251308cee03025e4a7b2a71bc4b4ca91328998e7c7ef426b0 0484bfc5f50592e0');
INSERT INTO "seals" VALUES(4,'patients:1','27dd1343625c4a84');
INSERT INTO "seals" VALUES(4,'id:p0','d904f97e24baef89');
INSERT INTO "seals" VALUES(4,'tallies:site=lon','28fa2d807da378e8');
INSERT INTO "seals" VALUES(4,'tallies:severity=mild','0b6449bf3824d351');
INSERT INTO "seals" VALUES(4,'patients:2','5f319117994ecb1f');
INSERT INTO "seals" VALUES(4,'id:p1','0cfb45293c7cd738');
INSERT INTO "seals" VALUES(4,'tallies:site=man','febf588c15bb67e3');
INSERT INTO "seals" VALUES(4,'tallies:severity=severe','a308b0c02cfb9a4f');
INSERT INTO "seals" VALUES(4,'patients:3','a1102d96c0222e8e');
INSERT INTO "seals" VALUES(4,'id:p2','02f2c231361b6e3b');
INSERT INTO "seals" VALUES(4,'patients:4','ab4f1c6e6d36c93f');
INSERT INTO "seals" VALUES(4,'id:p3','d0f77d8fb46939fb');
INSERT INTO "seals" VALUES(4,'patients:5','cea2fe58c1ef4d9f');
INSERT INTO "seals" VALUES(4,'id:p4','899ba31dfb7cb3f6');
INSERT INTO "seals" VALUES(4,'patients:6','295ac2e778babc87');
INSERT INTO "seals" VALUES(4,'id:p5','1c79a3d5f3a9a4a6');
INSERT INTO "seals" VALUES(4,'patients:7','337d60c4a426ec03');
INSERT INTO "seals" VALUES(4,'id:p6','2fd45850d21b1198');
INSERT INTO "seals" VALUES(4,'patients:8','1d1286c077d2ce1e');
INSERT INTO "seals" VALUES(4,'id:p7','098249da76109dc1');
INSERT INTO "seals" VALUES(4,'patients:9','abfd3141387ff529');
INSERT INTO "seals" VALUES(4,'id:p8','3313f6bed2a2211a');
INSERT INTO "seals" VALUES(4,'patients:10','e75c5c745b6b1c0b');
INSERT INTO "seals" VALUES(4,'id:m1','3b39d3f2d0b00db7');
INSERT INTO "seals" VALUES(5,'trial','0a985c3bc6654590');
INSERT INTO "seals" VALUES(5,'end','35 5429fdf3c126ee2426221db11ee4ba43fcb82d3d96eca3d2640f563b28f6995d 63e9e3ee1a2932bd');
INSERT INTO "seals" VALUES(5,'patients:1','418c58db6529a6d4');
INSERT INTO "seals" VALUES(5,'id:p1','d904f97e24baef89');
INSERT INTO "seals" VALUES(5,'patients:2','a82775ba37db3391');
INSERT INTO "seals" VALUES(5,'id:p2','0cfb45293c7cd738');
INSERT INTO "seals" VALUES(5,'patients:3','8d2a83fbd47d7bcb');
INSERT INTO "seals" VALUES(5,'id:p3','02f2c231361b6e3b');
INSERT INTO "seals" VALUES(5,'patients:4','6b22385b76b2f71b');
INSERT INTO "seals" VALUES(5,'id:p4','d0f77d8fb46939fb');
INSERT INTO "seals" VALUES(5,'patients:5','27d3049c984befa8');
INSERT INTO "seals" VALUES(5,'id:p5','899ba31dfb7cb3f6');
INSERT INTO "seals" VALUES(5,'patients:6','b4d26148956d9f00');
INSERT INTO "seals" VALUES(5,'id:p6','1c79a3d5f3a9a4a6');
INSERT INTO "seals" VALUES(5,'patients:7','5bacbff550af86c4');
INSERT INTO "seals" VALUES(5,'id:p7','2fd45850d21b1198');
INSERT INTO "seals" VALUES(5,'patients:8','5afa709ee870d780');
INSERT INTO "seals" VALUES(5,'id:p8','098249da76109dc1');
INSERT INTO "seals" VALUES(5,'patients:9','62a2437a59b503df');
INSERT INTO "seals" VALUES(5,'id:p9','3313f6bed2a2211a');
INSERT INTO "seals" VALUES(5,'patients:10','58a8aa495d626ae0');
INSERT INTO "seals" VALUES(5,'id:p10','3b39d3f2d0b00db7');
INSERT INTO "seals" VALUES(5,'patients:11','ff78a34a48d30bc1');
INSERT INTO "seals" VALUES(5,'id:p11','54d72f46facbf118');
INSERT INTO "seals" VALUES(5,'patients:12','87ade44134567508');
INSERT INTO "seals" VALUES(5,'id:p12','4b82ecd3a616120d');
INSERT INTO "seals" VALUES(5,'patients:13','9d1b7969b6d12cf1');
INSERT INTO "seals" VALUES(5,'id:p13','ac9d72bfaa109a4e');
INSERT INTO "seals" VALUES(5,'patients:14','11760f3074fcb613');
INSERT INTO "seals" VALUES(5,'id:p14','82d57bb235936343');
INSERT INTO "seals" VALUES(6,'trial','929a7387bbb3def2');
INSERT INTO "seals" VALUES(6,'end','23 8e5467dcf8793ee75c612d07ca30e2e0ce0a312a6f8b5ef670c47285a85b1037 d17dc540dae6a0a1');
INSERT INTO "seals" VALUES(6,'patients:1','fec997be60c14c0d');
INSERT INTO "seals" VALUES(6,'id:p1','d904f97e24baef89');
INSERT INTO "seals" VALUES(6,'patients:2','1ba5f5ecac7ab4a0');
INSERT INTO "seals" VALUES(6,'id:p2','0cfb45293c7cd738');
INSERT INTO "seals" VALUES(6,'patients:3','66550b3732948f5f');
INSERT INTO "seals" VALUES(6,'id:p3','02f2c231361b6e3b');
INSERT INTO "seals" VALUES(6,'patients:4','c999d12b1efb3eb5');
INSERT INTO "seals" VALUES(6,'id:p4','d0f77d8fb46939fb');
INSERT INTO "seals" VALUES(6,'patients:5','83bafac04f386fb8');
INSERT INTO "seals" VALUES(6,'id:p5','899ba31dfb7cb3f6');
INSERT INTO "seals" VALUES(6,'patients:6','7efe1ab9668781e7');
INSERT INTO "seals" VALUES(6,'id:p6','1c79a3d5f3a9a4a6');
INSERT INTO "seals" VALUES(6,'patients:7','730c473a8192cc3a');
INSERT INTO "seals" VALUES(6,'id:p7','2fd45850d21b1198');
INSERT INTO "seals" VALUES(6,'patients:8','babc05455fd5ec06');
INSERT INTO "seals" VALUES(6,'id:p8','098249da76109dc1');
INSERT INTO "seals" VALUES(7,'trial','82588eb82ce8a4d0');
INSERT INTO "seals" VALUES(7,'end','9 2e08dc4bcaa3debbd152c57e11a9cfa0291d25c049980fafe6ca3b9ffcc26290 4192fde3c1df0a19');
INSERT INTO "seals" VALUES(7,'patients:1','1b2a6f8a9c1875e0');
INSERT INTO "seals" VALUES(7,'id:p1','d904f97e24baef89');
INSERT INTO "seals" VALUES(7,'patients:2','db8194547158489f');
INSERT INTO "seals" VALUES(7,'id:p2','0cfb45293c7cd738');
INSERT INTO "seals" VALUES(7,'patients:3','e92e6e6975cb8a08');
INSERT INTO "seals" VALUES(7,'id:p3','02f2c231361b6e3b');
INSERT INTO "seals" VALUES(8,'trial','6bfccb219ade96f1');
INSERT INTO "seals" VALUES(8,'end','36 a983e03a7377b5f0a85b5ec7a89d7157dcbc05920c507e672b8efd74996afb0a d060173663b5981c');
INSERT INTO "seals" VALUES(8,'sites:lon','f5cc80dee874643d');
INSERT INTO "seals" VALUES(8,'all sites','22186c4ccb2a238d');
INSERT INTO "seals" VALUES(8,'shipments:3','50d5fc1e46c43489');
INSERT INTO "seals" VALUES(8,'all shipments','02f2c231361b6e3b');
INSERT INTO "seals" VALUES(8,'kits:K157-8351','d482a73d863b1cd1');
INSERT INTO "seals" VALUES(8,'kits:K192-3731','7581d8f698afd5fb');
INSERT INTO "seals" VALUES(8,'kits:K192-5645','bfa375db39e24cbd');
INSERT INTO "seals" VALUES(8,'kits:K224-5232','1d4b678b82cac6ab');
INSERT INTO "seals" VALUES(8,'kits:K264-3759','0117ae9540d0d0cf');
INSERT INTO "seals" VALUES(8,'kits:K318-7647','03a98908cb473866');
INSERT INTO "seals" VALUES(8,'kits:K337-0456','692fc953b1b06c1b');
INSERT INTO "seals" VALUES(8,'kits:K347-8409','128156ad9420b577');
INSERT INTO "seals" VALUES(8,'kits:K378-8879','c7c3749ee2785d20');
INSERT INTO "seals" VALUES(8,'kits:K429-3100','bcad3e3429138f46');
INSERT INTO "seals" VALUES(8,'kits:K434-4935','4871506a877b95d4');
INSERT INTO "seals" VALUES(8,'kits:K462-5822','dd4ab1cde81dfed1');
INSERT INTO "seals" VALUES(8,'kits:K500-1835','e938e35bf5274aef');
INSERT INTO "seals" VALUES(8,'kits:K513-8353','a8cbdc9ab2afbd8e');
INSERT INTO "seals" VALUES(8,'kits:K632-8391','1de6c2e18c759e4c');
INSERT INTO "seals" VALUES(8,'kits:K785-8527','94421ea1c5c53c6a');
INSERT INTO "seals" VALUES(8,'kits:K805-0915','608bc46907868bb8');
INSERT INTO "seals" VALUES(8,'kits:K840-1495','d58fcb1de572852a');
INSERT INTO "seals" VALUES(8,'kits:K848-8682','d2a82fee7bca5784');
INSERT INTO "seals" VALUES(8,'kits:K881-0366','7f2f3045378a348c');
INSERT INTO "seals" VALUES(8,'kits:K033-1273','8d52528a7b35bbee');
INSERT INTO "seals" VALUES(8,'kits:K081-4543','883a7a23a4d9eaa3');
INSERT INTO "seals" VALUES(8,'kits:K187-7842','3e3a5322b7f591c4');
INSERT INTO "seals" VALUES(8,'kits:K195-4463','e309384f087d6527');
INSERT INTO "seals" VALUES(8,'kits:K223-5354','1cca8a4b935408b4');
INSERT INTO "seals" VALUES(8,'kits:K294-4536','99b8d53ebab4195a');
INSERT INTO "seals" VALUES(8,'kits:K311-2373','a2501e4407bc6284');
INSERT INTO "seals" VALUES(8,'kits:K315-4429','1b7462c14ceadce8');
INSERT INTO "seals" VALUES(8,'kits:K344-1786','1dee9c9d84514ce5');
INSERT INTO "seals" VALUES(8,'kits:K445-9464','57120e5229214a2b');
INSERT INTO "seals" VALUES(8,'kits:K462-4068','3953e768555c702c');
INSERT INTO "seals" VALUES(8,'kits:K495-4452','93cbecf61b3661e8');
INSERT INTO "seals" VALUES(8,'kits:K563-0932','fc071f7a6c048234');
INSERT INTO "seals" VALUES(8,'kits:K598-7371','9ca405d37e3cbb9f');
INSERT INTO "seals" VALUES(8,'kits:K675-5917','d2345c7f39af694f');
INSERT INTO "seals" VALUES(8,'kits:K773-7985','18bf437c2a5bf53a');
INSERT INTO "seals" VALUES(8,'kits:K870-6406','8ee8c9d1c03e07c8');
INSERT INTO "seals" VALUES(8,'kits:K873-7510','a7e7a36820bf31e6');
INSERT INTO "seals" VALUES(8,'kits:K893-1857','106d90aad5845803');
INSERT INTO "seals" VALUES(8,'kits:K929-7813','f730926b51d91863');
INSERT INTO "seals" VALUES(8,'kits:K010-0984','3f6085950cc7246d');
INSERT INTO "seals" VALUES(8,'kits:K016-0945','67655db634801dc7');
INSERT INTO "seals" VALUES(8,'kits:K033-3458','45b63c426fc2f1ce');
INSERT INTO "seals" VALUES(8,'kits:K130-7909','38396bae6c7bd428');
INSERT INTO "seals" VALUES(8,'kits:K164-5972','03cafd29ad792af6');
INSERT INTO "seals" VALUES(8,'kits:K179-6881','c4a271610d715f17');
INSERT INTO "seals" VALUES(8,'kits:K189-3074','d375283138343585');
INSERT INTO "seals" VALUES(8,'kits:K229-3094','76349da6a291d363');
INSERT INTO "seals" VALUES(8,'kits:K273-9256','1fc0d35b49df6ed1');
INSERT INTO "seals" VALUES(8,'kits:K339-8514','acfddd27d2b6e235');
INSERT INTO "seals" VALUES(8,'kits:K435-4332','198e77c2d3164296');
INSERT INTO "seals" VALUES(8,'kits:K483-2614','850ad6eba9868b71');
INSERT INTO "seals" VALUES(8,'kits:K584-7149','89cc33c74dbac4b0');
INSERT INTO "seals" VALUES(8,'kits:K678-4146','e3aef3c1ba4060fa');
INSERT INTO "seals" VALUES(8,'kits:K702-3500','7fa029b9b4ac50f3');
INSERT INTO "seals" VALUES(8,'kits:K749-4189','a6ce271d44ea6110');
INSERT INTO "seals" VALUES(8,'kits:K771-5513','653dac1d124d2a85');
INSERT INTO "seals" VALUES(8,'kits:K885-2231','88203696ac8b4ed6');
INSERT INTO "seals" VALUES(8,'kits:K929-5795','17d092244c60939b');
INSERT INTO "seals" VALUES(8,'kits:K959-4630','77250cf5ba0120b1');
INSERT INTO "seals" VALUES(8,'kits:K164-4803','8de04a73b21c31de');
INSERT INTO "seals" VALUES(8,'kits:K173-4419','2fdeb3ac46776b88');
INSERT INTO "seals" VALUES(8,'kits:K179-5386','78d41ce5412d9950');
INSERT INTO "seals" VALUES(8,'kits:K186-1385','f3f544f8ee81a3b0');
INSERT INTO "seals" VALUES(8,'kits:K191-6174','c534d57204d276d4');
INSERT INTO "seals" VALUES(8,'kits:K347-3765','a133137c6a116c32');
INSERT INTO "seals" VALUES(8,'kits:K368-3526','9bd550c7ab360f65');
INSERT INTO "seals" VALUES(8,'kits:K421-9760','0a07968f9fe539a2');
INSERT INTO "seals" VALUES(8,'kits:K424-9327','c2906fab802788bc');
INSERT INTO "seals" VALUES(8,'kits:K517-6501','14e967e508788831');
INSERT INTO "seals" VALUES(8,'kits:K543-7896','0ebf02ffec94f34e');
INSERT INTO "seals" VALUES(8,'kits:K546-6327','d8107d51968562e6');
INSERT INTO "seals" VALUES(8,'kits:K607-7406','a543b62208b93c39');
INSERT INTO "seals" VALUES(8,'kits:K650-3791','d838d73746d07e92');
INSERT INTO "seals" VALUES(8,'kits:K682-0166','5eb6d530ef9d0749');
INSERT INTO "seals" VALUES(8,'kits:K815-6758','80cf1810cf773d06');
INSERT INTO "seals" VALUES(8,'kits:K821-1973','570205dffa1b0f66');
INSERT INTO "seals" VALUES(8,'kits:K852-5736','e45792f56ac2a6ec');
INSERT INTO "seals" VALUES(8,'kits:K901-8968','6aeb85a39d58feb0');
INSERT INTO "seals" VALUES(8,'kits:K951-0805','776ac2ef77a818df');
INSERT INTO "seals" VALUES(8,'packed:3','50ceb722b69d1809');
INSERT INTO "seals" VALUES(8,'shelf:LON:control','e2f1de3d18d657d0');
INSERT INTO "seals" VALUES(8,'shelved from:LON','357b4e3e763bbca4');
INSERT INTO "seals" VALUES(8,'shelf:LON:treatment1','a76c2eb7b77e6848');
INSERT INTO "seals" VALUES(8,'shelf:LON:treatment2','39ee1eba8fb5cce1');
INSERT INTO "seals" VALUES(8,'shelf:LON:treatment3','b1390d532332a365');
INSERT INTO "seals" VALUES(8,'patients:1','c073c86b2a6f167b');
INSERT INTO "seals" VALUES(8,'id:p0','d904f97e24baef89');
INSERT INTO "seals" VALUES(8,'tallies:site=lon','d11c3fd2cad1a43b');
INSERT INTO "seals" VALUES(8,'patients:2','4c8e83c876fa792c');
INSERT INTO "seals" VALUES(8,'id:p1','0cfb45293c7cd738');
INSERT INTO "seals" VALUES(8,'patients:3','ffb41a7e55c7bf7f');
INSERT INTO "seals" VALUES(8,'id:p2','02f2c231361b6e3b');
INSERT INTO "seals" VALUES(8,'patients:4','414531b51f059374');
INSERT INTO "seals" VALUES(8,'id:p3','d0f77d8fb46939fb');
INSERT INTO "seals" VALUES(8,'patients:5','da195899a79df712');
INSERT INTO "seals" VALUES(8,'id:p4','899ba31dfb7cb3f6');
INSERT INTO "seals" VALUES(8,'patients:6','6a4dd93c3cf36706');
INSERT INTO "seals" VALUES(8,'id:p5','1c79a3d5f3a9a4a6');
INSERT INTO "seals" VALUES(8,'patients:7','342c6d7d24d4c48e');
INSERT INTO "seals" VALUES(8,'id:p6','2fd45850d21b1198');
INSERT INTO "seals" VALUES(8,'patients:8','57d39437b9bf2300');
INSERT INTO "seals" VALUES(8,'id:p7','098249da76109dc1');
INSERT INTO "seals" VALUES(8,'patients:9','f0be8a57e0af8ed9');
INSERT INTO "seals" VALUES(8,'id:p8','3313f6bed2a2211a');
INSERT INTO "seals" VALUES(8,'patients:10','a3d25b398f332fb4');
INSERT INTO "seals" VALUES(8,'id:p9','3b39d3f2d0b00db7');
INSERT INTO "seals" VALUES(8,'patients:11','d1fcc26aaae9584f');
INSERT INTO "seals" VALUES(8,'id:p10','54d72f46facbf118');
INSERT INTO "seals" VALUES(8,'patients:12','849fe01172dd7646');
INSERT INTO "seals" VALUES(8,'id:p11','4b82ecd3a616120d');
INSERT INTO "seals" VALUES(8,'patients:13','2a10745435f60a98');
INSERT INTO "seals" VALUES(8,'id:p12','ac9d72bfaa109a4e');
INSERT INTO "seals" VALUES(8,'patients:14','8d6e508df9d54f6b');
INSERT INTO "seals" VALUES(8,'id:m1','82d57bb235936343');
INSERT INTO "seals" VALUES(8,'patients:15','260c36f2f411714a');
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
INSERT INTO "trials" VALUES(6,'FOLLOWED','followed','{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"open","monitoring":{"futility":0,"looks":[4],"spending":"none"},"name":"FOLLOWED","outcome":{"failure":["dead","0"],"follow_up":"1 minute","missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20}','1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e','locked',1,1,3,23,3,5,3,3,3,1,20,22,22,23,1,0,0,0,0,2,2,0,0,0,'2026-12-24T09:59:59.923977Z',0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0);
INSERT INTO "trials" VALUES(7,'UNSAFE','unsafe','{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"open","name":"UNSAFE","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20}','1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e','closed',1,0,1,9,2,1,2,1,2,0,20,0,0,0,0,1,0,0,0,0,0,0,0,0,NULL,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0);
INSERT INTO "trials" VALUES(8,'ARMS','arms','{"allocation":{"balance":["site"],"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0.05,"procedure":"erade","target":"bayesian","update_every":4,"zero_variance":"equal"},"analysis":{"alpha":0.025,"margin":0.2,"nominal_alpha":0.009,"reruns":100000,"sides":1,"test":"score"},"arms":{"control":"Placebo","treatment":null,"treatments":["Low","Middle","High"]},"blinding":"double","factors":{"severity":["mild","severe"]},"monitoring":{"futility":0.1,"looks":[12],"spending":"obrien-fleming"},"name":"ARMS","outcome":{"failure":["dead","0"],"follow_up":"1 minute","missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":40}','1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e','open',1,0,3,36,4,5,3,5,2,3,40,0,0,32,1,0,0,0,0,2,0,0,2,13,'2026-12-24T10:01:00.157131Z',4,2,0,0,0,0,4,1,0,0,0,0,2,1,0,0,0,0);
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
