create table hotel.stay (
  room_id int not null references hotel.room,
  nights daterange not null,
  exclude using gist (room_id with =, nights with &&)
);
