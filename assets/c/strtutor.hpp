// The part of strtutor.h that is for C++. A value is known by what it can do, so no container's header is needed.
// Of the overloads that fit a value, the one with the highest rank is taken.

template <int Rank> struct StrtutorRank : StrtutorRank<Rank - 1> {};
template <> struct StrtutorRank<0> {};
template <bool Holds> using StrtutorIf = typename std::enable_if<Holds, int>::type;
template <class T> using StrtutorBare = typename std::remove_cv<typename std::remove_reference<T>::type>::type;
template <class T> struct StrtutorIsSymbol {
    static const bool value = std::is_same<StrtutorBare<T>, char>::value || std::is_same<StrtutorBare<T>, unsigned char>::value;
};
template <class T> struct StrtutorIsNumber {
    static const bool value = std::is_integral<StrtutorBare<T>>::value && sizeof(T) <= sizeof(long long);
};

static struct {
    operator char **() const { return strtutor_arguments; }
    operator const char **() const { return const_cast<const char **>(strtutor_arguments); }
} StrtutorArguments;

template <class T> StrtutorIf<StrtutorIsSymbol<T>::value> strtutor_note(int place, T *pointer, StrtutorRank<5>) {
    return strtutor_note_pointer(place, pointer);
}
template <class T> StrtutorIf<StrtutorIsSymbol<T>::value> strtutor_note(int place, const T &symbol, StrtutorRank<4>) {
    return strtutor_note_symbol(place, symbol);
}
template <class T> StrtutorIf<StrtutorIsNumber<T>::value> strtutor_note(int place, const T &number, StrtutorRank<3>) {
    return strtutor_note_number(place, number);
}
template <class T>
auto strtutor_note(int place, const T &string, StrtutorRank<2>) -> StrtutorIf<StrtutorIsSymbol<decltype(*string.data())>::value> {
    return strtutor_note_string(place, (const char *)string.data(), string.size());
}
template <class T>
auto strtutor_note(int place, const T &list, StrtutorRank<1>) -> StrtutorIf<StrtutorIsNumber<decltype(*list.data())>::value> {
    long long first[STRTUTOR_MOST_SHOWN];
    for (unsigned long index = 0; index < list.size() && index < STRTUTOR_MOST_SHOWN; index++) first[index] = list.data()[index];
    return strtutor_note_numbers(place, first, list.size());
}
// An iterator that goes backwards does not point at its base.
template <class T>
auto strtutor_note(int place, const T &iterator, StrtutorRank<1>)
    -> StrtutorIf<std::is_pointer<StrtutorBare<decltype(iterator.base())>>::value && StrtutorIsSymbol<decltype(*iterator)>::value> {
    return &*iterator == iterator.base() ? strtutor_note_pointer(place, iterator.base()) : strtutor_note_other(place);
}
template <class T> int strtutor_note(int place, const T &, StrtutorRank<0>) { return strtutor_note_other(place); }

template <class T> int strtutor_show(const T &value) { return strtutor_note(-1, value, StrtutorRank<5>()); }

template <class T> T *strtutor_seen(int place, T *pointer) {
    if (strtutor_is_watching) strtutor_note(place, pointer, StrtutorRank<5>());
    return pointer;
}
template <class T> T strtutor_seen(int place, T &&value) {
    if (strtutor_is_watching) strtutor_note(place, value, StrtutorRank<5>());
    return static_cast<T &&>(value);
}

template <class T> void strtutor_give_any(const T &value);

inline void strtutor_give_as(bool const &truth, std::true_type) { strtutor_give(truth ? "{\"truth\":true}" : "{\"truth\":false}"); }
template <class T> void strtutor_give_as(const T &number, std::false_type) { strtutor_give_number(number); }

template <class T> StrtutorIf<StrtutorIsNumber<T>::value> strtutor_give_ranked(const T &number, StrtutorRank<5>) {
    if (std::is_same<T, char>::value) strtutor_give_string((const char *)&number, 1);
    else strtutor_give_as(number, std::is_same<T, bool>());
    return 0;
}
template <class T> auto strtutor_give_ranked(const T &string, StrtutorRank<4>) -> decltype(strtutor_give_string(string.c_str(), 0)) {
    strtutor_give_string(string.c_str(), string.size());
}
template <class T> auto strtutor_give_ranked(const T &pair, StrtutorRank<3>) -> decltype(void(pair.second)) {
    strtutor_give("{\"tuple\":[");
    strtutor_give_any(pair.first);
    strtutor_give(",");
    strtutor_give_any(pair.second);
    strtutor_give("]}");
}
template <class T> auto strtutor_give_ranked(const T &optional, StrtutorRank<2>) -> decltype(void(optional.has_value()), void(*optional)) {
    if (optional.has_value()) strtutor_give_any(*optional);
    else strtutor_give("\"nothing\"");
}
template <class T> auto strtutor_give_ranked(const T &list, StrtutorRank<1>) -> decltype(void(list.begin())) {
    const char *before = "";
    strtutor_give("{\"list\":[");
    for (const auto &item : list) {
        strtutor_give(before);
        strtutor_give_any(item);
        before = ",";
    }
    strtutor_give("]}");
}
template <class T> void strtutor_give_ranked(const T &, StrtutorRank<0>) { strtutor_give("{\"other\":\"an object\"}"); }

template <class T> void strtutor_give_any(const T &value) { strtutor_give_ranked(value, StrtutorRank<5>()); }
