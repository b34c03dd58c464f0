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
INSERT INTO "accounts" VALUES(1,9,'lon-nurse','coordinator','476e6b336b3ba7dcfa387abca723e3033dca2213398e042e207fca2d71e7761e','LON',0);
INSERT INTO "accounts" VALUES(1,10,'watcher','monitor','ea2b12b23e2a60cb932bed99d299556920dea6751c8f9c5898ab2c01c285e47d',NULL,1);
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
	sequence INTEGER, 
	PRIMARY KEY (trial_id, kit), 
	FOREIGN KEY(trial_id) REFERENCES trials (id)
);
INSERT INTO "kits" VALUES(1,'K152-6669','LON','S1','control','available',3,NULL);
INSERT INTO "kits" VALUES(1,'K218-9342','LON','S1','control','available',3,NULL);
INSERT INTO "kits" VALUES(1,'K383-5560','LON','S1','control','used',3,2);
INSERT INTO "kits" VALUES(1,'K481-3164','LON','S1','control','available',3,NULL);
INSERT INTO "kits" VALUES(1,'K485-7789','LON','S1','control','available',3,NULL);
INSERT INTO "kits" VALUES(1,'K516-7887','LON','S1','control','available',3,NULL);
INSERT INTO "kits" VALUES(1,'K563-7743','LON','S1','control','available',3,NULL);
INSERT INTO "kits" VALUES(1,'K636-5986','LON','S1','control','available',3,NULL);
INSERT INTO "kits" VALUES(1,'K767-1823','LON','S1','control','available',3,NULL);
INSERT INTO "kits" VALUES(1,'K890-0587','LON','S1','control','available',3,NULL);
INSERT INTO "kits" VALUES(1,'K893-0426','LON','S1','control','available',3,NULL);
INSERT INTO "kits" VALUES(1,'K908-4332','LON','S1','control','available',3,NULL);
INSERT INTO "kits" VALUES(1,'K047-8970','LON','S1','treatment','used',3,6);
INSERT INTO "kits" VALUES(1,'K085-3261','LON','S1','treatment','available',3,NULL);
INSERT INTO "kits" VALUES(1,'K094-3596','LON','S1','treatment','used',3,4);
INSERT INTO "kits" VALUES(1,'K290-9345','LON','S1','treatment','available',3,NULL);
INSERT INTO "kits" VALUES(1,'K324-6786','LON','S1','treatment','available',3,NULL);
INSERT INTO "kits" VALUES(1,'K424-6266','LON','S1','treatment','available',3,NULL);
INSERT INTO "kits" VALUES(1,'K515-8060','LON','S1','treatment','used',3,8);
INSERT INTO "kits" VALUES(1,'K638-8919','LON','S1','treatment','available',3,NULL);
INSERT INTO "kits" VALUES(1,'K645-6941','LON','S1','treatment','available',3,NULL);
INSERT INTO "kits" VALUES(1,'K651-5389','LON','S1','treatment','available',3,NULL);
INSERT INTO "kits" VALUES(1,'K673-1526','LON','S1','treatment','available',3,NULL);
INSERT INTO "kits" VALUES(1,'K791-0172','LON','S1','treatment','available',3,NULL);
INSERT INTO "kits" VALUES(1,'K059-2510','MAN','S2','control','damaged',6,NULL);
INSERT INTO "kits" VALUES(1,'K100-2867','MAN','S2','control','used',6,1);
INSERT INTO "kits" VALUES(1,'K152-3905','MAN','S2','control','available',6,NULL);
INSERT INTO "kits" VALUES(1,'K192-3223','MAN','S2','control','available',6,NULL);
INSERT INTO "kits" VALUES(1,'K228-5556','MAN','S2','control','used',6,5);
INSERT INTO "kits" VALUES(1,'K294-0958','MAN','S2','control','available',6,NULL);
INSERT INTO "kits" VALUES(1,'K756-0094','MAN','S2','control','available',6,NULL);
INSERT INTO "kits" VALUES(1,'K816-2170','MAN','S2','control','available',6,NULL);
INSERT INTO "kits" VALUES(1,'K821-5509','MAN','S2','control','available',6,NULL);
INSERT INTO "kits" VALUES(1,'K827-2571','MAN','S2','control','available',6,NULL);
INSERT INTO "kits" VALUES(1,'K873-8840','MAN','S2','control','damaged',6,1);
INSERT INTO "kits" VALUES(1,'K875-0057','MAN','S2','control','available',6,NULL);
INSERT INTO "kits" VALUES(1,'K356-8955','MAN','S2','treatment','available',6,NULL);
INSERT INTO "kits" VALUES(1,'K475-2292','MAN','S2','treatment','available',6,NULL);
INSERT INTO "kits" VALUES(1,'K491-7569','MAN','S2','treatment','available',6,NULL);
INSERT INTO "kits" VALUES(1,'K530-9390','MAN','S2','treatment','available',6,NULL);
INSERT INTO "kits" VALUES(1,'K661-3967','MAN','S2','treatment','available',6,NULL);
INSERT INTO "kits" VALUES(1,'K763-1454','MAN','S2','treatment','available',6,NULL);
INSERT INTO "kits" VALUES(1,'K804-0332','MAN','S2','treatment','available',6,NULL);
INSERT INTO "kits" VALUES(1,'K822-7365','MAN','S2','treatment','used',6,3);
INSERT INTO "kits" VALUES(1,'K842-5327','MAN','S2','treatment','available',6,NULL);
INSERT INTO "kits" VALUES(1,'K851-8001','MAN','S2','treatment','available',6,NULL);
INSERT INTO "kits" VALUES(1,'K893-0070','MAN','S2','treatment','available',6,NULL);
INSERT INTO "kits" VALUES(1,'K935-1036','MAN','S2','treatment','used',6,7);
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
INSERT INTO "ledger" VALUES(1,1,1,'2026-12-21T10:17:09.931564Z','trials-unit','trials-unit','create','{"design":{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"double","name":"BLIND","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20},"rehearsal":true,"rule_version":1,"seed_commitment":"1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e"}','0000000000000000000000000000000000000000000000000000000000000000','14cefc8c0b08d1f4c713fa83558ce162','6fbad3debec513fd541683cee2c709d57ff02153e12e3575bd1e8413249de83b');
INSERT INTO "ledger" VALUES(1,2,1,'2026-12-21T10:17:09.952522Z','trials-unit','trials-unit','site','{"site":"LON"}','6fbad3debec513fd541683cee2c709d57ff02153e12e3575bd1e8413249de83b','2b538c0f655d2328624ced1424334c6b','dd1719a966325f040da4cb78f769d3f34035e9eae13a76102419513d067d8549');
INSERT INTO "ledger" VALUES(1,3,1,'2026-12-21T10:17:09.975219Z','trials-unit','trials-unit','kits','{"control":["K152-6669","K218-9342","K383-5560","K481-3164","K485-7789","K516-7887","K563-7743","K636-5986","K767-1823","K890-0587","K893-0426","K908-4332"],"held":true,"shipment":"S1","site":"LON","treatment":["K047-8970","K085-3261","K094-3596","K290-9345","K324-6786","K424-6266","K515-8060","K638-8919","K645-6941","K651-5389","K673-1526","K791-0172"]}','dd1719a966325f040da4cb78f769d3f34035e9eae13a76102419513d067d8549','e8917684de003f3eb056b1b9b716c934','9cf3b473c106f19db09542cbdefb1aac81de1a90b76a0e35e8d5c35ef8694f13');
INSERT INTO "ledger" VALUES(1,4,1,'2026-12-21T10:17:09.985168Z','trials-unit','trials-unit','release','{"shipment":"S1","site":"LON"}','9cf3b473c106f19db09542cbdefb1aac81de1a90b76a0e35e8d5c35ef8694f13','3b6b05c4268378a30b0e41d9221dc687','0f01f929d31e21566506dc294c44f2a9e2f85b933f32b0d0d08286aba3797c65');
INSERT INTO "ledger" VALUES(1,5,1,'2026-12-21T10:17:09.994393Z','trials-unit','trials-unit','site','{"site":"MAN"}','0f01f929d31e21566506dc294c44f2a9e2f85b933f32b0d0d08286aba3797c65','65a2b3335b1d64ce553eec7a577ffa38','a6c972c4acf0c512de8948f8ade49e631a2d3f0fee80abac05891a7f94496286');
INSERT INTO "ledger" VALUES(1,6,1,'2026-12-21T10:17:09.998272Z','trials-unit','trials-unit','kits','{"control":["K059-2510","K100-2867","K152-3905","K192-3223","K228-5556","K294-0958","K756-0094","K816-2170","K821-5509","K827-2571","K873-8840","K875-0057"],"held":true,"shipment":"S2","site":"MAN","treatment":["K356-8955","K475-2292","K491-7569","K530-9390","K661-3967","K763-1454","K804-0332","K822-7365","K842-5327","K851-8001","K893-0070","K935-1036"]}','a6c972c4acf0c512de8948f8ade49e631a2d3f0fee80abac05891a7f94496286','8d7fd69a6b5824d372edb5b196fbfdba','5f649e06fbcb78e51d9a1a8ccab0e29e5a68d422ca6b1e1ac8af20c9e4d64684');
INSERT INTO "ledger" VALUES(1,7,1,'2026-12-21T10:17:10.004809Z','trials-unit','trials-unit','release','{"shipment":"S2","site":"MAN"}','5f649e06fbcb78e51d9a1a8ccab0e29e5a68d422ca6b1e1ac8af20c9e4d64684','d577ee0332f67b9732c583da8f807ba8','efca1c58cdfeeb99dd626752f8dafbae431022217aef9f27e3f3facc6db19702');
INSERT INTO "ledger" VALUES(1,8,1,'2026-12-21T10:17:10.010434Z','trials-unit','trials-unit','discard','{"kit":"K059-2510","reason":"Crushed"}','efca1c58cdfeeb99dd626752f8dafbae431022217aef9f27e3f3facc6db19702','25e707930afb7877cb40ad4c17a2f8b8','8a068eb745c4d8e762b223372f7859d791d50c542fdddbbe7b134d3ac96fdf76');
INSERT INTO "ledger" VALUES(1,9,1,'2026-12-21T10:17:10.015260Z','trials-unit','trials-unit','user','{"name":"lon-nurse","role":"coordinator","site":"LON","token_hash":"476e6b336b3ba7dcfa387abca723e3033dca2213398e042e207fca2d71e7761e"}','8a068eb745c4d8e762b223372f7859d791d50c542fdddbbe7b134d3ac96fdf76','9ff16e6cd1599068e9e408dc9ef60f9c','23af9af808cfe3d37364d5834ffad51b01f76aa2b3ef098537f9dadcc690619f');
INSERT INTO "ledger" VALUES(1,10,1,'2026-12-21T10:17:10.026711Z','trials-unit','trials-unit','user','{"name":"watcher","role":"monitor","site":null,"token_hash":"ea2b12b23e2a60cb932bed99d299556920dea6751c8f9c5898ab2c01c285e47d"}','23af9af808cfe3d37364d5834ffad51b01f76aa2b3ef098537f9dadcc690619f','9c63882501979a18d6ab3291ea6617ef','e573f53cbdbcaaaaf0e01ff7eb829f802511d0c75d4db1ed7a50599edcc298ad');
INSERT INTO "ledger" VALUES(1,11,1,'2026-12-21T10:17:10.036076Z','trials-unit','trials-unit','revoke','{"account":10,"name":"watcher","reason":"Left"}','e573f53cbdbcaaaaf0e01ff7eb829f802511d0c75d4db1ed7a50599edcc298ad','5cdb2896095341ed757f9bdb10328fee','3fe789505888639a2fe5fb318875a17ec7e3dbca2b1d65238924d24bc00e14fe');
INSERT INTO "ledger" VALUES(1,12,1,'2026-12-21T10:17:10.045084Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.9714328588182618,"kit":"K873-8840","m0":0,"m1":0,"n0":0,"n1":0,"p0":null,"p1":null,"patient":"P1","probability":0.5,"reason":null,"s0":0,"s1":0,"sequence":1,"site":"MAN","target":0.5}','3fe789505888639a2fe5fb318875a17ec7e3dbca2b1d65238924d24bc00e14fe','dbdc6871583dcd29012038eb71af2697','0384720bd1b5f06b363188e95e9655eb91a056cbacdaa156b58f2c2574df34b4');
INSERT INTO "ledger" VALUES(1,13,1,'2026-12-21T10:17:10.054817Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P1","reason":null,"sequence":1}','0384720bd1b5f06b363188e95e9655eb91a056cbacdaa156b58f2c2574df34b4','be28d3aa6d53007c84423b51bb01c815','cc69d30b2caa2ffbff26d8730ddc3019c2b9fb4c4cc54da1e2cfe38c763c854d');
INSERT INTO "ledger" VALUES(1,14,1,'2026-12-21T10:17:10.061503Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7783567109848305,"kit":"K383-5560","m0":1,"m1":0,"n0":1,"n1":0,"p0":1.0,"p1":null,"patient":"P2","probability":0.6666666666666666,"reason":null,"s0":1,"s1":0,"sequence":2,"site":"LON","target":0.5}','cc69d30b2caa2ffbff26d8730ddc3019c2b9fb4c4cc54da1e2cfe38c763c854d','e98f1292cc8634c57c6795d4f800ba32','d4a2a56374ec710c143826566c5a411d5a3c57ad3dc9d450550d7fb7759743e6');
INSERT INTO "ledger" VALUES(1,15,1,'2026-12-21T10:17:10.066750Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P2","reason":null,"sequence":2}','d4a2a56374ec710c143826566c5a411d5a3c57ad3dc9d450550d7fb7759743e6','0e5632259e1eb0f79dc8797ce6bace9f','64addffa3496b6f3f858a25eba36f30d3489c4d1ff6be7aeee26fae0268f9b3b');
INSERT INTO "ledger" VALUES(1,16,1,'2026-12-21T10:17:10.072300Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.3445784773532339,"kit":"K822-7365","m0":2,"m1":0,"n0":2,"n1":0,"p0":1.0,"p1":null,"patient":"P3","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":3,"site":"MAN","target":0.5}','64addffa3496b6f3f858a25eba36f30d3489c4d1ff6be7aeee26fae0268f9b3b','4fa52e2ae4e05bb78ac9c830d670c05d','687f35ca481fcc6d38b31b67f2d9f9298775adb11750e9d350e9a116cb1a37c7');
INSERT INTO "ledger" VALUES(1,17,1,'2026-12-21T10:17:10.076388Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P3","reason":null,"sequence":3}','687f35ca481fcc6d38b31b67f2d9f9298775adb11750e9d350e9a116cb1a37c7','d2879dfd714e62d67113cf383b16569c','4bad1d95c2bddaba198369ca1409b12e0bb4c6421a343f45816302d38c3e6c07');
INSERT INTO "ledger" VALUES(1,18,1,'2026-12-21T10:17:10.080225Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.15979494966093255,"kit":"K094-3596","m0":2,"m1":1,"n0":2,"n1":1,"p0":1.0,"p1":0.0,"patient":"P4","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":4,"site":"LON","target":0.5}','4bad1d95c2bddaba198369ca1409b12e0bb4c6421a343f45816302d38c3e6c07','6cc89942ecb3f97b380d2913821e3589','39055a69d9e08e737fe098ddfdac2c66627f8474da59ca4a9b66628b09f01543');
INSERT INTO "ledger" VALUES(1,19,1,'2026-12-21T10:17:10.083697Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P4","reason":null,"sequence":4}','39055a69d9e08e737fe098ddfdac2c66627f8474da59ca4a9b66628b09f01543','8b7b8af907ccaf65d5e109e831fea363','3d9a256354a2990b8996847109ff336b660b36de0c916209d019877003ae4dff');
INSERT INTO "ledger" VALUES(1,20,1,'2026-12-21T10:17:10.087744Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.8875034922190197,"kit":"K228-5556","m0":2,"m1":2,"n0":2,"n1":2,"p0":1.0,"p1":0.5,"patient":"P5","probability":0.5,"reason":null,"s0":2,"s1":1,"sequence":5,"site":"MAN","target":0.5}','3d9a256354a2990b8996847109ff336b660b36de0c916209d019877003ae4dff','7570812c57ccdd09ef6ee316f2e41abd','6706f92d3a1e6f5e8a217247d1f552e657276ff456a5c6cfb17876ae19fe964d');
INSERT INTO "ledger" VALUES(1,21,1,'2026-12-21T10:17:10.091393Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P5","reason":null,"sequence":5}','6706f92d3a1e6f5e8a217247d1f552e657276ff456a5c6cfb17876ae19fe964d','d31b3ea5c750869cbcc526d15715395e','15a53052ed964cd36043143b2f84b74ad451e78b0f53d9520db2afccbec1ff5f');
INSERT INTO "ledger" VALUES(1,22,1,'2026-12-21T10:17:10.094814Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.5141470040827997,"kit":"K047-8970","m0":3,"m1":2,"n0":3,"n1":2,"p0":1.0,"p1":0.5,"patient":"P6","probability":0.75,"reason":null,"s0":3,"s1":1,"sequence":6,"site":"LON","target":0.5}','15a53052ed964cd36043143b2f84b74ad451e78b0f53d9520db2afccbec1ff5f','f64324d76a2c608668c00c8a6cf8abdb','9737882896799062ebe6c92a47de0c8441a9a16c28a4a6c793f4c83efee82765');
INSERT INTO "ledger" VALUES(1,23,1,'2026-12-21T10:17:10.098270Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P6","reason":null,"sequence":6}','9737882896799062ebe6c92a47de0c8441a9a16c28a4a6c793f4c83efee82765','cefe21b0764fee94abf3da27865b7223','5a52a05800234bc191a8315b8c78acf4522803696eb0e44ff14e40014f831a76');
INSERT INTO "ledger" VALUES(1,24,1,'2026-12-21T10:17:10.102508Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.048722444885207716,"kit":"K935-1036","m0":3,"m1":3,"n0":3,"n1":3,"p0":1.0,"p1":0.3333333333333333,"patient":"P7","probability":0.5,"reason":null,"s0":3,"s1":1,"sequence":7,"site":"MAN","target":0.5}','5a52a05800234bc191a8315b8c78acf4522803696eb0e44ff14e40014f831a76','6a823384bc456c8322eda99ef3091ba3','57e363d33a5c8603010582150719cc232554c476df34b9466ba61165b0832a2c');
INSERT INTO "ledger" VALUES(1,25,1,'2026-12-21T10:17:10.107249Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P7","reason":null,"sequence":7}','57e363d33a5c8603010582150719cc232554c476df34b9466ba61165b0832a2c','e711150e05e3d4d284efc045435fc529','639b2eb19c6e609088945a8e76e92362702866d28f2ead52df7629a5d0d72388');
INSERT INTO "ledger" VALUES(1,26,1,'2026-12-21T10:17:10.111821Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.10088994215821989,"kit":"K515-8060","m0":3,"m1":4,"n0":3,"n1":4,"p0":1.0,"p1":0.5,"patient":"P8","probability":0.25,"reason":null,"s0":3,"s1":2,"sequence":8,"site":"LON","target":0.5}','639b2eb19c6e609088945a8e76e92362702866d28f2ead52df7629a5d0d72388','d64af16414285ee88096d4ef958eaa80','bb740ba160c678691e1ad16f389f18f132f5cd4af9a0974522adb6db7a17f0bc');
INSERT INTO "ledger" VALUES(1,27,1,'2026-12-21T10:17:10.116361Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P8","reason":null,"sequence":8}','bb740ba160c678691e1ad16f389f18f132f5cd4af9a0974522adb6db7a17f0bc','66d22c693b2f13fbb6866be6fdd267c9','3b8716d0efd6915589699dca5a34c02a002c5d45604873dae5866e3559367639');
INSERT INTO "ledger" VALUES(1,28,1,'2026-12-21T10:17:10.120158Z','trials-unit','trials-unit','replace','{"new":"K100-2867","old":"K873-8840","patient":"P1","reason":"Vial cracked","sequence":1}','3b8716d0efd6915589699dca5a34c02a002c5d45604873dae5866e3559367639','cfb0690a8a0797bb99f4fd2da6df48f2','acb6ba083f0cae12257c34ef6ae209cd0592e3a1fe770dd3d27011f582d030b0');
INSERT INTO "ledger" VALUES(1,29,1,'2026-12-21T10:17:10.124669Z','trials-unit','trials-unit','pause','{"new":"paused","old":"open","reason":"Outage"}','acb6ba083f0cae12257c34ef6ae209cd0592e3a1fe770dd3d27011f582d030b0','6e6261f4aaa40ec38c4bbc12699fae10','4d2bb46f1227fd4e9b281ea800bb9f260a82b502681b2307ec72fd85bc196fca');
INSERT INTO "ledger" VALUES(1,30,1,'2026-12-21T10:17:10.128792Z','trials-unit','trials-unit','manual','{"arm":"control","draw":0.0009559067858352366,"kit":null,"m0":3,"m1":5,"n0":3,"n1":5,"p0":1.0,"p1":0.6,"patient":"Pé9","probability":0.25,"reason":"By envelope","s0":3,"s1":3,"sequence":9,"site":"LON","target":0.5}','4d2bb46f1227fd4e9b281ea800bb9f260a82b502681b2307ec72fd85bc196fca','bc3306861216efd50689d308c6e4f372','92594ec8ebae4a3b2c6e04d1bde6d9263f2854ffa9c19b6631f4cd30bd49c783');
INSERT INTO "ledger" VALUES(1,31,1,'2026-12-21T10:17:10.133071Z','trials-unit','trials-unit','resume','{"new":"open","old":"paused","reason":"Back"}','92594ec8ebae4a3b2c6e04d1bde6d9263f2854ffa9c19b6631f4cd30bd49c783','f5650fcf738534817f250a9bf887a778','dc9f56be7cbe147baff88bf569e0c4c5ea7252deed19110dd0a5a175ade77a51');
INSERT INTO "ledger" VALUES(1,32,1,'2026-12-21T10:17:10.136795Z','trials-unit','trials-unit','amend','{"new":{"patient":"P9","site":"LON"},"old":{"patient":"Pé9","site":"LON"},"patient":"P9","reason":"Typo","sequence":9}','dc9f56be7cbe147baff88bf569e0c4c5ea7252deed19110dd0a5a175ade77a51','7b9ee08c6ad9e4ec7493213b15fdfe9c','bf14a5039078e2dfd9b2f1c9f22d3ae2290311bcff9f745adc87b8a5dab0314a');
INSERT INTO "ledger" VALUES(1,33,1,'2026-12-21T10:17:10.144334Z','trials-unit','trials-unit','import','{"events":[],"file":"standard input","id_column":"id","outcome_column":"outcome","reason":"Query","sha256":"2af87de1364c1fae6df4e1863cbea26b94f494fd465e5c815c6ed4146a29f130","sheet":null}','bf14a5039078e2dfd9b2f1c9f22d3ae2290311bcff9f745adc87b8a5dab0314a','25546e5b3056f7ea6e9445d8d5dd3c9e','35694a22661e65fb650c47f5757aba97dc251c9637a480d5c1ffcd55d776893f');
INSERT INTO "ledger" VALUES(1,34,1,'2026-12-21T10:17:10.144397Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P9","reason":null,"sequence":9}','35694a22661e65fb650c47f5757aba97dc251c9637a480d5c1ffcd55d776893f','85280b13c67ae2edeb8ac79ea619a0aa','dd5a8b255f016739baeda99f15c9b73090ebd9c3b7f6ac0756cc800104ddc9f1');
INSERT INTO "ledger" VALUES(1,35,1,'2026-12-21T10:17:10.144446Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"success","patient":"P1","reason":"Query","sequence":1}','dd5a8b255f016739baeda99f15c9b73090ebd9c3b7f6ac0756cc800104ddc9f1','a9909f446521082d238d8e692f4ebd92','b1a355db060269eecc4fe1e51c4b754cac4c6c48a230640e977ef8e7eb5ff784');
INSERT INTO "ledger" VALUES(1,36,1,'2026-12-21T10:17:10.149763Z','trials-unit','trials-unit','withdraw','{"new":true,"old":false,"patient":"P2","reason":"Moved","sequence":2}','b1a355db060269eecc4fe1e51c4b754cac4c6c48a230640e977ef8e7eb5ff784','213c81ac8b788f2d74d19de1ef74c9ef','18360e0bf6cfe4fd34ac9780a1573967c16c79ecc1efcc56f3c72c27e0b3da6b');
INSERT INTO "ledger" VALUES(1,37,1,'2026-12-21T10:17:10.154387Z','trials-unit','trials-unit','flag','{"new":true,"old":false,"patient":"P3","reason":"Too young","sequence":3}','18360e0bf6cfe4fd34ac9780a1573967c16c79ecc1efcc56f3c72c27e0b3da6b','1be2194791b32a9934347465d84ae472','cc4921a09ee0b86ad2538f954e8fac289bb68a37d376a7d115195753e5af6809');
INSERT INTO "ledger" VALUES(1,38,1,'2026-12-21T10:17:10.161882Z','trials-unit','trials-unit','unblind','{"patient":"P4","reason":"Anaphylaxis","sequence":4}','cc4921a09ee0b86ad2538f954e8fac289bb68a37d376a7d115195753e5af6809','6759bfb7514e0d67d3219432e78019db','91e14e0738aac24ebd606942cd1f35bb5880c94e9ee0ce5808c9c44d04c68f39');
INSERT INTO "ledger" VALUES(1,39,1,'2026-12-21T10:17:10.645343Z','trials-unit','trials-unit','look','{"reason":"Committee","what":"interim"}','91e14e0738aac24ebd606942cd1f35bb5880c94e9ee0ce5808c9c44d04c68f39','da9d44bc4af0c00a7339f8da9c61b4b7','cf371acf9122a59d9a563cd17e1c9a49d126ab927476328a518124ffe0f5be19');
INSERT INTO "ledger" VALUES(2,1,1,'2026-12-21T10:17:10.659451Z','trials-unit','trials-unit','create','{"design":{"allocation":{"burn_in_per_arm":2,"convention":"standard","dbcd_gamma":2,"erade_alpha":0.5,"min_share":0,"procedure":"erade","target":"rshir-score","zero_variance":"equal"},"analysis":{"alpha":0.05,"reruns":199,"test":"score"},"arms":{"control":"Placebo","treatment":"Drug"},"blinding":"open","name":"DONE","outcome":{"failure":["dead","0"],"missing":["UNK","-99"],"name":"Alive","success":["alive","1"]},"patient_id_pattern":null,"size":20},"rehearsal":true,"rule_version":1,"seed_commitment":"1ad7eb8dafd03ccc4b80d056ac79b819e383c3e523e860a3f60942bf570bd81e"}','0000000000000000000000000000000000000000000000000000000000000000','6de81cef93bc826fc07b881158387fcd','6e98390bca458d2a7835a67fae50a121828bd6f35d065655dfde2c3958c77a1a');
INSERT INTO "ledger" VALUES(2,2,1,'2026-12-21T10:17:10.679552Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.9714328588182618,"kit":null,"m0":0,"m1":0,"n0":0,"n1":0,"p0":null,"p1":null,"patient":"P1","probability":0.5,"reason":null,"s0":0,"s1":0,"sequence":1,"site":"MAN","target":0.5}','6e98390bca458d2a7835a67fae50a121828bd6f35d065655dfde2c3958c77a1a','722f8d582b1cdcf49b861090ac1fca61','1c8ea65f4e03a01aeb8d494e41bce5dd2ff2107fa69a8011b41828b9c0464506');
INSERT INTO "ledger" VALUES(2,3,1,'2026-12-21T10:17:10.687054Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P1","reason":null,"sequence":1}','1c8ea65f4e03a01aeb8d494e41bce5dd2ff2107fa69a8011b41828b9c0464506','76e8a75ef774fd0f9bc8bc0ee58c85fe','ca44520321bf2bdea5de4ab0b232df38f225b1f2d1cb029a7c0fd9ae80674caa');
INSERT INTO "ledger" VALUES(2,4,1,'2026-12-21T10:17:10.692901Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7783567109848305,"kit":null,"m0":1,"m1":0,"n0":1,"n1":0,"p0":1.0,"p1":null,"patient":"P2","probability":0.6666666666666666,"reason":null,"s0":1,"s1":0,"sequence":2,"site":"LON","target":0.5}','ca44520321bf2bdea5de4ab0b232df38f225b1f2d1cb029a7c0fd9ae80674caa','cdb4b7ee40594500a2dc2e3e38139f25','6865e30ac0d65f9d24064602159e448a5601f945137fc3cb3c724e7e99e46fca');
INSERT INTO "ledger" VALUES(2,5,1,'2026-12-21T10:17:10.698445Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P2","reason":null,"sequence":2}','6865e30ac0d65f9d24064602159e448a5601f945137fc3cb3c724e7e99e46fca','62b930a2ccb5d071abb0889a83e65a8e','887883c7ba80656109be3e3fd4a7ae508defef71d2e5208c8c8f9b8c7eb27a64');
INSERT INTO "ledger" VALUES(2,6,1,'2026-12-21T10:17:10.703190Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.3445784773532339,"kit":null,"m0":2,"m1":0,"n0":2,"n1":0,"p0":1.0,"p1":null,"patient":"P3","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":3,"site":"MAN","target":0.5}','887883c7ba80656109be3e3fd4a7ae508defef71d2e5208c8c8f9b8c7eb27a64','4df5ee32de3257b11c00852a889796ba','350c9011f397077752d871e5c6fb36a8cae72096d2c1d41c58351a7b20cb73c4');
INSERT INTO "ledger" VALUES(2,7,1,'2026-12-21T10:17:10.707611Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P3","reason":null,"sequence":3}','350c9011f397077752d871e5c6fb36a8cae72096d2c1d41c58351a7b20cb73c4','15b003517e00b73faed42fd0248f739b','85927b8cf8a4f4ddab9ea17dfbe78a74a51e72ab05194ad2fdcd14a34a20a301');
INSERT INTO "ledger" VALUES(2,8,1,'2026-12-21T10:17:10.712570Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.15979494966093255,"kit":null,"m0":2,"m1":1,"n0":2,"n1":1,"p0":1.0,"p1":0.0,"patient":"P4","probability":1.0,"reason":null,"s0":2,"s1":0,"sequence":4,"site":"LON","target":0.5}','85927b8cf8a4f4ddab9ea17dfbe78a74a51e72ab05194ad2fdcd14a34a20a301','588ea2f27de74ed3d1a62e9ce362aec3','ba14d53ec918d07ed61381f3656b1e3375f8a9953fe68167d6868cdf2e7c9542');
INSERT INTO "ledger" VALUES(2,9,1,'2026-12-21T10:17:10.716431Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P4","reason":null,"sequence":4}','ba14d53ec918d07ed61381f3656b1e3375f8a9953fe68167d6868cdf2e7c9542','69bd29ddfbe6294cf2d690e5b66fe649','7668fb72530f7d14f7c55ae71e847a5a67432e64f59eb37721fa09c4903f8767');
INSERT INTO "ledger" VALUES(2,10,1,'2026-12-21T10:17:10.720942Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.8875034922190197,"kit":null,"m0":2,"m1":2,"n0":2,"n1":2,"p0":1.0,"p1":0.5,"patient":"P5","probability":0.5,"reason":null,"s0":2,"s1":1,"sequence":5,"site":"MAN","target":0.5}','7668fb72530f7d14f7c55ae71e847a5a67432e64f59eb37721fa09c4903f8767','6e04b8d088f146315826628b782dee96','bd10b8ca6d452e51bacc02ee7d9f44f51534ed72ccff4109515bd39dcf61218a');
INSERT INTO "ledger" VALUES(2,11,1,'2026-12-21T10:17:10.724223Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P5","reason":null,"sequence":5}','bd10b8ca6d452e51bacc02ee7d9f44f51534ed72ccff4109515bd39dcf61218a','2c1c21bbcd4e8634da678d96a04df691','05f8282487fb35fe522f6283738d6332f4a3b6dc04da9c6524977e0be0150a35');
INSERT INTO "ledger" VALUES(2,12,1,'2026-12-21T10:17:10.728322Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.5141470040827997,"kit":null,"m0":3,"m1":2,"n0":3,"n1":2,"p0":1.0,"p1":0.5,"patient":"P6","probability":0.75,"reason":null,"s0":3,"s1":1,"sequence":6,"site":"LON","target":0.5}','05f8282487fb35fe522f6283738d6332f4a3b6dc04da9c6524977e0be0150a35','1e185bbbdbd901b66d22aabb04d702da','c80cac58e3223ff2ac828fc604c012ba7976aa0452205d2a43da5a9dbb83c316');
INSERT INTO "ledger" VALUES(2,13,1,'2026-12-21T10:17:10.731483Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P6","reason":null,"sequence":6}','c80cac58e3223ff2ac828fc604c012ba7976aa0452205d2a43da5a9dbb83c316','b801740566a1bdc66339aee44f190c4b','2f3b60fd13ec664a72752d66420211b0e36bc20ecd9708726bbc502cc8256daa');
INSERT INTO "ledger" VALUES(2,14,1,'2026-12-21T10:17:10.735039Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.048722444885207716,"kit":null,"m0":3,"m1":3,"n0":3,"n1":3,"p0":1.0,"p1":0.3333333333333333,"patient":"P7","probability":0.5,"reason":null,"s0":3,"s1":1,"sequence":7,"site":"MAN","target":0.5}','2f3b60fd13ec664a72752d66420211b0e36bc20ecd9708726bbc502cc8256daa','907bb8e1cece8d447790a3565a700643','2acb1c0bb5f1590090569060a9367b2f66caf061f8270252f549f634dd3e2108');
INSERT INTO "ledger" VALUES(2,15,1,'2026-12-21T10:17:10.737878Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P7","reason":null,"sequence":7}','2acb1c0bb5f1590090569060a9367b2f66caf061f8270252f549f634dd3e2108','d2096e77ae2c3fd26ea597fc3da66884','3b3c19aa835ab0613869bb238afb28a651788fa78373a62fbc13394c4f864360');
INSERT INTO "ledger" VALUES(2,16,1,'2026-12-21T10:17:10.741055Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.10088994215821989,"kit":null,"m0":3,"m1":4,"n0":3,"n1":4,"p0":1.0,"p1":0.5,"patient":"P8","probability":0.25,"reason":null,"s0":3,"s1":2,"sequence":8,"site":"LON","target":0.5}','3b3c19aa835ab0613869bb238afb28a651788fa78373a62fbc13394c4f864360','5d0458f0ce2bbc2f8dc882a993934134','20cc02ecb7343bd84b003ddc1f00fc8d4aa53eb549750018906d11061791b445');
INSERT INTO "ledger" VALUES(2,17,1,'2026-12-21T10:17:10.744678Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P8","reason":null,"sequence":8}','20cc02ecb7343bd84b003ddc1f00fc8d4aa53eb549750018906d11061791b445','c567c58c1a288ac7c68b3d8bf497b346','49a6bfcd60a7351c3b50b89f9cae75ff032d135d8b68740aec8f2a1a2b6653c5');
INSERT INTO "ledger" VALUES(2,18,1,'2026-12-21T10:17:10.749462Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.0009559067858352366,"kit":null,"m0":3,"m1":5,"n0":3,"n1":5,"p0":1.0,"p1":0.6,"patient":"P9","probability":0.25,"reason":null,"s0":3,"s1":3,"sequence":9,"site":"MAN","target":0.5}','49a6bfcd60a7351c3b50b89f9cae75ff032d135d8b68740aec8f2a1a2b6653c5','e35c9e3da089564189a8553590c4bd25','6a9b53c825c7d7c285c63a05b1d7dd2d40903e3d1863ced785dca92da7284d63');
INSERT INTO "ledger" VALUES(2,19,1,'2026-12-21T10:17:10.753247Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P9","reason":null,"sequence":9}','6a9b53c825c7d7c285c63a05b1d7dd2d40903e3d1863ced785dca92da7284d63','d4807c967f7811de4d162d0cf2cb0281','42bbcbf689722bab76b9727f6091a8212d5c2730e3adb7d274d65181a2e78748');
INSERT INTO "ledger" VALUES(2,20,1,'2026-12-21T10:17:10.757059Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.4033383546106496,"kit":null,"m0":3,"m1":6,"n0":3,"n1":6,"p0":1.0,"p1":0.5,"patient":"P10","probability":0.25,"reason":null,"s0":3,"s1":3,"sequence":10,"site":"LON","target":0.5}','42bbcbf689722bab76b9727f6091a8212d5c2730e3adb7d274d65181a2e78748','7f8c3dda23f007c01c7415b1d2ca4a2d','50fbb88dd2a9d0035368caa752d3e474d356775ac253e44742ed8e7a34162150');
INSERT INTO "ledger" VALUES(2,21,1,'2026-12-21T10:17:10.760544Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P10","reason":null,"sequence":10}','50fbb88dd2a9d0035368caa752d3e474d356775ac253e44742ed8e7a34162150','91afb48bb9bd005f067e95aaac917da9','352b7542236ad8d6bba6a756a8f2a9fc7d48838ceeccb76e62b6296703d81c80');
INSERT INTO "ledger" VALUES(2,22,1,'2026-12-21T10:17:10.764308Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.15848549204424955,"kit":null,"m0":4,"m1":6,"n0":4,"n1":6,"p0":1.0,"p1":0.5,"patient":"P11","probability":0.25,"reason":null,"s0":4,"s1":3,"sequence":11,"site":"MAN","target":0.5}','352b7542236ad8d6bba6a756a8f2a9fc7d48838ceeccb76e62b6296703d81c80','2de90d78c06e8acc92de11b4c82a72e7','3f14312af91731b6a19bf166924b298510318c7bdd26a0e19526cde9c57e64d7');
INSERT INTO "ledger" VALUES(2,23,1,'2026-12-21T10:17:10.767587Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P11","reason":null,"sequence":11}','3f14312af91731b6a19bf166924b298510318c7bdd26a0e19526cde9c57e64d7','fdf819e821b94b44fac4915a8c5ef2f6','1fef1a193396d4f6b2f850d6652635147b4624eb97de65168b3ba4cdc9844a3c');
INSERT INTO "ledger" VALUES(2,24,1,'2026-12-21T10:17:10.771264Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7113361172330508,"kit":null,"m0":4,"m1":7,"n0":4,"n1":7,"p0":1.0,"p1":0.5714285714285714,"patient":"P12","probability":0.25,"reason":null,"s0":4,"s1":4,"sequence":12,"site":"LON","target":0.5}','1fef1a193396d4f6b2f850d6652635147b4624eb97de65168b3ba4cdc9844a3c','463b6b5b298b7afdfda50ffa5fd9bae2','a6d4796e8f73547c0b7138b4c37c9a5de051e5500abcbc620d873ae53fdf6324');
INSERT INTO "ledger" VALUES(2,25,1,'2026-12-21T10:17:10.774400Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"pending","patient":"P12","reason":null,"sequence":12}','a6d4796e8f73547c0b7138b4c37c9a5de051e5500abcbc620d873ae53fdf6324','a97888e4b54bd903cee1b1efe9984ed2','4abfd7a7f777c7297cfdb80235378f69f3374b60cc2295d0240d2141401e5bd1');
INSERT INTO "ledger" VALUES(2,26,1,'2026-12-21T10:17:10.778704Z','trials-unit','trials-unit','allocation','{"arm":"treatment","draw":0.11208874968342164,"kit":null,"m0":5,"m1":7,"n0":5,"n1":7,"p0":0.8,"p1":0.5714285714285714,"patient":"P13","probability":0.1751919028056561,"reason":null,"s0":4,"s1":4,"sequence":13,"site":"MAN","target":0.3503838056113122}','4abfd7a7f777c7297cfdb80235378f69f3374b60cc2295d0240d2141401e5bd1','d845d37771ef5c51a5abae0b587157de','92a8e4a1a7ce7b618611aed68dcfe74f7d394dd6177eca2709f6c8861c644200');
INSERT INTO "ledger" VALUES(2,27,1,'2026-12-21T10:17:10.782140Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P13","reason":null,"sequence":13}','92a8e4a1a7ce7b618611aed68dcfe74f7d394dd6177eca2709f6c8861c644200','7499b49b5bf3b1af9bcee74f7f333737','15a7b8e368cfd85585ed44dc052c92bbded8f202e59e79d754bf1e945e051faa');
INSERT INTO "ledger" VALUES(2,28,1,'2026-12-21T10:17:10.786036Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.18973578767267607,"kit":null,"m0":5,"m1":8,"n0":5,"n1":8,"p0":0.8,"p1":0.625,"patient":"P14","probability":0.186776693700784,"reason":null,"s0":4,"s1":5,"sequence":14,"site":"LON","target":0.373553387401568}','15a7b8e368cfd85585ed44dc052c92bbded8f202e59e79d754bf1e945e051faa','69353e3f17d5e5b8a17e3a80067a0f7e','3680e060a449752b35ecd5a75c53e18a0b0a26fdf1850d2cb7dae545d7c7a855');
INSERT INTO "ledger" VALUES(2,29,1,'2026-12-21T10:17:10.789217Z','trials-unit','trials-unit','outcome','{"new":"success","old":"pending","patient":"P14","reason":null,"sequence":14}','3680e060a449752b35ecd5a75c53e18a0b0a26fdf1850d2cb7dae545d7c7a855','c29eab929981567a2cb58d937550f173','a0f3f3f4c52cefb1f12388374dccd016a46856f4481c5eeb4c8c6fe16844e68d');
INSERT INTO "ledger" VALUES(2,30,1,'2026-12-21T10:17:10.792715Z','trials-unit','trials-unit','allocation','{"arm":"control","draw":0.7054928928340722,"kit":null,"m0":6,"m1":8,"n0":6,"n1":8,"p0":0.8333333333333334,"p1":0.625,"patient":"P15","probability":0.16708444844431686,"reason":null,"s0":5,"s1":5,"sequence":15,"site":null,"target":0.3341688968886337}','a0f3f3f4c52cefb1f12388374dccd016a46856f4481c5eeb4c8c6fe16844e68d','841f93ba29be24cd41b51a74db2ae00a','b1232f89fd9a17c5f53afa230ac1fe347c7934791adeed806f78043e1528f32e');
INSERT INTO "ledger" VALUES(2,31,1,'2026-12-21T10:17:10.795680Z','trials-unit','trials-unit','close','{"new":"closed","old":"open","reason":"Funding"}','b1232f89fd9a17c5f53afa230ac1fe347c7934791adeed806f78043e1528f32e','7f5e85d664717d8d9d08d243a647f8fd','987c8defd93ee943538818bf17deee27b29c50ddc0686e1668a9e1bb58c42fa8');
INSERT INTO "ledger" VALUES(2,32,1,'2026-12-21T10:17:10.809014Z','trials-unit','trials-unit','unverified','{"problem":"Entry 30: the table ''patients'' gives a different site for ''P15''.","reason":"Known edit","what":"lock"}','987c8defd93ee943538818bf17deee27b29c50ddc0686e1668a9e1bb58c42fa8','a0d0a881846d7d4c593a4cbbecabb113','ca090fb923a7fdc294c8bd05770509f84b2c9de89a6d75f22d6b507affa461e6');
INSERT INTO "ledger" VALUES(2,33,1,'2026-12-21T10:17:10.811756Z','trials-unit','trials-unit','outcome','{"new":"missing","old":"pending","patient":"P15","reason":"Known edit","sequence":15}','ca090fb923a7fdc294c8bd05770509f84b2c9de89a6d75f22d6b507affa461e6','322109c13a1576152623d188907b8ab9','7942f3a29474001ee5973e48d6beaf9cb517bda5d44a4fa3499c284a52bda01d');
INSERT INTO "ledger" VALUES(2,34,1,'2026-12-21T10:17:10.811823Z','trials-unit','trials-unit','lock','{"new":"locked","old":"closed","reason":"Known edit"}','7942f3a29474001ee5973e48d6beaf9cb517bda5d44a4fa3499c284a52bda01d','81f9191a2db8b60025e5e1b29f6c4693','5eefb105d1e01b033d146be43a6d61886734243e7de097f9b3c0aa62503c723d');
INSERT INTO "ledger" VALUES(2,35,1,'2026-12-21T10:17:10.824131Z','trials-unit','trials-unit','look','{"reason":null,"what":"analysis"}','5eefb105d1e01b033d146be43a6d61886734243e7de097f9b3c0aa62503c723d','b517b4b2970a14173061c3803a6b7c4e','2959cefe9c9baae26210995643ae504bae7e363cbc9c6be6bcda6c365ee90bbc');
INSERT INTO "ledger" VALUES(2,36,1,'2026-12-21T10:17:10.836974Z','trials-unit','trials-unit','unlock','{"new":"closed","old":"locked","reason":"Late certificate"}','2959cefe9c9baae26210995643ae504bae7e363cbc9c6be6bcda6c365ee90bbc','16be7a7bc5585cc2d3b384f512a4b8aa','a1c7c69a38343637a75f501b7d77897e50a0623bfe1c5773ba8423740a9d3e75');
INSERT INTO "ledger" VALUES(2,37,1,'2026-12-21T10:17:10.841065Z','trials-unit','trials-unit','outcome','{"new":"failure","old":"missing","patient":"P15","reason":"Certificate","sequence":15}','a1c7c69a38343637a75f501b7d77897e50a0623bfe1c5773ba8423740a9d3e75','3308f3453a6645e8adb98be967dfa5e3','03143d255d5d1b891c6833fb56f6765cb76816cc41b28f60a2f6903fa79d68e1');
INSERT INTO "ledger" VALUES(2,38,1,'2026-12-21T10:17:10.847067Z','trials-unit','trials-unit','lock','{"new":"locked","old":"closed","reason":null}','03143d255d5d1b891c6833fb56f6765cb76816cc41b28f60a2f6903fa79d68e1','fc5b21ab574d8005510914ee013f71b0','479ad486658f588946601368f857be2032197295e089aca15bd96c7b5aa6794c');
INSERT INTO "ledger" VALUES(2,39,1,'2026-12-21T10:17:10.850428Z','trials-unit','trials-unit','look','{"reason":null,"what":"archive"}','479ad486658f588946601368f857be2032197295e089aca15bd96c7b5aa6794c','b3cbae1fce1da243e0d19dcdd2627667','40a478e5033d01b5506d9ea960b6cc7f3821f7135ccf9a138fb6b8469a7ebf54');
INSERT INTO "ledger" VALUES(2,40,1,'2026-12-21T10:17:10.857215Z','trials-unit','trials-unit','look','{"reason":null,"what":"analysis"}','40a478e5033d01b5506d9ea960b6cc7f3821f7135ccf9a138fb6b8469a7ebf54','29f3f9705ccbc9790b205608d6737ed6','4ea8550a0b9afff23daec7acbe723857b3db440ea32ce69b7c9b37c38ee08174');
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
INSERT INTO "patients" VALUES(1,1,'P1','p1','2026-12-21T10:17:10.045084Z','control',12,35,0.5,0.5,0,'MAN','failure','2026-12-21T10:17:10.144446Z',NULL,NULL,'K100-2867');
INSERT INTO "patients" VALUES(1,2,'P2','p2','2026-12-21T10:17:10.061503Z','control',14,15,0.5,6.66666666666666629659e-01,0,'LON','success','2026-12-21T10:17:10.066750Z','Moved',NULL,'K383-5560');
INSERT INTO "patients" VALUES(1,3,'P3','p3','2026-12-21T10:17:10.072300Z','treatment',16,17,0.5,1.0,0,'MAN','failure','2026-12-21T10:17:10.076388Z',NULL,'Too young','K822-7365');
INSERT INTO "patients" VALUES(1,4,'P4','p4','2026-12-21T10:17:10.080225Z','treatment',18,19,0.5,1.0,0,'LON','success','2026-12-21T10:17:10.083697Z',NULL,NULL,'K094-3596');
INSERT INTO "patients" VALUES(1,5,'P5','p5','2026-12-21T10:17:10.087744Z','control',20,21,0.5,0.5,0,'MAN','success','2026-12-21T10:17:10.091393Z',NULL,NULL,'K228-5556');
INSERT INTO "patients" VALUES(1,6,'P6','p6','2026-12-21T10:17:10.094814Z','treatment',22,23,0.5,0.75,0,'LON','failure','2026-12-21T10:17:10.098270Z',NULL,NULL,'K047-8970');
INSERT INTO "patients" VALUES(1,7,'P7','p7','2026-12-21T10:17:10.102508Z','treatment',24,25,0.5,0.5,0,'MAN','success','2026-12-21T10:17:10.107249Z',NULL,NULL,'K935-1036');
INSERT INTO "patients" VALUES(1,8,'P8','p8','2026-12-21T10:17:10.111821Z','treatment',26,27,0.5,0.25,0,'LON','success','2026-12-21T10:17:10.116361Z',NULL,NULL,'K515-8060');
INSERT INTO "patients" VALUES(1,9,'P9','p9','2026-12-21T10:17:10.128792Z','control',30,34,0.5,0.25,1,'LON','success','2026-12-21T10:17:10.144397Z',NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,1,'P1','p1','2026-12-21T10:17:10.679552Z','control',2,3,0.5,0.5,0,'MAN','success','2026-12-21T10:17:10.687054Z',NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,2,'P2','p2','2026-12-21T10:17:10.692901Z','control',4,5,0.5,6.66666666666666629659e-01,0,'LON','success','2026-12-21T10:17:10.698445Z',NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,3,'P3','p3','2026-12-21T10:17:10.703190Z','treatment',6,7,0.5,1.0,0,'MAN','failure','2026-12-21T10:17:10.707611Z',NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,4,'P4','p4','2026-12-21T10:17:10.712570Z','treatment',8,9,0.5,1.0,0,'LON','success','2026-12-21T10:17:10.716431Z',NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,5,'P5','p5','2026-12-21T10:17:10.720942Z','control',10,11,0.5,0.5,0,'MAN','success','2026-12-21T10:17:10.724223Z',NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,6,'P6','p6','2026-12-21T10:17:10.728322Z','treatment',12,13,0.5,0.75,0,'LON','failure','2026-12-21T10:17:10.731483Z',NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,7,'P7','p7','2026-12-21T10:17:10.735039Z','treatment',14,15,0.5,0.5,0,'MAN','success','2026-12-21T10:17:10.737878Z',NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,8,'P8','p8','2026-12-21T10:17:10.741055Z','treatment',16,17,0.5,0.25,0,'LON','success','2026-12-21T10:17:10.744678Z',NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,9,'P9','p9','2026-12-21T10:17:10.749462Z','treatment',18,19,0.5,0.25,0,'MAN','failure','2026-12-21T10:17:10.753247Z',NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,10,'P10','p10','2026-12-21T10:17:10.757059Z','control',20,21,0.5,0.25,0,'LON','success','2026-12-21T10:17:10.760544Z',NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,11,'P11','p11','2026-12-21T10:17:10.764308Z','treatment',22,23,0.5,0.25,0,'MAN','success','2026-12-21T10:17:10.767587Z',NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,12,'P12','p12','2026-12-21T10:17:10.771264Z','control',24,25,0.5,0.25,0,'LON','failure','2026-12-21T10:17:10.774400Z',NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,13,'P13','p13','2026-12-21T10:17:10.778704Z','treatment',26,27,3.50383805611312215688e-01,1.75191902805656107844e-01,0,'MAN','success','2026-12-21T10:17:10.782140Z',NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,14,'P14','p14','2026-12-21T10:17:10.786036Z','control',28,29,0.373553387401568,0.186776693700784,0,'LON','success','2026-12-21T10:17:10.789217Z',NULL,NULL,NULL);
INSERT INTO "patients" VALUES(2,15,'P15','p15','2026-12-21T10:17:10.792715Z','control',30,37,3.34168896888633715214e-01,1.67084448444316857607e-01,0,NULL,'failure','2026-12-21T10:17:10.841065Z',NULL,NULL,NULL);
CREATE TABLE seals (
	trial_id INTEGER NOT NULL, 
	name TEXT NOT NULL, 
	digest TEXT NOT NULL, 
	PRIMARY KEY (trial_id, name), 
	FOREIGN KEY(trial_id) REFERENCES trials (id)
);
INSERT INTO "seals" VALUES(1,'trial','0e92c9983ad60b58');
INSERT INTO "seals" VALUES(1,'end','39 cf371acf9122a59d9a563cd17e1c9a49d126ab927476328a518124ffe0f5be19 fddc9cc9ec6eee26');
INSERT INTO "seals" VALUES(1,'sites:lon','5ab8a4f2af5eb877');
INSERT INTO "seals" VALUES(1,'all sites','3d879cb7d8c3e495');
INSERT INTO "seals" VALUES(1,'shipments:3','6af776bb089a6a45');
INSERT INTO "seals" VALUES(1,'all shipments','c38bc96a45257fbe');
INSERT INTO "seals" VALUES(1,'kits:K152-6669','5528bd941991ad0e');
INSERT INTO "seals" VALUES(1,'kits:K218-9342','20f1ffb0bc64f0df');
INSERT INTO "seals" VALUES(1,'kits:K383-5560','f9c8b383aa061724');
INSERT INTO "seals" VALUES(1,'kits:K481-3164','e390e76590a03cea');
INSERT INTO "seals" VALUES(1,'kits:K485-7789','1b8bfad0aa857c01');
INSERT INTO "seals" VALUES(1,'kits:K516-7887','cd48182dd6cd106f');
INSERT INTO "seals" VALUES(1,'kits:K563-7743','b527762669d4e046');
INSERT INTO "seals" VALUES(1,'kits:K636-5986','dd0bbd70ecaad01c');
INSERT INTO "seals" VALUES(1,'kits:K767-1823','845588dd8285981f');
INSERT INTO "seals" VALUES(1,'kits:K890-0587','ae2d89fc8f8bf589');
INSERT INTO "seals" VALUES(1,'kits:K893-0426','f90e3af9294825a6');
INSERT INTO "seals" VALUES(1,'kits:K908-4332','ce995665ae4e3228');
INSERT INTO "seals" VALUES(1,'kits:K047-8970','d842be4cbfd60e61');
INSERT INTO "seals" VALUES(1,'kits:K085-3261','673d2fd91bf8dbcc');
INSERT INTO "seals" VALUES(1,'kits:K094-3596','6179db97e7bb7c41');
INSERT INTO "seals" VALUES(1,'kits:K290-9345','8a23c023f337cc83');
INSERT INTO "seals" VALUES(1,'kits:K324-6786','6ab3ccb853669578');
INSERT INTO "seals" VALUES(1,'kits:K424-6266','a371f00931c9da36');
INSERT INTO "seals" VALUES(1,'kits:K515-8060','d155a173f9667680');
INSERT INTO "seals" VALUES(1,'kits:K638-8919','25970957ff82bdca');
INSERT INTO "seals" VALUES(1,'kits:K645-6941','9a9c2902e936d9b1');
INSERT INTO "seals" VALUES(1,'kits:K651-5389','c4982514ecc9cf07');
INSERT INTO "seals" VALUES(1,'kits:K673-1526','bfd9fd66606fbe8c');
INSERT INTO "seals" VALUES(1,'kits:K791-0172','92859e244157133f');
INSERT INTO "seals" VALUES(1,'packed:3','f334c39bd4e2ba8d');
INSERT INTO "seals" VALUES(1,'shelf:LON:treatment','177112719c43c741');
INSERT INTO "seals" VALUES(1,'shelved from:LON','6839af23b39e2293');
INSERT INTO "seals" VALUES(1,'shelf:LON:control','eafd009918fe6f34');
INSERT INTO "seals" VALUES(1,'sites:man','d9775a66a912886e');
INSERT INTO "seals" VALUES(1,'shipments:6','f559181c9c34f237');
INSERT INTO "seals" VALUES(1,'kits:K059-2510','bf79f551a136705a');
INSERT INTO "seals" VALUES(1,'kits:K100-2867','ce139b763260206e');
INSERT INTO "seals" VALUES(1,'kits:K152-3905','b5f669e287aa004b');
INSERT INTO "seals" VALUES(1,'kits:K192-3223','7e4400e8329f1572');
INSERT INTO "seals" VALUES(1,'kits:K228-5556','fbbbf3fdbb931e57');
INSERT INTO "seals" VALUES(1,'kits:K294-0958','563dbe2e82f4b98a');
INSERT INTO "seals" VALUES(1,'kits:K756-0094','652287deaf90e627');
INSERT INTO "seals" VALUES(1,'kits:K816-2170','8b2ac8f67ea3882e');
INSERT INTO "seals" VALUES(1,'kits:K821-5509','208a1e020ce7639c');
INSERT INTO "seals" VALUES(1,'kits:K827-2571','06892e71065e8ef9');
INSERT INTO "seals" VALUES(1,'kits:K873-8840','1880f2efd2748956');
INSERT INTO "seals" VALUES(1,'kits:K875-0057','abcf9a4a73faa176');
INSERT INTO "seals" VALUES(1,'kits:K356-8955','21a5632ea22f8b2e');
INSERT INTO "seals" VALUES(1,'kits:K475-2292','a750456ab24fd79e');
INSERT INTO "seals" VALUES(1,'kits:K491-7569','1cd99fcafd1a6847');
INSERT INTO "seals" VALUES(1,'kits:K530-9390','815e0d364edab880');
INSERT INTO "seals" VALUES(1,'kits:K661-3967','9602a5d8f0db32a9');
INSERT INTO "seals" VALUES(1,'kits:K763-1454','a1462dda304c156f');
INSERT INTO "seals" VALUES(1,'kits:K804-0332','4fd9ed18321ff5c4');
INSERT INTO "seals" VALUES(1,'kits:K822-7365','e9f9548569639686');
INSERT INTO "seals" VALUES(1,'kits:K842-5327','0dac1f4ab2a80814');
INSERT INTO "seals" VALUES(1,'kits:K851-8001','21af10b984563f0e');
INSERT INTO "seals" VALUES(1,'kits:K893-0070','12b7c88800acd7ef');
INSERT INTO "seals" VALUES(1,'kits:K935-1036','bb32cc27caad0fcd');
INSERT INTO "seals" VALUES(1,'packed:6','914c4e4610632d0f');
INSERT INTO "seals" VALUES(1,'shelf:MAN:control','02ae1e4748443b4c');
INSERT INTO "seals" VALUES(1,'shelved from:MAN','2219056296b0dd66');
INSERT INTO "seals" VALUES(1,'shelf:MAN:treatment','591c9960bc9b6cab');
INSERT INTO "seals" VALUES(1,'accounts:9','18275738014ca10d');
INSERT INTO "seals" VALUES(1,'all accounts','a9a17ccd08a8c859');
INSERT INTO "seals" VALUES(1,'active:lon-nurse','3313f6bed2a2211a');
INSERT INTO "seals" VALUES(1,'accounts:10','df1e6937c036a415');
INSERT INTO "seals" VALUES(1,'patients:1','d0067e3903defa6b');
INSERT INTO "seals" VALUES(1,'id:p1','d904f97e24baef89');
INSERT INTO "seals" VALUES(1,'patients:2','5938ebd53b42d61b');
INSERT INTO "seals" VALUES(1,'id:p2','0cfb45293c7cd738');
INSERT INTO "seals" VALUES(1,'patients:3','6277754ba4a627a3');
INSERT INTO "seals" VALUES(1,'id:p3','02f2c231361b6e3b');
INSERT INTO "seals" VALUES(1,'patients:4','0a635d1cb30eacd6');
INSERT INTO "seals" VALUES(1,'id:p4','d0f77d8fb46939fb');
INSERT INTO "seals" VALUES(1,'patients:5','421bfdcadae3bea6');
INSERT INTO "seals" VALUES(1,'id:p5','899ba31dfb7cb3f6');
INSERT INTO "seals" VALUES(1,'patients:6','2a08857e5f32caa3');
INSERT INTO "seals" VALUES(1,'id:p6','1c79a3d5f3a9a4a6');
INSERT INTO "seals" VALUES(1,'patients:7','5ec8d36aed3c16de');
INSERT INTO "seals" VALUES(1,'id:p7','2fd45850d21b1198');
INSERT INTO "seals" VALUES(1,'patients:8','47722cd0d43d866c');
INSERT INTO "seals" VALUES(1,'id:p8','098249da76109dc1');
INSERT INTO "seals" VALUES(1,'patients:9','f11aad5cb6940600');
INSERT INTO "seals" VALUES(1,'id:p9','3313f6bed2a2211a');
INSERT INTO "seals" VALUES(2,'trial','4d9626233dcabd9d');
INSERT INTO "seals" VALUES(2,'end','40 4ea8550a0b9afff23daec7acbe723857b3db440ea32ce69b7c9b37c38ee08174 4f196116783f8c45');
INSERT INTO "seals" VALUES(2,'patients:1','dbbd92781ab0d9ae');
INSERT INTO "seals" VALUES(2,'id:p1','d904f97e24baef89');
INSERT INTO "seals" VALUES(2,'patients:2','e64b1cb434a979b4');
INSERT INTO "seals" VALUES(2,'id:p2','0cfb45293c7cd738');
INSERT INTO "seals" VALUES(2,'patients:3','a1b7842d86def7cd');
INSERT INTO "seals" VALUES(2,'id:p3','02f2c231361b6e3b');
INSERT INTO "seals" VALUES(2,'patients:4','22ceac9fd345091a');
INSERT INTO "seals" VALUES(2,'id:p4','d0f77d8fb46939fb');
INSERT INTO "seals" VALUES(2,'patients:5','db5ac49601eb8aab');
INSERT INTO "seals" VALUES(2,'id:p5','899ba31dfb7cb3f6');
INSERT INTO "seals" VALUES(2,'patients:6','48fef4126c791840');
INSERT INTO "seals" VALUES(2,'id:p6','1c79a3d5f3a9a4a6');
INSERT INTO "seals" VALUES(2,'patients:7','f06f3db09e359bd2');
INSERT INTO "seals" VALUES(2,'id:p7','2fd45850d21b1198');
INSERT INTO "seals" VALUES(2,'patients:8','ffc747d9709c5e76');
INSERT INTO "seals" VALUES(2,'id:p8','098249da76109dc1');
INSERT INTO "seals" VALUES(2,'patients:9','3e422f6bee76eb0c');
INSERT INTO "seals" VALUES(2,'id:p9','3313f6bed2a2211a');
INSERT INTO "seals" VALUES(2,'patients:10','aebbc35f3f1ef846');
INSERT INTO "seals" VALUES(2,'id:p10','3b39d3f2d0b00db7');
INSERT INTO "seals" VALUES(2,'patients:11','ea10aa62de418650');
INSERT INTO "seals" VALUES(2,'id:p11','54d72f46facbf118');
INSERT INTO "seals" VALUES(2,'patients:12','8d82f9ed77c62d60');
INSERT INTO "seals" VALUES(2,'id:p12','4b82ecd3a616120d');
INSERT INTO "seals" VALUES(2,'patients:13','18fcee02142fd29a');
INSERT INTO "seals" VALUES(2,'id:p13','ac9d72bfaa109a4e');
INSERT INTO "seals" VALUES(2,'patients:14','01ed52b07a124f20');
INSERT INTO "seals" VALUES(2,'id:p14','82d57bb235936343');
INSERT INTO "seals" VALUES(2,'patients:15','2a1ff2d9f577dbef');
INSERT INTO "seals" VALUES(2,'id:p15','4f11d17c11caa113');
CREATE TABLE seeds (
	trial_id INTEGER NOT NULL, 
	seed TEXT NOT NULL, 
	PRIMARY KEY (trial_id), 
	FOREIGN KEY(trial_id) REFERENCES trials (id)
);
INSERT INTO "seeds" VALUES(1,'rehearsal');
INSERT INTO "seeds" VALUES(2,'rehearsal');
CREATE TABLE shipments (
	trial_id INTEGER NOT NULL, 
	entry INTEGER NOT NULL, 
	shipment TEXT NOT NULL, 
	site TEXT NOT NULL, 
	PRIMARY KEY (trial_id, entry), 
	FOREIGN KEY(trial_id) REFERENCES trials (id)
);
INSERT INTO "shipments" VALUES(1,3,'S1','LON');
INSERT INTO "shipments" VALUES(1,6,'S2','MAN');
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
CREATE INDEX kits_by_shipment ON kits (entry);
COMMIT;
