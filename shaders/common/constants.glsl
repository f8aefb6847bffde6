// Every number that both the shaders and the C++ need. Every shader starts with this file, and
// src/world/shader_constants.hpp includes it too, so it must be valid in both languages.

// The share of each of red, green and blue in luminance (Rec. 709), and in luma (Rec. 601).
const float kLuminanceRed = 0.2126F, kLuminanceGreen = 0.7152F, kLuminanceBlue = 0.0722F;
const float kLumaRed = 0.299F, kLumaGreen = 0.587F, kLumaBlue = 0.114F;

// Decoding sRGB. It is a straight line up to the knee. Above that, the power 2.4 is a square times a fitted
// polynomial in the square root, which is good to 0.1%.
const float kSrgbKnee = 0.04045F, kSrgbSlope = 12.92F, kSrgbOffset = 0.055F, kSrgbScale = 1.055F;
const float kSrgbFit0 = 0.05667201F, kSrgbFit1 = 1.17204147F, kSrgbFit2 = -0.31829796F, kSrgbFit3 = 0.08958448F;

// The filmic tone map. Bright light spills into the other channels, up to a level of kFullSpill, and the gain rises
// from that of the shadows to that of the highlights around a level of kToe.
const float kSpill = 0.1F, kFullSpill = 6.0F;
const float kHighlightGain = 1.1F, kShadowGain = 0.4F, kToe = 0.003F;

// The steps of Martin Roberts' R2 sequence, as fractions of 2^32, for dithering.
const uint kDitherAcross = 0xC13FA9A9U, kDitherUp = 0x91E10DA5U;

// A field's texture holds its transmittance multiplied by this. Reddening takes the square root of the transmittance,
// which magnifies errors near zero. The scale keeps small values out of the subnormal range of half floats, which a GPU
// may flush to zero.
const float kTransmittanceScale = 32768.0F;

// How much starlight gas and dust reflect, and how soon bright gas has no more to gain from starlight.
const float kGasAlbedo = 0.5F, kDustAlbedo = 0.03F;
const float kExcitationSaturation = 8.0F, kReflectionSaturation = 12.0F;

// The integral of a star's kernel, (1 - t^2)^4, is t times a polynomial in t^2 with these coefficients.
const float kKernel0 = 315.0F / 256.0F, kKernel1 = -420.0F / 256.0F, kKernel2 = 378.0F / 256.0F;
const float kKernel3 = -180.0F / 256.0F, kKernel4 = 35.0F / 256.0F;

// How fast each colour fades along a diffraction spike. Longer waves are diffracted farther.
const float kSpikeFadingRed = 0.92F, kSpikeFadingGreen = 1.0F, kSpikeFadingBlue = 1.04F;

// A halo is eased to zero over the last 1 / kHaloTailParts of its sprite.
const float kHaloTailParts = 4.0F;

// The most octaves of noise that a nebula has at one zoom.
const int kMaxOctaves = 13;

// Star Nest. kDarkMatterClearing is Kali's constant for how fast the fractal's activity, squared, clears dark matter
// away. kTrailLoss is subtracted from the previous frame before it is blended in, so that the trail of a moving star
// comes to an end. Under a mask, anything brighter than 1 / kMaskFavour outlasts the haze.
const int kMaxSlices = 48;
const float kDarkMatterClearing = 0.001F;
const float kTrailLoss = 0.004F;
const float kMaskFavour = 3.0F;

// A galaxy's arms. They start to wind at this radius if it has no bar, and two waves put kinks in them. A wave's
// height is in turns, and its rate in cycles for each doubling of the radius.
const float kLeastWindingRadius = 0.07F;
const float kLongKinkHeight = 0.022F, kLongKinkRate = 1.3F;
const float kShortKinkHeight = 0.012F, kShortKinkRate = 2.9F;

// The texture of a nebula's local style holds this many panes, one above the other.
const int kLocalStylePanes = 5;

// A planet's umbra narrows by this share of the distance behind it, but by no more than this share of its radius.
const float kUmbraTaper = 0.2F, kMostUmbraTaper = 0.6F;

// A comet's tails reach this many of its radii from its head.
const float kCometTail = 2.2F;

// Where the star of a wind bubble lies, and the one that is buried under a dark head, in the nebula's radii.
const float kBubbleStarX = 0.13F, kBubbleStarY = 0.16F;
const float kBuriedStarX = -0.38F, kBuriedStarY = -0.36F;

// Each disc of a colliding pair has this radius, and lies this far from the middle, in the radii of the whole.
const float kPairDisc = 0.36F, kPairApart = 0.16F;
// The width of a ring galaxy's ring.
const float kRingWidth = 0.105F;

// A black hole, in Schwarzschild radii: its shadow, which is half the root of 27; the innermost stable orbit, at which
// its disc begins; and the radius of the whole sight, within which its disc ends.
const float kShadowRadius = 2.5980762F, kDiscInnerEdge = 3.0F, kBlackHoleRadius = 13.0F;
// Its jets, and the glow of its disc, reach this many of the sight's radii from its centre.
const float kJetLength = 2.6F, kDiscGlowReach = 1.5F;
// Its disc turns as this many rings. The first lies on the inner edge, and each is kDiscRingRatio times as large as the
// one before.
const int kDiscRings = 6;
const float kDiscRingRatio = 1.35F;

// What a body's shader draws when it is compiled with PERSPECTIVE. See visiting/ray.glsl.
const int kDrawsPicture = 0, kDrawsSurfaceMap = 1, kDrawsSurroundingsMap = 2, kDrawsShadow = 3;
// The rows of the map of a planet's rings. Each is blurred by this many more doublings than the last.
const float kRingMapRows = 9.0F, kRingMapDoublings = 1.4F;
// A face of the cube that holds a system's sky reaches this far beyond its edges, for filtering.
const float kCubeOverscan = 1.04F;

// A landscape lies on a globe with this radius, in km. Its clipmap has so many levels.
const float kLandRadius = 6371.0F;
const int kLandLevels = 16;
// Its noise counts its cells from a place that is given in units of 2^-kAnchorBits km.
const int kAnchorBits = 17;
const int kMostLandLights = 4;
// What landing/bake.glsl gives.
const int kBakesRelief = 0, kBakesSoil = 1, kBakesTraits = 2;
// The tables of a world's air, and their sizes.
const int kTransmittances = 0, kMultipleScatterings = 1, kSkylights = 2;
const float kTransmittanceColumns = 120.0F, kSunColumns = 60.0F, kAirRows = 28.0F;
// The parts of a ray in a landscape's picture: to the sky, to the ground, and to a crest that it only grazes.
const int kSkyLeg = 0, kGroundLeg = 1, kCrestLeg = 2;
