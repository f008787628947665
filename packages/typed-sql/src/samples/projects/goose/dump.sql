--
-- PostgreSQL database dump
--

\restrict c7luOWsJu86atZrcgK74OZwFmvCQZFRv4OwX3qwdBd46NMqbbppATNzssJyb7nK

-- Dumped from database version 15.18 (Debian 15.18-0+deb12u1)
-- Dumped by pg_dump version 15.18 (Debian 15.18-0+deb12u1)

SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;

--
-- Name: citext; Type: EXTENSION; Schema: -; Owner: -
--

CREATE EXTENSION IF NOT EXISTS citext WITH SCHEMA public;


--
-- Name: EXTENSION citext; Type: COMMENT; Schema: -; Owner: 
--

COMMENT ON EXTENSION citext IS 'data type for case-insensitive character strings';


--
-- Name: uuid-ossp; Type: EXTENSION; Schema: -; Owner: -
--

CREATE EXTENSION IF NOT EXISTS "uuid-ossp" WITH SCHEMA public;


--
-- Name: EXTENSION "uuid-ossp"; Type: COMMENT; Schema: -; Owner: 
--

COMMENT ON EXTENSION "uuid-ossp" IS 'generate universally unique identifiers (UUIDs)';


--
-- Name: parcel_state; Type: TYPE; Schema: public; Owner: parcels_owner
--

CREATE TYPE public.parcel_state AS ENUM (
    'booked',
    'moving',
    'delivered'
);


ALTER TYPE public.parcel_state OWNER TO parcels_owner;

--
-- Name: stamp(); Type: FUNCTION; Schema: public; Owner: parcels_owner
--

CREATE FUNCTION public.stamp() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
    NEW.changed_at = now();
    RETURN NEW;
END
$$;


ALTER FUNCTION public.stamp() OWNER TO parcels_owner;

SET default_tablespace = '';

SET default_table_access_method = heap;

--
-- Name: parcel; Type: TABLE; Schema: public; Owner: parcels_owner
--

CREATE TABLE public.parcel (
    id bigint NOT NULL,
    sender_id uuid NOT NULL,
    state public.parcel_state DEFAULT 'booked'::public.parcel_state NOT NULL,
    labels character varying(20)[] DEFAULT '{}'::character varying[] NOT NULL,
    changed_at timestamp with time zone
);


ALTER TABLE public.parcel OWNER TO parcels_owner;

--
-- Name: parcel_id_seq; Type: SEQUENCE; Schema: public; Owner: parcels_owner
--

ALTER TABLE public.parcel ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.parcel_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: sender; Type: TABLE; Schema: public; Owner: parcels_owner
--

CREATE TABLE public.sender (
    id uuid DEFAULT public.uuid_generate_v4() NOT NULL,
    email public.citext NOT NULL,
    note text
);


ALTER TABLE public.sender OWNER TO parcels_owner;

--
-- Name: parcel parcel_pkey; Type: CONSTRAINT; Schema: public; Owner: parcels_owner
--

ALTER TABLE ONLY public.parcel
    ADD CONSTRAINT parcel_pkey PRIMARY KEY (id);


--
-- Name: sender sender_email_key; Type: CONSTRAINT; Schema: public; Owner: parcels_owner
--

ALTER TABLE ONLY public.sender
    ADD CONSTRAINT sender_email_key UNIQUE (email);


--
-- Name: sender sender_pkey; Type: CONSTRAINT; Schema: public; Owner: parcels_owner
--

ALTER TABLE ONLY public.sender
    ADD CONSTRAINT sender_pkey PRIMARY KEY (id);


--
-- Name: parcel_open; Type: INDEX; Schema: public; Owner: parcels_owner
--

CREATE INDEX parcel_open ON public.parcel USING btree (sender_id) WHERE (state <> 'delivered'::public.parcel_state);


--
-- Name: parcel stamp; Type: TRIGGER; Schema: public; Owner: parcels_owner
--

CREATE TRIGGER stamp BEFORE UPDATE ON public.parcel FOR EACH ROW EXECUTE FUNCTION public.stamp();


--
-- Name: parcel parcel_sender_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: parcels_owner
--

ALTER TABLE ONLY public.parcel
    ADD CONSTRAINT parcel_sender_id_fkey FOREIGN KEY (sender_id) REFERENCES public.sender(id);


--
-- Name: parcel moving_only; Type: POLICY; Schema: public; Owner: parcels_owner
--

CREATE POLICY moving_only ON public.parcel TO courier USING ((state = 'moving'::public.parcel_state));


--
-- Name: TABLE parcel; Type: ACL; Schema: public; Owner: parcels_owner
--

GRANT SELECT ON TABLE public.parcel TO reporting;


--
-- PostgreSQL database dump complete
--

\unrestrict c7luOWsJu86atZrcgK74OZwFmvCQZFRv4OwX3qwdBd46NMqbbppATNzssJyb7nK

