create extension btree_gist;
create schema hotel;
create domain hotel.floor as int check (value >= 0);
create table hotel.room (id int primary key, floor hotel.floor not null);
