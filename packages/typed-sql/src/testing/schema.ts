/** Tables, and rows that put a NULL wherever PostgreSQL allows one. */
export const SCHEMA = `
  create table team (id int primary key, name text not null);
  create table dev (id int primary key, team_id int, nick text not null, pay int not null, bio text);
  insert into team values (1, 'core'), (2, 'empty'), (9, 'ghosts');
  insert into dev values (1, 1, 'ada', 10, null), (2, 1, 'bob', 20, 'hi'), (3, null, 'cy', 0, null),
    (4, 7, 'di', 5, 'lost');
  create table nobody (id int not null, nick text not null);

  create table odd (
    at timestamptz not null, span int4range not null, doc jsonb not null, shape path not null,
    tags text[] not null, grid int[][] not null
  );
  insert into odd values ('infinity', '(,)', 'null', '((0,0),(1,1))', '{a,NULL}', '{{1,NULL},{3,4}}'),
    ('2024-01-01', '[1,2)', '1', '[(0,0),(1,1)]', '{}', '{}');

  create view plain as select * from dev;
  create view joined as select t.name, d.nick from team t left join dev d on d.team_id = t.id;
  create view stacked (a, b) as select * from joined;
  create view told as select id, nick, pay, bio from dev where bio is not null;

  create table late (a int, b int);
  insert into late values (null, null);
  create materialized view frozen as select a, coalesce(b, 0) as b from late;
  update late set a = 1;
  alter table late alter a set not null, add constraint b_set not null b not valid;

  create table checked (a int check (a is not null), b int, c int check (c > 0));
  insert into checked values (1, null, null);
  alter table checked add check (b is not null) not valid;

  create table parent (a int not null, b int, not null b no inherit);
  create table child () inherits (parent);
  insert into parent values (1, 1);
  insert into child values (2, null);

  create extension file_fdw;
  create server files foreign data wrapper file_fdw;
  create foreign table remote (a int not null) server files options (program 'echo', format 'csv');
  create table split (a int not null) partition by list (a);
  create foreign table split_remote partition of split default
    server files options (program 'echo', format 'csv');

  create domain required as int not null;
  create table domains (a required, b required not null);
  insert into domains values ((select a from domains), 1);

  create view faked as select id, nick from dev;
  create function fake() returns trigger language plpgsql
    as 'begin new.nick = null; return new; end';
  create trigger fake instead of insert or update on faked for each row execute function fake();
  create view on_faked as select * from faked;
  create table ruled (id int not null, nick text not null);
  create rule divert as on insert to ruled
    do instead insert into nobody values (new.id, new.nick) returning id, null::text;

  create function lower(int) returns text strict language sql return null;
  create function length(required) returns int language sql return null::int;
  create function initcap(varchar) returns text language sql return null;
  create function blank_devs() returns setof dev language sql as 'select null::dev';
  create function pair(out a int, out b text) language sql as 'select null::int, null';
  create function lenient(text, int) returns bool language sql return true;
  create operator = (function = lenient, leftarg = text, rightarg = int);
  create function vanish(text, int) returns text strict language sql return null;
  create operator + (function = vanish, leftarg = text, rightarg = int);
  create type mood as enum ('low', 'high');
  create function score(mood) returns int language sql return null::int;
  create cast (mood as int) with function score as implicit;

  create schema other;
  create table other.team (id int, name text);
  insert into other.team values (null, null);
  create function other.now() returns timestamptz language sql return null::timestamptz;
`;
