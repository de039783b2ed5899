BEGIN TRANSACTION;
CREATE TABLE account_scores (
	platform TEXT NOT NULL, 
	account_id TEXT NOT NULL, 
	score DOUBLE, 
	level TEXT NOT NULL, 
	details TEXT NOT NULL, 
	PRIMARY KEY (platform, account_id)
)
 WITHOUT ROWID

;
INSERT INTO "account_scores" VALUES('bluesky','ann.example',21.4286,'low','{"links_rated":5,"links_low":5,"links_high":0,"links_mean":10.0,"links_top":["bad.example"],"reshares_accounts":0,"reshares_rated":0,"reshares_low":0,"reshares_high":0,"reshared_by":0,"prior":50.0,"prior_weight":2.0,"hits":1.0,"fake_shared":0,"real_shared":0}');
INSERT INTO "account_scores" VALUES('town','a0',22.0009,'unknown','{"reshares_accounts":6,"reshares_rated":0,"reshares_low":0,"reshares_high":0,"reshared_by":0,"prior":22.0009,"prior_weight":1.5,"conduct":10.0,"conduct_weight":1.0,"pagerank_trust":0.02134472,"senad":46.00278,"fake_shared":1,"real_shared":0,"community_id":1,"reputation":0.5,"reputation_without_bots":0.5,"group_id":0,"group_stories_joined":6,"group_size":5,"hub":9.677419,"spreader":false}');
INSERT INTO "account_scores" VALUES('town','a1',22.0009,'unknown','{"reshares_accounts":6,"reshares_rated":0,"reshares_low":0,"reshares_high":0,"reshared_by":0,"prior":22.0009,"prior_weight":1.5,"conduct":10.0,"conduct_weight":1.0,"pagerank_trust":0.02134472,"senad":46.00278,"fake_shared":1,"real_shared":0,"community_id":1,"reputation":0.5,"reputation_without_bots":0.5,"group_id":0,"group_stories_joined":6,"group_size":5,"hub":9.677419,"spreader":false}');
INSERT INTO "account_scores" VALUES('town','a2',22.0009,'unknown','{"reshares_accounts":6,"reshares_rated":0,"reshares_low":0,"reshares_high":0,"reshared_by":0,"prior":22.0009,"prior_weight":1.5,"conduct":10.0,"conduct_weight":1.0,"pagerank_trust":0.02134472,"senad":46.00278,"fake_shared":1,"real_shared":0,"community_id":1,"reputation":0.5,"reputation_without_bots":0.5,"group_id":0,"group_stories_joined":6,"group_size":5,"hub":9.677419,"spreader":false}');
INSERT INTO "account_scores" VALUES('town','a3',22.0009,'unknown','{"reshares_accounts":6,"reshares_rated":0,"reshares_low":0,"reshares_high":0,"reshared_by":0,"prior":22.0009,"prior_weight":1.5,"conduct":10.0,"conduct_weight":1.0,"pagerank_trust":0.02134472,"senad":46.00278,"fake_shared":1,"real_shared":0,"community_id":1,"reputation":0.5,"reputation_without_bots":0.5,"group_id":0,"group_stories_joined":6,"group_size":5,"hub":9.677419,"spreader":false}');
INSERT INTO "account_scores" VALUES('town','a4',22.0009,'unknown','{"reshares_accounts":6,"reshares_rated":0,"reshares_low":0,"reshares_high":0,"reshared_by":0,"prior":22.0009,"prior_weight":1.5,"conduct":10.0,"conduct_weight":1.0,"pagerank_trust":0.02134472,"senad":46.00278,"fake_shared":1,"real_shared":0,"community_id":1,"reputation":0.5,"reputation_without_bots":0.5,"group_id":0,"group_stories_joined":6,"group_size":5,"hub":9.677419,"spreader":false}');
INSERT INTO "account_scores" VALUES('town','author0',22.0,'unknown','{"reshares_accounts":0,"reshares_rated":0,"reshares_low":0,"reshares_high":0,"reshared_by":15,"prior":22.0,"prior_weight":1.5,"conduct":10.0,"conduct_weight":1.0,"pagerank_trust":0.07274989,"senad":46.0,"fake_shared":1,"real_shared":0,"community_id":0,"reputation":0.5,"reputation_without_bots":0.5}');
INSERT INTO "account_scores" VALUES('town','author1',NULL,'unknown','{"reshares_accounts":0,"reshares_rated":0,"reshares_low":0,"reshares_high":0,"reshared_by":15,"pagerank_trust":0.07184274,"fake_shared":0,"real_shared":0,"community_id":0,"reputation":0.0,"reputation_without_bots":0.0}');
INSERT INTO "account_scores" VALUES('town','author2',NULL,'unknown','{"reshares_accounts":0,"reshares_rated":0,"reshares_low":0,"reshares_high":0,"reshared_by":15,"pagerank_trust":0.07184274,"fake_shared":0,"real_shared":0,"community_id":0,"reputation":0.0,"reputation_without_bots":0.0}');
INSERT INTO "account_scores" VALUES('town','author3',NULL,'unknown','{"reshares_accounts":0,"reshares_rated":0,"reshares_low":0,"reshares_high":0,"reshared_by":15,"pagerank_trust":0.07274989,"fake_shared":0,"real_shared":0,"community_id":0,"reputation":0.0,"reputation_without_bots":0.0}');
INSERT INTO "account_scores" VALUES('town','author4',NULL,'unknown','{"reshares_accounts":0,"reshares_rated":0,"reshares_low":0,"reshares_high":0,"reshared_by":15,"pagerank_trust":0.07305228,"fake_shared":0,"real_shared":0,"community_id":0,"reputation":0.0,"reputation_without_bots":0.0}');
INSERT INTO "account_scores" VALUES('town','author5',NULL,'unknown','{"reshares_accounts":0,"reshares_rated":0,"reshares_low":0,"reshares_high":0,"reshared_by":15,"pagerank_trust":0.07335466,"fake_shared":0,"real_shared":0,"community_id":0,"reputation":0.0,"reputation_without_bots":0.0}');
INSERT INTO "account_scores" VALUES('town','author6',NULL,'unknown','{"reshares_accounts":0,"reshares_rated":0,"reshares_low":0,"reshares_high":0,"reshared_by":10,"pagerank_trust":0.05823549,"fake_shared":0,"real_shared":0,"community_id":0,"reputation":0.0,"reputation_without_bots":0.0}');
INSERT INTO "account_scores" VALUES('town','author7',NULL,'unknown','{"reshares_accounts":0,"reshares_rated":0,"reshares_low":0,"reshares_high":0,"reshared_by":10,"pagerank_trust":0.05793311,"fake_shared":0,"real_shared":0,"community_id":0,"reputation":0.0,"reputation_without_bots":0.0}');
INSERT INTO "account_scores" VALUES('town','b0',NULL,'unknown','{"reshares_accounts":5,"reshares_rated":0,"reshares_low":0,"reshares_high":0,"reshared_by":0,"pagerank_trust":0.02134472,"fake_shared":0,"real_shared":0,"community_id":0,"reputation":0.0,"reputation_without_bots":0.0,"hub":3.225806,"spreader":false}');
INSERT INTO "account_scores" VALUES('town','b1',NULL,'unknown','{"reshares_accounts":4,"reshares_rated":0,"reshares_low":0,"reshares_high":0,"reshared_by":0,"pagerank_trust":0.02134472,"fake_shared":0,"real_shared":0,"community_id":0,"reputation":0.0,"reputation_without_bots":0.0,"hub":3.225806,"spreader":false}');
INSERT INTO "account_scores" VALUES('town','b10',NULL,'unknown','{"reshares_accounts":6,"reshares_rated":0,"reshares_low":0,"reshares_high":0,"reshared_by":0,"pagerank_trust":0.02134472,"fake_shared":0,"real_shared":0,"community_id":0,"reputation":0.0,"reputation_without_bots":0.0,"hub":3.225806,"spreader":false}');
INSERT INTO "account_scores" VALUES('town','b11',NULL,'unknown','{"reshares_accounts":6,"reshares_rated":0,"reshares_low":0,"reshares_high":0,"reshared_by":0,"pagerank_trust":0.02134472,"fake_shared":0,"real_shared":0,"community_id":0,"reputation":0.0,"reputation_without_bots":0.0,"hub":3.225806,"spreader":false}');
INSERT INTO "account_scores" VALUES('town','b12',NULL,'unknown','{"reshares_accounts":6,"reshares_rated":0,"reshares_low":0,"reshares_high":0,"reshared_by":0,"pagerank_trust":0.02134472,"fake_shared":0,"real_shared":0,"community_id":0,"reputation":0.0,"reputation_without_bots":0.0,"hub":3.225806,"spreader":false}');
INSERT INTO "account_scores" VALUES('town','b13',NULL,'unknown','{"reshares_accounts":5,"reshares_rated":0,"reshares_low":0,"reshares_high":0,"reshared_by":0,"pagerank_trust":0.02134472,"fake_shared":0,"real_shared":0,"community_id":0,"reputation":0.0,"reputation_without_bots":0.0,"hub":3.225806,"spreader":false}');
INSERT INTO "account_scores" VALUES('town','b14',NULL,'unknown','{"reshares_accounts":5,"reshares_rated":0,"reshares_low":0,"reshares_high":0,"reshared_by":0,"pagerank_trust":0.02134472,"fake_shared":0,"real_shared":0,"community_id":0,"reputation":0.0,"reputation_without_bots":0.0,"hub":3.225806,"spreader":false}');
INSERT INTO "account_scores" VALUES('town','b15',NULL,'unknown','{"reshares_accounts":6,"reshares_rated":0,"reshares_low":0,"reshares_high":0,"reshared_by":0,"pagerank_trust":0.02134472,"fake_shared":0,"real_shared":0,"community_id":0,"reputation":0.0,"reputation_without_bots":0.0,"hub":4.83871,"spreader":false}');
INSERT INTO "account_scores" VALUES('town','b2',NULL,'unknown','{"reshares_accounts":4,"reshares_rated":0,"reshares_low":0,"reshares_high":0,"reshared_by":0,"pagerank_trust":0.02134472,"fake_shared":0,"real_shared":0,"community_id":0,"reputation":0.0,"reputation_without_bots":0.0,"hub":3.225806,"spreader":false}');
INSERT INTO "account_scores" VALUES('town','b3',NULL,'unknown','{"reshares_accounts":4,"reshares_rated":0,"reshares_low":0,"reshares_high":0,"reshared_by":0,"pagerank_trust":0.02134472,"fake_shared":0,"real_shared":0,"community_id":0,"reputation":0.0,"reputation_without_bots":0.0,"hub":3.225806,"spreader":false}');
INSERT INTO "account_scores" VALUES('town','b4',NULL,'unknown','{"reshares_accounts":4,"reshares_rated":0,"reshares_low":0,"reshares_high":0,"reshared_by":0,"pagerank_trust":0.02134472,"fake_shared":0,"real_shared":0,"community_id":0,"reputation":0.0,"reputation_without_bots":0.0,"hub":1.612903,"spreader":false}');
INSERT INTO "account_scores" VALUES('town','b5',NULL,'unknown','{"reshares_accounts":4,"reshares_rated":0,"reshares_low":0,"reshares_high":0,"reshared_by":0,"pagerank_trust":0.02134472,"fake_shared":0,"real_shared":0,"community_id":0,"reputation":0.0,"reputation_without_bots":0.0,"hub":1.612903,"spreader":false}');
INSERT INTO "account_scores" VALUES('town','b6',NULL,'unknown','{"reshares_accounts":5,"reshares_rated":0,"reshares_low":0,"reshares_high":0,"reshared_by":0,"pagerank_trust":0.02134472,"fake_shared":0,"real_shared":0,"community_id":0,"reputation":0.0,"reputation_without_bots":0.0,"hub":3.225806,"spreader":false}');
INSERT INTO "account_scores" VALUES('town','b7',NULL,'unknown','{"reshares_accounts":5,"reshares_rated":0,"reshares_low":0,"reshares_high":0,"reshared_by":0,"pagerank_trust":0.02134472,"fake_shared":0,"real_shared":0,"community_id":0,"reputation":0.0,"reputation_without_bots":0.0,"hub":3.225806,"spreader":false}');
INSERT INTO "account_scores" VALUES('town','b8',NULL,'unknown','{"reshares_accounts":5,"reshares_rated":0,"reshares_low":0,"reshares_high":0,"reshared_by":0,"pagerank_trust":0.02134472,"fake_shared":0,"real_shared":0,"community_id":0,"reputation":0.0,"reputation_without_bots":0.0,"hub":3.225806,"spreader":false}');
INSERT INTO "account_scores" VALUES('town','b9',NULL,'unknown','{"reshares_accounts":6,"reshares_rated":0,"reshares_low":0,"reshares_high":0,"reshared_by":0,"pagerank_trust":0.02134472,"fake_shared":0,"real_shared":0,"community_id":0,"reputation":0.0,"reputation_without_bots":0.0,"hub":4.83871,"spreader":false}');
CREATE TABLE accounts (
	platform TEXT NOT NULL, 
	account_id TEXT NOT NULL, 
	handle TEXT, 
	name TEXT, 
	created_at DOUBLE, 
	followers BIGINT, 
	following BIGINT, 
	posts BIGINT, 
	likes BIGINT, 
	verified BOOLEAN, 
	protected BOOLEAN, 
	description TEXT, 
	bot_score DOUBLE, 
	observed_at DOUBLE, 
	remembered_at DOUBLE, 
	PRIMARY KEY (platform, account_id)
);
INSERT INTO "accounts" VALUES('town','a0','a0','A Zero',1790000000.0,10,NULL,NULL,NULL,1,NULL,NULL,NULL,NULL,NULL);
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL, 
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('0002');
CREATE TABLE aliases (
	platform TEXT NOT NULL, 
	subject TEXT NOT NULL, 
	alias TEXT NOT NULL, 
	target TEXT NOT NULL, 
	remembered_at DOUBLE, 
	PRIMARY KEY (platform, subject, alias)
);
INSERT INTO "aliases" VALUES('bluesky','account','did:plc:ann','ann.example',NULL);
CREATE TABLE community_scores (
	platform TEXT NOT NULL, 
	community_id TEXT NOT NULL, 
	score DOUBLE, 
	level TEXT NOT NULL, 
	priority DOUBLE NOT NULL, 
	details TEXT NOT NULL, 
	PRIMARY KEY (platform, community_id)
)
 WITHOUT ROWID

