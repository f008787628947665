insert into hotel.stay values ($1, $2, $3) returning *
