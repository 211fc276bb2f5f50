/* Stands in for Turbo C++'s iostream.h and iomanip.h. */
#include <iomanip>
#include <iostream>
using std::cerr;
using std::cin;
using std::cout;
using std::endl;
using std::flush;
using std::ios;
using std::setprecision;
using std::setw;
