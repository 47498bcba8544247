// A wide plate with a small hole. Under tension, the stress beside the hole is three times the mean.
SetFactory("OpenCASCADE");
width = 100;
radius = 2;

Rectangle(1) = {-width / 2, -width / 2, 0, width, width};
Disk(2) = {0, 0, 0, radius};
BooleanDifference(3) = {Surface{1}; Delete;}{Surface{2}; Delete;};

far = width / 2 + 0.01;
near = width / 2 - 0.01;
bore = radius + 0.01;
Physical Curve("left") = Curve In BoundingBox{-far, -far, -1, -near, far, 1};
Physical Curve("right") = Curve In BoundingBox{near, -far, -1, far, far, 1};
Physical Curve("hole") = Curve In BoundingBox{-bore, -bore, -1, bore, bore, 1};
Physical Surface("plate") = {3};
