create or replace view hotel.tonight as
  select r.id, s.guest from hotel.room r left join hotel.stay s on s.room_id = r.id and s.nights @> current_date;

create or replace function hotel.is_free(room int) returns boolean
begin atomic
  select case when exists (select from hotel.stay where room_id = room) then false else true end;
end;
