select t.*, hotel.is_free(t.id) from hotel.tonight t where t.id = any($1)
