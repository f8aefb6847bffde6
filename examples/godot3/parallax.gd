# A parallax background that the arrow keys move. In this folder:
#   starfield render quiet --split-layers --tileable -o sky
#   godot3 parallax.tscn
extends Node2D

const SPEED = 300  # Pixels a second.
# Godot multiplies by the colour alone, so that must fade to white with the alpha.
const MULTIPLY = """shader_type canvas_item;
render_mode blend_mul;
void fragment() {
	vec4 color = texture(TEXTURE, UV);
	COLOR = vec4(mix(vec3(1.0), color.rgb, color.a), 1.0);
}"""

var camera = Camera2D.new()


func _ready():
	camera.anchor_mode = Camera2D.ANCHOR_MODE_FIXED_TOP_LEFT
	camera.current = true
	add_child(camera)
	var background = ParallaxBackground.new()
	add_child(background)
	var manifest = File.new()
	manifest.open("res://sky/layers.json", File.READ)
	for layer in parse_json(manifest.get_as_text()):
		var sprite = sprite_for(layer)
		var plane = ParallaxLayer.new()
		plane.motion_scale = Vector2.ONE * layer.parallax
		plane.motion_mirroring = sprite.region_rect.size
		plane.add_child(sprite)
		background.add_child(plane)


func sprite_for(layer):
	var image = Image.new()
	image.load("sky/" + layer.file)
	var sprite = Sprite.new()
	sprite.texture = ImageTexture.new()
	sprite.texture.create_from_image(image, Texture.FLAG_REPEAT | Texture.FLAG_FILTER)
	sprite.centered = false
	# Mirroring adds just one copy, so the sprite itself holds enough tiles to fill the window.
	sprite.region_enabled = true
	sprite.region_rect.size = image.get_size() * (get_viewport_rect().size / image.get_size()).ceil()
	if layer.blend == "multiply":
		sprite.material = ShaderMaterial.new()
		sprite.material.shader = Shader.new()
		sprite.material.shader.code = MULTIPLY
	return sprite


func _process(seconds):
	camera.position += SPEED * seconds * Vector2(
		Input.get_action_strength("ui_right") - Input.get_action_strength("ui_left"),
		Input.get_action_strength("ui_down") - Input.get_action_strength("ui_up"))
