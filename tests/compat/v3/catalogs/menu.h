#define COOL "Ch³od¼"
