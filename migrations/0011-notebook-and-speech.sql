-- Named by a hash of the language and the words, so that everyone who studies a word shares its sound.
create table speech (
  key text primary key,
  voice text not null,
  mp3 bytea,
  ipa text,
  made_at timestamptz not null
);
alter table speech alter mp3 set storage external;
create index on speech (made_at);

-- How far the search for learners whose schedule is worth fitting has read the memory log.
create table fit_cursor (
  log_id bigint not null
);
insert into fit_cursor values (0);
