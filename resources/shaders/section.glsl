in vec3 place;

uniform vec3 sectionLow;
uniform vec3 sectionHigh;
uniform float cuts; // 0 for what the section box leaves whole

void discardOutsideSection()
{
    if (cuts > 0.0 && (any(lessThan(place, sectionLow)) || any(greaterThan(place, sectionHigh))))
        discard;
}
