# ProGuard and R8 rules for gson-extend-kotlin, beside those of gson-extend.
# docs/kotlin.md says what a program must still keep by hand.

# The metadata names the primary constructor and the properties, and may point to annotations.
-keep class kotlin.Metadata { *; }
-keepattributes RuntimeVisibleAnnotations,RuntimeVisibleParameterAnnotations
# Otherwise ProGuard renames the parameters in the metadata, and none finds its property.
-keepparameternames

# The constructor that fills in defaults is known by its last parameter.
-keep class kotlin.jvm.internal.DefaultConstructorMarker

# The metadata's reader finds its JVM part as a service.
-keep class kotlin.metadata.internal.extensions.MetadataExtensions
-keep class kotlin.metadata.jvm.internal.JvmMetadataExtensions { <init>(); }

# A model is made by its constructors, and its metadata must go on matching its members.
-if @kotlin.Metadata class * { @com.google.gson.annotations.* <fields>; }
-keep,includedescriptorclasses class <1> { *; }

# A value class has its box even where the program never uses that.
-keep @kotlin.jvm.JvmInline class * { <fields>; *** box-impl(...); *** unbox-impl(); *** constructor-impl(...); static void *$annotations(...); java.lang.String toString(); }

# A duration's text comes from methods that only reflection can name.
-keep class kotlin.time.Duration { *** toIsoString*(...); }
-keep class kotlin.time.Duration$Companion { *** parseIsoString*(...); }

# An InstanceCreator is known by this class, which must not be merged with another.
-keep,allowobfuscation class com.google.gson.internal.ConstructorConstructor$InstanceCreatorConstructor

# RuntimeTypeAdapterFactory finds this by name.
-keep class com.google.gson.kotlin.internal.SealedClasses { public static *** subclassesOf(...); }

-dontwarn org.jetbrains.annotations.**

# The metadata of Kotlin's own jars mentions classes that they do not have.
-dontwarn kotlin.metadata.internal.**,kotlin.concurrent.atomics.**
