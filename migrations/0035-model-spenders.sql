-- A failed call gives up its learner_id, since it is not one of their requests. Its tokens are still of their share.
alter table model_charges add column spender_id bigint references learners on delete set null;
update model_charges set spender_id = learner_id;
create index on model_charges (spender_id);
