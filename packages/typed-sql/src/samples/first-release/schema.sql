create type level as enum ('junior', 'senior');
create table team (id int primary key, name text not null);
create table dev (
  id int primary key, team_id int, nick text not null, level level not null, bio text,
  joined timestamptz not null default '2024-01-01Z', tags text[] not null default '{}', doc jsonb
);
insert into team values (1, 'core'), (2, 'empty');
