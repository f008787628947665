-- name: AddBooks :copyfrom
INSERT INTO book (author_id, title, format, in_print, notes)
VALUES (@author_id, @title, @format, @in_print, @notes);

-- name: TagBooks :batchexec
UPDATE book SET tags = tags || @tag::text WHERE id = ANY(@ids::int[]);

-- name: GetBook :batchone
SELECT * FROM book WHERE id = @id;

/* name: FindBooks :batchmany */
SELECT title FROM book
WHERE tags @> @tags AND tags <@ @tags AND format = coalesce(@format?, format);
