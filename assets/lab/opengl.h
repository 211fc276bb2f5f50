/* Stands in for OpenGL, GLU, GLUT and GLFW. Their other names are defined for each program, to do nothing. */
#ifndef PIXELSTEP_OPENGL
#define PIXELSTEP_OPENGL

typedef int GLint, GLsizei;
typedef unsigned GLuint, GLenum, GLbitfield;
typedef short GLshort;
typedef unsigned char GLubyte, GLboolean;
typedef float GLfloat, GLclampf;
typedef double GLdouble;
typedef void GLvoid, GLFWwindow;
enum { GL_POINTS, GL_LINES, GL_LINE_LOOP, GL_LINE_STRIP, GL_QUADS = 7, GL_POLYGON = 9 };
enum { GL_FALSE, GL_TRUE, GLEW_OK = 0 };

static struct { int mode, count; double x, y; } pixelstep_shape;
static void (*pixelstep_display)(void), (*pixelstep_reshape)(int, int);
static int pixelstep_width = 500, pixelstep_height = 500;

static void pixelstep_end_block(void)
{
    int count = pixelstep_shape.count;
    if (count)
        pixelstep_mark('b', pixelstep_shape.x / count, pixelstep_shape.y / count);
    pixelstep_shape.x = pixelstep_shape.y = pixelstep_shape.count = 0;
}

static void glBegin(int mode) { pixelstep_shape.mode = mode; }
static void glEnd(void) { pixelstep_end_block(); glBegin(GL_POINTS); }

static void glVertex2d(double x, double y)
{
    if (pixelstep_shape.mode <= GL_LINE_STRIP) {
        pixelstep_mark(pixelstep_shape.mode == GL_POINTS ? 'p' : 'v', x, y);
        return;
    }
    pixelstep_shape.x += x;
    pixelstep_shape.y += y;
    if (++pixelstep_shape.count == 4 && pixelstep_shape.mode == GL_QUADS)
        pixelstep_end_block();
}

static void glVertex2f(float x, float y) { glVertex2d(x, y); }
static void glVertex2i(int x, int y) { glVertex2d(x, y); }
static void glVertex2s(short x, short y) { glVertex2d(x, y); }
static void glVertex3d(double x, double y, double z) { glVertex2d(x, y); }
static void glVertex3f(float x, float y, float z) { glVertex2d(x, y); }
static void glVertex3i(int x, int y, int z) { glVertex2d(x, y); }
static void glVertex2iv(const int *at) { glVertex2d(at[0], at[1]); }
static void glVertex2fv(const float *at) { glVertex2d(at[0], at[1]); }
static void glRectf(float x1, float y1, float x2, float y2) { pixelstep_mark('b', (x1 + x2) / 2, (y1 + y2) / 2); }
static void glRecti(int x1, int y1, int x2, int y2) { glRectf(x1, y1, x2, y2); }

static void glutInitWindowSize(int width, int height) { pixelstep_width = width; pixelstep_height = height; }
static int glutGet(int what) { return pixelstep_height; }
static void glutDisplayFunc(void (*display)(void)) { pixelstep_display = display; }
static void glutReshapeFunc(void (*reshape)(int, int)) { pixelstep_reshape = reshape; }

static void glutMainLoop(void)
{
    if (pixelstep_reshape)
        pixelstep_reshape(pixelstep_width, pixelstep_height);
    if (pixelstep_display)
        pixelstep_display();
    exit(0);
}

PIXELSTEP_GIVES(glfwInit, 1) PIXELSTEP_GIVES(gladLoadGL, 1)
static GLFWwindow *glfwCreateWindow(PIXELSTEP_ANY) { return &pixelstep_width; }
static int glfwWindowShouldClose(GLFWwindow *window) { static int asked; return asked++ > 0; }

#endif