;
INSERT INTO "community_scores" VALUES('town','0',97.92,'unknown',24.0,'{"maliciousness":0.02083333,"label":"benign","maliciousness_without_bots":0.02083333,"label_without_bots":"benign","c1_internal_degree":10.0,"c2_average_odf":0.08333333,"c3_conductance":0.1111111,"c4_cut_ratio":0.25,"c5_edges_inside":120.0,"c6_expansion":1.25,"c7_over_median_degree":0.2083333,"c8_internal_density":0.4347826,"c9_max_odf":0.3333333,"c10_normalised_cut":0.3838384,"c11_scaled_density":1.103261,"c12_size":24,"members":24,"member_ids":["author0","b0","b1","b10","b11","b12","b13","b14","b15","b2","b3","b4","b5","b6","b7","b8","b9","author1","author2","author3","author4","author5","author6","author7"],"top_stories":[{"story_id":"s18","members":3},{"story_id":"s27","members":3},{"story_id":"s36","members":3},{"story_id":"s45","members":3},{"story_id":"s9","members":3},{"story_id":"s10","members":3},{"story_id":"s19","members":3},{"story_id":"s28","members":3},{"story_id":"s37","members":3},{"story_id":"s15","members":3}],"edges":[{"source":"b10","target":"b8","weight":1},{"source":"b10","target":"author0","weight":1},{"source":"b10","target":"b7","weight":1},{"source":"b10","target":"author3","weight":1},{"source":"b10","target":"b2","weight":1},{"source":"b10","target":"author5","weight":1},{"source":"b10","target":"b4","weight":1},{"source":"b10","target":"author6","weight":1},{"source":"b10","target":"author7","weight":1},{"source":"b10","target":"b6","weight":1},{"source":"b10","target":"b0","weight":1},{"source":"b10","target":"author4","weight":1},{"source":"b11","target":"b8","weight":1},{"source":"b11","target":"author4","weight":1},{"source":"b11","target":"b3","weight":1},{"source":"b11","target":"author6","weight":1},{"source":"b11","target":"b5","weight":1},{"source":"b11","target":"author7","weight":1},{"source":"b11","target":"b7","weight":1},{"source":"b11","target":"author0","weight":1},{"source":"b11","target":"b1","weight":1},{"source":"b11","target":"author5","weight":1},{"source":"b11","target":"b0","weight":1},{"source":"b11","target":"author1","weight":1},{"source":"b12","target":"b2","weight":1},{"source":"b12","target":"author6","weight":1},{"source":"b12","target":"b4","weight":1},{"source":"b12","target":"author7","weight":1},{"source":"b12","target":"b6","weight":1},{"source":"b12","target":"author0","weight":1},{"source":"b12","target":"b8","weight":1},{"source":"b12","target":"author1","weight":1},{"source":"b12","target":"b1","weight":1},{"source":"b12","target":"author2","weight":1},{"source":"b12","target":"b0","weight":1},{"source":"b12","target":"author5","weight":1},{"source":"b15","target":"author6","weight":1},{"source":"b15","target":"b6","weight":1},{"source":"b15","target":"b5","weight":1},{"source":"b15","target":"author1","weight":1},{"source":"b15","target":"b7","weight":1},{"source":"b15","target":"author2","weight":1},{"source":"b15","target":"b2","weight":1},{"source":"b15","target":"author4","weight":1},{"source":"b15","target":"b4","weight":1},{"source":"b15","target":"author5","weight":1},{"source":"b15","target":"b0","weight":1},{"source":"b15","target":"author3","weight":1},{"source":"b9","target":"b8","weight":1},{"source":"b9","target":"author3","weight":1},{"source":"b9","target":"author7","weight":1},{"source":"b9","target":"b7","weight":1},{"source":"b9","target":"b6","weight":1},{"source":"b9","target":"author2","weight":1},{"source":"b9","target":"b5","weight":1},{"source":"b9","target":"author6","weight":1},{"source":"b9","target":"b3","weight":1},{"source":"b9","target":"author5","weight":1},{"source":"b9","target":"b1","weight":1},{"source":"b9","target":"author4","weight":1},{"source":"author0","target":"b4","weight":1},{"source":"author0","target":"b14","weight":1},{"source":"author0","target":"b5","weight":1},{"source":"author0","target":"b13","weight":1},{"source":"author0","target":"b6","weight":1},{"source":"author0","target":"b7","weight":1},{"source":"author0","target":"b8","weight":1},{"source":"author1","target":"b5","weight":1},{"source":"author1","target":"b6","weight":1},{"source":"author1","target":"b14","weight":1},{"source":"author1","target":"b7","weight":1},{"source":"author1","target":"b13","weight":1},{"source":"author1","target":"b8","weight":1},{"source":"author1","target":"b0","weight":1},{"source":"author2","target":"b6","weight":1},{"source":"author2","target":"b7","weight":1},{"source":"author2","target":"b8","weight":1},{"source":"author2","target":"b14","weight":1},{"source":"author2","target":"b1","weight":1},{"source":"author2","target":"b13","weight":1},{"source":"author2","target":"b0","weight":1},{"source":"author3","target":"b8","weight":1},{"source":"author3","target":"b2","weight":1},{"source":"author3","target":"b13","weight":1},{"source":"author3","target":"b7","weight":1},{"source":"author3","target":"b1","weight":1},{"source":"author3","target":"b14","weight":1},{"source":"author3","target":"b0","weight":1},{"source":"author4","target":"b2","weight":1},{"source":"author4","target":"b3","weight":1},{"source":"author4","target":"b14","weight":1},{"source":"author4","target":"b8","weight":1},{"source":"author4","target":"b1","weight":1},{"source":"author4","target":"b0","weight":1},{"source":"author5","target":"b3","weight":1},{"source":"author5","target":"b4","weight":1},{"source":"author5","target":"b2","weight":1},{"source":"author5","target":"b1","weight":1},{"source":"author5","target":"b0","weight":1},{"source":"b0","target":"b13","weight":1},{"source":"b13","target":"b3","weight":1},{"source":"b13","target":"author7","weight":1},{"source":"b13","target":"b5","weight":1},{"source":"b13","target":"b7","weight":1},{"source":"b13","target":"b2","weight":1},{"source":"b14","target":"b4","weight":1},{"source":"b14","target":"b6","weight":1},{"source":"b14","target":"b8","weight":1},{"source":"b14","target":"b3","weight":1},{"source":"b14","target":"b1","weight":1},{"source":"b6","target":"author6","weight":1},{"source":"b6","target":"author7","weight":1},{"source":"b7","target":"author7","weight":1},{"source":"author6","target":"b5","weight":1},{"source":"author6","target":"b2","weight":1},{"source":"author6","target":"b3","weight":1},{"source":"author6","target":"b4","weight":1},{"source":"author7","target":"b3","weight":1},{"source":"author7","target":"b4","weight":1},{"source":"author7","target":"b5","weight":1}]}');
INSERT INTO "community_scores" VALUES('town','1',50.0,'unknown',5.0,'{"maliciousness":0.5,"label":"benign","maliciousness_without_bots":0.5,"label_without_bots":"benign","c1_internal_degree":4.0,"c2_average_odf":0.6,"c3_conductance":0.6,"c4_cut_ratio":0.25,"c5_edges_inside":10.0,"c6_expansion":6.0,"c7_over_median_degree":0.0,"c8_internal_density":1.0,"c9_max_odf":0.6,"c10_normalised_cut":0.6909091,"c11_scaled_density":2.5375,"c12_size":5,"members":5,"member_ids":["a0","a1","a2","a3","a4"],"top_stories":[{"story_id":"s0","members":5},{"story_id":"s1","members":5},{"story_id":"s2","members":5},{"story_id":"s3","members":5},{"story_id":"s4","members":5},{"story_id":"s5","members":5}],"edges":[{"source":"a0","target":"a4","weight":6},{"source":"a0","target":"a3","weight":6},{"source":"a0","target":"a2","weight":6},{"source":"a0","target":"a1","weight":6},{"source":"a1","target":"a4","weight":6},{"source":"a1","target":"a3","weight":6},{"source":"a1","target":"a2","weight":6},{"source":"a2","target":"a4","weight":6},{"source":"a2","target":"a3","weight":6},{"source":"a3","target":"a4","weight":6}]}');
CREATE TABLE decisions (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	subject TEXT NOT NULL, 
	platform TEXT NOT NULL, 
	"key" TEXT NOT NULL, 
	value TEXT NOT NULL, 
	note TEXT, 
	url TEXT, 
	author TEXT NOT NULL, 
	created_at DOUBLE NOT NULL, 
	undone_by TEXT, 
	undone_at DOUBLE
);
INSERT INTO "decisions" VALUES(1,'story','town','s0','fake','Checked',NULL,'kim',1.79813605276550149913e+09,NULL,NULL);
CREATE TABLE embeddings (
	text_id BIGINT NOT NULL, 
	model TEXT NOT NULL, 
	vector BLOB NOT NULL, 
	PRIMARY KEY (text_id, model)
);
INSERT INTO "embeddings" VALUES(1,'Xenova/all-MiniLM-L6-v2',X'C8B5CA4002052404000E0DF0E6F2FE06F201E9FF07FFF0F7F203E3E103060D02ECE2E9FEAAEB0A360BE60EE702EEFD1D02FB19EE0E0F0E07FEF2FDFBF80606F806FAE20213E2F1F8F0E511F80AF223F8FD0CEC09FBE5E10D0DFFFF03172F0BEF051CE7F3F6191A3E1628FBE8F7E90B14F7F4FDFD000DF101E9FA08F02213150ADBFF1100D1050DF623FFFD0803E3D919F4DDD7FB1512E1DF0A2804EDDFE9F2F51814031509F40A11FAF8E0F8EEF3DF24E6D21FF2090A11F1E214F6FDF607F1FB052130F3040328FAED1507FC0AFA1916F9E025ECEB0DFD1130EC06D10012E20710E4070015FB01DAE5F22919F123CFE4332FE9F23EFF141416F5FF23F71317F1EEDE1DE61908F4341616F71916CB0B1BF8050024151C170FFE0501120DF9F30EFCECF0091AEE13D0EDEFF2FDD3E50408F711060DFDF20C1B0ADE30F014061CF5E50A03000B0F0BFEEBF91C0DDF02F9EDF6040C0810EAEDD9FAFA130FF1F6FA0509DA17FF01FEEDF706060C12091E060D000F0F18F9E208FB061B0F18F60FE5171E1A0105');
INSERT INTO "embeddings" VALUES(2,'Xenova/all-MiniLM-L6-v2',X'C8B5CA400928E807CEF30CF9D8FCFBEC04E71505052C1605F2E7E80A1927FD12F505F60B06FE1BDFF2F7F8EF0507FA0FDCF9060B05EC022AF2EC1A1BFB0717F2200CEB0DDEF604F8FFDE2FF20ED513F1F1FF0BF6050D02EA0B1CFE0B13ED1303C9E6F0F30601FF16FBFAE6E0271C2116FB0AF81311FCF62CE7FEED0D2110F208DBF20F00F5E5F1FC2E0D18E514FD19E4ED0FF710F5EEF2F00807FF10D905EE033F12ED0B0D001C28EE07DDF4DB05EC05E506E7F903E408EFE924EEE91701EEEE0418F425D309F7ED01E5180BEC06DA0FEF1AE30119EEF4FD23FE14ED07F0FCFC2500F400D70225E5F3F8EAD517E2CB1208091A0820020017ED0ED90EEBFADDF0080C0AFCDA13152435DBF6F206E50D2703070ADDE7FC031A01FDF917171121FE0207ED1214070AE40BFE0017F520F807F319F008F8FB02EEFCE823E8F1FCFBF80EF4F600FAFECA1619F8FC1A1113071AF600F5EE04F409132809ECE9F6F6FC26F5211FF3011E0BEB1C1911EE0A010007F70AFD0A35E50EF706E4F6DE072513CAD51DE814');
CREATE TABLE follows (
	platform TEXT NOT NULL, 
	follower_id TEXT NOT NULL, 
	followed_id TEXT NOT NULL, 
	PRIMARY KEY (platform, follower_id, followed_id)
)
 WITHOUT ROWID

