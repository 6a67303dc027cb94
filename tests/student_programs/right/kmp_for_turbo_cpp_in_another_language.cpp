// test: kmp
#include <iostream.h>
#include <conio.h>
#include <string.h>
void tabla(char *patron, int M, int *lps) {
    lps[0] = 0;
    for (int i = 1, k = 0; i < M; i++) {
        while (k > 0 && patron[i] != patron[k]) k = lps[k - 1];
        if (patron[i] == patron[k]) k++;
        lps[i] = k;
    }
}
void main() {
    char texto[60], patron[60];
    cout << "Cadena: ";
    cin.getline(texto, 60);
    cout << "Subcadena: ";
    cin.getline(patron, 60);
    int M = strlen(patron), N = strlen(texto), j = 0;
    int lps[M];
    tabla(patron, M, lps);
    for (int i = 0; i < N && j < M; i++) {
        while (j > 0 && texto[i] != patron[j]) j = lps[j - 1];
        if (texto[i] == patron[j]) j++;
    }
    cout << (j == M ? "Aparece" : "Ausente") << endl;
    system("pause");
}
