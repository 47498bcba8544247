// An L-shaped mounting bracket, in millimetres: two bolt holes in the foot,
// a pin hole in the rounded arm, and a fillet in the inside corner.

length = 120;  // of the foot
foot = 40;     // height of the foot
arm = 44;      // width of the arm
pin = 88;      // height of the pin's centre
fillet = 18;
corner = 10;   // radius of the toe's corners

// The outline, anticlockwise from the heel.
Point(1) = {0, 0, 0};
Point(2) = {length - corner, 0, 0};
Point(3) = {length - corner, corner, 0};
Point(4) = {length, corner, 0};
Point(5) = {length, foot - corner, 0};
Point(6) = {length - corner, foot - corner, 0};
Point(7) = {length - corner, foot, 0};
Point(8) = {arm + fillet, foot, 0};
Point(9) = {arm + fillet, foot + fillet, 0};
Point(10) = {arm, foot + fillet, 0};
Point(11) = {arm, pin, 0};
Point(12) = {arm / 2, pin, 0};
Point(13) = {arm / 2, pin + arm / 2, 0};
Point(14) = {0, pin, 0};

Line(1) = {1, 2};
Circle(2) = {2, 3, 4};
Line(3) = {4, 5};
Circle(4) = {5, 6, 7};
Line(5) = {7, 8};
Circle(6) = {8, 9, 10};
Line(7) = {10, 11};
Circle(8) = {11, 12, 13};
Circle(9) = {13, 12, 14};
Line(10) = {14, 1};
Curve Loop(1) = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10};

bore = 10;  // radius of the pin hole
bolt = 7;   // radius of the bolt holes

// The pin hole.
Point(20) = {arm / 2, pin, 0};
Point(21) = {arm / 2 + bore, pin, 0};
Point(22) = {arm / 2, pin + bore, 0};
Point(23) = {arm / 2 - bore, pin, 0};
Point(24) = {arm / 2, pin - bore, 0};
Circle(21) = {21, 20, 22};
Circle(22) = {22, 20, 23};
Circle(23) = {23, 20, 24};
Circle(24) = {24, 20, 21};
Curve Loop(2) = {21, 22, 23, 24};

// The bolt hole at the heel.
Point(30) = {arm / 2, foot / 2, 0};
Point(31) = {arm / 2 + bolt, foot / 2, 0};
Point(32) = {arm / 2, foot / 2 + bolt, 0};
Point(33) = {arm / 2 - bolt, foot / 2, 0};
Point(34) = {arm / 2, foot / 2 - bolt, 0};
Circle(31) = {31, 30, 32};
Circle(32) = {32, 30, 33};
Circle(33) = {33, 30, 34};
Circle(34) = {34, 30, 31};
Curve Loop(3) = {31, 32, 33, 34};

// The bolt hole at the toe.
Point(40) = {length - foot / 2, foot / 2, 0};
Point(41) = {length - foot / 2 + bolt, foot / 2, 0};
Point(42) = {length - foot / 2, foot / 2 + bolt, 0};
Point(43) = {length - foot / 2 - bolt, foot / 2, 0};
Point(44) = {length - foot / 2, foot / 2 - bolt, 0};
Circle(41) = {41, 40, 42};
Circle(42) = {42, 40, 43};
Circle(43) = {43, 40, 44};
Circle(44) = {44, 40, 41};
Curve Loop(4) = {41, 42, 43, 44};

Plane Surface(1) = {1, 2, 3, 4};

Physical Surface("bracket") = {1};
Physical Curve("base") = {1};
Physical Curve("fillet") = {6};
Physical Curve("free") = {2, 3, 4, 5, 7, 8, 9, 10};
Physical Curve("pin") = {21, 22, 23, 24};
Physical Curve("bolts") = {31, 32, 33, 34, 41, 42, 43, 44};
