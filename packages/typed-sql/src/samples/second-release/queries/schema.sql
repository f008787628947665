create table shelf (labels text[] not null);
