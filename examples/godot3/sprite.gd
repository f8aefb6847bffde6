# A planet that turns. In this folder:
#   starfield sprite --class temperate --size 64 --colors 12 --frames 48 -o planet.png
#   godot3 sprite.tscn
extends AnimatedSprite


func _ready():
	var image = Image.new()
	image.load("planet.png")
	var sheet = ImageTexture.new()
	sheet.create_from_image(image, 0)  # With no filter, as pixel art wants.
	var file = File.new()
	file.open("planet.json", File.READ)
	var list = parse_json(file.get_as_text()).frames
	frames = SpriteFrames.new()
	for entry in list:
		var texture = AtlasTexture.new()
		texture.atlas = sheet
		texture.region = Rect2(entry.frame.x, entry.frame.y, entry.frame.w, entry.frame.h)
		frames.add_frame("default", texture)
	frames.set_animation_speed("default", 1000 / list[0].duration)
	position = get_viewport_rect().size / 2
	scale = Vector2(4, 4)
	play()
