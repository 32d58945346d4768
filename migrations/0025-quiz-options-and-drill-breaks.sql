alter table quizzes
  add column seconds smallint,
  add column goal smallint,
  add column teams smallint,
  add column skipped smallint[] not null default '{}',
  add column is_own_deck boolean not null default false,
  add column is_ranked boolean not null default true;

alter table quiz_answers add column team smallint;

create table drill_breaks (
  group_id bigint not null references groups on delete cascade,
  first_day date not null,
  last_day date not null,
  primary key (group_id, first_day, last_day)
);

-- What members of earlier releases agreed to share was their drill results, and not their work.
alter table group_members add column shares_drills_only boolean not null default false;
update group_members set shares_drills_only = true where shares_results;
