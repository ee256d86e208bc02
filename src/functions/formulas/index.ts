/*
 * The build reads the comments and signatures in this folder to write functions.json and to register each function.
 * Everything else is loaded on the first call, so that registering waits for nothing.
 */
import "./depot";
import "./echelon";
import "./forecast";
import "./latex";
import "./mix";
import "./network";
import "./purchase";
import "./rotation";
import "./with-scenario";
