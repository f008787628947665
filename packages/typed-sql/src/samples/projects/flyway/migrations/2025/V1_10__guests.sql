alter table hotel.stay add guest text not null;
