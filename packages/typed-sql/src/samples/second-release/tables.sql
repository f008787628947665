create table loan (book_id int not null, reader text not null, due_at timestamptz);