;
INSERT INTO "follows" VALUES('town','a0','a1');
CREATE TABLE group_scores (
	platform TEXT NOT NULL, 
	group_id TEXT NOT NULL, 
	score DOUBLE, 
	level TEXT NOT NULL, 
	priority DOUBLE NOT NULL, 
	details TEXT NOT NULL, 
	PRIMARY KEY (platform, group_id)
)
 WITHOUT ROWID

;
INSERT INTO "group_scores" VALUES('town','0',NULL,'unknown',2.50383125517270208612e+01,'{"members":5,"stories":6,"fake_stories":1,"real_stories":0,"surprise":25.03831,"member_ids":["a0","a1","a2","a3","a4"],"top_stories":[{"story_id":"s0","members":5},{"story_id":"s1","members":5},{"story_id":"s2","members":5},{"story_id":"s3","members":5},{"story_id":"s4","members":5},{"story_id":"s5","members":5}]}');
CREATE TABLE images (
	image_id TEXT NOT NULL, 
	label TEXT, 
	url TEXT, 
	note TEXT, 
	fingerprint BLOB NOT NULL, 
	thumbnail BLOB NOT NULL, 
	first_seen_at DOUBLE NOT NULL, 
	expires_at DOUBLE, 
	revision BIGINT NOT NULL, 
	PRIMARY KEY (image_id)
);
INSERT INTO "images" VALUES('06f21cb171f614906b6ae9096d3a7436',NULL,NULL,NULL,X'0100C800C8000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000005A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A5A',X'FFD8FFE000104A46494600010100000100010000FFDB0043000302020302020303030304030304050805050404050A070706080C0A0C0C0B0A0B0B0D0E12100D0E110E0B0B1016101113141515150C0F171816141812141514FFDB00430103040405040509050509140D0B0D1414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414141414FFC00011080008000803011100021101031101FFC4001F0000010501010101010100000000000000000102030405060708090A0BFFC400B5100002010303020403050504040000017D01020300041105122131410613516107227114328191A1082342B1C11552D1F02433627282090A161718191A25262728292A3435363738393A434445464748494A535455565758595A636465666768696A737475767778797A838485868788898A92939495969798999AA2A3A4A5A6A7A8A9AAB2B3B4B5B6B7B8B9BAC2C3C4C5C6C7C8C9CAD2D3D4D5D6D7D8D9DAE1E2E3E4E5E6E7E8E9EAF1F2F3F4F5F6F7F8F9FAFFC4001F0100030101010101010101010000000000000102030405060708090A0BFFC400B51100020102040403040705040400010277000102031104052131061241510761711322328108144291A1B1C109233352F0156272D10A162434E125F11718191A262728292A35363738393A434445464748494A535455565758595A636465666768696A737475767778797A82838485868788898A92939495969798999AA2A3A4A5A6A7A8A9AAB2B3B4B5B6B7B8B9BAC2C3C4C5C6C7C8C9CAD2D3D4D5D6D7D8D9DAE2E3E4E5E6E7E8E9EAF2F3F4F5F6F7F8F9FAFFDA000C03010002110311003F00F1AAFBB3F950FFD9',1.79813605768743062021e+09,4951736057.68743,1);
CREATE TABLE notes (
	note_id TEXT NOT NULL, 
	post_id TEXT NOT NULL, 
	text TEXT, 
	PRIMARY KEY (note_id)
);
INSERT INTO "notes" VALUES('71','17','The photo is from 2011.');
CREATE TABLE opt_outs (
	platform TEXT NOT NULL, 
	account_id TEXT NOT NULL, 
	PRIMARY KEY (platform, account_id)
);
INSERT INTO "opt_outs" VALUES('bluesky','gone.example');
CREATE TABLE posts (
	platform TEXT NOT NULL, 
	post_id TEXT NOT NULL, 
	account_id TEXT NOT NULL, 
	created_at DOUBLE, 
	kind TEXT, 
	parent_id TEXT, 
	story_id TEXT, 
	text TEXT, 
	urls TEXT, 
	reshares BIGINT, 
	likes BIGINT, 
	note TEXT, 
	remembered_at DOUBLE, 
	PRIMARY KEY (platform, post_id)
);
INSERT INTO "posts" VALUES('bluesky','ann.example/0','ann.example',1790000000.0,NULL,NULL,NULL,'Läs 日本','https://bad.example/2026/article-0',NULL,NULL,NULL,1790000000.0);
INSERT INTO "posts" VALUES('bluesky','ann.example/1','ann.example',1790000000.0,NULL,NULL,NULL,'Läs 日本','https://bad.example/2026/article-1',NULL,NULL,NULL,1790000000.0);
INSERT INTO "posts" VALUES('bluesky','ann.example/2','ann.example',1790000000.0,NULL,NULL,NULL,'Läs 日本','https://bad.example/2026/article-2',NULL,NULL,NULL,1790000000.0);
INSERT INTO "posts" VALUES('bluesky','ann.example/3','ann.example',1790000000.0,NULL,NULL,NULL,'Läs 日本','https://bad.example/2026/article-3',NULL,NULL,NULL,1790000000.0);
INSERT INTO "posts" VALUES('bluesky','ann.example/4','ann.example',1790000000.0,NULL,NULL,NULL,'Läs 日本','https://bad.example/2026/article-4',NULL,NULL,NULL,1790000000.0);
INSERT INTO "posts" VALUES('town','p0','author0',1790000000.0,'post',NULL,'s0',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','a0-0','a0',1790000060.0,'reshare','p0','s0',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','a1-0','a1',1790000060.0,'reshare','p0','s0',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','a2-0','a2',1790000060.0,'reshare','p0','s0',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','a3-0','a3',1790000060.0,'reshare','p0','s0',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','a4-0','a4',1790000060.0,'reshare','p0','s0',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','p1','author1',1789996000.0,'post',NULL,'s1',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','a0-1','a0',1789996060.0,'reshare','p1','s1',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','a1-1','a1',1789996060.0,'reshare','p1','s1',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','a2-1','a2',1789996060.0,'reshare','p1','s1',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','a3-1','a3',1789996060.0,'reshare','p1','s1',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','a4-1','a4',1789996060.0,'reshare','p1','s1',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','p2','author2',1789992000.0,'post',NULL,'s2',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','a0-2','a0',1789992060.0,'reshare','p2','s2',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','a1-2','a1',1789992060.0,'reshare','p2','s2',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','a2-2','a2',1789992060.0,'reshare','p2','s2',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','a3-2','a3',1789992060.0,'reshare','p2','s2',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','a4-2','a4',1789992060.0,'reshare','p2','s2',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','p3','author3',1789988000.0,'post',NULL,'s3',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','a0-3','a0',1789988060.0,'reshare','p3','s3',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','a1-3','a1',1789988060.0,'reshare','p3','s3',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','a2-3','a2',1789988060.0,'reshare','p3','s3',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','a3-3','a3',1789988060.0,'reshare','p3','s3',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','a4-3','a4',1789988060.0,'reshare','p3','s3',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','p4','author4',1789984000.0,'post',NULL,'s4',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','a0-4','a0',1789984060.0,'reshare','p4','s4',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','a1-4','a1',1789984060.0,'reshare','p4','s4',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','a2-4','a2',1789984060.0,'reshare','p4','s4',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','a3-4','a3',1789984060.0,'reshare','p4','s4',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','a4-4','a4',1789984060.0,'reshare','p4','s4',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','p5','author5',1789980000.0,'post',NULL,'s5',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','a0-5','a0',1789980060.0,'reshare','p5','s5',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','a1-5','a1',1789980060.0,'reshare','p5','s5',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','a2-5','a2',1789980060.0,'reshare','p5','s5',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','a3-5','a3',1789980060.0,'reshare','p5','s5',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','a4-5','a4',1789980060.0,'reshare','p5','s5',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','p6','author6',1789976000.0,'post',NULL,'s6',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','b6-6','b6',1789976060.0,'reshare','p6','s6',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','b15-6','b15',1789976060.0,'reshare','p6','s6',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','p7','author7',1789972000.0,'post',NULL,'s7',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','b7-7','b7',1789972060.0,'reshare','p7','s7',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','b9-7','b9',1789972060.0,'reshare','p7','s7',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','p8','author0',1789968000.0,'post',NULL,'s8',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','b8-8','b8',1789968060.0,'reshare','p8','s8',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','b10-8','b10',1789968060.0,'reshare','p8','s8',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','p9','author1',1789964000.0,'post',NULL,'s9',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','b0-9','b0',1789964060.0,'reshare','p9','s9',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','b11-9','b11',1789964060.0,'reshare','p9','s9',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','p10','author2',1789960000.0,'post',NULL,'s10',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','b1-10','b1',1789960060.0,'reshare','p10','s10',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','b12-10','b12',1789960060.0,'reshare','p10','s10',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','p11','author3',1789956000.0,'post',NULL,'s11',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','b2-11','b2',1789956060.0,'reshare','p11','s11',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','b13-11','b13',1789956060.0,'reshare','p11','s11',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','p12','author4',1789952000.0,'post',NULL,'s12',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','b3-12','b3',1789952060.0,'reshare','p12','s12',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','b14-12','b14',1789952060.0,'reshare','p12','s12',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','p13','author5',1789948000.0,'post',NULL,'s13',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','b4-13','b4',1789948060.0,'reshare','p13','s13',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','b15-13','b15',1789948060.0,'reshare','p13','s13',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','p14','author6',1789944000.0,'post',NULL,'s14',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','b5-14','b5',1789944060.0,'reshare','p14','s14',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','b9-14','b9',1789944060.0,'reshare','p14','s14',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','p15','author7',1789940000.0,'post',NULL,'s15',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','b6-15','b6',1789940060.0,'reshare','p15','s15',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','b10-15','b10',1789940060.0,'reshare','p15','s15',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','p16','author0',1789936000.0,'post',NULL,'s16',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','b7-16','b7',1789936060.0,'reshare','p16','s16',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','b11-16','b11',1789936060.0,'reshare','p16','s16',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','p17','author1',1789932000.0,'post',NULL,'s17',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','b8-17','b8',1789932060.0,'reshare','p17','s17',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','b12-17','b12',1789932060.0,'reshare','p17','s17',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','p18','author2',1789928000.0,'post',NULL,'s18',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','b0-18','b0',1789928060.0,'reshare','p18','s18',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','b13-18','b13',1789928060.0,'reshare','p18','s18',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','p19','author3',1789924000.0,'post',NULL,'s19',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','b1-19','b1',1789924060.0,'reshare','p19','s19',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','b14-19','b14',1789924060.0,'reshare','p19','s19',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','p20','author4',1789920000.0,'post',NULL,'s20',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','b2-20','b2',1789920060.0,'reshare','p20','s20',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','b15-20','b15',1789920060.0,'reshare','p20','s20',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','p21','author5',1789916000.0,'post',NULL,'s21',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','b3-21','b3',1789916060.0,'reshare','p21','s21',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','b9-21','b9',1789916060.0,'reshare','p21','s21',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','p22','author6',1789912000.0,'post',NULL,'s22',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','b4-22','b4',1789912060.0,'reshare','p22','s22',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','b10-22','b10',1789912060.0,'reshare','p22','s22',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','p23','author7',1789908000.0,'post',NULL,'s23',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','b5-23','b5',1789908060.0,'reshare','p23','s23',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','b11-23','b11',1789908060.0,'reshare','p23','s23',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','p24','author0',1789904000.0,'post',NULL,'s24',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','b6-24','b6',1789904060.0,'reshare','p24','s24',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','b12-24','b12',1789904060.0,'reshare','p24','s24',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','p25','author1',1789900000.0,'post',NULL,'s25',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','b7-25','b7',1789900060.0,'reshare','p25','s25',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','b13-25','b13',1789900060.0,'reshare','p25','s25',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','p26','author2',1789896000.0,'post',NULL,'s26',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','b8-26','b8',1789896060.0,'reshare','p26','s26',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','b14-26','b14',1789896060.0,'reshare','p26','s26',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','p27','author3',1789892000.0,'post',NULL,'s27',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','b0-27','b0',1789892060.0,'reshare','p27','s27',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','b15-27','b15',1789892060.0,'reshare','p27','s27',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','p28','author4',1789888000.0,'post',NULL,'s28',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','b1-28','b1',1789888060.0,'reshare','p28','s28',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','b9-28','b9',1789888060.0,'reshare','p28','s28',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','p29','author5',1789884000.0,'post',NULL,'s29',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','b2-29','b2',1789884060.0,'reshare','p29','s29',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','b10-29','b10',1789884060.0,'reshare','p29','s29',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','p30','author6',1789880000.0,'post',NULL,'s30',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','b3-30','b3',1789880060.0,'reshare','p30','s30',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','b11-30','b11',1789880060.0,'reshare','p30','s30',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','p31','author7',1789876000.0,'post',NULL,'s31',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','b4-31','b4',1789876060.0,'reshare','p31','s31',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','b12-31','b12',1789876060.0,'reshare','p31','s31',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','p32','author0',1789872000.0,'post',NULL,'s32',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','b5-32','b5',1789872060.0,'reshare','p32','s32',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','b13-32','b13',1789872060.0,'reshare','p32','s32',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','p33','author1',1789868000.0,'post',NULL,'s33',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','b6-33','b6',1789868060.0,'reshare','p33','s33',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','b14-33','b14',1789868060.0,'reshare','p33','s33',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','p34','author2',1789864000.0,'post',NULL,'s34',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','b7-34','b7',1789864060.0,'reshare','p34','s34',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','b15-34','b15',1789864060.0,'reshare','p34','s34',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','p35','author3',1789860000.0,'post',NULL,'s35',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','b8-35','b8',1789860060.0,'reshare','p35','s35',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','b9-35','b9',1789860060.0,'reshare','p35','s35',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','p36','author4',1789856000.0,'post',NULL,'s36',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','b0-36','b0',1789856060.0,'reshare','p36','s36',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','b10-36','b10',1789856060.0,'reshare','p36','s36',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','p37','author5',1789852000.0,'post',NULL,'s37',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','b1-37','b1',1789852060.0,'reshare','p37','s37',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','b11-37','b11',1789852060.0,'reshare','p37','s37',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','p38','author6',1789848000.0,'post',NULL,'s38',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','b2-38','b2',1789848060.0,'reshare','p38','s38',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','b12-38','b12',1789848060.0,'reshare','p38','s38',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','p39','author7',1789844000.0,'post',NULL,'s39',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','b3-39','b3',1789844060.0,'reshare','p39','s39',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','b13-39','b13',1789844060.0,'reshare','p39','s39',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','p40','author0',1789840000.0,'post',NULL,'s40',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','b4-40','b4',1789840060.0,'reshare','p40','s40',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','b14-40','b14',1789840060.0,'reshare','p40','s40',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','p41','author1',1789836000.0,'post',NULL,'s41',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','b5-41','b5',1789836060.0,'reshare','p41','s41',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','b15-41','b15',1789836060.0,'reshare','p41','s41',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','p42','author2',1789832000.0,'post',NULL,'s42',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','b6-42','b6',1789832060.0,'reshare','p42','s42',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','b9-42','b9',1789832060.0,'reshare','p42','s42',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','p43','author3',1789828000.0,'post',NULL,'s43',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','b7-43','b7',1789828060.0,'reshare','p43','s43',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','b10-43','b10',1789828060.0,'reshare','p43','s43',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','p44','author4',1789824000.0,'post',NULL,'s44',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','b8-44','b8',1789824060.0,'reshare','p44','s44',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','b11-44','b11',1789824060.0,'reshare','p44','s44',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','p45','author5',1789820000.0,'post',NULL,'s45',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','b0-45','b0',1789820060.0,'reshare','p45','s45',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "posts" VALUES('town','b12-45','b12',1789820060.0,'reshare','p45','s45',NULL,NULL,NULL,NULL,NULL,NULL);
CREATE TABLE ratings (
	list_name TEXT NOT NULL, 
	domain TEXT NOT NULL, 
	score DOUBLE, 
	category TEXT, 
	origin TEXT, 
	dated DOUBLE, 
	PRIMARY KEY (list_name, domain)
);
INSERT INTO "ratings" VALUES('own','bad.example',10.0,'fake','mine.csv',1.79813605274018573762e+09);
CREATE TABLE reports (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	subject TEXT NOT NULL, 
	platform TEXT NOT NULL, 
	"key" TEXT NOT NULL, 
	level TEXT, 
	text TEXT, 
	note TEXT, 
	reporter TEXT NOT NULL, 
	created_at DOUBLE NOT NULL
);
INSERT INTO "reports" VALUES(1,'post','town','p0','low',NULL,'Looks wrong','lee',1.79813605278189134594e+09);
CREATE TABLE revisions (
	topic TEXT NOT NULL, 
	number BIGINT NOT NULL, 
	PRIMARY KEY (topic)
);
INSERT INTO "revisions" VALUES('aliases',2);
INSERT INTO "revisions" VALUES('facts',9);
INSERT INTO "revisions" VALUES('ratings',1);
INSERT INTO "revisions" VALUES('texts',3);
INSERT INTO "revisions" VALUES('notes',1);
INSERT INTO "revisions" VALUES('decisions',1);
INSERT INTO "revisions" VALUES('tokens',1);
INSERT INTO "revisions" VALUES('images',1);
INSERT INTO "revisions" VALUES('scores',1);
CREATE TABLE short_links (
	url TEXT NOT NULL, 
	target TEXT, 
	tried_at DOUBLE NOT NULL, 
	PRIMARY KEY (url)
);
INSERT INTO "short_links" VALUES('https://bit.ly/a','https://bad.example/a',1.79813605276447677607e+09);
CREATE TABLE source_scores (
	domain TEXT NOT NULL, 
	score DOUBLE, 
	level TEXT NOT NULL, 
	details TEXT NOT NULL, 
	PRIMARY KEY (domain)
)
 WITHOUT ROWID

;
INSERT INTO "source_scores" VALUES('bad.example',NULL,'unknown','{"shares":5,"accounts":1,"sharers":[{"platform":"bluesky","account_id":"ann.example","shares":5}]}');
CREATE TABLE state (
	name TEXT NOT NULL, 
	value TEXT NOT NULL, 
	PRIMARY KEY (name)
);
INSERT INTO "state" VALUES('refresh','{"at": 1798136059.6284225, "as_of": 1790000600.0, "facts": 9, "notes": ["bluesky: 1 accounts and 5 stories scored from 5 posts.", "bluesky: Story levels were skipped, and scores are rough: fitting needs 10 stories labelled fake and 10 labelled real, and there are 0 and 0.", "bluesky: SENAD''s base score was skipped, and accounts start at 50: there are too few profiles.", "bluesky: Accounts with no bot score, which needs their age and counts of followers, follows and posts: 1.", "bluesky: Communities were skipped: no two accounts have dated posts in a story''s first 3 h.", "bluesky: The reshare network is empty, so its methods were skipped.", "bluesky: No account in the account\u2013source network is labelled high: methods that need both were skipped.", "bluesky: Nothing is trending: no post of the last day has an interaction. For old data, use --as-of.", "town: 29 accounts and 46 stories scored from 156 posts.", "town: Story levels were skipped, and scores are rough: fitting needs 10 stories labelled fake and 10 labelled real, and there are 1 and 0.", "town: SENAD''s base score was skipped, and accounts start at 50: there are too few profiles.", "town: Accounts with no bot score, which needs their age and counts of followers, follows and posts: 29.", "town: The t-tests of communities were skipped: they need two malicious and two benign ones.", "town: No account shared a rated link, so the sharing networks say nothing of accounts or sources."], "trending": true, "communities": {"bluesky": {"modularity": 0.0, "t_tests": []}, "town": {"modularity": 0.3163265306122448, "t_tests": []}}}');
CREATE TABLE stories (
	platform TEXT NOT NULL, 
	story_id TEXT NOT NULL, 
	label TEXT, 
	title TEXT, 
	url TEXT, 
	published_at DOUBLE, 
	event TEXT, 
	PRIMARY KEY (platform, story_id)
);
INSERT INTO "stories" VALUES('town','s0','fake','The hall','https://bad.example/2026/the-old-town-hall',NULL,NULL);
CREATE TABLE story_links (
	link TEXT NOT NULL, 
	platform TEXT NOT NULL, 
	story_id TEXT NOT NULL, 
	PRIMARY KEY (link, platform, story_id)
)
 WITHOUT ROWID

;
INSERT INTO "story_links" VALUES('bad.example/2026/the-old-town-hall','town','s0');
CREATE TABLE story_posts (
	platform TEXT NOT NULL, 
	post_id TEXT NOT NULL, 
	story_id TEXT NOT NULL, 
	PRIMARY KEY (platform, post_id)
)
 WITHOUT ROWID

;
INSERT INTO "story_posts" VALUES('bluesky','ann.example/0','bad.example/2026/article-0');
INSERT INTO "story_posts" VALUES('bluesky','ann.example/1','bad.example/2026/article-1');
INSERT INTO "story_posts" VALUES('bluesky','ann.example/2','bad.example/2026/article-2');
INSERT INTO "story_posts" VALUES('bluesky','ann.example/3','bad.example/2026/article-3');
INSERT INTO "story_posts" VALUES('bluesky','ann.example/4','bad.example/2026/article-4');
CREATE TABLE story_scores (
	platform TEXT NOT NULL, 
	story_id TEXT NOT NULL, 
	score DOUBLE, 
	level TEXT NOT NULL, 
	priority DOUBLE NOT NULL, 
	details TEXT NOT NULL, 
	PRIMARY KEY (platform, story_id)
)
 WITHOUT ROWID

;
INSERT INTO "story_scores" VALUES('bluesky','bad.example/2026/article-0',NULL,'unknown',6.8628742528607233897e-03,'{"unknown_because":"labels","sharers":1,"sharers_with_record":0,"sharers_of_fakes":0,"sharers_mostly_fake":0,"sharers_mostly_real":0,"f1_depth":1,"f2_accounts":1,"f3_max_outdegree":0,"f4_cascades":1,"f5_depth_of_max_outdegree":0,"f6_reshared_cascades":0,"f7_reshared_fraction":0.0,"f8_bot_resharers":0,"f9_bot_fraction":0.0,"first_post_id":"ann.example/0","started_at":1790000000.0,"posts":1,"top_score":0.0,"impact":0.1980207,"impact_level":"low"}');
INSERT INTO "story_scores" VALUES('bluesky','bad.example/2026/article-1',NULL,'unknown',6.8628742528607233897e-03,'{"unknown_because":"labels","sharers":1,"sharers_with_record":0,"sharers_of_fakes":0,"sharers_mostly_fake":0,"sharers_mostly_real":0,"f1_depth":1,"f2_accounts":1,"f3_max_outdegree":0,"f4_cascades":1,"f5_depth_of_max_outdegree":0,"f6_reshared_cascades":0,"f7_reshared_fraction":0.0,"f8_bot_resharers":0,"f9_bot_fraction":0.0,"first_post_id":"ann.example/1","started_at":1790000000.0,"posts":1,"top_score":0.0,"impact":0.1980207,"impact_level":"low"}');
INSERT INTO "story_scores" VALUES('bluesky','bad.example/2026/article-2',NULL,'unknown',6.8628742528607233897e-03,'{"unknown_because":"labels","sharers":1,"sharers_with_record":0,"sharers_of_fakes":0,"sharers_mostly_fake":0,"sharers_mostly_real":0,"f1_depth":1,"f2_accounts":1,"f3_max_outdegree":0,"f4_cascades":1,"f5_depth_of_max_outdegree":0,"f6_reshared_cascades":0,"f7_reshared_fraction":0.0,"f8_bot_resharers":0,"f9_bot_fraction":0.0,"first_post_id":"ann.example/2","started_at":1790000000.0,"posts":1,"top_score":0.0,"impact":0.1980207,"impact_level":"low"}');
INSERT INTO "story_scores" VALUES('bluesky','bad.example/2026/article-3',NULL,'unknown',6.8628742528607233897e-03,'{"unknown_because":"labels","sharers":1,"sharers_with_record":0,"sharers_of_fakes":0,"sharers_mostly_fake":0,"sharers_mostly_real":0,"f1_depth":1,"f2_accounts":1,"f3_max_outdegree":0,"f4_cascades":1,"f5_depth_of_max_outdegree":0,"f6_reshared_cascades":0,"f7_reshared_fraction":0.0,"f8_bot_resharers":0,"f9_bot_fraction":0.0,"first_post_id":"ann.example/3","started_at":1790000000.0,"posts":1,"top_score":0.0,"impact":0.1980207,"impact_level":"low"}');
INSERT INTO "story_scores" VALUES('bluesky','bad.example/2026/article-4',NULL,'unknown',6.8628742528607233897e-03,'{"unknown_because":"labels","sharers":1,"sharers_with_record":0,"sharers_of_fakes":0,"sharers_mostly_fake":0,"sharers_mostly_real":0,"f1_depth":1,"f2_accounts":1,"f3_max_outdegree":0,"f4_cascades":1,"f5_depth_of_max_outdegree":0,"f6_reshared_cascades":0,"f7_reshared_fraction":0.0,"f8_bot_resharers":0,"f9_bot_fraction":0.0,"first_post_id":"ann.example/4","started_at":1790000000.0,"posts":1,"top_score":0.0,"impact":0.1980207,"impact_level":"low"}');
INSERT INTO "story_scores" VALUES('town','s0',NULL,'unknown',7.28065778112001659935e-04,'{"unknown_because":"labels","sharers":6,"sharers_with_record":0,"sharers_of_fakes":0,"sharers_mostly_fake":0,"sharers_mostly_real":0,"f1_depth":2,"f2_accounts":6,"f3_max_outdegree":5,"f4_cascades":1,"f5_depth_of_max_outdegree":1,"f6_reshared_cascades":1,"f7_reshared_fraction":1.0,"f8_bot_resharers":0,"f9_bot_fraction":0.0,"title":"The hall","url":"https://bad.example/2026/the-old-town-hall","topic":"other","outlets":0,"label":"fake","label_origin":"import","first_post_id":"p0","started_at":1790000000.0,"posts":6,"top_score":5.0,"impact":0.2803169,"impact_level":"low","group_members":5,"group_ids":[0]}');
INSERT INTO "story_scores" VALUES('town','s1',34.64,'unknown',9.51798572292608779932e-01,'{"unknown_because":"labels","score_first_posts":34.63512,"score_first_hour":34.63512,"pull_sharers":-0.6351167,"pull_wording":-0.0,"senad":46.00555,"senad_band":"likely fake","senad_printed":44.56932,"sharers":6,"sharers_with_record":5,"sharers_of_fakes":5,"sharers_mostly_fake":5,"sharers_mostly_real":0,"f1_depth":2,"f2_accounts":6,"f3_max_outdegree":5,"f4_cascades":1,"f5_depth_of_max_outdegree":1,"f6_reshared_cascades":1,"f7_reshared_fraction":1.0,"f8_bot_resharers":0,"f9_bot_fraction":0.0,"first_post_id":"p1","started_at":1789996000.0,"posts":6,"top_score":5.0,"impact":0.2803169,"impact_level":"low","timeline":[{"posts":2,"delay":60.0,"senad":49.20111016876411},{"posts":3,"delay":60.0,"senad":48.40222033752823},{"posts":4,"delay":60.0,"senad":47.60333050629234},{"posts":5,"delay":60.0,"senad":46.804440675056455},{"posts":6,"delay":60.0,"senad":46.005550843820565}],"group_members":5,"group_ids":[0]}');
INSERT INTO "story_scores" VALUES('town','s10',NULL,'unknown',2.60436671081679838035e-01,'{"unknown_because":"labels","sharers":3,"sharers_with_record":0,"sharers_of_fakes":0,"sharers_mostly_fake":0,"sharers_mostly_real":0,"f1_depth":2,"f2_accounts":3,"f3_max_outdegree":2,"f4_cascades":1,"f5_depth_of_max_outdegree":1,"f6_reshared_cascades":1,"f7_reshared_fraction":1.0,"f8_bot_resharers":0,"f9_bot_fraction":0.0,"first_post_id":"p10","started_at":1789960000.0,"posts":3,"top_score":2.0,"impact":0.2435547,"impact_level":"low"}');
INSERT INTO "story_scores" VALUES('town','s11',NULL,'unknown',2.60436671081679838035e-01,'{"unknown_because":"labels","sharers":3,"sharers_with_record":0,"sharers_of_fakes":0,"sharers_mostly_fake":0,"sharers_mostly_real":0,"f1_depth":2,"f2_accounts":3,"f3_max_outdegree":2,"f4_cascades":1,"f5_depth_of_max_outdegree":1,"f6_reshared_cascades":1,"f7_reshared_fraction":1.0,"f8_bot_resharers":0,"f9_bot_fraction":0.0,"first_post_id":"p11","started_at":1789956000.0,"posts":3,"top_score":2.0,"impact":0.2435547,"impact_level":"low"}');
INSERT INTO "story_scores" VALUES('town','s12',NULL,'unknown',2.60436671081679838035e-01,'{"unknown_because":"labels","sharers":3,"sharers_with_record":0,"sharers_of_fakes":0,"sharers_mostly_fake":0,"sharers_mostly_real":0,"f1_depth":2,"f2_accounts":3,"f3_max_outdegree":2,"f4_cascades":1,"f5_depth_of_max_outdegree":1,"f6_reshared_cascades":1,"f7_reshared_fraction":1.0,"f8_bot_resharers":0,"f9_bot_fraction":0.0,"first_post_id":"p12","started_at":1789952000.0,"posts":3,"top_score":2.0,"impact":0.2435547,"impact_level":"low"}');
INSERT INTO "story_scores" VALUES('town','s13',NULL,'unknown',2.60436671081679838035e-01,'{"unknown_because":"labels","sharers":3,"sharers_with_record":0,"sharers_of_fakes":0,"sharers_mostly_fake":0,"sharers_mostly_real":0,"f1_depth":2,"f2_accounts":3,"f3_max_outdegree":2,"f4_cascades":1,"f5_depth_of_max_outdegree":1,"f6_reshared_cascades":1,"f7_reshared_fraction":1.0,"f8_bot_resharers":0,"f9_bot_fraction":0.0,"first_post_id":"p13","started_at":1789948000.0,"posts":3,"top_score":2.0,"impact":0.2435547,"impact_level":"low"}');
INSERT INTO "story_scores" VALUES('town','s14',NULL,'unknown',2.60436671081679838035e-01,'{"unknown_because":"labels","sharers":3,"sharers_with_record":0,"sharers_of_fakes":0,"sharers_mostly_fake":0,"sharers_mostly_real":0,"f1_depth":2,"f2_accounts":3,"f3_max_outdegree":2,"f4_cascades":1,"f5_depth_of_max_outdegree":1,"f6_reshared_cascades":1,"f7_reshared_fraction":1.0,"f8_bot_resharers":0,"f9_bot_fraction":0.0,"first_post_id":"p14","started_at":1789944000.0,"posts":3,"top_score":2.0,"impact":0.2435547,"impact_level":"low"}');
INSERT INTO "story_scores" VALUES('town','s15',NULL,'unknown',2.60436671081679838035e-01,'{"unknown_because":"labels","sharers":3,"sharers_with_record":0,"sharers_of_fakes":0,"sharers_mostly_fake":0,"sharers_mostly_real":0,"f1_depth":2,"f2_accounts":3,"f3_max_outdegree":2,"f4_cascades":1,"f5_depth_of_max_outdegree":1,"f6_reshared_cascades":1,"f7_reshared_fraction":1.0,"f8_bot_resharers":0,"f9_bot_fraction":0.0,"first_post_id":"p15","started_at":1789940000.0,"posts":3,"top_score":2.0,"impact":0.2435547,"impact_level":"low"}');
INSERT INTO "story_scores" VALUES('town','s16',40.59,'unknown',3.09467078969150766187e-01,'{"unknown_because":"labels","score_first_posts":40.58688,"score_first_hour":40.58688,"pull_sharers":-0.38107,"pull_wording":-0.0,"senad":49.2,"senad_band":"likely fake","senad_printed":48.91304,"sharers":3,"sharers_with_record":1,"sharers_of_fakes":1,"sharers_mostly_fake":1,"sharers_mostly_real":0,"f1_depth":2,"f2_accounts":3,"f3_max_outdegree":2,"f4_cascades":1,"f5_depth_of_max_outdegree":1,"f6_reshared_cascades":1,"f7_reshared_fraction":1.0,"f8_bot_resharers":0,"f9_bot_fraction":0.0,"first_post_id":"p16","started_at":1789936000.0,"posts":3,"top_score":2.0,"impact":0.2435547,"impact_level":"low","timeline":[{"posts":1,"delay":0.0,"senad":49.20000001788139}]}');
INSERT INTO "story_scores" VALUES('town','s17',NULL,'unknown',2.60436671081679838035e-01,'{"unknown_because":"labels","sharers":3,"sharers_with_record":0,"sharers_of_fakes":0,"sharers_mostly_fake":0,"sharers_mostly_real":0,"f1_depth":2,"f2_accounts":3,"f3_max_outdegree":2,"f4_cascades":1,"f5_depth_of_max_outdegree":1,"f6_reshared_cascades":1,"f7_reshared_fraction":1.0,"f8_bot_resharers":0,"f9_bot_fraction":0.0,"first_post_id":"p17","started_at":1789932000.0,"posts":3,"top_score":2.0,"impact":0.2435547,"impact_level":"low"}');
INSERT INTO "story_scores" VALUES('town','s18',NULL,'unknown',2.60436671081679838035e-01,'{"unknown_because":"labels","sharers":3,"sharers_with_record":0,"sharers_of_fakes":0,"sharers_mostly_fake":0,"sharers_mostly_real":0,"f1_depth":2,"f2_accounts":3,"f3_max_outdegree":2,"f4_cascades":1,"f5_depth_of_max_outdegree":1,"f6_reshared_cascades":1,"f7_reshared_fraction":1.0,"f8_bot_resharers":0,"f9_bot_fraction":0.0,"first_post_id":"p18","started_at":1789928000.0,"posts":3,"top_score":2.0,"impact":0.2435547,"impact_level":"low"}');
INSERT INTO "story_scores" VALUES('town','s19',NULL,'unknown',2.60436671081679838035e-01,'{"unknown_because":"labels","sharers":3,"sharers_with_record":0,"sharers_of_fakes":0,"sharers_mostly_fake":0,"sharers_mostly_real":0,"f1_depth":2,"f2_accounts":3,"f3_max_outdegree":2,"f4_cascades":1,"f5_depth_of_max_outdegree":1,"f6_reshared_cascades":1,"f7_reshared_fraction":1.0,"f8_bot_resharers":0,"f9_bot_fraction":0.0,"first_post_id":"p19","started_at":1789924000.0,"posts":3,"top_score":2.0,"impact":0.2435547,"impact_level":"low"}');
INSERT INTO "story_scores" VALUES('town','s2',34.64,'unknown',9.51798572292608779932e-01,'{"unknown_because":"labels","score_first_posts":34.63512,"score_first_hour":34.63512,"pull_sharers":-0.6351167,"pull_wording":-0.0,"senad":46.00555,"senad_band":"likely fake","senad_printed":44.56932,"sharers":6,"sharers_with_record":5,"sharers_of_fakes":5,"sharers_mostly_fake":5,"sharers_mostly_real":0,"f1_depth":2,"f2_accounts":6,"f3_max_outdegree":5,"f4_cascades":1,"f5_depth_of_max_outdegree":1,"f6_reshared_cascades":1,"f7_reshared_fraction":1.0,"f8_bot_resharers":0,"f9_bot_fraction":0.0,"first_post_id":"p2","started_at":1789992000.0,"posts":6,"top_score":5.0,"impact":0.2803169,"impact_level":"low","timeline":[{"posts":2,"delay":60.0,"senad":49.20111016876411},{"posts":3,"delay":60.0,"senad":48.40222033752823},{"posts":4,"delay":60.0,"senad":47.60333050629234},{"posts":5,"delay":60.0,"senad":46.80444067505645},{"posts":6,"delay":60.0,"senad":46.005550843820565}],"group_members":5,"group_ids":[0]}');
INSERT INTO "story_scores" VALUES('town','s20',NULL,'unknown',2.60436671081679838035e-01,'{"unknown_because":"labels","sharers":3,"sharers_with_record":0,"sharers_of_fakes":0,"sharers_mostly_fake":0,"sharers_mostly_real":0,"f1_depth":2,"f2_accounts":3,"f3_max_outdegree":2,"f4_cascades":1,"f5_depth_of_max_outdegree":1,"f6_reshared_cascades":1,"f7_reshared_fraction":1.0,"f8_bot_resharers":0,"f9_bot_fraction":0.0,"first_post_id":"p20","started_at":1789920000.0,"posts":3,"top_score":2.0,"impact":0.2435547,"impact_level":"low"}');
INSERT INTO "story_scores" VALUES('town','s21',NULL,'unknown',2.60436671081679838035e-01,'{"unknown_because":"labels","sharers":3,"sharers_with_record":0,"sharers_of_fakes":0,"sharers_mostly_fake":0,"sharers_mostly_real":0,"f1_depth":2,"f2_accounts":3,"f3_max_outdegree":2,"f4_cascades":1,"f5_depth_of_max_outdegree":1,"f6_reshared_cascades":1,"f7_reshared_fraction":1.0,"f8_bot_resharers":0,"f9_bot_fraction":0.0,"first_post_id":"p21","started_at":1789916000.0,"posts":3,"top_score":2.0,"impact":0.2435547,"impact_level":"low"}');
INSERT INTO "story_scores" VALUES('town','s22',NULL,'unknown',1.68819283253549348722e-02,'{"unknown_because":"labels","sharers":3,"sharers_with_record":0,"sharers_of_fakes":0,"sharers_mostly_fake":0,"sharers_mostly_real":0,"f1_depth":2,"f2_accounts":3,"f3_max_outdegree":2,"f4_cascades":1,"f5_depth_of_max_outdegree":1,"f6_reshared_cascades":1,"f7_reshared_fraction":1.0,"f8_bot_resharers":0,"f9_bot_fraction":0.0,"first_post_id":"p22","started_at":1789912000.0,"posts":3,"top_score":0.0,"impact":0.2435547,"impact_level":"low"}');
INSERT INTO "story_scores" VALUES('town','s23',NULL,'unknown',1.68819283253549348722e-02,'{"unknown_because":"labels","sharers":3,"sharers_with_record":0,"sharers_of_fakes":0,"sharers_mostly_fake":0,"sharers_mostly_real":0,"f1_depth":2,"f2_accounts":3,"f3_max_outdegree":2,"f4_cascades":1,"f5_depth_of_max_outdegree":1,"f6_reshared_cascades":1,"f7_reshared_fraction":1.0,"f8_bot_resharers":0,"f9_bot_fraction":0.0,"first_post_id":"p23","started_at":1789908000.0,"posts":3,"top_score":0.0,"impact":0.2435547,"impact_level":"low"}');
INSERT INTO "story_scores" VALUES('town','s24',40.59,'unknown',2.00601590571538521134e-02,'{"unknown_because":"labels","score_first_posts":40.58688,"score_first_hour":40.58688,"pull_sharers":-0.38107,"pull_wording":-0.0,"senad":49.2,"senad_band":"likely fake","senad_printed":48.91304,"sharers":3,"sharers_with_record":1,"sharers_of_fakes":1,"sharers_mostly_fake":1,"sharers_mostly_real":0,"f1_depth":2,"f2_accounts":3,"f3_max_outdegree":2,"f4_cascades":1,"f5_depth_of_max_outdegree":1,"f6_reshared_cascades":1,"f7_reshared_fraction":1.0,"f8_bot_resharers":0,"f9_bot_fraction":0.0,"first_post_id":"p24","started_at":1789904000.0,"posts":3,"top_score":0.0,"impact":0.2435547,"impact_level":"low","timeline":[{"posts":1,"delay":0.0,"senad":49.20000001788139}]}');
INSERT INTO "story_scores" VALUES('town','s25',NULL,'unknown',1.68819283253549348722e-02,'{"unknown_because":"labels","sharers":3,"sharers_with_record":0,"sharers_of_fakes":0,"sharers_mostly_fake":0,"sharers_mostly_real":0,"f1_depth":2,"f2_accounts":3,"f3_max_outdegree":2,"f4_cascades":1,"f5_depth_of_max_outdegree":1,"f6_reshared_cascades":1,"f7_reshared_fraction":1.0,"f8_bot_resharers":0,"f9_bot_fraction":0.0,"first_post_id":"p25","started_at":1789900000.0,"posts":3,"top_score":0.0,"impact":0.2435547,"impact_level":"low"}');
INSERT INTO "story_scores" VALUES('town','s26',NULL,'unknown',1.68819283253549348722e-02,'{"unknown_because":"labels","sharers":3,"sharers_with_record":0,"sharers_of_fakes":0,"sharers_mostly_fake":0,"sharers_mostly_real":0,"f1_depth":2,"f2_accounts":3,"f3_max_outdegree":2,"f4_cascades":1,"f5_depth_of_max_outdegree":1,"f6_reshared_cascades":1,"f7_reshared_fraction":1.0,"f8_bot_resharers":0,"f9_bot_fraction":0.0,"first_post_id":"p26","started_at":1789896000.0,"posts":3,"top_score":0.0,"impact":0.2435547,"impact_level":"low"}');
INSERT INTO "story_scores" VALUES('town','s27',NULL,'unknown',1.68819283253549348722e-02,'{"unknown_because":"labels","sharers":3,"sharers_with_record":0,"sharers_of_fakes":0,"sharers_mostly_fake":0,"sharers_mostly_real":0,"f1_depth":2,"f2_accounts":3,"f3_max_outdegree":2,"f4_cascades":1,"f5_depth_of_max_outdegree":1,"f6_reshared_cascades":1,"f7_reshared_fraction":1.0,"f8_bot_resharers":0,"f9_bot_fraction":0.0,"first_post_id":"p27","started_at":1789892000.0,"posts":3,"top_score":0.0,"impact":0.2435547,"impact_level":"low"}');
INSERT INTO "story_scores" VALUES('town','s28',NULL,'unknown',1.68819283253549348722e-02,'{"unknown_because":"labels","sharers":3,"sharers_with_record":0,"sharers_of_fakes":0,"sharers_mostly_fake":0,"sharers_mostly_real":0,"f1_depth":2,"f2_accounts":3,"f3_max_outdegree":2,"f4_cascades":1,"f5_depth_of_max_outdegree":1,"f6_reshared_cascades":1,"f7_reshared_fraction":1.0,"f8_bot_resharers":0,"f9_bot_fraction":0.0,"first_post_id":"p28","started_at":1789888000.0,"posts":3,"top_score":0.0,"impact":0.2435547,"impact_level":"low"}');
INSERT INTO "story_scores" VALUES('town','s29',NULL,'unknown',1.68819283253549348722e-02,'{"unknown_because":"labels","sharers":3,"sharers_with_record":0,"sharers_of_fakes":0,"sharers_mostly_fake":0,"sharers_mostly_real":0,"f1_depth":2,"f2_accounts":3,"f3_max_outdegree":2,"f4_cascades":1,"f5_depth_of_max_outdegree":1,"f6_reshared_cascades":1,"f7_reshared_fraction":1.0,"f8_bot_resharers":0,"f9_bot_fraction":0.0,"first_post_id":"p29","started_at":1789884000.0,"posts":3,"top_score":0.0,"impact":0.2435547,"impact_level":"low"}');
INSERT INTO "story_scores" VALUES('town','s3',34.64,'unknown',9.51798572292608779932e-01,'{"unknown_because":"labels","score_first_posts":34.63512,"score_first_hour":34.63512,"pull_sharers":-0.6351167,"pull_wording":-0.0,"senad":46.00555,"senad_band":"likely fake","senad_printed":44.56932,"sharers":6,"sharers_with_record":5,"sharers_of_fakes":5,"sharers_mostly_fake":5,"sharers_mostly_real":0,"f1_depth":2,"f2_accounts":6,"f3_max_outdegree":5,"f4_cascades":1,"f5_depth_of_max_outdegree":1,"f6_reshared_cascades":1,"f7_reshared_fraction":1.0,"f8_bot_resharers":0,"f9_bot_fraction":0.0,"first_post_id":"p3","started_at":1789988000.0,"posts":6,"top_score":5.0,"impact":0.2803169,"impact_level":"low","timeline":[{"posts":2,"delay":60.0,"senad":49.20111016876411},{"posts":3,"delay":60.0,"senad":48.40222033752823},{"posts":4,"delay":60.0,"senad":47.60333050629234},{"posts":5,"delay":60.0,"senad":46.804440675056455},{"posts":6,"delay":60.0,"senad":46.005550843820565}],"group_members":5,"group_ids":[0]}');
INSERT INTO "story_scores" VALUES('town','s30',NULL,'unknown',1.68819283253549348722e-02,'{"unknown_because":"labels","sharers":3,"sharers_with_record":0,"sharers_of_fakes":0,"sharers_mostly_fake":0,"sharers_mostly_real":0,"f1_depth":2,"f2_accounts":3,"f3_max_outdegree":2,"f4_cascades":1,"f5_depth_of_max_outdegree":1,"f6_reshared_cascades":1,"f7_reshared_fraction":1.0,"f8_bot_resharers":0,"f9_bot_fraction":0.0,"first_post_id":"p30","started_at":1789880000.0,"posts":3,"top_score":0.0,"impact":0.2435547,"impact_level":"low"}');
INSERT INTO "story_scores" VALUES('town','s31',NULL,'unknown',1.68819283253549348722e-02,'{"unknown_because":"labels","sharers":3,"sharers_with_record":0,"sharers_of_fakes":0,"sharers_mostly_fake":0,"sharers_mostly_real":0,"f1_depth":2,"f2_accounts":3,"f3_max_outdegree":2,"f4_cascades":1,"f5_depth_of_max_outdegree":1,"f6_reshared_cascades":1,"f7_reshared_fraction":1.0,"f8_bot_resharers":0,"f9_bot_fraction":0.0,"first_post_id":"p31","started_at":1789876000.0,"posts":3,"top_score":0.0,"impact":0.2435547,"impact_level":"low"}');
INSERT INTO "story_scores" VALUES('town','s32',40.59,'unknown',2.00601590571538521134e-02,'{"unknown_because":"labels","score_first_posts":40.58688,"score_first_hour":40.58688,"pull_sharers":-0.38107,"pull_wording":-0.0,"senad":49.2,"senad_band":"likely fake","senad_printed":48.91304,"sharers":3,"sharers_with_record":1,"sharers_of_fakes":1,"sharers_mostly_fake":1,"sharers_mostly_real":0,"f1_depth":2,"f2_accounts":3,"f3_max_outdegree":2,"f4_cascades":1,"f5_depth_of_max_outdegree":1,"f6_reshared_cascades":1,"f7_reshared_fraction":1.0,"f8_bot_resharers":0,"f9_bot_fraction":0.0,"first_post_id":"p32","started_at":1789872000.0,"posts":3,"top_score":0.0,"impact":0.2435547,"impact_level":"low","timeline":[{"posts":1,"delay":0.0,"senad":49.20000001788139}]}');
INSERT INTO "story_scores" VALUES('town','s33',NULL,'unknown',1.68819283253549348722e-02,'{"unknown_because":"labels","sharers":3,"sharers_with_record":0,"sharers_of_fakes":0,"sharers_mostly_fake":0,"sharers_mostly_real":0,"f1_depth":2,"f2_accounts":3,"f3_max_outdegree":2,"f4_cascades":1,"f5_depth_of_max_outdegree":1,"f6_reshared_cascades":1,"f7_reshared_fraction":1.0,"f8_bot_resharers":0,"f9_bot_fraction":0.0,"first_post_id":"p33","started_at":1789868000.0,"posts":3,"top_score":0.0,"impact":0.2435547,"impact_level":"low"}');
INSERT INTO "story_scores" VALUES('town','s34',NULL,'unknown',1.68819283253549348722e-02,'{"unknown_because":"labels","sharers":3,"sharers_with_record":0,"sharers_of_fakes":0,"sharers_mostly_fake":0,"sharers_mostly_real":0,"f1_depth":2,"f2_accounts":3,"f3_max_outdegree":2,"f4_cascades":1,"f5_depth_of_max_outdegree":1,"f6_reshared_cascades":1,"f7_reshared_fraction":1.0,"f8_bot_resharers":0,"f9_bot_fraction":0.0,"first_post_id":"p34","started_at":1789864000.0,"posts":3,"top_score":0.0,"impact":0.2435547,"impact_level":"low"}');
INSERT INTO "story_scores" VALUES('town','s35',NULL,'unknown',1.68819283253549348722e-02,'{"unknown_because":"labels","sharers":3,"sharers_with_record":0,"sharers_of_fakes":0,"sharers_mostly_fake":0,"sharers_mostly_real":0,"f1_depth":2,"f2_accounts":3,"f3_max_outdegree":2,"f4_cascades":1,"f5_depth_of_max_outdegree":1,"f6_reshared_cascades":1,"f7_reshared_fraction":1.0,"f8_bot_resharers":0,"f9_bot_fraction":0.0,"first_post_id":"p35","started_at":1789860000.0,"posts":3,"top_score":0.0,"impact":0.2435547,"impact_level":"low"}');
INSERT INTO "story_scores" VALUES('town','s36',NULL,'unknown',1.68819283253549348722e-02,'{"unknown_because":"labels","sharers":3,"sharers_with_record":0,"sharers_of_fakes":0,"sharers_mostly_fake":0,"sharers_mostly_real":0,"f1_depth":2,"f2_accounts":3,"f3_max_outdegree":2,"f4_cascades":1,"f5_depth_of_max_outdegree":1,"f6_reshared_cascades":1,"f7_reshared_fraction":1.0,"f8_bot_resharers":0,"f9_bot_fraction":0.0,"first_post_id":"p36","started_at":1789856000.0,"posts":3,"top_score":0.0,"impact":0.2435547,"impact_level":"low"}');
INSERT INTO "story_scores" VALUES('town','s37',NULL,'unknown',1.68819283253549348722e-02,'{"unknown_because":"labels","sharers":3,"sharers_with_record":0,"sharers_of_fakes":0,"sharers_mostly_fake":0,"sharers_mostly_real":0,"f1_depth":2,"f2_accounts":3,"f3_max_outdegree":2,"f4_cascades":1,"f5_depth_of_max_outdegree":1,"f6_reshared_cascades":1,"f7_reshared_fraction":1.0,"f8_bot_resharers":0,"f9_bot_fraction":0.0,"first_post_id":"p37","started_at":1789852000.0,"posts":3,"top_score":0.0,"impact":0.2435547,"impact_level":"low"}');
INSERT INTO "story_scores" VALUES('town','s38',NULL,'unknown',1.68819283253549348722e-02,'{"unknown_because":"labels","sharers":3,"sharers_with_record":0,"sharers_of_fakes":0,"sharers_mostly_fake":0,"sharers_mostly_real":0,"f1_depth":2,"f2_accounts":3,"f3_max_outdegree":2,"f4_cascades":1,"f5_depth_of_max_outdegree":1,"f6_reshared_cascades":1,"f7_reshared_fraction":1.0,"f8_bot_resharers":0,"f9_bot_fraction":0.0,"first_post_id":"p38","started_at":1789848000.0,"posts":3,"top_score":0.0,"impact":0.2435547,"impact_level":"low"}');
INSERT INTO "story_scores" VALUES('town','s39',NULL,'unknown',1.68819283253549348722e-02,'{"unknown_because":"labels","sharers":3,"sharers_with_record":0,"sharers_of_fakes":0,"sharers_mostly_fake":0,"sharers_mostly_real":0,"f1_depth":2,"f2_accounts":3,"f3_max_outdegree":2,"f4_cascades":1,"f5_depth_of_max_outdegree":1,"f6_reshared_cascades":1,"f7_reshared_fraction":1.0,"f8_bot_resharers":0,"f9_bot_fraction":0.0,"first_post_id":"p39","started_at":1789844000.0,"posts":3,"top_score":0.0,"impact":0.2435547,"impact_level":"low"}');
INSERT INTO "story_scores" VALUES('town','s4',34.64,'unknown',9.51798572292608779932e-01,'{"unknown_because":"labels","score_first_posts":34.63512,"score_first_hour":34.63512,"pull_sharers":-0.6351167,"pull_wording":-0.0,"senad":46.00555,"senad_band":"likely fake","senad_printed":44.56932,"sharers":6,"sharers_with_record":5,"sharers_of_fakes":5,"sharers_mostly_fake":5,"sharers_mostly_real":0,"f1_depth":2,"f2_accounts":6,"f3_max_outdegree":5,"f4_cascades":1,"f5_depth_of_max_outdegree":1,"f6_reshared_cascades":1,"f7_reshared_fraction":1.0,"f8_bot_resharers":0,"f9_bot_fraction":0.0,"first_post_id":"p4","started_at":1789984000.0,"posts":6,"top_score":5.0,"impact":0.2803169,"impact_level":"low","timeline":[{"posts":2,"delay":60.0,"senad":49.20111016876412},{"posts":3,"delay":60.0,"senad":48.40222033752823},{"posts":4,"delay":60.0,"senad":47.603330506292345},{"posts":5,"delay":60.0,"senad":46.804440675056455},{"posts":6,"delay":60.0,"senad":46.00555084382057}],"group_members":5,"group_ids":[0]}');
INSERT INTO "story_scores" VALUES('town','s40',40.59,'unknown',2.00601590571538521134e-02,'{"unknown_because":"labels","score_first_posts":40.58688,"score_first_hour":40.58688,"pull_sharers":-0.38107,"pull_wording":-0.0,"senad":49.2,"senad_band":"likely fake","senad_printed":48.91304,"sharers":3,"sharers_with_record":1,"sharers_of_fakes":1,"sharers_mostly_fake":1,"sharers_mostly_real":0,"f1_depth":2,"f2_accounts":3,"f3_max_outdegree":2,"f4_cascades":1,"f5_depth_of_max_outdegree":1,"f6_reshared_cascades":1,"f7_reshared_fraction":1.0,"f8_bot_resharers":0,"f9_bot_fraction":0.0,"first_post_id":"p40","started_at":1789840000.0,"posts":3,"top_score":0.0,"impact":0.2435547,"impact_level":"low","timeline":[{"posts":1,"delay":0.0,"senad":49.20000001788139}]}');
INSERT INTO "story_scores" VALUES('town','s41',NULL,'unknown',1.68819283253549348722e-02,'{"unknown_because":"labels","sharers":3,"sharers_with_record":0,"sharers_of_fakes":0,"sharers_mostly_fake":0,"sharers_mostly_real":0,"f1_depth":2,"f2_accounts":3,"f3_max_outdegree":2,"f4_cascades":1,"f5_depth_of_max_outdegree":1,"f6_reshared_cascades":1,"f7_reshared_fraction":1.0,"f8_bot_resharers":0,"f9_bot_fraction":0.0,"first_post_id":"p41","started_at":1789836000.0,"posts":3,"top_score":0.0,"impact":0.2435547,"impact_level":"low"}');
INSERT INTO "story_scores" VALUES('town','s42',NULL,'unknown',1.68819283253549348722e-02,'{"unknown_because":"labels","sharers":3,"sharers_with_record":0,"sharers_of_fakes":0,"sharers_mostly_fake":0,"sharers_mostly_real":0,"f1_depth":2,"f2_accounts":3,"f3_max_outdegree":2,"f4_cascades":1,"f5_depth_of_max_outdegree":1,"f6_reshared_cascades":1,"f7_reshared_fraction":1.0,"f8_bot_resharers":0,"f9_bot_fraction":0.0,"first_post_id":"p42","started_at":1789832000.0,"posts":3,"top_score":0.0,"impact":0.2435547,"impact_level":"low"}');
INSERT INTO "story_scores" VALUES('town','s43',NULL,'unknown',1.68819283253549348722e-02,'{"unknown_because":"labels","sharers":3,"sharers_with_record":0,"sharers_of_fakes":0,"sharers_mostly_fake":0,"sharers_mostly_real":0,"f1_depth":2,"f2_accounts":3,"f3_max_outdegree":2,"f4_cascades":1,"f5_depth_of_max_outdegree":1,"f6_reshared_cascades":1,"f7_reshared_fraction":1.0,"f8_bot_resharers":0,"f9_bot_fraction":0.0,"first_post_id":"p43","started_at":1789828000.0,"posts":3,"top_score":0.0,"impact":0.2435547,"impact_level":"low"}');
INSERT INTO "story_scores" VALUES('town','s44',NULL,'unknown',1.68819283253549348722e-02,'{"unknown_because":"labels","sharers":3,"sharers_with_record":0,"sharers_of_fakes":0,"sharers_mostly_fake":0,"sharers_mostly_real":0,"f1_depth":2,"f2_accounts":3,"f3_max_outdegree":2,"f4_cascades":1,"f5_depth_of_max_outdegree":1,"f6_reshared_cascades":1,"f7_reshared_fraction":1.0,"f8_bot_resharers":0,"f9_bot_fraction":0.0,"first_post_id":"p44","started_at":1789824000.0,"posts":3,"top_score":0.0,"impact":0.2435547,"impact_level":"low"}');
INSERT INTO "story_scores" VALUES('town','s45',NULL,'unknown',1.68819283253549348722e-02,'{"unknown_because":"labels","sharers":3,"sharers_with_record":0,"sharers_of_fakes":0,"sharers_mostly_fake":0,"sharers_mostly_real":0,"f1_depth":2,"f2_accounts":3,"f3_max_outdegree":2,"f4_cascades":1,"f5_depth_of_max_outdegree":1,"f6_reshared_cascades":1,"f7_reshared_fraction":1.0,"f8_bot_resharers":0,"f9_bot_fraction":0.0,"first_post_id":"p45","started_at":1789820000.0,"posts":3,"top_score":0.0,"impact":0.2435547,"impact_level":"low"}');
INSERT INTO "story_scores" VALUES('town','s5',34.64,'unknown',9.51798572292608779932e-01,'{"unknown_because":"labels","score_first_posts":34.63512,"score_first_hour":34.63512,"pull_sharers":-0.6351167,"pull_wording":-0.0,"senad":46.00555,"senad_band":"likely fake","senad_printed":44.56932,"sharers":6,"sharers_with_record":5,"sharers_of_fakes":5,"sharers_mostly_fake":5,"sharers_mostly_real":0,"f1_depth":2,"f2_accounts":6,"f3_max_outdegree":5,"f4_cascades":1,"f5_depth_of_max_outdegree":1,"f6_reshared_cascades":1,"f7_reshared_fraction":1.0,"f8_bot_resharers":0,"f9_bot_fraction":0.0,"first_post_id":"p5","started_at":1789980000.0,"posts":6,"top_score":5.0,"impact":0.2803169,"impact_level":"low","timeline":[{"posts":2,"delay":60.0,"senad":49.20111016876412},{"posts":3,"delay":60.0,"senad":48.402220337528234},{"posts":4,"delay":60.0,"senad":47.60333050629234},{"posts":5,"delay":60.0,"senad":46.804440675056455},{"posts":6,"delay":60.0,"senad":46.00555084382057}],"group_members":5,"group_ids":[0]}');
INSERT INTO "story_scores" VALUES('town','s6',NULL,'unknown',2.60436671081679838035e-01,'{"unknown_because":"labels","sharers":3,"sharers_with_record":0,"sharers_of_fakes":0,"sharers_mostly_fake":0,"sharers_mostly_real":0,"f1_depth":2,"f2_accounts":3,"f3_max_outdegree":2,"f4_cascades":1,"f5_depth_of_max_outdegree":1,"f6_reshared_cascades":1,"f7_reshared_fraction":1.0,"f8_bot_resharers":0,"f9_bot_fraction":0.0,"first_post_id":"p6","started_at":1789976000.0,"posts":3,"top_score":2.0,"impact":0.2435547,"impact_level":"low"}');
INSERT INTO "story_scores" VALUES('town','s7',NULL,'unknown',2.60436671081679838035e-01,'{"unknown_because":"labels","sharers":3,"sharers_with_record":0,"sharers_of_fakes":0,"sharers_mostly_fake":0,"sharers_mostly_real":0,"f1_depth":2,"f2_accounts":3,"f3_max_outdegree":2,"f4_cascades":1,"f5_depth_of_max_outdegree":1,"f6_reshared_cascades":1,"f7_reshared_fraction":1.0,"f8_bot_resharers":0,"f9_bot_fraction":0.0,"first_post_id":"p7","started_at":1789972000.0,"posts":3,"top_score":2.0,"impact":0.2435547,"impact_level":"low"}');
INSERT INTO "story_scores" VALUES('town','s8',40.59,'unknown',3.09467078969150766187e-01,'{"unknown_because":"labels","score_first_posts":40.58688,"score_first_hour":40.58688,"pull_sharers":-0.38107,"pull_wording":-0.0,"senad":49.2,"senad_band":"likely fake","senad_printed":48.91304,"sharers":3,"sharers_with_record":1,"sharers_of_fakes":1,"sharers_mostly_fake":1,"sharers_mostly_real":0,"f1_depth":2,"f2_accounts":3,"f3_max_outdegree":2,"f4_cascades":1,"f5_depth_of_max_outdegree":1,"f6_reshared_cascades":1,"f7_reshared_fraction":1.0,"f8_bot_resharers":0,"f9_bot_fraction":0.0,"first_post_id":"p8","started_at":1789968000.0,"posts":3,"top_score":2.0,"impact":0.2435547,"impact_level":"low","timeline":[{"posts":1,"delay":0.0,"senad":49.20000001788139}]}');
INSERT INTO "story_scores" VALUES('town','s9',NULL,'unknown',2.60436671081679838035e-01,'{"unknown_because":"labels","sharers":3,"sharers_with_record":0,"sharers_of_fakes":0,"sharers_mostly_fake":0,"sharers_mostly_real":0,"f1_depth":2,"f2_accounts":3,"f3_max_outdegree":2,"f4_cascades":1,"f5_depth_of_max_outdegree":1,"f6_reshared_cascades":1,"f7_reshared_fraction":1.0,"f8_bot_resharers":0,"f9_bot_fraction":0.0,"first_post_id":"p9","started_at":1789964000.0,"posts":3,"top_score":2.0,"impact":0.2435547,"impact_level":"low"}');
CREATE TABLE texts (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	digest TEXT NOT NULL, 
	kind TEXT NOT NULL, 
	url TEXT NOT NULL, 
	text TEXT NOT NULL, 
	title TEXT, 
	rating TEXT, 
	publisher TEXT, 
	published_at DOUBLE, 
	expires_at DOUBLE, 
	revision BIGINT DEFAULT '0' NOT NULL, 
	UNIQUE (digest)
);
INSERT INTO "texts" VALUES(1,'3921b90b70afa09afae729568c8a6fd3','headline','https://news.example/ferry','The ferry returns',NULL,NULL,NULL,1790000000.0,NULL,3);
INSERT INTO "texts" VALUES(2,'0e132f67699ca3cea164a1eb87652e05','factcheck','https://check.example/hall','The mayor sold the town hall to a casino',NULL,'False','Desk',1790000000.0,NULL,3);
CREATE TABLE tokens (
	name TEXT NOT NULL, 
	role TEXT NOT NULL, 
	trusted BOOLEAN NOT NULL, 
	created_at DOUBLE NOT NULL, 
	revoked_at DOUBLE, 
	digest TEXT NOT NULL, 
	PRIMARY KEY (name), 
	UNIQUE (digest)
);
INSERT INTO "tokens" VALUES('kim','factchecker',1,1.79813605278930234909e+09,NULL,'7fb1581899f4cc0ef3508b2f00198d62a84ba26c0279700179616cccc799ec83');
CREATE TABLE trending_scores (
	platform TEXT NOT NULL, 
	post_id TEXT NOT NULL, 
	score DOUBLE, 
	level TEXT NOT NULL, 
	priority DOUBLE NOT NULL, 
	details TEXT NOT NULL, 
	PRIMARY KEY (platform, post_id)
)
 WITHOUT ROWID

;
INSERT INTO "trending_scores" VALUES('town','p0',NULL,'unknown',5.0,'{"story_id":"s0","top_score":5.0,"interactions":5,"authority":8.064516,"weight":1.0,"hub":0.0}');
INSERT INTO "trending_scores" VALUES('town','p1',NULL,'unknown',5.0,'{"story_id":"s1","top_score":5.0,"interactions":5,"authority":8.064516,"weight":0.75,"hub":0.0}');
INSERT INTO "trending_scores" VALUES('town','p10',NULL,'unknown',2.0,'{"story_id":"s10","top_score":2.0,"interactions":2,"authority":3.225806,"weight":0.25,"hub":0.0}');
INSERT INTO "trending_scores" VALUES('town','p11',NULL,'unknown',2.0,'{"story_id":"s11","top_score":2.0,"interactions":2,"authority":3.225806,"weight":0.25,"hub":0.0}');
INSERT INTO "trending_scores" VALUES('town','p12',NULL,'unknown',2.0,'{"story_id":"s12","top_score":2.0,"interactions":2,"authority":3.225806,"weight":0.25,"hub":0.0}');
INSERT INTO "trending_scores" VALUES('town','p13',NULL,'unknown',2.0,'{"story_id":"s13","top_score":2.0,"interactions":2,"authority":3.225806,"weight":0.25,"hub":0.0}');
INSERT INTO "trending_scores" VALUES('town','p14',NULL,'unknown',2.0,'{"story_id":"s14","top_score":2.0,"interactions":2,"authority":3.225806,"weight":0.25,"hub":0.0}');
INSERT INTO "trending_scores" VALUES('town','p15',NULL,'unknown',2.0,'{"story_id":"s15","top_score":2.0,"interactions":2,"authority":3.225806,"weight":0.25,"hub":0.0}');
INSERT INTO "trending_scores" VALUES('town','p16',NULL,'unknown',2.0,'{"story_id":"s16","top_score":2.0,"interactions":2,"authority":3.225806,"weight":0.25,"hub":0.0}');
INSERT INTO "trending_scores" VALUES('town','p17',NULL,'unknown',2.0,'{"story_id":"s17","top_score":2.0,"interactions":2,"authority":3.225806,"weight":0.25,"hub":0.0}');
INSERT INTO "trending_scores" VALUES('town','p18',NULL,'unknown',2.0,'{"story_id":"s18","top_score":2.0,"interactions":2,"authority":3.225806,"weight":0.25,"hub":0.0}');
INSERT INTO "trending_scores" VALUES('town','p19',NULL,'unknown',2.0,'{"story_id":"s19","top_score":2.0,"interactions":2,"authority":3.225806,"weight":0.25,"hub":0.0}');
INSERT INTO "trending_scores" VALUES('town','p2',NULL,'unknown',5.0,'{"story_id":"s2","top_score":5.0,"interactions":5,"authority":8.064516,"weight":0.75,"hub":0.0}');
INSERT INTO "trending_scores" VALUES('town','p20',NULL,'unknown',2.0,'{"story_id":"s20","top_score":2.0,"interactions":2,"authority":3.225806,"weight":0.25,"hub":0.0}');
INSERT INTO "trending_scores" VALUES('town','p21',NULL,'unknown',2.0,'{"story_id":"s21","top_score":2.0,"interactions":2,"authority":3.225806,"weight":0.25,"hub":0.0}');
INSERT INTO "trending_scores" VALUES('town','p3',NULL,'unknown',5.0,'{"story_id":"s3","top_score":5.0,"interactions":5,"authority":8.064516,"weight":0.75,"hub":0.0}');
INSERT INTO "trending_scores" VALUES('town','p4',NULL,'unknown',5.0,'{"story_id":"s4","top_score":5.0,"interactions":5,"authority":8.064516,"weight":0.75,"hub":0.0}');
INSERT INTO "trending_scores" VALUES('town','p5',NULL,'unknown',5.0,'{"story_id":"s5","top_score":5.0,"interactions":5,"authority":8.064516,"weight":0.5,"hub":0.0}');
INSERT INTO "trending_scores" VALUES('town','p6',NULL,'unknown',2.0,'{"story_id":"s6","top_score":2.0,"interactions":2,"authority":3.225806,"weight":0.5,"hub":0.0}');
INSERT INTO "trending_scores" VALUES('town','p7',NULL,'unknown',2.0,'{"story_id":"s7","top_score":2.0,"interactions":2,"authority":3.225806,"weight":0.5,"hub":0.0}');
INSERT INTO "trending_scores" VALUES('town','p8',NULL,'unknown',2.0,'{"story_id":"s8","top_score":2.0,"interactions":2,"authority":3.225806,"weight":0.5,"hub":0.0}');
INSERT INTO "trending_scores" VALUES('town','p9',NULL,'unknown',2.0,'{"story_id":"s9","top_score":2.0,"interactions":2,"authority":3.225806,"weight":0.25,"hub":0.0}');
CREATE TABLE uploads (
	image_id TEXT NOT NULL, 
	analysis TEXT NOT NULL, 
	content BLOB NOT NULL, 
	PRIMARY KEY (image_id)
);
INSERT INTO "uploads" VALUES('06f21cb171f614906b6ae9096d3a7436','{"format":"PNG","width":8,"height":8,"crednn":0.6555,"tone":"neutral","positivity":0.4481,"tampering":null,"abstention":"too_small","copy_move":null,"pasted_region":null,"provenance":{"credentials":"none","ai_generated":false,"generator_marks":[],"manifest":{"state":"none","signer":null,"signed_at":null,"tool":null,"actions":[],"source_types":[],"problems":[],"notes":[]},"metadata":[]},"text":""}',X'89504E470D0A1A0A0000000D49484452000000080000000808020000004B6D29DC0000001449444154789C6364686860C00698B08A0E5A0900CC88011050900DCA0000000049454E44AE426082');
CREATE INDEX accounts_remembered ON accounts (remembered_at) WHERE remembered_at IS NOT NULL;
CREATE INDEX aliases_by_target ON aliases (platform, subject, target);
CREATE INDEX ix_community_scores_priority ON community_scores (priority);
CREATE INDEX ix_group_scores_priority ON group_scores (priority);
CREATE INDEX ix_images_revision ON images (revision);
CREATE INDEX posts_by_account ON posts (platform, account_id);
CREATE INDEX posts_by_parent ON posts (platform, parent_id);
CREATE INDEX posts_by_story ON posts (platform, story_id);
CREATE INDEX posts_remembered ON posts (remembered_at) WHERE remembered_at IS NOT NULL;
CREATE INDEX story_posts_by_story ON story_posts (platform, story_id);
CREATE INDEX ix_story_scores_priority ON story_scores (priority);
CREATE INDEX ix_texts_revision ON texts (revision);
CREATE INDEX ix_trending_scores_priority ON trending_scores (priority);
CREATE INDEX ix_notes_post_id ON notes (post_id);
DELETE FROM "sqlite_sequence";
INSERT INTO "sqlite_sequence" VALUES('texts',2);
INSERT INTO "sqlite_sequence" VALUES('decisions',1);
INSERT INTO "sqlite_sequence" VALUES('reports',1);
COMMIT;
