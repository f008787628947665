create extension hstore;
create type book_format as enum ('paper', 'audio');
create table author (id int generated always as identity primary key, name text not null, bio text);
create table book (
  id int generated always as identity primary key,
  author_id int not null references author,
  title text not null,
  format book_format not null default 'paper',
  tags text[] not null default '{}',
  in_print int4range,
  notes hstore
);
