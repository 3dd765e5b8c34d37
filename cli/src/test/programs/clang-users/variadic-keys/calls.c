/* Entries that Clang 22 loads although a key is missing or out of range, and the lines that it reports. */
int a(int*,int*); int b(int*,int*); int c(int*,int*); int d(int*); int e(int,int*); void sink(int);
void fa(void){int x=0,y=0; int r=a(&x,&y); sink(r);} // expect: user-sink
void fa2(void){int x=0,y=0; a(&x,&y); sink(y);} // expect: user-sink
void fb(void){int x=0,y=0; sink(b(&x,&y));}
void fc(void){int x=0,y=0; sink(c(&x,&y));} // expect: user-sink
void fd(void){int x=0; sink(d(&x));}
void fe(void){int x=0; e(1,&x); sink(x);} // expect: user-sink
