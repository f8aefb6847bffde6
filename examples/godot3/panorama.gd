# A skybox; drag to look around. In this folder:
#   starfield render voyage --projection panorama -o sky.png
#   godot3 panorama.tscn
extends Camera


func _ready():
	var image = Image.new()
	image.load("sky.png")
	var sky = PanoramaSky.new()
	sky.panorama = ImageTexture.new()
	sky.panorama.create_from_image(image, Texture.FLAG_REPEAT | Texture.FLAG_FILTER)
	environment = Environment.new()
	environment.background_mode = Environment.BG_SKY
	environment.background_sky = sky
	environment.background_sky_rotation_degrees.y = 180  # Puts the view of the scene before the camera.
	fov = 60


func _input(event):
	if event is InputEventMouseMotion and event.button_mask & BUTTON_MASK_LEFT:
		var turn = event.relative * fov / get_viewport().size.y
		rotation_degrees = Vector3(clamp(rotation_degrees.x + turn.y, -90, 90), rotation_degrees.y + turn.x, 0)
