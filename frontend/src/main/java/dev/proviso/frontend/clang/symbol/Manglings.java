package dev.proviso.frontend.clang.symbol;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;

/** What the letters of a mangled name stand for. */
final class Manglings {
    static final Map<String, String> OPERATORS = table("nw: new,na: new[],dl: delete,da: delete[],aw: co_await,"
            + "ps:+,ng:-,ad:&,de:*,co:~,pl:+,mi:-,ml:*,dv:/,rm:%,an:&,or:|,eo:^,aS:=,pL:+=,mI:-=,mL:*=,dV:/=,rM:%=,"
            + "aN:&=,oR:|=,eO:^=,ls:<<,rs:>>,lS:<<=,rS:>>=,eq:==,ne:!=,lt:<,gt:>,le:<=,ge:>=,ss:<=>,nt:!,aa:&&,oo:||,"
            + "pp:++,mm:--,pm:->*,pt:->,cl:(),ix:[]");
    static final Map<String, String> BASICS = table("v:void,w:wchar_t,b:bool,c:char,a:signed char,"
            + "h:unsigned char,s:short,t:unsigned short,i:int,j:unsigned int,l:long,m:unsigned long,x:long long,"
            + "y:unsigned long long,n:__int128,o:unsigned __int128,f:float,d:double,e:long double,g:__float128,z:...,"
            + "Di:char32_t,Ds:char16_t,Du:char8_t,Dn:nullptr*,Da:auto,Dc:auto");
    static final Map<String, String> ABBREVIATIONS = table(
            "a:allocator,b:basic_string,s:basic_string<," + "i:basic_istream<,o:basic_ostream<,d:basic_iostream<");

    private Manglings() {}

    private static Map<String, String> table(String entries) {
        return Arrays.stream(entries.split(","))
                .collect(Collectors.toMap(e -> e.substring(0, e.indexOf(':')), e -> e.substring(e.indexOf(':') + 1)));
    }
}
