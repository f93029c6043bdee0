/** Short programs that each show one use of Burin. The build compiles and runs them, and the manual quotes them. */
package examples;
