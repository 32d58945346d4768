-- What a platform calls a file that was uploaded to it, so that the same bytes are not uploaded again.
create table uploaded_files (
  platform text not null,
  key text not null,
  reference text not null,
  uploaded_at timestamptz not null,
  primary key (platform, key)
);

create index uploaded_files_by_age on uploaded_files (uploaded_at);
