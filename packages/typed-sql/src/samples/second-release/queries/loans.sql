-- name: AddLoans :copyfrom
insert into loan (book_id, reader, due_at) values ($1, $2, $3);

-- name: AddShelves :copyfrom
insert into shelf (labels) values ($1);

-- name: DropLoans :execrows
delete from loan where book_id in (select book_id from loan order by due_at limit @batch);

-- name: Overdue :many
select reader, case when due_at < @now then 'late' end, 1::int from loan;
