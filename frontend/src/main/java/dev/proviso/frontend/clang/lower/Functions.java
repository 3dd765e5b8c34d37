package dev.proviso.frontend.clang.lower;

import dev.proviso.engine.ir.Function;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Terminator;
import dev.proviso.engine.ir.Type;
import dev.proviso.frontend.clang.llvm.Op;
import dev.proviso.frontend.clang.llvm.Operand;
import dev.proviso.frontend.clang.llvm.Procedure;
import dev.proviso.frontend.clang.symbol.ClassInfo;
import dev.proviso.frontend.clang.symbol.Routine;
import dev.proviso.frontend.clang.symbol.Types;
import dev.proviso.frontend.clang.text.Place;
import dev.proviso.frontend.code.Code;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Lowers whole functions. */
final class Functions {
    private final Library library;

    Functions(Library library) {
        this.library = library;
    }

    /** {@code fixed} is where all of a library's function is said to stand. */
    Function lower(Procedure procedure, Routine routine, @Nullable Place fixed) {
        return lower(Prepared.of(procedure, library.symbols), routine, fixed);
    }

    Function lower(Prepared prepared, Routine routine, @Nullable Place fixed) {
        return settled(List.of(prepared), () -> {
            Code code = new Code(library.symbols.types.pointerSize);
            Body body = new Body(library, prepared, routine, code, fixed);
            Parameters.declare(body, prepared);
            new Flow(body, prepared.pieces(), code::end).lower();
            return code.finish(routine.declaration(), routine.declaration().location());
        });
    }

    /** One function that runs several without parameters in turn. */
    Function sequence(List<Procedure> procedures, Routine routine) {
        List<Prepared> parts = procedures.stream()
                .map(part -> Prepared.of(part, library.symbols))
                .toList();
        Location location = routine.declaration().location();
        return settled(parts, () -> {
            Code code = new Code(library.symbols.types.pointerSize);
            for (Prepared part : parts) {
                int next = code.newBlock();
                new Flow(
                                new Body(library, part, routine, code, null),
                                part.pieces(),
                                exit -> code.jump(next, exit.location()))
                        .lower();
                code.start(next, location);
            }
            code.end(new Terminator.Return(null, location));
            return code.finish(routine.declaration(), location);
        });
    }

    /** Lowers once more if the first time taught the types of temporaries. */
    Function settled(List<Prepared> parts, Supplier<Function> lowering) {
        parts.forEach(this::learnClasses);
        Function function = lowering.get();
        return parts.stream().anyMatch(part -> part.hints().cameLate()) ? lowering.get() : function;
    }

    /** LLVM's name of a class has no template arguments, but the functions that a temporary goes to tell them. */
    private void learnClasses(Prepared prepared) {
        Types types = library.symbols.types;
        for (Op call : prepared.listing().ops()) {
            Routine callee = call.callee().startsWith("llvm.") ? null : library.symbols.routines.of(call.callee());
            if (callee == null) {
                continue;
            }
            List<Type> mentioned = new ArrayList<>(List.of(callee.declaration().returnType()));
            callee.declaration().parameters().forEach(parameter -> mentioned.add(parameter.type()));
            ClassInfo owner = callee.owner();
            mentioned.add(0, owner == null ? Type.VOID : owner.record);
            for (Operand operand : call.operands()) {
                Op whole = prepared.listing().definition(operand, Codes.WHOLE);
                Op slot = prepared.listing().definition(whole == null ? operand : whole.operand(0), "alloca");
                for (Type type : slot == null ? List.<Type>of() : mentioned) {
                    ClassInfo info = types.classOf(type instanceof Type.Ptr pointer ? pointer.target() : type);
                    if (slot != null && info != null && types.fits(info, slot.element())) {
                        prepared.hints().stored(slot.result(), info.record);
                    }
                }
            }
        }
    }
}
