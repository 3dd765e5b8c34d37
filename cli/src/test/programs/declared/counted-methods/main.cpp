struct Node { static Node *Create(); void AddRef(); void Release(); int Size() const; };
template <class T> class Ref { T *p; public: Ref(T *q) : p(q) { p->AddRef(); } Ref(const Ref &o) : p(o.p) { p->AddRef(); } ~Ref() { p->Release(); } T *operator->() const { return p; } };
int ok() { Node *n = Node::Create(); Ref<Node> r(n); n->Release(); return r->Size(); }
void leak() { Ref<Node> r(Node::Create()); } // expect: node-leak
int late() { Node *n = Node::Create(); n->Release(); return n->Size(); } // expect: node-use-after-release
struct Tree { Node *root; Tree(Node *n) : root(n) { root->AddRef(); } ~Tree() { root->Release(); } };
