alter table hotel.stay drop guest;
