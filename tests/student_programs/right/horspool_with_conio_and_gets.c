// test: horspool
// says: at most 99 symbols in the text
#include<stdio.h>
#include<conio.h>
#include<string.h>
int tab[256];
void maketab(char key[])
{
    int c,len=strlen(key);
    for(c=0;c<256;c++)
        tab[c]=len;
    for(c=0;c<len-1;c++)
        tab[(unsigned char)key[c]]=len-1-c;
}
int locate(char line[],char key[])
{
    int n=strlen(line),m=strlen(key),end,back;
    for(end=m-1;end<n;end+=tab[(unsigned char)line[end]])
    {
        for(back=0;back<m;back++)
            if(key[m-1-back]!=line[end-back])
                break;
        if(back==m)
            return end-m+1;
    }
    return -1;
}
void main()
{
    char line[100],key[50];
    int where;
    clrscr();
    printf("Type a line of text: ");
    gets(line);
    printf("Type the word to look for: ");
    gets(key);
    maketab(key);
    where=locate(line,key);
    if(where<0)
        printf("\nSorry, it is not there");
    else
        printf("\nIt starts at position %d",where+1);
    getch();
}
